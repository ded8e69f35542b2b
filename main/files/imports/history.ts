import type { Exchange } from '#main/exchange/exchange';
import { NEAR_DAYS, planFixings, type Fixing, type FixingsPlan } from '#main/exchange/imports/fixings';
import { checkFixing } from '#main/exchange/listing/priceHandlers';
import type { ImportedHistory } from '#shared/protocol/requests/imports';
import type { Column } from '#shared/tables/header';
import type { Row } from '#shared/tables/row';
import { unreadable } from '#shared/tables/sheet';
import { counted } from '#shared/units/counts';
import { Money } from '#shared/units/money';
import { displayDate, formatDate, type Day } from '#shared/units/time';
import { paced } from '../reading/pace';
import { checkRow, SAMPLE_ROWS, someOf, type Reading } from './importer';

export const DATE: Column = {
  names: [
    'Date',
    'Trade date',
    'processRunDate',
    'Fixing date',
    'Value date',
    'TradDt',
    'Date time',
    'Timestamp',
    'Time',
    'Day',
  ],
  required: true,
  holds: 'date',
};

const MAX_DECIMALS = 6;

const padded = (price: string, decimals: number): string =>
  new Money(price).toFixed(Math.max(decimals, new Money(price).decimalPlaces()));

const fixingText = ([day, price]: Fixing): string => `${price} of ${displayDate(day)}`;

function effectOf({ underlying, fixings, start, sigma }: FixingsPlan): string {
  const span = [fixings[0], fixings.at(-1)].map((fixing) => displayDate(fixing?.[0] ?? 0));
  return [
    `${underlying.symbol}: ${counted(fixings.length, 'day')}, ${[...new Set(span)].join(' to ')}.`,
    start && `Starts from ${fixingText(start)}.`,
    sigma !== undefined && `Daily volatility ${(sigma * 100).toFixed(2)}%.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function warningsOf({ clock, market }: Exchange, plans: readonly FixingsPlan[]): string[] {
  const symbols = (test: (plan: FixingsPlan) => unknown): string =>
    plans
      .filter(test)
      .map(({ underlying }) => underlying.symbol)
      .join(', ');
  const held = symbols(({ isInUse }) => isInUse);
  const over = symbols(({ next }) => !next);
  const later = symbols(({ next }) => next && next[0] - clock.today > NEAR_DAYS);
  const jumps = plans.flatMap(({ underlying: { symbol, level }, isInUse, next }) =>
    isInUse && next ? `${symbol} will move from ${Number(level.toFixed(4))} to ${fixingText(next)}.` : [],
  );
  return [
    held &&
      `Members have orders or positions in ${held}, so today's base prices stand. ${jumps.join(' ')}`.trim(),
    over &&
      market === 'simulated' &&
      `The file has nothing ahead of the session's clock for ${over}. To trade a past week, start a session on its date and import the file there.`,
    later && `The next figure for ${later} is more than a week after the session's date.`,
  ].filter((warning) => typeof warning === 'string' && warning !== '') as string[];
}

/** Gathers daily figures from rows in any order. A figure may be repeated, but not contradicted. */
export class HistoryCollector {
  private readonly byUnderlying = new Map<string, Map<Day, { price: string; row: number }>>();
  private readonly leftOut = new Map<string, number>();
  private readonly sample: string[][] = [];
  private count = 0;

  constructor(private readonly exchange: Exchange) {}

  add<Key extends string>(row: Row<Key | 'date'>, key: Key, symbol: string): void {
    const day = row.day('date');
    const written = row.decimal(key);
    // Charting tools keep single precision, and write 1850.3 as 1850.300048828125.
    const decimals = symbol === 'GOLD' ? 3 : MAX_DECIMALS;
    const isNoisy = written.includes('.') && written.length - written.indexOf('.') - 1 > decimals;
    const price = isNoisy ? new Money(written).toDecimalPlaces(decimals).toFixed() : written;
    checkRow(row, key, () => checkFixing(this.exchange.underlyings.require(symbol), day, price));

    let days = this.byUnderlying.get(symbol);
    if (!days) this.byUnderlying.set(symbol, (days = new Map<Day, { price: string; row: number }>()));
    const earlier = days.get(day);
    if (earlier && earlier.price !== price) {
      throw row.fault(
        key,
        `${symbol} on ${displayDate(day)} is ${price} here and ${earlier.price} in ${row.placeOf(earlier.row).toLowerCase()}`,
      );
    }
    days.set(day, { price, row: row.number });
    if (this.count++ < SAMPLE_ROWS)
      this.sample.push([displayDate(day), symbol, padded(price, symbol === 'GOLD' ? 2 : 4)]);
  }

  /** For a figure that is in order but of no use here, such as another currency's. */
  leaveOut(what: string): void {
    this.leftOut.set(what, (this.leftOut.get(what) ?? 0) + 1);
  }

  async finish(figure: string): Promise<Reading> {
    const leftOut = [...this.leftOut].map(([what, count]) => `${what} (${counted(count, 'row')})`);
    if (this.count === 0)
      throw unreadable(
        `There is no figure to import${leftOut.length > 0 ? `, only ${someOf(leftOut)}` : ''}.`,
      );
    const histories: ImportedHistory[] = [];
    const plans: FixingsPlan[] = [];
    await paced(this.exchange.underlyings.all, ({ symbol }) => {
      const history = this.historyOf(symbol);
      if (!history) return;
      histories.push(history);
      plans.push(...planFixings(this.exchange, [history]));
    });
    return {
      rows: this.count,
      columns: ['Date', 'Underlying', figure],
      sample: this.sample,
      effects: plans.map(effectOf),
      warnings: [
        ...warningsOf(this.exchange, plans),
        ...(leftOut.length > 0 ? [`Left out, as no contract settles on them: ${someOf(leftOut)}.`] : []),
      ],
      request: { type: 'import.fixings', histories },
    };
  }

  private historyOf(underlying: string): ImportedHistory | undefined {
    const days = this.byUnderlying.get(underlying);
    if (!days) return undefined;
    const sorted = Int32Array.from(days.keys()).sort();
    const [first = 0, last = 0] = [sorted[0], sorted.at(-1)];
    const prices = Array.from(
      { length: last - first + 1 },
      (_, offset) => days.get(first + offset)?.price ?? null,
    );
    return { underlying, from: formatDate(first), prices };
  }
}
