import { Money } from '../units/money';
import type { Ticks } from '../units/price';

/** A price on gold's curve. Spot stands at day 0. */
export interface CurvePoint {
  readonly days: number;
  readonly price: Ticks;
}

const toTick = (price: Money): Ticks => Math.max(1, price.plus(0.5).floor().toNumber());

/**
 * The two points whose line prices a contract in tier 4. A lone traded month pairs with spot. Otherwise spot
 * plays no part: the line runs through the traded months on either side, or else through the nearest two.
 */
export function lineFor<Point extends CurvePoint>(
  days: number,
  spot: Point,
  traded: readonly Point[],
): [Point, Point] {
  const points = [...traded].sort((a, b) => a.days - b.days);
  const next = points.findIndex((point) => point.days > days);
  const second = next < 0 ? points.length - 1 : Math.min(Math.max(next, 1), points.length - 1);
  return [points[second - 1] ?? spot, points[second] ?? spot];
}

/** The price at `days` on the straight line through two points, at the nearest tick, halves up. */
export function priceOnLine(days: number, from: CurvePoint, to: CurvePoint): Ticks {
  const rise = new Money(to.price - from.price).times(days - from.days).div(to.days - from.days);
  return toTick(rise.plus(from.price));
}

/** Tier 5: yesterday's settlement price, changed by the same percentage as spot. */
export const movedWithSpot = (previous: Ticks, previousSpot: Ticks, spot: Ticks): Ticks =>
  toTick(new Money(previous).times(spot).div(previousSpot));
