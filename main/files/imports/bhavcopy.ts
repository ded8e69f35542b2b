import { checkClosingPrice, planPrices, targetOf } from '#main/exchange/imports/prices';
import { underlyingsInUse } from '#main/exchange/imports/restart';
import { IMPORTED, type Imported } from '#shared/protocol/requests/imports';
import { unreadable } from '#shared/tables/sheet';
import { counted } from '#shared/units/counts';
import { formatPrice } from '#shared/units/price';
import { displayDate, type Day } from '#shared/units/time';
import { CONTRACT_COLUMNS, contractIn } from './contracts';
import { checkForm, checkRow, defineImporter, readRecords, SAMPLE_ROWS, someOf } from './importer';

export const BHAVCOPY = defineImporter({
  layout: {
    columns: {
      ...CONTRACT_COLUMNS,
      price: {
        names: [
          'SttlmPric',
          'Settlement price',
          'Settle price',
          'Daily settlement price',
          'ClsPric',
          'Close',
          'Close price',
        ],
        required: true,
        holds: 'number',
      },
      openInterest: { names: ['OpnIntrst', 'Open interest', 'OI'], holds: 'number' },
      spot: { names: ['UndrlygPric', 'Underlying price', 'Spot'], holds: 'number' },
      date: { names: ['TradDt', 'Trade date', 'Date'], holds: 'date' },
    },
  },
  async read(table, { exchange }) {
    const spots: Record<string, string> = {};
    const unlisted: string[] = [];
    let date: Day | undefined;
    const contracts = await readRecords(
      table,
      'contract',
      ({ contract }: Imported<'closingPrice'>) => contract,
      (row) => {
        const day = row.has('date') ? row.day('date') : date;
        if (day !== (date ??= day))
          throw row.fault('date', 'the rows above are of another day. Import one day at a time');
        const contract = contractIn(row, exchange);
        const target = targetOf(exchange, contract);
        if (!target) return void unlisted.push(contract);
        const price = row.decimal('price');
        checkRow(row, 'price', () => checkClosingPrice(exchange, contract, target, Number(price)));
        if (row.has('spot') && row.decimal('spot') !== '0')
          spots[target.series.underlying.symbol] ??= row.decimal('spot');
        const openInterest = row.has('openInterest') ? row.integer('openInterest') : undefined;
        return checkForm(row, 'price', IMPORTED.closingPrice, { contract, price, openInterest });
      },
    );
    if (contracts.length === 0) {
      throw unreadable(
        `None of its contracts (${someOf(unlisted)}) is listed today. Start a session on the day after the bhavcopy's.`,
      );
    }

    const { prices, levels } = planPrices(exchange, { contracts, spots });
    const { today } = exchange.clock;
    const priced = new Set(prices.map(({ series }) => series.underlying));
    const held = [...underlyingsInUse(exchange)].filter((underlying) => priced.has(underlying));
    const isYesterdays =
      date === undefined || date === exchange.venues.BSE.calendar.previousTradingDay(today);
    return {
      rows: contracts.length + unlisted.length,
      columns: ['Contract', 'Base price', 'Open interest'],
      sample: prices
        .slice(0, SAMPLE_ROWS)
        .map(({ contract, base, series, openInterest }) => [
          contract,
          formatPrice(base, series.underlying.scale),
          String(openInterest ?? ''),
        ]),
      effects: [
        `Sets the base price and band${table.has('openInterest') ? ', and the open interest,' : ''} of ${counted(contracts.length, 'contract')}.`,
        ...(levels.size > 0
          ? [`Moves ${someOf([...levels.keys()].map(({ symbol }) => symbol))} to that day's level.`]
          : []),
      ],
      warnings: [
        ...(isYesterdays
          ? []
          : [
              `It is of ${displayDate(date ?? today)}, which is not the trading day before ${displayDate(today)}.`,
            ]),
        ...(unlisted.length > 0 ? [`Left out, as expired or not listed here: ${someOf(unlisted)}.`] : []),
        ...(held.length > 0
          ? [
              `Members' positions in ${someOf(held.map(({ symbol }) => symbol))} will be marked to these prices, and their orders outside the new bands cancelled.`,
            ]
          : []),
      ],
      request: { type: 'import.prices', contracts, spots },
    };
  },
});
