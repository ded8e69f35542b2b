import type { Exchange } from '#main/exchange/exchange';
import { forwardOf, theoreticalOf } from '#main/exchange/listing/theoretical';
import type { Underlying } from '#main/exchange/listing/underlying';
import type { Member } from '#main/exchange/membership/member';
import { sumOf } from '#shared/units/counts';
import { Money, roundMoney, sumMoney, type Currency } from '#shared/units/money';
import { isYield, reachOf } from '../outside/moves';
import type { Scenario } from './scenario';

/** A basis point of a price, or of a yield. */
const bumped = (underlying: Underlying, share: number): number =>
  underlying.level + share * (isYield(underlying) ? 0.01 : underlying.level / 10_000);

/** Since the session began, before charges. */
export const tradingProfit = ({ clearing }: Exchange, member: Member, currency: Currency): Money =>
  new Money(clearing.profits.today(member, currency)?.now ?? 0);

/** What the scenario's outside exposures are worth now. Only its changes mean anything. */
export function exposureValue({ underlyings }: Exchange, { exposures }: Scenario): Money {
  const values = exposures.map(({ underlying: symbol, lots }) => {
    const { spot, spec } = underlyings.require(symbol);
    return new Money(spot.toFixed(4)).times(spec.multiplier).times(lots);
  });
  return roundMoney(sumMoney(values));
}

/**
 * The share of a small move in the exposures that a member's positions would offset, in percent. Rate products
 * all move together, so a bond can be hedged with another's futures; a price is hedged only by its own.
 */
export function hedgePercent(exchange: Exchange, { exposures }: Scenario, member: Member): number {
  const exposed = exposures.map(({ underlying, lots }) => ({
    underlying: exchange.underlyings.require(underlying),
    lots,
  }));
  const shares = new Map(
    exposed.flatMap(({ underlying }): [Underlying, number][] =>
      isYield(underlying) ? reachOf(exchange, underlying) : [[underlying, 1]],
    ),
  );
  const levelOf = (underlying: Underlying): number => bumped(underlying, shares.get(underlying) ?? 0);

  let atRisk = 0;
  for (const { underlying, lots } of exposed) {
    atRisk += lots * underlying.spec.multiplier * (underlying.spotAt(levelOf(underlying)) - underlying.spot);
  }
  let offset = 0;
  for (const account of member.accounts.values()) {
    for (const { contract, netLots } of account.tradedPositions()) {
      const { underlying, series } = contract;
      if (series.expired) continue;
      const moved = theoreticalOf(exchange, contract, forwardOf(exchange, series, levelOf(underlying)));
      offset -= netLots * underlying.spec.multiplier * (moved - theoreticalOf(exchange, contract));
    }
  }
  return atRisk === 0 ? 0 : (100 * offset) / atRisk;
}

export function netLots({ listing }: Exchange, member: Member, symbol: string, client?: string): number {
  const contract = listing.find(symbol);
  const accounts = [...member.accounts.values()].filter(
    ({ code }) => client === undefined || code === client,
  );
  return sumOf(accounts, ({ positions }) => (contract && positions.get(contract)?.netLots) ?? 0);
}
