import type { Contract } from '#main/exchange/listing/contract';
import type { Series } from '#main/exchange/listing/series';
import { BUY, opposite, SELL } from '#main/exchange/matching/order';
import { tickSize } from '#shared/units/price';
import { clampToBand } from '../../exchange/listing/contract';
import { publicRole, type Crowd } from './crowd';
import { deviationOf, liquidityOf, usualOpenInterest } from './liquidity';

const USDINR_SHARE = 0.3;
const OPTION_SHARE = 0.5;
/** The nearest expiries are the likeliest: this is the mean place in the order of expiry. */
const MEAN_EXPIRY_RANK = 3;
/** The share of the way to its usual open interest that one trade takes a contract. */
const OPEN_INTEREST_PULL = 0.02;

function pickOption({ exchange, random, fair }: Crowd, series: Series): Contract | undefined {
  const { scale, strikeGrids } = series.underlying.spec;
  const grid = strikeGrids[random.integer(0, strikeGrids.length - 1)];
  if (!grid) return undefined;
  const price = fair.forward(series) * Math.exp(0.8 * deviationOf(exchange, series) * random.normal());
  const row = series.strikes.get(Math.round(price / tickSize(scale) / grid.step) * grid.step);
  return random.chance(0.5) ? row?.call : row?.put;
}

function pickContract(crowd: Crowd): Contract | undefined {
  const { exchange, random } = crowd;
  const { all } = exchange.underlyings;
  const underlying = all[random.chance(USDINR_SHARE) ? 0 : random.integer(0, all.length - 1)];
  if (underlying?.venue.state !== 'open') return undefined;
  const weekly = underlying.series.some((series) => series.weekly) && random.chance(0.35);
  const listed = underlying.series.filter((series) => series.weekly === weekly && !series.expired);
  listed.sort((a, b) => a.expiry - b.expiry);
  const series = listed[Math.floor(random.exponential(MEAN_EXPIRY_RANK) / (weekly ? 2 : 1))];
  return series?.hasOptions && random.chance(OPTION_SHARE) ? pickOption(crowd, series) : series?.future;
}

/**
 * Two traders meet in a sleeping contract, at about the price that its makers would show. For two orders,
 * it gives the contract a last price, a chart and open interest before anyone looks at it.
 */
export function passBy(crowd: Crowd, isAwake: (contract: Contract) => boolean): void {
  const contract = pickContract(crowd);
  if (!contract || isAwake(contract)) return;
  const { exchange, random, fair } = crowd;
  const liquidity = liquidityOf(exchange, contract);
  const side = random.chance(0.5) ? BUY : SELL;
  const price = Math.round(fair.of(contract) - side * liquidity.halfSpread);
  if (price !== clampToBand(contract, price)) return;
  const usual = usualOpenInterest(exchange, contract);
  const lots = random.exponential(
    liquidity.lots / 4 + OPEN_INTEREST_PULL * Math.abs(usual - contract.openInterest),
  );
  const opens = crowd.opensPosition(contract, usual);
  crowd.cross(contract, side, lots, price, publicRole(side, opens), publicRole(opposite(side), opens));
}
