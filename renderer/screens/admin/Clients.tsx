import { useMemo, useState } from 'react';
import type { ClientView } from '#shared/protocol/requests/members';
import { groupDigits, type Currency } from '#shared/units/money';
import { Button } from '../../components/Button';
import { TextInput } from '../../components/Fields';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useClients, useMember } from '../../state/desk';
import { showDialog } from '../../state/dialogs';
import { ClientDialog, MarginLimitDialog } from './clientDialogs';
import { CATEGORY_LABELS } from './labels';

type Row = ClientView &
  Partial<Record<'rupeeLimit' | 'rupeeMargin' | 'dollarLimit' | 'dollarMargin', string | null>>;

const limitIn = (currency: Currency): column.Column<Row> => ({
  width: 112,
  valueFormatter: ({ value }) => (typeof value === 'string' ? groupDigits(value, currency) : 'None'),
});

const COLUMNS: column.Column<Row>[] = [
  column.textColumn('client', 'Client', { cellClass: 'strong' }),
  column.textColumn('name', 'Name', { width: 160 }),
  column.textColumn('pan', 'PAN', { width: 96 }),
  column.textColumn('clientType', 'Type', { width: 62 }),
  column.labelColumn('category', 'Category', CATEGORY_LABELS, { width: 126 }),
  {
    colId: 'status',
    headerName: 'Status',
    width: 98,
    valueGetter: ({ data }) =>
      data?.debarred ? 'Debarred' : data?.compliant ? 'Compliant' : 'Not compliant',
    cellClassRules: { error: ({ value }) => value !== 'Compliant' },
  },
  column.moneyColumn('rupeeLimit', 'Margin limit, Rs', limitIn('INR')),
  column.moneyColumn('rupeeMargin', 'Margin, Rs', { width: 96 }),
  column.moneyColumn('dollarLimit', 'Margin limit, USD', limitIn('USD')),
  column.moneyColumn('dollarMargin', 'Margin at IIBX', { currency: () => 'USD', width: 112 }),
];

const EMPTY = { title: 'No clients', hint: 'Every order needs a client code.' };
const rowId = ({ client }: Row) => client;

export function Clients() {
  const member = useMember();
  const clients = useClients();
  const limits = useQuery({ type: 'query.memberLimits', member }).data?.clients;
  const [row, setRow] = useState<Row>();
  const [search, setSearch] = useState('');
  const rows = useMemo(() => {
    const byKey = new Map(limits?.map((each) => [`${each.currency} ${each.client}`, each]));
    return clients.map((client): Row => {
      const [rupees, usd] = [byKey.get(`INR ${client.client}`), byKey.get(`USD ${client.client}`)];
      return {
        ...client,
        rupeeLimit: rupees?.limit,
        rupeeMargin: rupees?.margin,
        dollarLimit: usd?.limit,
        dollarMargin: usd?.margin,
      };
    });
  }, [clients, limits]);
  const edit = (editing?: Row) =>
    showDialog((close) => <ClientDialog member={member} editing={editing} onClose={close} />);
  const limit = ({ client }: Row) =>
    showDialog((close) => (
      <MarginLimitDialog member={member} client={client} limits={limits ?? []} onClose={close} />
    ));
  return (
    <>
      <Toolbar>
        <Button onClick={() => edit()}>New client…</Button>
        <TextInput aria-label="Filter clients" placeholder="Filter" value={search} onChange={setSearch} />
        <Spacer />
        <Button disabled={!row} onClick={() => edit(row)}>
          Edit…
        </Button>
        <Button disabled={!row} onClick={() => row && limit(row)}>
          Margin limit…
        </Button>
      </Toolbar>
      <Grid
        id="admin.clients"
        columns={COLUMNS}
        rowId={rowId}
        rows={rows}
        search={search}
        empty={EMPTY}
        onCurrentRow={setRow}
        onActivate={edit}
      />
    </>
  );
}
