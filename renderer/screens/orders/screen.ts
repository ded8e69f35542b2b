import type { Screen } from '../../shell/screen';
import { useDesk } from '../../state/desk';
import { openModifyTicket } from '../../state/ticket';
import { cancelAll, cancelOrder, onCurrentOrder } from './commands';
import { OrderBook } from './OrderBook';

const onOrders = { menu: 'Orders', available: () => useDesk.getState().member !== '' } as const;

export default {
  panels: [
    {
      id: 'orders',
      title: 'Order book',
      menu: 'Orders',
      order: 810,
      keys: ['F3'],
      keywords: 'pending open',
      component: OrderBook,
      opens: 'orders',
    },
  ],
  actions: [
    {
      ...onOrders,
      id: 'order.modify',
      title: 'Modify the selected order…',
      order: 900,
      keys: ['Shift+F2'],
      run: onCurrentOrder(openModifyTicket),
    },
    {
      ...onOrders,
      id: 'order.cancel',
      title: 'Cancel the selected order',
      order: 910,
      keys: ['Shift+F1'],
      run: onCurrentOrder(cancelOrder),
    },
    {
      ...onOrders,
      id: 'order.cancelAll',
      title: 'Cancel all orders…',
      order: 920,
      keys: ['Shift+F3'],
      run: cancelAll,
    },
  ],
} satisfies Screen;
