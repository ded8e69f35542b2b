import type { PermissionView } from '#shared/protocol/views/admin';
import * as column from '../../components/grid/columns';

const KINDS: Record<PermissionView['kind'], string> = {
  ownAccount: 'Own-account orders from',
  dealThrough: 'Dealing through member',
};

const STATUSES: Record<PermissionView['status'], string> = {
  pending: 'Pending',
  approved: 'Approved',
  rejected: 'Rejected',
  withdrawn: 'Withdrawn',
};

export const PERMISSION_COLUMNS: column.Column<PermissionView>[] = [
  column.idColumn('permissionId', 'No.', { width: 54, initialSort: 'desc' }),
  column.dateColumn('time'),
  column.textColumn('member', 'Member'),
  {
    colId: 'purpose',
    headerName: 'For',
    width: 300,
    valueGetter: ({ data }) =>
      data && `${KINDS[data.kind]} ${data.subject}${data.algorithmic ? ', with algorithms' : ''}`,
  },
  column.labelColumn('status', 'Status', STATUSES, {
    cellClassRules: {
      warning: ({ value }) => value === 'pending',
      success: ({ value }) => value === 'approved',
    },
  }),
  column.textColumn('reason', 'Reason', { flex: 1, minWidth: 160, tooltipField: 'reason' }),
];

export const permissionRowId = ({ permissionId }: PermissionView) => String(permissionId);
