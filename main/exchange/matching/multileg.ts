import type { Exchange } from '../exchange';
import { sliceOf } from './book';
import { conflictBetween } from './conflicts';
import { opposite, type Order } from './order';

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** How many times the legs' lots contain their lowest-terms ratio. */
export const multiplesOf = (legs: readonly Order[]): number =>
  legs.reduce((common, { lots }) => gcd(common, lots), 0);

/**
 * How many of `wanted` lots a leg would trade, found by rehearsing the match on a copy of each queue:
 * hidden lots refill at the back, and a self-trade or reversal ends it just as it would for real.
 */
function rehearse(exchange: Exchange, leg: Order, wanted: number): number {
  const { contract, side, account } = leg;
  let left = wanted;
  for (const level of contract.book.levels(opposite(side))) {
    if (!leg.accepts(level.price)) break;
    const queue = level.queue().map((order) => ({ order, shown: order.shown, remaining: order.remaining }));
    for (const { order, shown, remaining } of queue) {
      const lots = Math.min(left, shown);
      const conflict = conflictBetween(exchange, contract, side, account, order.account, lots);
      if (conflict === 'SELF_TRADE' && leg.selfTrade === 'passive') continue;
      if (conflict) return wanted - left;
      left -= lots;
      if (left === 0) return wanted;
      const hidden = remaining - lots;
      if (hidden > 0) queue.push({ order, shown: sliceOf(order.revealed, hidden), remaining: hidden });
    }
  }
  return wanted - left;
}

/**
 * The most multiples of the ratio that every leg can fill. Legs meet real orders only: implied ones
 * draw on other books, where one leg's fill could take what another was counting on.
 */
export function fillableMultiples(exchange: Exchange, legs: readonly Order[]): number {
  const asked = multiplesOf(legs);
  // A smaller size changes the last fill, which may then be a reversal, so the answer is rehearsed again.
  for (let multiples = asked; multiples > 0;) {
    const fillable = Math.min(
      ...legs.map((leg) => {
        const ratio = leg.lots / asked;
        return Math.floor(rehearse(exchange, leg, multiples * ratio) / ratio);
      }),
    );
    if (fillable === multiples) return multiples;
    // One multiple fewer can dodge a reversal that stopped this rehearsal early.
    multiples =
      exchange.checks.reversalTrade && legs.some(({ contract }) => contract.pairings)
        ? multiples - 1
        : fillable;
  }
  return 0;
}
