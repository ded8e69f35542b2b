import type { Screen } from '../../shell/screen';
import { Positions } from './Positions';

export default {
  panels: [
    {
      id: 'positions',
      title: 'Net positions',
      menu: 'Orders',
      order: 830,
      keys: ['Alt+F6'],
      keywords: 'square off profit mtm',
      component: Positions,
      opens: 'positions',
    },
  ],
} satisfies Screen;
