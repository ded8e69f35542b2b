import type { OptionType, SideName } from '#shared/protocol/fields';
import type { OptionChainView, QuoteView } from '#shared/protocol/views/contracts';
import type { PositionView } from '#shared/protocol/views/trading';

export type ChainRow = OptionChainView['rows'][number] & {
  /** Which of the two is in the money, or that this is the strike nearest the forward. */
  money: 'call' | 'put' | 'at';
  /** The client's net lots, where it has any. */
  held: Partial<Record<OptionType, number>>;
};

export const INSTRUMENT_NAMES = { call: 'call', put: 'put', straddle: 'straddle', paired: 'paired option' };
export type Instrument = keyof typeof INSTRUMENT_NAMES;
export const INSTRUMENTS = Object.keys(INSTRUMENT_NAMES) as Instrument[];

const netLotsIn = ({ contract }: QuoteView, positions: PositionView[]): number | undefined =>
  positions.find((position) => position.contract === contract)?.netLots || undefined;

export const chainRows = (
  { rows, atTheMoney }: OptionChainView,
  positions: PositionView[] = [],
): ChainRow[] =>
  rows.map((row) => ({
    ...row,
    held: { call: netLotsIn(row.call.quote, positions), put: netLotsIn(row.put.quote, positions) },
    money: row.strike === atTheMoney ? 'at' : Number(row.strike) < Number(atTheMoney) ? 'call' : 'put',
  }));

/** Null for a straddle or pair at a strike that has no book of its own. */
export const quoteOf = (row: ChainRow, instrument: Instrument): QuoteView | null =>
  instrument === 'call' || instrument === 'put' ? row[instrument].quote : row[instrument];

/** What a cell trades: its column's instrument, sold from a bid and otherwise bought. */
export function tradeAt(columnId: string): { instrument: Instrument; side: SideName } {
  const instrument = INSTRUMENTS.find((each) => columnId.startsWith(`${each}.`)) ?? 'call';
  return { instrument, side: /\.bid(Lots)?$/.test(columnId) ? 'sell' : 'buy' };
}

/** Further out, an option is quoted at a tick or two whatever it is worth. */
const LEAST_SMILE_DELTA = 0.02;

/** Implied volatility by strike, from the option that is out of the money, whose quote says more about it. */
export const smilePoints = (rows: readonly ChainRow[]) =>
  rows.flatMap(({ strike, money, call, put }) => {
    const { greeks, impliedVolatilityPercent: y } = money === 'call' ? put : call;
    return y === null || Math.abs(greeks.delta) < LEAST_SMILE_DELTA ? [] : [{ x: Number(strike), y }];
  });
