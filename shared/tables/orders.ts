import type { OrderType, Retention } from '../protocol/fields';
import { attempt } from '../protocol/refusal';
import type { Column } from './header';
import type { Choices, Row } from './row';
import { tableFromText } from './table';
import { CLIENT, CONTRACT, SIDE, SIDES, symbolIn } from './tradingColumns';

const columns = {
  client: CLIENT,
  contract: CONTRACT,
  side: { ...SIDE, required: true },
  lots: {
    names: ['Lots', 'Lot', 'Total lots', 'Total lot', 'Quantity', 'Qty'],
    required: true,
    holds: 'number',
  },
  price: { names: ['Price', 'Limit price', 'Order price', 'Rate', 'Limit'], holds: 'number' },
  orderType: { names: ['Order type', 'Type'] },
  trigger: {
    names: ['Trigger', 'Trigger price', 'Trigger rate', 'Trig. rate', 'Stop price'],
    holds: 'number',
  },
  retention: { names: ['Retention', 'Retention type', 'Validity', 'Time in force', 'TIF'] },
  revealedLots: {
    names: ['Revealed lots', 'Revealed lot', 'Revealed', 'Disclosed quantity', 'Disclosed qty'],
    holds: 'number',
  },
  ref: { names: ['Reference', 'Ref', 'Order ref'] },
} satisfies Record<string, Column>;

type Key = keyof typeof columns;

export const ORDERS_LAYOUT = { columns, bareOrder: Object.keys(columns) as Key[] };

const ORDER_TYPES: Choices<OrderType> = {
  limit: ['l', 'lmt'],
  market: ['m', 'mkt'],
  stop: ['stop loss', 'sl', 'sl-m', 'stop limit', 'stop market'],
  oco: ['one cancels the other'],
  boc: ['book or cancel'],
};
const RETENTIONS: Choices<Retention> = {
  day: ['eod', 'end of day', 'eotody', 'gfd'],
  session: ['eos', 'end of session', 'eosess'],
  ioc: ['immediate or cancel'],
};

/** Each cell in the protocol's spelling, or empty where the row gives none. */
export type OrderFields = Record<Key, string>;

/** Dealers' sheets put 0 for a price, trigger or revealed quantity that does not apply. */
const isGiven = (row: Row<Key>, key: Key): boolean => row.has(key) && !/^0([.,]0*)?$/.test(row.text(key));
const saysMarket = (row: Row<Key>): boolean => row.has('price') && /^(mkt|market)$/i.test(row.text('price'));

/** A missing price never makes a market order: the row must ask for one. */
function orderTypeOf(row: Row<Key>): OrderType {
  if (row.has('orderType')) return row.choice('orderType', ORDER_TYPES);
  if (isGiven(row, 'trigger')) return 'stop';
  return saysMarket(row) ? 'market' : 'limit';
}

function priceOf(row: Row<Key>): string {
  const mayLackOne = ['market', 'stop'].includes(orderTypeOf(row));
  return mayLackOne && (saysMarket(row) || !isGiven(row, 'price')) ? '' : row.decimal('price');
}

const READERS: Record<Key, (row: Row<Key>) => string> = {
  client: (row) => (row.has('client') ? row.code('client') : ''),
  contract: (row) => symbolIn(row, 'contract'),
  side: (row) => row.choice('side', SIDES),
  lots: (row) => String(row.integer('lots')),
  price: priceOf,
  orderType: orderTypeOf,
  trigger: (row) => (isGiven(row, 'trigger') ? row.decimal('trigger') : ''),
  retention: (row) => (row.has('retention') ? row.choice('retention', RETENTIONS) : 'day'),
  revealedLots: (row) => (isGiven(row, 'revealedLots') ? String(row.integer('revealedLots')) : ''),
  ref: (row) => (row.has('ref') ? row.text('ref') : ''),
};

const fieldsBy = (read: (key: Key) => string): OrderFields =>
  Object.fromEntries(ORDERS_LAYOUT.bareOrder.map((key) => [key, read(key)])) as OrderFields;

/** Refuses a row with a cell that cannot be read. */
export const readOrder = (row: Row<Key>): OrderFields => fieldsBy((key) => READERS[key](row));

/**
 * Reads orders pasted from a spreadsheet, with or without a header. A cell that cannot be read stays as it was
 * typed, for the dealer to correct. Throws a refusal only if the text is no table of orders.
 */
export function readPastedOrders(text: string): OrderFields[] {
  return Array.from(tableFromText(text, ORDERS_LAYOUT).rows(), (row) =>
    fieldsBy((key) => {
      const value = attempt(() => READERS[key](row));
      if (typeof value === 'string') return value;
      const typed = row.typed(key);
      // Text such as 1.000 would pass for one of its two meanings, so it is marked as a question.
      return /^\d+\.\d{3}$/.test(typed) ? `${typed}?` : typed;
    }),
  );
}
