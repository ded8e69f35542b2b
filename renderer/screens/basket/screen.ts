import type { Screen } from '../../shell/screen';
import { Basket } from './Basket';

export default {
  panels: [
    {
      id: 'basket',
      title: 'Basket',
      menu: 'Orders',
      order: 320,
      keys: ['Shift+F9'],
      keywords: 'batch bulk list of orders paste',
      component: Basket,
      opens: { width: 1320, height: 480 },
    },
  ],
} satisfies Screen;
