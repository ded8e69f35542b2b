import type { Exchange } from '#main/exchange/exchange';
import type { Contract } from '#main/exchange/listing/contract';
import { monthlyFutures } from '#main/exchange/listing/listing';
import type { Series } from '#main/exchange/listing/series';
import { forwardOf, greeksOf } from '#main/exchange/listing/theoretical';
import type { ProductKey } from '#shared/rulebook/productFigures';
import { priceNumber, tickSize, type Ticks } from '#shared/units/price';
import { SECOND_MS } from '#shared/units/time';

/** How a contract trades. Distances are in ticks. */
export interface Liquidity {
  /** From the makers' centre to their best price, before rounding outward to a tick. */
  readonly halfSpread: number;
  /** Between their price levels. */
  readonly gap: Ticks;
  /** At their best price, on average. */
  readonly lots: number;
  /** The mean time between other traders' orders. */
  readonly everyMs: number;
}

type NearMonth = readonly [
  halfSpread: number,
  gap: Ticks,
  lots: number,
  everySeconds: number,
  openInterest: number,
];

/** Each product's near-month future. Everything else is scaled from it. */
const NEAR_MONTHS: Record<ProductKey, NearMonth> = {
  USDINR: [0.2, 1, 500, 1.2, 900_000],
  EURINR: [0.45, 1, 120, 3, 90_000],
  GBPINR: [0.45, 1, 100, 3, 90_000],
  JPYINR: [0.45, 1, 80, 4, 45_000],
  EURUSD: [0.45, 1, 60, 6, 12_000],
  GBPUSD: [0.45, 1, 50, 6, 9000],
  USDJPY: [0.45, 1, 50, 6, 7000],
  bonds: [0.45, 2, 100, 6, 30_000],
  tbill: [0.45, 1, 100, 20, 6000],
  mibor: [0.45, 1, 8, 15, 400],
  gold: [10, 10, 4, 4, 2500],
};

/** Trading moves to the second month this many days before the first expires. */
const ROLL_DAYS = 4;
/** The share of a series' open interest that has not been closed or rolled by its last day. */
const AT_EXPIRY_SHARE = 0.35;
/** Market makers charge this many points of volatility either side of an option's value. */
const VOLATILITY_EDGE = 0.04;
/** Open interest in an option at the money, as a share of its future's. */
const OPTION_SHARE = 0.03;

/** How far a series is from where the trading is: 0 for the near month, and about 1 more for each month on. */
function remotenessOf({ clock }: Exchange, series: Series): number {
  if (series.weekly) return 1.5 + (series.expiry - clock.today) / 14;
  const near = monthlyFutures(series.underlying)[0]?.series ?? series;
  const rolling = near.expiry - clock.today <= ROLL_DAYS ? 1 : 0;
  return Math.max(0, series.month - near.month - rolling);
}

/** 1 at the money, falling away with the strike's distance in standard deviations. */
function nearnessOf(exchange: Exchange, { series, strike, underlying }: Contract, forward?: number): number {
  const distance = Math.log(priceNumber(strike, underlying.scale) / (forward ?? forwardOf(exchange, series)));
  return Math.exp(-((distance / deviationOf(exchange, series)) ** 2) / 2);
}

/** One standard deviation of the underlying's return until expiry. */
export const deviationOf = ({ clock }: Exchange, { underlying, expiry }: Series): number =>
  ((underlying.figures.impliedVolatilityPercent ?? 1) / 100) * Math.sqrt((expiry - clock.today + 1) / 365);

function futureLiquidity(exchange: Exchange, series: Series): Liquidity {
  const [halfSpread, gap, lots, everySeconds] = NEAR_MONTHS[series.underlying.spec.product];
  const remoteness = remotenessOf(exchange, series);
  return {
    halfSpread: halfSpread + 0.7 * gap * remoteness,
    gap: Math.round(gap * (1 + remoteness / 4)),
    lots: lots / (1 + remoteness),
    everyMs: everySeconds * SECOND_MS * (1 + 2 * remoteness),
  };
}

function optionLiquidity(exchange: Exchange, option: Contract): Liquidity {
  const future = futureLiquidity(exchange, option.series);
  const { delta, vega } = greeksOf(exchange, option);
  const hedgeCost = Math.abs(delta) * (future.halfSpread + 2 * delta ** 2);
  const halfSpread = 0.3 + hedgeCost + (VOLATILITY_EDGE * vega) / tickSize(option.underlying.scale);
  const nearness = nearnessOf(exchange, option);
  return {
    halfSpread,
    gap: Math.max(1, Math.round(halfSpread / 2)),
    lots: future.lots * (0.2 + 0.4 * nearness),
    everyMs: (8 * future.everyMs) / (0.05 + nearness),
  };
}

export function liquidityOf(exchange: Exchange, contract: Contract): Liquidity {
  if (contract.kind === 'future') return futureLiquidity(exchange, contract.series);
  if (!contract.isStrategy()) return optionLiquidity(exchange, contract);
  const first = liquidityOf(exchange, contract.legs[0].contract);
  const second = liquidityOf(exchange, contract.legs[1].contract);
  return {
    // Tighter than dealing in both legs, which is the point of a strategy's own book.
    halfSpread: 0.7 * (first.halfSpread + second.halfSpread),
    gap: Math.max(first.gap, second.gap),
    lots: Math.min(first.lots, second.lots),
    everyMs: 4 * Math.max(first.everyMs, second.everyMs),
  };
}

/** The open interest that a future or option tends to. Far from the money it is none. */
export function usualOpenInterest(exchange: Exchange, contract: Contract, forward?: number): number {
  const remoteness = remotenessOf(exchange, contract.series);
  const daysLeft = contract.series.expiry - exchange.clock.today;
  const runOff = Math.min(1, AT_EXPIRY_SHARE + ((1 - AT_EXPIRY_SHARE) * daysLeft) / (ROLL_DAYS + 2));
  const future = (runOff * NEAR_MONTHS[contract.underlying.spec.product][4]) / (1 + remoteness) ** 2.2;
  if (contract.kind === 'future') return Math.round(future);
  const nearness = remoteness > 2.5 ? 0 : nearnessOf(exchange, contract, forward);
  return nearness < 0.1 ? 0 : Math.round(OPTION_SHARE * future * nearness);
}
