import { useState } from 'react';
import { RIGHT_NAMES } from '#shared/protocol/roles';
import type { UserView } from '#shared/protocol/views/admin';
import { Button } from '../../components/Button';
import { confirmAction } from '../../components/Dialog';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { showDialog } from '../../state/dialogs';
import { command } from '../../state/toasts';
import { showLoginDialog } from '../hosting/LoginDialog';
import { KIND_LABELS, kindOf, UserDialog } from './UserDialog';

function rightsText({ rights, traders, ownAccount, role }: UserView): string {
  if (role === 'dealer') return ownAccount ? 'Client and own-account orders' : 'Client orders';
  if (!rights) return role === 'admin' ? 'All' : 'Take-up, and the margins of cleared members';
  const names = rights.map(
    (right) =>
      RIGHT_NAMES[right] + (right === 'modifyTrades' ? ` (${traders.join(', ') || 'no dealers'})` : ''),
  );
  return names.join('; ') || 'None';
}

const COLUMNS: column.Column<UserView>[] = [
  column.textColumn('user', 'User ID', { cellClass: 'strong' }),
  column.textColumn('name', 'Name', { width: 140 }),
  {
    colId: 'kind',
    headerName: 'Kind',
    width: 116,
    valueGetter: ({ data }) => data && KIND_LABELS[kindOf(data)],
  },
  {
    colId: 'status',
    headerName: 'Status',
    width: 88,
    valueGetter: ({ data }) => (data?.active ? 'Active' : 'Deactivated'),
    cellClassRules: { error: ({ data }) => data?.active === false },
  },
  column.textColumn('location', 'Location', { width: 110 }),
  column.lotsColumn('pendingOrders', 'Pending orders', { width: 104 }),
  {
    colId: 'rights',
    headerName: 'Rights',
    flex: 1,
    minWidth: 200,
    valueGetter: ({ data }) => data && rightsText(data),
    tooltipValueGetter: ({ data }) => data && rightsText(data),
  },
];

const EMPTY = {
  title: 'This member has no users',
  hint: 'Create a dealer to set limits for it, or to give someone a login.',
};
const rowId = ({ user }: UserView) => user;

async function toggleActive(member: string, { user, active }: UserView): Promise<void> {
  const question = {
    title: `Deactivate ${user}`,
    message: 'Its pending orders will be cancelled, and its terminals logged out.',
    action: 'Deactivate',
  };
  if (!active || (await confirmAction(question)))
    await command({ type: 'user.update', member, user, active: !active });
}

export function Users() {
  const member = useMember();
  const { data, refusal } = useQuery({ type: 'query.users', member });
  const [user, setUser] = useState<UserView>();
  const edit = (editing?: UserView) =>
    showDialog((close) => <UserDialog member={member} editing={editing} onClose={close} />);
  return (
    <>
      <Toolbar>
        <Button onClick={() => edit()}>New user…</Button>
        <Spacer />
        <Button disabled={!user} onClick={() => edit(user)}>
          Edit…
        </Button>
        <Button disabled={!user?.active} onClick={() => user && showLoginDialog(member, user.user)}>
          Password…
        </Button>
        <Button disabled={!user} onClick={() => user && void toggleActive(member, user)}>
          {user?.active === false ? 'Reactivate' : 'Deactivate…'}
        </Button>
      </Toolbar>
      <Grid
        id="admin.users"
        columns={COLUMNS}
        rowId={rowId}
        rows={data}
        refusal={refusal}
        empty={EMPTY}
        onCurrentRow={setUser}
        onActivate={edit}
      />
    </>
  );
}
