import type { Screen } from '../../shell/screen';
import { TradeBook } from './TradeBook';

export default {
  panels: [
    {
      id: 'trades',
      title: 'Trade book',
      menu: 'Orders',
      order: 820,
      keys: ['F8'],
      keywords: 'fills executions',
      component: TradeBook,
      opens: 'orders',
    },
  ],
} satisfies Screen;
