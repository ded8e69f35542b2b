import { quoted } from '#shared/protocol/refusal';
import type { Column } from '#shared/tables/header';
import type { Row } from '#shared/tables/row';
import { nameKey } from '#shared/tables/sheet';
import { paced } from '../reading/pace';
import { DATE, HistoryCollector } from './history';
import { defineImporter } from './importer';

const CURRENCIES = ['USD', 'EUR', 'GBP', 'JPY'] as const;
const OTHER_NAMES: Record<(typeof CURRENCIES)[number], string[]> = {
  USD: ['US dollar'],
  EUR: ['Euro', 'INR / 1 Euro'],
  GBP: ['Pound sterling'],
  JPY: ['Yen', 'Japanese yen', 'INR / 100 Yen'],
};

function namesOf(currency: (typeof CURRENCIES)[number]): Column['names'] {
  const quotation = `INR / ${currency === 'JPY' ? 100 : 1} ${currency}`;
  return [currency, `${currency}INR`, quotation, `INR / ${currency}`, ...OTHER_NAMES[currency]];
}

const PAIRS = new Map(
  CURRENCIES.flatMap((currency) => namesOf(currency).map((name) => [nameKey(name), `${currency}INR`])),
);
const WORLD_CURRENCIES = new Set(
  Intl.supportedValuesOf('currency').filter((code) => !PAIRS.has(nameKey(code))),
);

/** Undefined for a currency that has no contracts. A name that is no currency is refused, as it may be a slip. */
function pairIn(row: Row<'pair'>): string | undefined {
  const name = nameKey(row.text('pair'));
  const pair = PAIRS.get(name);
  if (pair || WORLD_CURRENCIES.has(name.replace(/^inr\d*|inr$/, '').toUpperCase())) return pair;
  throw row.fault(
    'pair',
    `${quoted(row.text('pair'))} is not a pair such as "INR / 1 USD" or "INR / 100 JPY"`,
  );
}

const rateColumn = (currency: (typeof CURRENCIES)[number]): Column => ({
  names: namesOf(currency),
  holds: 'number',
});

/** FBIL gives a row to each rate. RBI's archive gives a column to each currency. */
export const REFERENCE_RATES = defineImporter({
  layout: {
    columns: {
      date: DATE,
      pair: {
        names: ['Currency pair', 'Currency pairs', 'Pair', 'Currency', 'subProdName', 'Underlying', 'Symbol'],
        required: true,
        unless: CURRENCIES,
      },
      rate: {
        names: ['Rate', 'Reference rate', 'Price', 'Value'],
        required: true,
        unless: CURRENCIES,
        holds: 'number',
      },
      USD: rateColumn('USD'),
      EUR: rateColumn('EUR'),
      GBP: rateColumn('GBP'),
      JPY: rateColumn('JPY'),
    },
  },
  async read(table, { exchange }) {
    const history = new HistoryCollector(exchange);
    await paced(table.rows(), (row) => {
      if (table.has('pair') && table.has('rate')) {
        const pair = pairIn(row);
        if (pair) history.add(row, 'rate', pair);
        else history.leaveOut(row.text('pair'));
        return;
      }
      for (const currency of CURRENCIES) {
        if (row.has(currency) && row.decimal(currency) !== '0') history.add(row, currency, `${currency}INR`);
      }
    });
    return history.finish('Rate');
  },
});

/** Before a weekend or a holiday, the overnight rate is published with its length in days. */
const OVERNIGHT = /^(on|overnight|onmibor|[1-6](d|days?))$/;
const TERM = /^\d+(d|days?|w|weeks?|m|months?)$/;

export const MIBOR = defineImporter({
  layout: {
    columns: {
      date: DATE,
      rate: {
        names: ['Rate', 'MIBOR', 'Overnight MIBOR', 'ONMIBOR', 'Fixing'],
        required: true,
        holds: 'number',
      },
      tenor: { names: ['Tenor'] },
    },
  },
  async read(table, { exchange }) {
    const history = new HistoryCollector(exchange);
    await paced(table.rows(), (row) => {
      const tenor = row.has('tenor') ? nameKey(row.text('tenor')) : 'on';
      if (OVERNIGHT.test(tenor)) history.add(row, 'rate', 'ONMIBOR');
      else if (TERM.test(tenor)) history.leaveOut(`tenor ${row.text('tenor')}`);
      else throw row.fault('tenor', `${quoted(row.text('tenor'))} is not a tenor such as O/N or 3D`);
    });
    return history.finish('Rate, %');
  },
});

export const GOLD_PRICES = defineImporter({
  layout: {
    columns: {
      date: DATE,
      close: {
        names: [
          'Close',
          'Closing price',
          'Close price',
          'Close/Last',
          'Price',
          'Spot',
          'Last',
          'USD (PM)',
          'XAUUSD',
          'Gold',
        ],
        required: true,
        holds: 'number',
      },
    },
  },
  async read(table, { exchange }) {
    const history = new HistoryCollector(exchange);
    await paced(table.rows(), (row) => history.add(row, 'close', 'GOLD'));
    return history.finish('Close, USD');
  },
});
