import { useMemo, useState } from 'react';
import type { PositionView } from '#shared/protocol/views/trading';
import { NOTHING_MATCHES, useBookFilters } from '../../components/BookFilters';
import { Button } from '../../components/Button';
import { contractMenu } from '../../components/contractMenu';
import { optionsOf } from '../../components/Fields';
import * as column from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Tabs, Toolbar } from '../../components/Layout';
import type { MenuEntry } from '../../components/Menu';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { selectRow } from '../../state/row';
import { squareOff, squareOffAll } from './squareOff';
import { totalsOf, type PositionRow } from './totals';

const VIEWS = optionsOf({ all: 'All', open: 'Open' });
const hidden = { hide: true };
const profit = { width: 86, signed: true, currency: (row: PositionRow) => row.currency };

const COLUMNS: column.Column<PositionRow>[] = [
  column.contractColumn('contract', { width: 152 }),
  column.textColumn('client', 'Client', { width: 78 }),
  column.lotsColumn<PositionRow>('netLots', 'Net lots', {
    width: 55,
    signed: true,
    cellClass: 'strong',
    cellClassRules: { buy: ({ value }) => value > 0, sell: ({ value }) => value < 0 },
  }),
  column.priceColumn<PositionRow>('averagePrice', 'Average', {
    width: 74,
    valueFormatter: ({ data }) => (data?.netLots ? (data.averagePrice ?? '') : ''),
  }),
  column.moneyColumn('unrealised', 'Unrealised', { ...profit, width: 96 }),
  column.moneyColumn('realised', 'Realised', profit),
  column.moneyColumn<PositionRow>('dayProfit', "Day's profit", {
    ...profit,
    width: 100,
    currency: (row) => row.settlementCurrency,
  }),
  column.priceColumn('mark', 'Mark', { width: 70 }),
  column.lotsColumn('openingLots', 'Brought forward', { width: 100, ...hidden }),
  column.lotsColumn('boughtLots', 'Bought', hidden),
  column.priceColumn('buyAverage', 'Buy average', { width: 84, ...hidden }),
  column.lotsColumn('soldLots', 'Sold', hidden),
  column.priceColumn('sellAverage', 'Sell average', { width: 84, ...hidden }),
];

const EMPTY = { title: 'No positions', hint: 'A position opens with its first trade.' };
const rowId = ({ client, contract }: PositionRow) => `${client} ${contract}`;
const isPosition = (row: PositionRow): row is PositionView => row.client !== undefined;
const isOpen = (row: PositionRow | undefined): row is PositionView => Boolean(row?.netLots);

const rowMenu = (row: PositionRow): MenuEntry[] => [
  { label: 'Square off…', key: 'Enter', disabled: !isOpen(row), run: () => isOpen(row) && squareOff(row) },
  'separator',
  ...contractMenu(row.contract, row.client),
];

export function Positions() {
  const member = useMember();
  const { data, refusal } = useQuery({ type: 'query.positions', member });
  const [view, setView] = useState<'all' | 'open'>('all');
  const [current, setCurrent] = useState<PositionRow>();
  const { client, search, isFiltered, controls } = useBookFilters();

  // Filtered here rather than by the grid, so that the totals and “Square off all” cover exactly what is shown.
  const rows = useMemo(() => {
    const words = search.toUpperCase().split(/\s+/);
    return data?.filter(
      (row) =>
        (!client || row.client === client) &&
        (view === 'all' || row.netLots !== 0) &&
        words.every((word) => rowId(row).toUpperCase().includes(word)),
    );
  }, [data, client, view, search]);
  const totals = useMemo(() => totalsOf(rows ?? []), [rows]);
  const open = rows?.filter(isOpen) ?? [];

  return (
    <>
      <Toolbar>
        <Tabs label="Positions shown" options={VIEWS} value={view} onChange={setView} />
        {controls}
        <Spacer />
        <Button disabled={!isOpen(current)} onClick={() => isOpen(current) && squareOff(current)}>
          Square off
        </Button>
        <Button disabled={open.length === 0} onClick={() => void squareOffAll(member, open)}>
          Square off all
        </Button>
      </Toolbar>
      <Grid<PositionRow>
        id="positions"
        columns={COLUMNS}
        rowId={rowId}
        rows={rows}
        refusal={refusal}
        totals={totals}
        empty={isFiltered ? NOTHING_MATCHES : EMPTY}
        onSelect={(row, grid) => isPosition(row) && selectRow(row, grid)}
        onCurrentRow={setCurrent}
        onActivate={(row) => isOpen(row) && squareOff(row)}
        menu={rowMenu}
      />
    </>
  );
}
