import { openPanel } from '../../shell/dock';
import type { Screen } from '../../shell/screen';
import { PositionLimits } from './PositionLimits';

export default {
  panels: [
    {
      id: 'limits',
      title: 'Position limits',
      menu: 'Risk',
      order: 110,
      keywords: 'usage open interest gross',
      component: PositionLimits,
      opens: { width: 860, height: 380 },
    },
  ],
  refusalLinks: [
    {
      id: 'limits',
      label: 'Position limits',
      applies: ({ reason }) => reason === 'POSITION_LIMIT',
      run: () => openPanel('limits'),
    },
  ],
} satisfies Screen;
