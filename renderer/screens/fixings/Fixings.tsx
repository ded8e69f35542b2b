import { useState } from 'react';
import type { ResultOf } from '#shared/protocol/requests';
import { sumMoney } from '#shared/units/money';
import { parseDate } from '#shared/units/time';
import { Button } from '../../components/Button';
import { TextInput } from '../../components/Fields';
import { calendarDate } from '../../components/format';
import { priceColumn, textColumn, timeColumn, type Column } from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useCaller } from '../../state/caller';
import { showDialog } from '../../state/dialogs';
import { switchRole } from '../../state/role';
import { useToday } from '../../state/session';
import { BondTradesDialog, FixingDialog } from './dialogs';

export type Fixing = ResultOf<'query.fixings'>[number];

const isBond = (row: Fixing | undefined): boolean => row?.source === 'FIMMDA price';

function describeTrades(row: Fixing | undefined): string {
  const trades = row?.bondTrades;
  if (!trades) return '';
  if (trades.length === 0) return 'No trades';
  const face = sumMoney(trades.map(({ faceCrore }) => faceCrore));
  const average = sumMoney(trades.map(({ price, faceCrore }) => sumMoney([price]).times(faceCrore))).div(
    face,
  );
  return `${trades.length} for Rs ${face.toFixed()} crore, averaging ${average.toFixed(4)}`;
}

const COLUMNS: Column<Fixing>[] = [
  textColumn('underlying', 'Underlying', { width: 100, cellClass: 'grid-symbol' }),
  textColumn('source', 'Source', { width: 120 }),
  timeColumn('publishedAt', 'Published at', { width: 86 }),
  priceColumn<Fixing>('price', 'Figure', {
    width: 90,
    valueFormatter: ({ data }) => data?.price ?? 'None yet',
  }),
  {
    colId: 'bondTrades',
    headerName: 'NDS-OM trades in the last two hours',
    valueGetter: ({ data }) => describeTrades(data),
    flex: 1,
    minWidth: 180,
  },
];

const rowId = ({ underlying }: Fixing) => underlying;

/** What the outside sources published for a date. The operator can set any of them, past or future. */
export function Fixings() {
  const today = useToday() ?? '';
  const [typed, setTyped] = useState<string | null>(null);
  const [row, setRow] = useState<Fixing>();
  const isOperator = useCaller((caller) => caller?.role === 'operator');
  const isLocal = useCaller((caller) => caller?.local);
  const date = typed ?? today;
  const isDate = !Number.isNaN(parseDate(date));
  const { data, refusal } = useQuery(isDate ? { type: 'query.fixings', date } : null);

  const edit = (Editor: typeof FixingDialog, fixing: Fixing | undefined) => {
    if (fixing && isDate && isOperator)
      showDialog((close) => <Editor fixing={fixing} date={date} onClose={close} />);
  };
  return (
    <>
      <Toolbar>
        <TextInput type="date" aria-label="Date" value={date} invalid={!isDate} onChange={setTyped} />
        {isDate && <strong>{calendarDate(date)}</strong>}
        <Spacer />
        {!isOperator && isLocal && (
          <Button onClick={() => void switchRole('operator')}>Set as the operator</Button>
        )}
        {isOperator && (
          <>
            <Button disabled={!row} onClick={() => edit(FixingDialog, row)}>
              Set figure…
            </Button>
            <Button disabled={!isBond(row)} onClick={() => edit(BondTradesDialog, row)}>
              Set NDS-OM trades…
            </Button>
          </>
        )}
      </Toolbar>
      <Grid
        id="fixings"
        columns={COLUMNS}
        rowId={rowId}
        rows={isDate ? data : []}
        refusal={refusal}
        empty={{ title: 'Choose a date' }}
        onCurrentRow={setRow}
        onActivate={(fixing) => edit(FixingDialog, fixing)}
      />
    </>
  );
}
