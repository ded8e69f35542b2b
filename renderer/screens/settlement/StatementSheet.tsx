import type { ReactNode, Ref } from 'react';
import type { StatementView } from '#shared/protocol/requests/history';
import { groupDigits, Money, moneyText, type QuoteCurrency } from '#shared/units/money';
import {
  calendarDate,
  clockTime,
  formatCount,
  formatProfit,
  SIDE_LABELS,
  signClass,
} from '../../components/format';
import { CHARGE_LABELS, OBLIGATION_LABELS } from './labels';
import { PROVISIONAL_NOTE } from './SettledDay';

type Cell<Row> = [header: string, render: (row: Row) => ReactNode, className?: 'numeric'];

function Section<Row>({ title, rows, cells }: { title: string; rows: Row[]; cells: Cell<Row>[] }) {
  if (rows.length === 0) return null;
  return (
    <table className="table">
      <caption>{title}</caption>
      <thead>
        <tr>
          {cells.map(([header, , className]) => (
            <th key={header} scope="col" className={className}>
              {header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {cells.map(([header, render, className]) => (
              <td key={header} className={className}>
                {render(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const named = (text: string, currency: QuoteCurrency): string =>
  currency === 'INR' ? text : `${text} ${currency}`;
const money = (amount: string, currency: QuoteCurrency = 'INR'): string =>
  named(groupDigits(amount, currency), currency);
const signed = (amount: string, currency: QuoteCurrency) => (
  <span className={signClass(amount)}>{named(formatProfit(amount, currency), currency)}</span>
);

type RowOf<Part extends keyof StatementView> = StatementView[Part] extends (infer Row)[] ? Row : never;

const TOTALS: Cell<RowOf<'totals'>>[] = [
  ['Venue', ({ currency }) => (currency === 'INR' ? 'BSE, in rupees' : 'IIBX, in US dollars')],
  ['Obligations', (row) => signed(row.obligations, row.currency), 'numeric'],
  ['Charges', (row) => signed(moneyText(new Money(row.charges).neg()), row.currency), 'numeric'],
  ['Net to receive + or pay −', (row) => <strong>{signed(row.net, row.currency)}</strong>, 'numeric'],
];

const OBLIGATIONS: Cell<RowOf<'obligations'>>[] = [
  ['Contract', (row) => row.contract],
  ['Kind', (row) => OBLIGATION_LABELS[row.kind]],
  ['Working', (row) => <span className="statement-working">{row.working}</span>],
  ['Due', (row) => calendarDate(row.due)],
  ['Amount', (row) => signed(row.amount, row.currency), 'numeric'],
];

const POSITIONS: Cell<RowOf<'positions'>>[] = [
  ['Contract', (row) => row.contract],
  ['Opening lots', (row) => formatCount(row.openingLots), 'numeric'],
  ['Bought', (row) => formatCount(row.boughtLots), 'numeric'],
  ['Sold', (row) => formatCount(row.soldLots), 'numeric'],
  ['Closing lots', (row) => formatCount(row.closingLots), 'numeric'],
  ['Settlement price', (row) => row.settlementPrice, 'numeric'],
  ["Day's profit", (row) => signed(row.dayProfit, row.currency), 'numeric'],
];

function remarkOn({ status, giveUp, originalClient, originalPrice }: RowOf<'trades'>): string {
  if (status === 'annulled') return 'Annulled';
  const remarks = [
    originalPrice && `Price reset from ${originalPrice}`,
    originalClient && `Moved from ${originalClient}`,
    giveUp === 'approved' && 'Given up',
    giveUp === 'takenUp' && 'Taken up',
  ];
  return remarks.filter(Boolean).join('; ');
}

const REMARK: Cell<RowOf<'trades'>> = ['Remark', remarkOn];

const TRADES: Cell<RowOf<'trades'>>[] = [
  ['Time', (row) => clockTime(row.time)],
  ['Trade', (row) => row.tradeId, 'numeric'],
  ['Contract', (row) => row.contract],
  ['Side', (row) => <span className={row.side}>{SIDE_LABELS[row.side]}</span>],
  ['Lots', (row) => formatCount(row.lots), 'numeric'],
  ['Price', (row) => row.price, 'numeric'],
  ['Value', (row) => money(row.value, row.currency), 'numeric'],
];

const CHARGES: Cell<RowOf<'charges'>>[] = [
  ['Product', (row) => CHARGE_LABELS[row.category]],
  ['Due', (row) => calendarDate(row.due)],
  ['Turnover', (row) => money(row.turnover), 'numeric'],
  ['Charge', (row) => money(row.amount), 'numeric'],
];

const MARGIN_PARTS = [
  ['initial', 'Initial'],
  ['spread', 'Spread'],
  ['extremeLoss', 'Extreme loss'],
  ['premium', 'Premium due'],
  ['losses', 'Losses due'],
  ['additional', 'Additional'],
  ['concentration', 'Concentration'],
  ['delivery', 'Delivery'],
  ['total', 'Total'],
] as const;

/** Only the parts that this client has. */
const marginCells = (margins: StatementView['margins']): Cell<RowOf<'margins'>>[] => [
  ['Currency', (row) => row.currency],
  ...MARGIN_PARTS.filter(([part]) => margins.some((row) => Number(row[part]) !== 0)).map(
    ([part, header]): Cell<RowOf<'margins'>> => [
      header,
      (row) => groupDigits(row[part], row.currency),
      'numeric',
    ],
  ),
];

const withName = (code: string, name: string): string => (name && name !== code ? `${name} (${code})` : code);

export function StatementSheet({ statement, ref }: { statement: StatementView; ref: Ref<HTMLElement> }) {
  const { totals, obligations, positions, trades, charges, margins } = statement;
  return (
    <article ref={ref} className="statement">
      <header>
        <div>
          <h2>Statement for {calendarDate(statement.date)}</h2>
          {statement.provisional && <div className="warning">{PROVISIONAL_NOTE}.</div>}
        </div>
        <dl>
          <dt>Client</dt>
          <dd>{withName(statement.client, statement.clientName)}</dd>
          <dt>PAN</dt>
          <dd>{statement.pan}</dd>
          <dt>Member</dt>
          <dd>{withName(statement.member, statement.memberName)}</dd>
        </dl>
      </header>
      {positions.length + trades.length === 0 && <p>This client had no trades and no positions.</p>}
      <Section title="Summary" rows={totals} cells={TOTALS} />
      <Section title="Obligations" rows={obligations} cells={OBLIGATIONS} />
      <Section title="Positions" rows={positions} cells={POSITIONS} />
      <Section
        title={statement.provisional ? 'Margin now, at last traded prices' : 'Margin at the end of the day'}
        rows={margins}
        cells={marginCells(margins)}
      />
      <Section title="Transaction charges" rows={charges} cells={CHARGES} />
      <Section title="Trades" rows={trades} cells={trades.some(remarkOn) ? [...TRADES, REMARK] : TRADES} />
      <footer>Sauda TWS simulation. No real trade was made, and no real money is due.</footer>
    </article>
  );
}
