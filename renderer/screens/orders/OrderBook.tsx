import { useCallback, useEffect, useState } from 'react';
import type { OrderView } from '#shared/protocol/views/trading';
import { NOTHING_MATCHES, useBookFilters } from '../../components/BookFilters';
import { Button } from '../../components/Button';
import { contractMenu } from '../../components/contractMenu';
import { optionsOf } from '../../components/Fields';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Tabs, Toolbar } from '../../components/Layout';
import type { MenuEntry } from '../../components/Menu';
import { useTopic } from '../../connection/hooks';
import { ActionKey } from '../../shell/ActionKey';
import { keyOfAction } from '../../shell/actions';
import { useMember } from '../../state/desk';
import { selectRow } from '../../state/row';
import { openModifyTicket, openTicket } from '../../state/ticket';
import { ORDER_COLUMNS } from './columns';
import { cancelAll, cancelOrder, useCurrentOrder } from './commands';
import { isLive } from './status';

const VIEWS = optionsOf({ all: 'All', open: 'Open', filled: 'Filled', cancelled: 'Cancelled' });
type View = (typeof VIEWS)[number]['value'];

const EMPTY = {
  title: 'No orders today',
  hint: (
    <>
      Choose a contract, then buy <ActionKey action="ticket.buy" /> or sell <ActionKey action="ticket.sell" />
    </>
  ),
};

const rowId = ({ orderId }: OrderView) => String(orderId);
const setCurrent = (order?: OrderView) => useCurrentOrder.setState({ order });

function rowMenu(order: OrderView): MenuEntry[] {
  const { contract, side, client, lots, price } = order;
  const disabled = !isLive(order);
  return [
    { label: 'Modify…', key: keyOfAction('order.modify'), disabled, run: () => openModifyTicket(order) },
    { label: 'Cancel', key: 'Delete', disabled, run: () => cancelOrder(order) },
    {
      label: 'Enter again…',
      run: () => openTicket({ contract, side, client, lots, price: price ?? undefined }),
    },
    'separator',
    ...contractMenu(contract, client),
  ];
}

export function OrderBook() {
  const feed = useTopic({ name: 'orders', member: useMember() });
  const [view, setView] = useState<View>('all');
  const { client, search, isFiltered, controls } = useBookFilters();
  const live = useCurrentOrder(({ order }) => (order && isLive(order) ? order : undefined));
  useEffect(() => () => setCurrent(), []);

  const filter = useCallback(
    (order: OrderView) =>
      (!client || order.client === client) &&
      (view === 'all' || view === (isLive(order) ? 'open' : order.status)),
    [client, view],
  );

  return (
    <>
      <Toolbar>
        <Tabs label="Orders shown" options={VIEWS} value={view} onChange={setView} />
        {controls}
        <Spacer />
        <Button
          disabled={!live}
          title={keyOfAction('order.modify')}
          onClick={() => live && openModifyTicket(live)}
        >
          Modify
        </Button>
        <Button
          disabled={!live}
          title={keyOfAction('order.cancel')}
          onClick={() => live && void cancelOrder(live)}
        >
          Cancel
        </Button>
        <Button title={keyOfAction('order.cancelAll')} onClick={cancelAll}>
          Cancel all
        </Button>
      </Toolbar>
      <Grid
        id="orders"
        columns={ORDER_COLUMNS}
        rowId={rowId}
        feed={feed}
        filter={client || view !== 'all' ? filter : undefined}
        search={search}
        empty={isFiltered ? NOTHING_MATCHES : view === 'all' ? EMPTY : { title: `No ${view} orders` }}
        onSelect={selectRow}
        onCurrentRow={setCurrent}
        onActivate={(order) => isLive(order) && openModifyTicket(order)}
        menu={rowMenu}
      />
    </>
  );
}
