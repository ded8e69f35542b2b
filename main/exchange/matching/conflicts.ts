import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Account } from '../membership/account';
import { legSide, type Side } from './order';

export type Conflict = 'SELF_TRADE' | 'REVERSAL_TRADE';

/**
 * Packs a buyer, a seller and a size into one exact number: 17 bits for each PAN and 19 for the lots.
 * Their low ten bits go first, which keeps the usual key a small integer, and so quick to look up.
 */
function pairing({ holder: buyer }: Account, { holder: seller }: Account, lots: number): number {
  const low = (buyer.id & 1023) | ((seller.id & 1023) << 10) | ((lots & 1023) << 20);
  const high = (buyer.id >> 10) | ((seller.id >> 10) << 7) | ((lots >> 10) << 14);
  return high === 0 ? low : high * 2 ** 30 + low;
}

/** Simulated participants stand for an anonymous crowd, so a trade with one reverses nothing. */
const reversalsMatter = (exchange: Exchange, contract: Contract, a: Account, b: Account): boolean =>
  exchange.checks.reversalTrade && !a.simulated && !b.simulated && contract.underlying.venue.name === 'BSE';

export function notePairing(
  exchange: Exchange,
  contract: Contract,
  buyer: Account,
  seller: Account,
  lots: number,
): void {
  if (reversalsMatter(exchange, contract, buyer, seller))
    (contract.pairings ??= new Set()).add(pairing(buyer, seller, lots));
}

/** What stands in the way of `taker`, on `side` of a contract, trading `lots` with `maker`. */
export function conflictBetween(
  exchange: Exchange,
  contract: Contract,
  side: Side,
  taker: Account,
  maker: Account,
  lots: number,
): Conflict | undefined {
  if (taker.holder === maker.holder) return 'SELF_TRADE';
  if (!reversalsMatter(exchange, contract, taker, maker)) return undefined;
  for (const leg of contract.legs) {
    const reverse = legSide(side, leg.sign) > 0 ? pairing(maker, taker, lots) : pairing(taker, maker, lots);
    if (leg.contract.pairings?.has(reverse)) return 'REVERSAL_TRADE';
  }
  return undefined;
}
