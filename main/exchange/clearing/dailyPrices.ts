import { bondForward } from '#shared/pricing/bonds';
import { optionPrice } from '#shared/pricing/options';
import type { SettlementMethod } from '#shared/protocol/views/clearing';
import { displayLots } from '#shared/units/money';
import { averageTick, formatAverage, nearestTick } from '#shared/units/price';
import { formatTime, MINUTE_MS } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Series } from '../listing/series';
import { forwardOf, optionInputs } from '../listing/theoretical';
import { bondPrice } from './outsideSources';
import { counted, type DailyPrice } from './settlementPrice';

const HALF_HOUR = { minutes: 30, method: 'lastHalfHour' } as const;
const HOUR = { minutes: 60, method: 'lastHour' } as const;

/** The weighted average of the closing minutes, if enough traded in them. */
export function closingAverage({ clock, rules }: Exchange, contract: Contract): DailyPrice | undefined {
  if (!contract.stats.day) return undefined;
  const { family, venue, scale } = contract.underlying;
  const leastTrades = family === 'mibor' ? Math.max(1, rules.settlement.miborTrades) : 1;
  for (const { minutes, method } of family === 'mibor' ? [HALF_HOUR, HOUR] : [HALF_HOUR]) {
    const start = (Math.floor(venue.closesOn(clock.today) / MINUTE_MS) - minutes) * MINUTE_MS;
    const { trades, lots, valueTicks } = contract.stats.since(start);
    if (trades < leastTrades) continue;
    const working =
      `${counted(trades, 'trade')} from ${formatTime(start).slice(0, 5)} to the close, for ${displayLots(lots)}, ` +
      `averaged ${formatAverage(valueTicks, lots, scale)}.`;
    return { price: averageTick(valueTicks, lots), method, working };
  }
  return undefined;
}

/** A series' theoretical futures price at the close, which its options are priced from too. */
export interface Model {
  readonly forward: number;
  readonly method: SettlementMethod;
  readonly working: string;
  /** The start of each option's working, which `theoreticalOption` finishes. */
  readonly optionWorking: string;
}

const NOT_TRADED = 'No trade in the last 30 minutes.';
const percent = (rate: number): string => `${Number(rate.toFixed(4))}%`;

export function modelOf(exchange: Exchange, series: Series): Model {
  const { underlyings, clock, rules } = exchange;
  const { underlying, expiry } = series;
  const { bond, baseCurrency, quoteCurrency } = underlying.spec;
  const rate = underlyings.rates[quoteCurrency];
  const days = counted(expiry - clock.today, 'day');

  if (bond) {
    const { clean, fromTrades, working } = bondPrice(underlying, clock.today, 1);
    const forward = bondForward(bond, clock.today, clean.toNumber(), rate / 100, expiry);
    return {
      forward,
      method: fromTrades ? 'theoreticalNdsOm' : 'theoreticalFimmda',
      working:
        `${NOT_TRADED} The bond had ${working}. With accrued interest, financed at ${percent(rate)} for ${days}, ` +
        `less coupons and the interest accrued at expiry, that is ${forward.toFixed(6)}.`,
      optionWorking: `${NOT_TRADED} Black-76 with F ${forward.toFixed(6)}, r ${percent(rate)}, ${days} and volatility `,
    };
  }

  const forward = forwardOf(exchange, series);
  const model = (working: string, optionWorking = ''): Model => ({
    forward,
    method: 'theoretical',
    working: `${working} ${forward.toFixed(6)}.`,
    optionWorking,
  });
  const level = percent(underlying.level);
  if (baseCurrency) {
    const foreignRate = percent(underlyings.rates[baseCurrency]);
    const inputs = `S ${Number(underlying.level.toFixed(6))}, r ${percent(rate)}, rf ${foreignRate}`;
    return model(
      `${NOT_TRADED} S·e^((r − rf)·T) with ${inputs} and ${days} is`,
      `${NOT_TRADED} Black-Scholes with ${inputs}, ${days} and volatility `,
    );
  }
  if (underlying.family === 'mibor') {
    return model(
      `Fewer than ${rules.settlement.miborTrades} trades in the last 60 minutes. With the overnight rate at ` +
        `${level}, the month's fixings so far and the rates expected for the rest of it average`,
    );
  }
  return underlying.family === 'tbill'
    ? model(`${NOT_TRADED} With the yield at ${level} today, 100 less the yield expected in ${days} is`)
    : model(`${NOT_TRADED} At a yield of ${level} the notional bond is worth`);
}

/** A price of nothing could not be a base price, so the least is one tick. */
const onTick = (price: number, { underlying }: Contract) => Math.max(1, nearestTick(price, underlying.scale));

export const theoreticalFuture = (future: Contract, { forward, method, working }: Model): DailyPrice => ({
  price: onTick(forward, future),
  method,
  working,
});

export function theoreticalOption(exchange: Exchange, option: Contract, { forward }: Model): DailyPrice {
  const inputs = optionInputs(exchange, option, forward);
  const working = `${Math.round(inputs.volatility * 1_000_000) / 10_000}%.`;
  return { price: onTick(optionPrice(inputs), option), method: 'theoretical', working };
}
