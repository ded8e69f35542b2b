import { useState } from 'react';
import { ROLE_NAMES } from '#shared/protocol/roles';
import type { AuditEntryView } from '#shared/protocol/views/admin';
import { Button } from '../../components/Button';
import { TextInput } from '../../components/Fields';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { ACTION_LABELS } from './actionLabels';

const PAGE = 500;

const COLUMNS: column.Column<AuditEntryView>[] = [
  column.idColumn('entryId', 'No.', { width: 54 }),
  column.dateColumn('time', 'Date', { colId: 'date' }),
  column.timeColumn('time'),
  column.labelColumn('role', 'Role', ROLE_NAMES, { width: 124 }),
  {
    colId: 'by',
    headerName: 'By',
    width: 110,
    valueGetter: ({ data }) => [data?.byMember, data?.byUser].filter(Boolean).join(' · '),
  },
  column.labelColumn('action', 'Action', ACTION_LABELS, { width: 190, tooltipField: 'action' }),
  column.textColumn('member', 'Member', { width: 74 }),
  column.textColumn('detail', 'Detail', { flex: 1, minWidth: 240, tooltipField: 'detail' }),
];

const EMPTY = {
  title: 'Nothing is on record',
  hint: 'Every action of an admin, a clearing member or the operator is logged here.',
};
const rowId = ({ entryId }: AuditEntryView) => String(entryId);

/** Without `member`, the whole exchange's. */
export function AuditLog({ member }: { member?: string }) {
  const [search, setSearch] = useState('');
  const [pages, setPages] = useState<number[]>([]);
  const { data, refusal } = useQuery({ type: 'query.audit', member, limit: PAGE, before: pages.at(-1) });
  const oldest = data?.[PAGE - 1]?.entryId;
  return (
    <>
      <Toolbar>
        <TextInput aria-label="Filter the log" placeholder="Filter" value={search} onChange={setSearch} />
        <Spacer />
        <Button disabled={pages.length === 0} onClick={() => setPages(pages.slice(0, -1))}>
          Newer
        </Button>
        <Button disabled={oldest === undefined} onClick={() => oldest && setPages([...pages, oldest])}>
          Older
        </Button>
      </Toolbar>
      <Grid
        id="audit"
        columns={COLUMNS}
        rowId={rowId}
        rows={data}
        refusal={refusal}
        search={search}
        empty={EMPTY}
      />
    </>
  );
}
