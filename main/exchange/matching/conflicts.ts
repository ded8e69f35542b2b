import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Account } from '../membership/account';
import { legSide, type Side } from './order';
import { Pairings } from './pairings';

export type Conflict = 'SELF_TRADE' | 'REVERSAL_TRADE';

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
    (contract.pairings ??= new Pairings()).add(buyer, seller, lots);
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
    const buys = legSide(side, leg.sign) > 0;
    if (leg.contract.pairings?.has(buys ? maker : taker, buys ? taker : maker, lots)) return 'REVERSAL_TRADE';
  }
  return undefined;
}
