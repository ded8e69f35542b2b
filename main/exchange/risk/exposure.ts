import { yearsIn } from '#shared/pricing/carry';
import { NO_GREEKS, optionGreeks, optionPrice, type Greeks } from '#shared/pricing/options';
import type { ExposureView } from '#shared/protocol/views/risk';
import { sumOf } from '#shared/units/counts';
import { Money, moneyText, roundMoney, sumMoney } from '#shared/units/money';
import { groupBy } from '../collections';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { forwardOf, optionInputs } from '../listing/theoretical';
import type { Account } from '../membership/account';
import { spotText } from '../views/contracts';
import { conversionRate } from './valuation';

export interface WhatIf {
  readonly movePercent?: number;
  readonly volatilityPoints?: number;
  readonly days?: number;
}

const CURVE_STEPS = 20;

export const addGreeks = (a: Greeks, b: Greeks): Greeks => ({
  delta: a.delta + b.delta,
  gamma: a.gamma + b.gamma,
  vega: a.vega + b.vega,
  theta: a.theta + b.theta,
  rho: a.rho + b.rho,
});

/** Settlement currency for one unit of price on so many lots. */
const unitsOf = (exchange: Exchange, { underlying }: Contract, lots: number): number =>
  lots * underlying.spec.multiplier * conversionRate(exchange, underlying).toNumber();

/** Against the futures price, which the others hold still, so that options and futures add up. */
function unitGreeks(
  exchange: Exchange,
  contract: Contract,
  forward = forwardOf(exchange, contract.series),
): Greeks {
  if (contract.kind === 'future') return { ...NO_GREEKS, delta: 1 };
  const onSpot = optionInputs(exchange, contract, forward);
  const inputs = { ...onSpot, spot: forward, foreignRate: onSpot.rate };
  return { ...optionGreeks(inputs), rho: (-inputs.years * optionPrice(inputs)) / 100 };
}

/** In the settlement currency. Delta is the profit on a 1% rise, and gamma the change in that for a 1% rise. */
export function positionGreeks(exchange: Exchange, contract: Contract, lots: number): Greeks {
  const forward = forwardOf(exchange, contract.series);
  const { delta, gamma, vega, theta, rho } = unitGreeks(exchange, contract, forward);
  const onePercent = forward / 100;
  const units = unitsOf(exchange, contract, lots);
  return {
    delta: units * delta * onePercent,
    gamma: units * gamma * onePercent ** 2,
    vega: units * vega,
    theta: units * theta,
    rho: units * rho,
  };
}

/** The change in theoretical value, with every futures price moved by the same percentage. */
function profitUnder(
  exchange: Exchange,
  contract: Contract,
  lots: number,
  { movePercent = 0, volatilityPoints = 0, days = 0 }: WhatIf,
): Money {
  const forward = forwardOf(exchange, contract.series);
  const moved = forward * (1 + movePercent / 100);
  let change = moved - forward;
  if (contract.kind === 'option') {
    const now = optionInputs(exchange, contract, forward);
    const years = Math.max(0, now.years - yearsIn(days));
    const volatility = Math.max(0, now.volatility + volatilityPoints / 100);
    change =
      optionPrice({ ...now, spot: moved, foreignRate: now.rate, years, volatility }) - optionPrice(now);
  }
  return roundMoney(new Money(change * unitsOf(exchange, contract, lots)));
}

export function exposureViews(
  exchange: Exchange,
  accounts: readonly Account[],
  whatIf: WhatIf,
): ExposureView[] {
  const held = [
    ...groupBy(
      accounts.flatMap((account) => account.tradedPositions()),
      ({ contract }) => contract,
    ),
  ]
    .map(([contract, positions]) => ({
      contract,
      lots: sumOf(positions, ({ netLots }) => netLots),
    }))
    .filter(({ contract, lots }) => lots !== 0 && !contract.series.expired);
  return [...groupBy(held, ({ contract }) => contract.underlying)].map(([underlying, rows]) => {
    const profitOf = (move: WhatIf): string =>
      moneyText(sumMoney(rows.map(({ contract, lots }) => profitUnder(exchange, contract, lots, move))));
    const positions = rows.map(({ contract, lots }) => ({
      contract: contract.symbol,
      netLots: lots,
      greeks: positionGreeks(exchange, contract, lots),
      profit: moneyText(profitUnder(exchange, contract, lots, whatIf)),
    }));
    const reach = Math.max(underlying.figures.bandPercent, Math.abs(whatIf.movePercent ?? 0));
    return {
      underlying: underlying.symbol,
      currency: underlying.venue.currency,
      spot: spotText(underlying),
      deltaLots: sumOf(rows, ({ contract, lots }) => lots * unitGreeks(exchange, contract).delta),
      greeks: positions.map(({ greeks }) => greeks).reduce(addGreeks, NO_GREEKS),
      profit: profitOf(whatIf),
      curve: Array.from({ length: 2 * CURVE_STEPS + 1 }, (_, i) => {
        const movePercent = Number(((reach * (i - CURVE_STEPS)) / CURVE_STEPS).toFixed(6));
        return { movePercent, profit: profitOf({ ...whatIf, movePercent }) };
      }),
      positions,
    };
  });
}
