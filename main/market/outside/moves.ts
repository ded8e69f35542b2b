import type { Exchange } from '#main/exchange/exchange';
import type { Underlying } from '#main/exchange/listing/underlying';
import { bucketOf } from '#shared/rulebook/series';
import { shortEndWeight, tenorYears } from '#shared/rulebook/startingLevels';
import { CROSS_RATIOS } from '#shared/rulebook/underlyings';
import { sumOf } from '#shared/units/counts';

// A change is a log return for a price, and percentage points for a yield.

const LEAST_YIELD = 0.05;

export const isYield = ({ family }: Underlying): boolean =>
  family !== 'currency' && family !== 'cross' && family !== 'gold';

export const changeTo = (underlying: Underlying, level: number): number =>
  isYield(underlying) ? level - underlying.level : Math.log(level / underlying.level);

/** How much of a move in the overnight rate reaches a rate product. */
export const shortEndShare = ({ clock }: Exchange, { spec }: Underlying): number =>
  shortEndWeight(tenorYears(spec, clock.today) ?? Infinity);

/** The issued bonds in a basket's maturity bucket at its next expiry. */
export function bondsIn({ underlyings, clock }: Exchange, basket: Underlying): Underlying[] {
  const bucket = basket.spec.basket?.years === 6 ? 'bonds6y' : 'bonds13y';
  const expiry = basket.series[0]?.expiry ?? clock.today;
  return underlyings.all.filter(
    ({ spec: { bond } }) => bond && bond.issued <= clock.today && bucketOf(bond.matures, expiry) === bucket,
  );
}

export const meanLevel = (bonds: readonly Underlying[]): number =>
  sumOf(bonds, ({ level }) => level) / bonds.length;

/** After a basket's yield has been set: its bonds move together, until their mean is that yield. */
export function moveBondsTo(exchange: Exchange, basket: Underlying): void {
  const bonds = bondsIn(exchange, basket);
  const change = basket.level - meanLevel(bonds);
  for (const bond of bonds) shift(exchange, bond, change);
}

export function shift({ underlyings }: Exchange, underlying: Underlying, change: number): void {
  const { level } = underlying;
  underlyings.move(
    underlying,
    isYield(underlying) ? Math.max(LEAST_YIELD, level + change) : level * Math.exp(change),
  );
}

/**
 * Who moves when news moves one underlying, and by what share. News of the dollar in rupees is news of the
 * rupee, news of a short rate fades along the curve, and news of a bond moves the whole curve.
 */
export function reachOf(exchange: Exchange, source: Underlying): [Underlying, number][] {
  const { underlyings } = exchange;
  const ratio = CROSS_RATIOS[source.symbol];
  if (ratio?.under === 'USDINR') return [[underlyings.require(ratio.over), 1]];
  if (ratio) return [[underlyings.require(ratio.under), -1]];
  if (source.symbol === 'USDINR') {
    return underlyings.all.filter(({ family }) => family === 'currency').map((pair) => [pair, 1]);
  }
  if (!isYield(source)) return [[source, 1]];
  const isShortRate = source.family === 'mibor' || source.family === 'tbill';
  const shareOf = (rate: Underlying): number => (isShortRate ? shortEndShare(exchange, rate) : 1);
  return underlyings.all.filter(isYield).map((rate) => [rate, shareOf(rate) / shareOf(source)]);
}
