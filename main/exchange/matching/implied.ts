import type { Ticks } from '#shared/units/price';
import type { Contract, Strategy } from '../listing/contract';
import { opposite, type Order, type Side } from './order';

/**
 * A calendar spread and its two legs form a triangle: an order in any one of the three books can trade
 * against a pair of resting orders in the other two.
 */
export interface Implied {
  readonly spread: Strategy;
  /** What the incoming order would trade at. */
  readonly price: Ticks;
  /** The resting pair: the spread order and the other leg's, or for an incoming spread the near and the far. */
  readonly first: Order;
  readonly second: Order;
}

/** The two books that imply orders on `side` of a contract, and how their prices make up its own. */
function sourcesOf(contract: Contract, spread: Strategy, side: Side) {
  const [{ contract: near }, { contract: far }] = spread.legs;
  const other = opposite(side);
  if (contract === spread) return { first: near, firstSide: other, firstSign: -1, second: far };
  if (contract === far) return { first: spread as Contract, firstSide: side, firstSign: 1, second: near };
  return { first: spread as Contract, firstSide: other, firstSign: -1, second: far };
}

/**
 * A leg never prints outside its band. An implied price beyond the generous edge is brought back to it,
 * to the spread order's gain, and one beyond the other edge is out of reach.
 */
function withinBand(contract: Contract, side: Side, price: Ticks): Ticks | undefined {
  if (side > 0) return price < contract.lower ? undefined : Math.min(price, contract.upper);
  return price > contract.upper ? undefined : Math.max(price, contract.lower);
}

/** The calendar spreads whose triangles include a contract. */
function spreadsAround(contract: Contract): readonly Strategy[] {
  if (contract.kind === 'future') return contract.strategies;
  return contract.kind === 'spread' && contract.isStrategy() ? [contract] : [];
}

/** The best implied order on a side. Between equal prices, the older spread order goes first. */
export function bestImplied(contract: Contract, side: Side): Implied | undefined {
  if (contract.openSpreadLots === 0 && contract.kind !== 'spread') return undefined;
  let best: Implied | undefined;
  for (const spread of spreadsAround(contract)) {
    if (spread.book.size === 0 && spread !== contract) continue;
    const sources = sourcesOf(contract, spread, side);
    const first = sources.first.book.best(sources.firstSide);
    const second = sources.second.book.best(side);
    if (!first || !second) continue;
    const price = withinBand(contract, side, second.price + sources.firstSign * first.price);
    if (price === undefined) continue;
    if (!best || (side * (price - best.price) || best.first.sequence - first.sequence) > 0) {
      best = { spread, price, first, second };
    }
  }
  return best;
}

/** The best price on a side, real or implied. */
export function bestPrice(contract: Contract, side: Side): Ticks | undefined {
  const real = contract.book.best(side)?.price;
  const implied = bestImplied(contract, side)?.price;
  if (real === undefined || implied === undefined) return real ?? implied;
  return side * (implied - real) > 0 ? implied : real;
}

/** Implied lots by price, best first, from the shown lots in the other books' first `count` levels. */
export function impliedLevels(
  contract: Contract,
  side: Side,
  count: number,
): { price: Ticks; lots: number }[] {
  const lotsAt = new Map<Ticks, number>();
  for (const spread of spreadsAround(contract)) {
    if (spread.book.size === 0 && spread !== contract) continue;
    const sources = sourcesOf(contract, spread, side);
    const levelsOf = ({ book }: Contract, of: Side) =>
      book.levels(of, count).map(({ price, shownLots }) => ({ price, lots: shownLots }));
    const firsts = levelsOf(sources.first, sources.firstSide);
    const seconds = levelsOf(sources.second, side);
    for (let first = firsts.shift(), second = seconds.shift(); first && second;) {
      const price = withinBand(contract, side, second.price + sources.firstSign * first.price);
      if (price === undefined) break;
      const lots = Math.min(first.lots, second.lots);
      lotsAt.set(price, (lotsAt.get(price) ?? 0) + lots);
      if ((first.lots -= lots) === 0) first = firsts.shift();
      if ((second.lots -= lots) === 0) second = seconds.shift();
    }
  }
  return [...lotsAt]
    .map(([price, lots]) => ({ price, lots }))
    .sort((a, b) => side * (b.price - a.price))
    .slice(0, count);
}
