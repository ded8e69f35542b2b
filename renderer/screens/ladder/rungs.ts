import type { SideName } from '#shared/protocol/fields';
import type { DepthView, QuoteView } from '#shared/protocol/views/contracts';
import type { QueuedOrderView } from '#shared/protocol/views/trading';
import { formatPrice, parsePrice, type PriceScale, type Ticks } from '#shared/units/price';

export interface RungSide {
  /** Real and implied lots together. */
  lots: number;
  impliedLots: number;
  /** The member's own, first in the queue first. */
  orders: QueuedOrderView[];
}

export interface Rung extends Record<SideName, RungSide> {
  ticks: Ticks;
  price: string;
  inBand: boolean;
  isLast: boolean;
}

export interface LadderMarket {
  quote: QuoteView;
  depth: DepthView;
  queue: readonly QueuedOrderView[];
}

/** With several ticks to a row, a bid counts on the row below and an ask on the row above: never a better price. */
const rowOf = (ticks: Ticks, side: SideName, step: number): Ticks =>
  (side === 'buy' ? Math.floor(ticks / step) : Math.ceil(ticks / step)) * step + 0;

/** The row in the middle of the quote, else at whatever price there is. */
export function middleOf({ bid, ask, last, basePrice }: QuoteView, scale: PriceScale, step: number): Ticks {
  const [low, high] = [bid ?? ask ?? last ?? basePrice, ask ?? bid ?? last ?? basePrice];
  return Math.round((parsePrice(low, scale) + parsePrice(high, scale)) / 2 / step) * step + 0;
}

/** `count` rows, `step` ticks apart, from `top` down. */
export function buildRungs(
  { quote, depth, queue }: LadderMarket,
  { top, count, step, scale }: { top: Ticks; count: number; step: number; scale: PriceScale },
): Rung[] {
  const [lower, upper] = [parsePrice(quote.lowerBand, scale), parsePrice(quote.upperBand, scale)];
  const last = Math.round(parsePrice(quote.last ?? '', scale) / step) * step;
  const rungs = Array.from({ length: count }, (_, index): Rung => {
    const ticks = top - index * step;
    return {
      ticks,
      price: formatPrice(ticks, scale),
      inBand: ticks >= lower && ticks <= upper,
      isLast: ticks === last,
      buy: { lots: 0, impliedLots: 0, orders: [] },
      sell: { lots: 0, impliedLots: 0, orders: [] },
    };
  });
  const cellAt = (price: string, side: SideName) =>
    rungs[(top - rowOf(parsePrice(price, scale), side, step)) / step]?.[side];
  const add = (side: SideName, levels: DepthView['impliedBids'], implied: boolean) => {
    for (const { price, lots } of levels) {
      const cell = cellAt(price, side);
      if (!cell) continue;
      cell.lots += lots;
      if (implied) cell.impliedLots += lots;
    }
  };
  add('buy', depth.bids, false);
  add('sell', depth.asks, false);
  add('buy', depth.impliedBids, true);
  add('sell', depth.impliedAsks, true);
  for (const order of [...queue].sort((a, b) => a.lotsAhead - b.lotsAhead))
    cellAt(order.price, order.side)?.orders.push(order);
  return rungs;
}
