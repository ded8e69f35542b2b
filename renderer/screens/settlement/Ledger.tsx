import { useMemo, useState } from 'react';
import type { ResultOf } from '#shared/protocol/requests';
import { displayMoney, moneyText, sumMoney, type Currency } from '#shared/units/money';
import { calendarDate, clockTime, formatProfit, signClass } from '../../components/format';
import { moneyColumn, textColumn, type Column } from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Spacer, Tabs, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { CURRENCY_TABS } from './labels';

interface Row {
  id: string;
  /** Null for an amount withheld with no date. */
  time: string | null;
  status: 'Done' | 'To come';
  description: string;
  amount: string;
  balance: string | null;
  currency: Currency;
}

const when = (time: string | null): string =>
  time ? `${calendarDate(time)} ${clockTime(time).slice(0, 5)}` : '';

const COLUMNS: Column<Row>[] = [
  textColumn<Row>('time', 'When', { width: 126, valueFormatter: ({ data }) => when(data?.time ?? null) }),
  textColumn('status', 'Status', {
    width: 64,
    cellClassRules: { warning: ({ value }) => value === 'To come' },
  }),
  textColumn('description', 'Description', { flex: 1, minWidth: 150, tooltipField: 'description' }),
  moneyColumn<Row>('amount', 'Amount', { signed: true, currency: (row) => row.currency, width: 124 }),
  moneyColumn<Row>('balance', 'Cash balance', { currency: (row) => row.currency, width: 130 }),
];

const rowId = ({ id }: Row) => id;

/** Newest first, with what is still to come above what has happened. */
const rowsOf = ({ entries, pending }: ResultOf<'query.ledger'>): Row[] =>
  [
    ...entries.map((entry, index): Row => ({ ...entry, id: String(index), status: 'Done' })),
    ...pending.map((payment, index): Row => ({
      ...payment,
      id: `due ${index}`,
      time: payment.dueAt,
      status: 'To come',
      balance: null,
    })),
  ].reverse();

export function Ledger() {
  const member = useMember();
  const [currency, setCurrency] = useState<Currency>('INR');
  const { data, refusal } = useQuery({ type: 'query.ledger', member, currency });
  const rows = useMemo(() => data && rowsOf(data), [data]);
  const toCome = moneyText(sumMoney(data?.pending.map(({ amount }) => amount) ?? []));
  return (
    <>
      <Toolbar>
        <Tabs label="Venue" options={CURRENCY_TABS} value={currency} onChange={setCurrency} />
        <Spacer />
        {data && (
          <>
            <span className="muted">Cash</span>
            <strong>{displayMoney(data.entries.at(-1)?.balance ?? '0', currency)}</strong>
            <span className="muted">To come</span>
            <strong className={signClass(toCome)}>{formatProfit(toCome, currency)}</strong>
          </>
        )}
      </Toolbar>
      <Grid
        id="ledger"
        columns={COLUMNS}
        rowId={rowId}
        rows={rows}
        refusal={refusal}
        empty={{
          title: `No ${currency} has moved`,
          hint: 'Deposits, withdrawals, pay-ins, pay-outs and charges appear here.',
        }}
      />
    </>
  );
}
