import { bondForward } from '#shared/pricing/bonds';
import { carryForward, yearsIn } from '#shared/pricing/carry';
import {
  NO_GREEKS,
  optionGreeks,
  optionPrice,
  smileVolatility,
  type Greeks,
  type OptionInputs,
} from '#shared/pricing/options';
import { nearestTick, priceNumber, type Ticks } from '#shared/units/price';
import { firstDayOf, lastDayOf, type Day } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Contract } from './contract';
import type { Series } from './series';
import type { Underlying } from './underlying';

/** Rupee pairs' calls are dearer than their puts, since the rupee falls faster than it rises. */
const RUPEE_SKEW = 0.06;
const OTHER_SKEW = -0.02;
/** How much the expected overnight rate rises for each year ahead, in percent. */
const TERM_SLOPE = 0.15;

/** Each calendar day's MIBOR in a series' month, up to `lastDay`: its fixing, else the latest earlier one. */
export function miborFixings({ underlying, month }: Series, lastDay: Day): string[] {
  const first = firstDayOf(month);
  if (lastDay < first) return [];
  let latest = -Infinity;
  for (const day of underlying.fixings.keys()) if (day < first && day > latest) latest = day;
  // Days before the session's first fixing take that one, there being nothing earlier to carry forward.
  let rate = underlying.fixings.get(latest) ?? earliestFixing(underlying, lastDay) ?? underlying.fixingNow();
  return Array.from(
    { length: lastDay - first + 1 },
    (_, i) => (rate = underlying.fixings.get(first + i) ?? rate),
  );
}

function earliestFixing({ fixings }: Underlying, lastDay: Day): string | undefined {
  const earliest = Math.min(...fixings.keys());
  return earliest <= lastDay ? fixings.get(earliest) : undefined;
}

/** The average of the month's fixings so far, and of the expected rate on the days to come. */
function miborForward(series: Series, today: Day, level: number): number {
  const last = lastDayOf(series.month);
  const known = miborFixings(series, today - 1);
  const from = Math.max(today, firstDayOf(series.month));
  const expected = level + TERM_SLOPE * yearsIn((from + last) / 2 - today);
  const total = known.reduce((sum, rate) => sum + Number(rate), 0) + expected * (last - from + 1);
  return total / (known.length + last - from + 1);
}

function ratesOf({ underlyings }: Exchange, { spec }: Underlying): { rate: number; foreignRate: number } {
  const foreign = spec.baseCurrency === undefined ? 0 : underlyings.rates[spec.baseCurrency];
  return { rate: underlyings.rates[spec.quoteCurrency] / 100, foreignRate: foreign / 100 };
}

/** A series' theoretical futures price with the underlying at `level`. */
export function forwardOf(exchange: Exchange, series: Series, level = series.underlying.level): number {
  const { underlying, expiry } = series;
  const { today } = exchange.clock;
  const { rate, foreignRate } = ratesOf(exchange, underlying);
  const { bond } = underlying.spec;
  if (bond) return bondForward(bond, today, underlying.spotAt(level), rate, expiry);
  switch (underlying.family) {
    case 'mibor':
      return miborForward(series, today, level);
    case 'tbill':
      return underlying.spotAt(level + TERM_SLOPE * yearsIn(expiry - today));
    case 'basket':
      return underlying.spotAt(level);
    default:
      return carryForward(level, rate, foreignRate, yearsIn(expiry - today));
  }
}

/** Currency options are priced from spot, and bond options by Black-76 from the forward. */
export function optionInputs(exchange: Exchange, option: Contract, forward: number): OptionInputs {
  const { underlying, series } = option;
  const { rate, foreignRate } = ratesOf(exchange, underlying);
  const years = yearsIn(series.expiry - exchange.clock.today);
  const strike = priceNumber(option.strike, underlying.scale);
  const atTheMoney = (underlying.figures.impliedVolatilityPercent ?? 0) / 100;
  const skew = underlying.family === 'currency' ? RUPEE_SKEW : OTHER_SKEW;
  const yieldRate = underlying.spec.bond ? rate : foreignRate;
  return {
    type: option.optionType ?? 'call',
    spot: carryForward(forward, yieldRate, rate, years),
    strike,
    years,
    rate,
    foreignRate: yieldRate,
    volatility: smileVolatility(atTheMoney, skew, forward, strike, years),
  };
}

/** Pass `forward` when pricing many contracts of one series. */
export function theoreticalOf(exchange: Exchange, contract: Contract, forward?: number): number {
  if (contract.isStrategy()) {
    return contract.legs.reduce((sum, leg) => sum + leg.sign * theoreticalOf(exchange, leg.contract), 0);
  }
  const price = forward ?? forwardOf(exchange, contract.series);
  return contract.kind === 'future' ? price : optionPrice(optionInputs(exchange, contract, price));
}

/** A future's or option's theoretical price on tick, and never below one. */
export const theoreticalTicks = (exchange: Exchange, contract: Contract, forward?: number): Ticks =>
  Math.max(1, nearestTick(theoreticalOf(exchange, contract, forward), contract.underlying.scale));

/** The base price plus the day's change in theoretical price. */
export function indicativeTicks(exchange: Exchange, contract: Contract, forward?: number): Ticks {
  const change = theoreticalOf(exchange, contract, forward) - contract.theoreticalAtBase;
  return Math.max(1, contract.base + nearestTick(change, contract.underlying.scale));
}

/** A future's or option's Greeks, for one unit of the underlying. */
export function greeksOf(exchange: Exchange, contract: Contract, forward?: number): Greeks {
  if (contract.kind === 'future') return { ...NO_GREEKS, delta: 1 };
  return optionGreeks(optionInputs(exchange, contract, forward ?? forwardOf(exchange, contract.series)));
}
