import type { Screen } from '../../shell/screen';
import { Greeks } from './Greeks';

export default {
  panels: [
    {
      id: 'greeks',
      title: 'Greeks and what-if',
      menu: 'Risk',
      order: 120,
      keywords: 'portfolio delta gamma vega theta exposure scenario',
      component: Greeks,
      opens: { width: 980, height: 620 },
    },
  ],
} satisfies Screen;
