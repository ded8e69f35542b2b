import { useCallback, useState } from 'react';
import { MAX_USERS_TO_CANCEL } from '#shared/protocol/requests/admin';
import type { OrderView } from '#shared/protocol/views/trading';
import { NOTHING_MATCHES } from '../../components/BookFilters';
import { Button } from '../../components/Button';
import { CommandDialog } from '../../components/CommandDialog';
import { ORDER_TYPE_LABELS } from '../../components/format';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Toolbar } from '../../components/Layout';
import { useTopic } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { showDialog } from '../../state/dialogs';
import { command } from '../../state/toasts';
import { Choices } from './Choices';
import { useAdminFilters } from './filters';
import { NO_USER } from './labels';
import { useDealers } from './useDealers';

const COLUMNS: column.Column<OrderView>[] = [
  column.idColumn('orderId', 'Order', { initialSort: 'desc' }),
  column.timeColumn('updatedAt'),
  column.labelColumn('user', 'User', NO_USER),
  column.contractColumn('contract', { width: 180 }),
  column.sideColumn('side'),
  column.lotsColumn('pendingLots', 'Pending', { width: 68 }),
  column.lotsColumn('lots', 'Lots'),
  column.priceColumn('price', 'Price'),
  column.priceColumn('trigger', 'Trigger'),
  column.labelColumn('orderType', 'Order type', ORDER_TYPE_LABELS),
  column.textColumn('client', 'Client'),
  column.textColumn('clientType', 'Client type'),
];

const EMPTY = { title: 'No pending orders', hint: "Every dealer's resting and waiting orders appear here." };
const rowId = ({ orderId }: OrderView) => String(orderId);
const cancel = ({ member, orderId }: OrderView) => command({ type: 'admin.cancelOrder', member, orderId });
const rowMenu = (order: OrderView) => [{ label: 'Cancel order', key: 'Delete', run: () => cancel(order) }];

export const cancelledText = ({ cancelled }: { cancelled: number }): string =>
  `${cancelled} ${cancelled === 1 ? 'order was' : 'orders were'} cancelled.`;

function CancelDialog({ member, byUser, onClose }: { member: string; byUser: boolean; onClose: () => void }) {
  const [users, setUsers] = useState<string[]>([]);
  const options = useDealers(member).map(({ user, pendingOrders }) => ({
    value: user,
    label: `${user} (${pendingOrders} pending)`,
  }));
  return (
    <CommandDialog
      title={byUser ? "Cancel users' orders" : 'Cancel all orders'}
      action="Cancel the orders"
      closeLabel="Go back"
      danger
      disabled={byUser && users.length === 0}
      command={{ type: 'admin.cancelAll', member, users: byUser ? users : undefined }}
      done={cancelledText}
      onClose={onClose}
    >
      {byUser ? (
        <Choices
          legend={`Up to ${MAX_USERS_TO_CANCEL} users`}
          most={MAX_USERS_TO_CANCEL}
          options={options}
          value={users}
          onChange={setUsers}
        />
      ) : (
        <p>Every pending order of every user of {member} will be cancelled, whatever the filters show.</p>
      )}
    </CommandDialog>
  );
}

export function PendingOrders() {
  const member = useMember();
  const feed = useTopic({ name: 'orders', member });
  const { filter, controls, isFiltered } = useAdminFilters(false);
  const isShown = useCallback((order: OrderView) => order.pendingLots > 0 && filter(order), [filter]);
  const [order, setOrder] = useState<OrderView>();
  const ask = (byUser: boolean) =>
    showDialog((close) => <CancelDialog member={member} byUser={byUser} onClose={close} />);
  return (
    <>
      <Toolbar>
        {controls}
        <Spacer />
        <Button disabled={!order} onClick={() => order && void cancel(order)}>
          Cancel order
        </Button>
        <Button onClick={() => ask(true)}>Cancel for users…</Button>
        <Button onClick={() => ask(false)}>Cancel all…</Button>
      </Toolbar>
      <Grid
        id="admin.orders"
        columns={COLUMNS}
        rowId={rowId}
        feed={feed}
        filter={isShown}
        empty={isFiltered ? NOTHING_MATCHES : EMPTY}
        onCurrentRow={setOrder}
        menu={rowMenu}
      />
    </>
  );
}
