import { useState } from 'react';
import type { PermissionView } from '#shared/protocol/views/admin';
import { Button } from '../../components/Button';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { command } from '../../state/toasts';
import { PERMISSION_COLUMNS, permissionRowId } from '../admin/permissionColumns';

const EMPTY = {
  title: 'No applications',
  hint: 'Members apply for own-account terminals, and to deal through another member.',
};

const decide = ({ permissionId }: PermissionView, approve: boolean) =>
  command({ type: 'permission.decide', permissionId, approve });
const revoke = ({ member, permissionId }: PermissionView) =>
  command({ type: 'permission.withdraw', member, permissionId });

export function Applications() {
  const { data, refusal } = useQuery({ type: 'query.permissions' });
  const [row, setRow] = useState<PermissionView>();
  const pending = data?.filter(({ status }) => status === 'pending').length ?? 0;
  return (
    <>
      <Toolbar>
        <span className={pending > 0 ? 'warning' : 'muted'}>{pending} pending</span>
        <Spacer />
        <Button disabled={row?.status !== 'pending'} onClick={() => row && void decide(row, true)}>
          Approve
        </Button>
        <Button disabled={row?.status !== 'pending'} onClick={() => row && void decide(row, false)}>
          Reject
        </Button>
        <Button disabled={row?.status !== 'approved'} onClick={() => row && void revoke(row)}>
          Withdraw
        </Button>
      </Toolbar>
      <Grid
        id="operator.applications"
        columns={PERMISSION_COLUMNS}
        rowId={permissionRowId}
        rows={data}
        refusal={refusal}
        empty={EMPTY}
        onCurrentRow={setRow}
      />
    </>
  );
}
