import { optionGreeks, optionPrice } from '#shared/pricing/options';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { forwardOf, optionInputs } from '../listing/theoretical';
import type { Underlying } from '../listing/underlying';
import { Money } from '#shared/units/money';

export interface Scenario {
  /** The price move, in thirds of the scan range. */
  readonly thirds: number;
  readonly volatility: 1 | 0 | -1;
}

/** SPAN's sixteen. The two with no volatility move are the extreme ones, which count only in part. */
export const SCENARIOS: readonly Scenario[] = [
  ...[0, 1, -1, 2, -2, 3, -3].flatMap((thirds) => [
    { thirds, volatility: 1 as const },
    { thirds, volatility: -1 as const },
  ]),
  { thirds: 6, volatility: 0 },
  { thirds: -6, volatility: 0 },
];

export const weightPercentOf = ({ rules }: Exchange, { volatility }: Scenario): number =>
  volatility === 0 ? rules.span.extremeWeightPercent : 100;

/** The price scan range in percent: so many daily sigmas, or the product's floor if that is higher. */
export const scanPercent = ({ rules }: Exchange, { sigma, figures }: Underlying): Money =>
  Money.max(new Money(sigma).times(rules.span.scanSigmas).times(100), figures.marginFloorPercent);

/** A long option's delta, and its loss in each scenario for one unit of the underlying. */
export function optionRisk(
  exchange: Exchange,
  option: Contract,
  rangePercent: number,
): { delta: number; losses: number[] } {
  const inputs = optionInputs(
    exchange,
    option,
    forwardOf(exchange, option.series, option.underlying.riskLevel),
  );
  const value = optionPrice(inputs);
  const losses = SCENARIOS.map(({ thirds, volatility }) => {
    const moved = optionPrice({
      ...inputs,
      spot: inputs.spot * Math.max(1e-6, 1 + (thirds * rangePercent) / 300),
      volatility: Math.max(0, inputs.volatility + (volatility * exchange.rules.span.volatilityPoints) / 100),
    });
    return value - moved;
  });
  return { delta: optionGreeks(inputs).delta, losses };
}
