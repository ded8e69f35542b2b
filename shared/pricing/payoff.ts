import type { OptionType } from '../protocol/fields';
import type { Ticks } from '../units/price';
import { intrinsicValue } from './options';

/** A future, or with `option` a call or put, traded at `price`. Short lots are negative. */
export interface PayoffLeg {
  readonly lots: number;
  readonly price: Ticks;
  readonly option?: { readonly type: OptionType; readonly strike: Ticks };
}

/** In ticks × lots, if every leg expires with the underlying at `final`. */
export const profitAtExpiry = (legs: readonly PayoffLeg[], final: Ticks): number =>
  legs.reduce((sum, { lots, price, option }) => {
    const value = option ? intrinsicValue(option.type, final, option.strike) : final;
    return sum + lots * (value - price);
  }, 0);

/** Where a line that is straight between `prices` (rising) meets zero. Of a stretch along zero, only its ends. */
export function zeroCrossings(prices: readonly number[], profitAt: (price: number) => number): number[] {
  const points = prices.map((price) => ({ price, profit: profitAt(price) }));
  return points.flatMap(({ price, profit }, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (profit === 0) return before?.profit || after?.profit ? [price] : [];
    if (!after || profit * after.profit >= 0) return [];
    return [price + ((after.price - price) * profit) / (profit - after.profit)];
  });
}

export interface PayoffShape {
  breakEvens: Ticks[];
  /** In ticks × lots, over every final price from zero up. Infinite where there is no bound. */
  best: number;
  worst: number;
}

/** Exact, since the profit is a straight line between strikes. */
export function payoffShape(legs: readonly PayoffLeg[]): PayoffShape {
  const profitAt = (final: Ticks) => profitAtExpiry(legs, final);
  const corners = [...new Set([0, ...legs.map(({ option }) => option?.strike ?? 0)])].sort((a, b) => a - b);
  const last = Math.max(...corners);
  const slope = profitAt(last + 1) - profitAt(last);
  // The slope is a whole number of lots, so by here it has crossed zero if it ever will.
  const beyond = last + Math.abs(profitAt(last)) + 1;
  const profits = corners.map(profitAt);
  return {
    breakEvens: zeroCrossings([...corners, beyond], profitAt).filter((price) => price > 0),
    best: slope > 0 ? Infinity : Math.max(...profits),
    worst: slope < 0 ? -Infinity : Math.min(...profits),
  };
}
