import { BUY, SELL } from '#main/exchange/matching/order';
import { eachInSteps, type Steps } from '#main/exchange/steps';
import type { Crowd } from './crowd';
import { usualOpenInterest } from './liquidity';

/** Gives the public the positions that it would have brought from earlier days, carried at today's base prices. */
export function seedOpenInterest({ exchange, accounts, random, fair }: Crowd): Steps {
  return eachInSteps(exchange.listing.all(), (contract) => {
    if (contract.isStrategy()) return;
    const usual = usualOpenInterest(exchange, contract, fair.forward(contract.series));
    if (usual === 0) return;
    const lots = Math.ceil(usual * (0.75 + 0.5 * random.uniform()));
    accounts.longs.position(contract).fill(BUY, lots, contract.base).carryForward(contract.base);
    accounts.shorts.position(contract).fill(SELL, lots, contract.base).carryForward(contract.base);
    contract.previousOpenInterest = contract.openInterest;
  });
}
