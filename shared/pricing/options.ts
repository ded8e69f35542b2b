import type { OptionType } from '../protocol/fields';
import { carryForward } from './carry';
import { solveRising } from './solve';

/**
 * A European option under Black-Scholes, with S·e^(−rf·T) for S. Rates and volatility are fractions.
 * Black-76 is the same formula with the forward as `spot` and `foreignRate` equal to `rate`.
 */
export interface OptionInputs {
  readonly type: OptionType;
  readonly spot: number;
  readonly strike: number;
  readonly years: number;
  readonly rate: number;
  readonly foreignRate: number;
  readonly volatility: number;
}

export interface Greeks {
  delta: number;
  gamma: number;
  /** For one point of volatility. */
  vega: number;
  /** For one calendar day. */
  theta: number;
  /** For one point of `rate`. */
  rho: number;
}

export const NO_GREEKS: Readonly<Greeks> = { delta: 0, gamma: 0, vega: 0, theta: 0, rho: 0 };

const density = (x: number): number => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);

/** By the series ½ + φ(x)·(x + x³/3 + x⁵/15 + …), which is good to about 1e-15. */
function normalCdf(x: number): number {
  if (!(Math.abs(x) < 7)) return x > 0 ? 1 : 0;
  let sum = x;
  for (let term = x, n = 3; Math.abs(term) > Math.abs(sum) * 1e-16; n += 2) {
    term *= (x * x) / n;
    sum += term;
  }
  return 0.5 + density(x) * sum;
}

const signOf = (type: OptionType): number => (type === 'call' ? 1 : -1);

export const intrinsicValue = (type: OptionType, underlying: number, strike: number): number =>
  Math.max(0, signOf(type) * (underlying - strike));

export function optionPrice({
  type,
  spot,
  strike,
  years,
  rate,
  foreignRate,
  volatility,
}: OptionInputs): number {
  const forward = carryForward(spot, rate, foreignRate, years);
  const discount = Math.exp(-rate * years);
  const deviation = volatility * Math.sqrt(years);
  if (deviation <= 0) return discount * intrinsicValue(type, forward, strike);
  const sign = signOf(type);
  const d1 = Math.log(forward / strike) / deviation + deviation / 2;
  const value = forward * normalCdf(sign * d1) - strike * normalCdf(sign * (d1 - deviation));
  return Math.max(0, discount * sign * value);
}

export function optionGreeks({
  type,
  spot,
  strike,
  years,
  rate,
  foreignRate,
  volatility,
}: OptionInputs): Greeks {
  const sign = signOf(type);
  const forward = carryForward(spot, rate, foreignRate, years);
  const deviation = volatility * Math.sqrt(years);
  if (deviation <= 0) return { ...NO_GREEKS, delta: intrinsicValue(type, forward, strike) > 0 ? sign : 0 };
  const d1 = Math.log(forward / strike) / deviation + deviation / 2;
  const foreignDiscount = Math.exp(-foreignRate * years);
  const delta = sign * foreignDiscount * normalCdf(sign * d1);
  const strikeLeg = sign * strike * Math.exp(-rate * years) * normalCdf(sign * (d1 - deviation));
  const spread = spot * foreignDiscount * density(d1);
  return {
    delta,
    gamma: spread / (spot * spot * deviation),
    vega: (spread * Math.sqrt(years)) / 100,
    theta: ((-spread * deviation) / (2 * years) + foreignRate * spot * delta - rate * strikeLeg) / 365,
    rho: (years * strikeLeg) / 100,
  };
}

/** Undefined for a price that no volatility gives, such as one below the intrinsic value. */
export function impliedVolatility(inputs: OptionInputs, price: number): number | undefined {
  if (inputs.years <= 0) return undefined;
  return solveRising((volatility) => optionPrice({ ...inputs, volatility }), price, 1e-4, 5);
}

/**
 * The simulator's smile: dearer in both wings, and tilted by `skew` towards calls (positive) or puts.
 * It flattens beyond about three standard deviations, which keeps the wings free of arbitrage.
 */
export function smileVolatility(
  atTheMoney: number,
  skew: number,
  forward: number,
  strike: number,
  years: number,
): number {
  if (years <= 0) return atTheMoney;
  const distance = 3 * Math.tanh(Math.log(strike / forward) / (3 * atTheMoney * Math.sqrt(years)));
  return atTheMoney * (1 + skew * distance + 0.035 * distance * distance);
}
