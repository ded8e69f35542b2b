import { BUY, SELL } from '#main/exchange/matching/order';
import type { Crowd } from './crowd';
import { usualOpenInterest } from './liquidity';

/** Gives the public the positions that it would have brought from earlier days, carried at today's base prices. */
export function seedOpenInterest({ exchange, accounts, random, fair }: Crowd): void {
  for (const contract of exchange.listing.all()) {
    if (contract.isStrategy()) continue;
    const usual = usualOpenInterest(exchange, contract, fair.forward(contract.series));
    if (usual === 0) continue;
    const lots = Math.ceil(usual * (0.75 + 0.5 * random.uniform()));
    accounts.longs.position(contract).fill(BUY, lots, contract.base).carryForward(contract.base);
    accounts.shorts.position(contract).fill(SELL, lots, contract.base).carryForward(contract.base);
    contract.previousOpenInterest = contract.openInterest;
  }
}
