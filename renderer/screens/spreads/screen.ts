import type { Screen } from '../../shell/screen';
import { Spreads } from './Spreads';

export default {
  panels: [
    {
      id: 'spreads',
      title: 'Spread matrix',
      menu: 'Market',
      order: 310,
      keys: ['Shift+F6'],
      keywords: 'calendar spread ticket roll months',
      component: Spreads,
      opens: { width: 1200, height: 540 },
    },
  ],
} satisfies Screen;
