import { BUY, SELL, type Order, type Side } from '#main/exchange/matching/order';
import { Refusal } from '#shared/protocol/refusal';
import type { Ticks } from '#shared/units/price';
import type { Crowd } from './crowd';
import type { Pit } from './pit';

const LEVELS = 6;
const THIN_LEVELS = 5;
/** Each level behind the best shows this much more than it. */
const DEPTH_GROWTH = 0.3;
/** Gaps that the centre moves for one level's lots of inventory. It is below the book's slope, so no round trip pays. */
const LEAN_PER_LEVEL = 0.45;
const MOST_LEAN_GAPS = 12;
/** Quotes stand until the centre has moved this share of the half spread. */
const TOLERANCE = 0.3;

const BIDS_FIRST = [BUY, SELL] as const;
const ASKS_FIRST = [SELL, BUY] as const;

/** Makers who have bought today shade their prices down, to sell it back. Overnight they hedge elsewhere. */
function leanOf({ accounts }: Crowd, { contract, liquidity }: Pit): number {
  const position = accounts.makers.positions.get(contract);
  const levels = position ? (position.boughtLots - position.soldLots) / liquidity.lots : 0;
  return -liquidity.gap * MOST_LEAN_GAPS * Math.tanh((LEAN_PER_LEVEL * levels) / MOST_LEAN_GAPS);
}

/**
 * The makers' prices on a side, best first. Those behind the best lie on a fixed grid, so most keep their place
 * in the queue as the centre moves. A side is empty once the value has left the band on that side.
 */
function ladder({ contract, centre, liquidity: { halfSpread, gap } }: Pit, side: Side): Ticks[] {
  // Prices are mirrored for the sell side, so that higher is always better.
  const [worst, best] = side === BUY ? [contract.lower, contract.upper] : [-contract.upper, -contract.lower];
  let price = Math.min(best, Math.floor(side * centre - halfSpread));
  // An option worth less than a tick is still shown both ways: a token lot bid at one tick, and offered at two.
  if (contract.lower === 1 || contract.kind === 'straddle') {
    price = side === BUY ? Math.max(price, worst) : Math.min(price, best - 1);
  }
  const prices: Ticks[] = [];
  const levels = contract.kind === 'future' ? LEVELS : THIN_LEVELS;
  for (; price >= worst && prices.length < levels; price = Math.floor((price - 1) / gap) * gap) {
    prices.push(side * price + 0);
  }
  return prices;
}

/** What the makers mean to show in a pit, on the buy side and the sell side. */
export type Ladders = readonly [Ticks[], Ticks[]];

/** The first half of a requote: the centre follows value and inventory, and quotes that no longer fit are pulled. */
function pullQuotes(crowd: Crowd, pit: Pit): Ladders {
  const centre = crowd.fair.of(pit.contract) + leanOf(crowd, pit);
  if (Math.abs(centre - pit.centre) > TOLERANCE * pit.liquidity.halfSpread) pit.centre = centre;
  const missing = [ladder(pit, BUY), ladder(pit, SELL)] as const;
  pit.quotes = pit.quotes.filter((order: Order) => {
    const prices = missing[order.side === BUY ? 0 : 1];
    const index = order.isLive ? prices.indexOf(order.price) : -1;
    if (index < 0) crowd.withdraw(order);
    else prices[index] = NaN;
    return index >= 0;
  });
  return missing;
}

/** The second half. Related books all pull before any posts, so that no fresh quote meets a stale one. */
function postQuotes(crowd: Crowd, pit: Pit, missing: Ladders): void {
  const { contract, liquidity } = pit;
  const role = contract.isStrategy() ? 'spreaders' : 'makers';
  // The side that the price is moving towards goes first, so that any stop which the other sets off can fill.
  const isRising = pit.centre > (contract.stats.last?.price ?? contract.base);
  for (const side of isRising ? ASKS_FIRST : BIDS_FIRST) {
    missing[side === BUY ? 0 : 1].forEach((price, level) => {
      if (Number.isNaN(price)) return;
      const lots = liquidity.lots * (1 + DEPTH_GROWTH * level) * (0.4 + 1.2 * crowd.random.uniform());
      const isToken = side === BUY && price > pit.centre;
      const order = crowd.insist(role, contract, side, isToken ? 1 : lots, price);
      if (!(order instanceof Refusal) && order.isLive) pit.quotes.push(order);
    });
  }
}

export function requote(crowd: Crowd, pits: readonly Pit[]): void {
  const pulled = pits.map((pit) => ({ pit, missing: pullQuotes(crowd, pit) }));
  for (const { pit, missing } of pulled) postQuotes(crowd, pit, missing);
}
