import { Money } from './money';

/** A price as a count of its contract's ticks. */
export type Ticks = number;

/** How a contract's prices are written: 0.0025 is 4 decimals and 25 units of the last one. */
export interface PriceScale {
  readonly decimals: number;
  readonly tickUnits: number;
}

const ZERO = 48;
const POINT = 46;
const MINUS = 45;

/**
 * Reads decimal text straight to ticks, with no floating-point step that could move it.
 * A price between two ticks gives a fraction between them. Text that is not a number gives NaN.
 */
export function parsePrice(text: string, { decimals, tickUnits }: PriceScale): Ticks {
  const negative = text.charCodeAt(0) === MINUS;
  let units = 0;
  let digits = 0;
  let decimalsRead = -1;
  let excess = 0;
  for (let i = negative ? 1 : 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === POINT && decimalsRead < 0) {
      decimalsRead = 0;
      continue;
    }
    const digit = code - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    digits++;
    if (decimalsRead < decimals) {
      units = units * 10 + digit;
      if (decimalsRead >= 0) decimalsRead++;
    } else if (digit !== 0) {
      excess = 0.5;
    }
  }
  if (digits === 0) return NaN;
  for (let i = Math.max(decimalsRead, 0); i < decimals; i++) units *= 10;
  const ticks = (units + excess) / tickUnits;
  return negative ? 0 - ticks : ticks;
}

/** Whole ticks as text with the contract's fixed decimals. */
export function formatPrice(ticks: Ticks, { decimals, tickUnits }: PriceScale): string {
  const digits = String(Math.abs(ticks) * tickUnits).padStart(decimals + 1, '0');
  return `${ticks < 0 ? '-' : ''}${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** The scale whose tick is written as `tick`, such as `0.0025`. */
export function scaleOf(tick: string): PriceScale {
  return { decimals: tick.length - tick.indexOf('.') - 1, tickUnits: Number(tick.replace('.', '')) };
}

export const tickSize = (scale: PriceScale): number => scale.tickUnits / 10 ** scale.decimals;

/** For pricing models, which work in floating point. */
export const priceNumber = (ticks: Ticks, scale: PriceScale): number =>
  (ticks * scale.tickUnits) / 10 ** scale.decimals;

/** Exact, for money. */
export const priceDecimal = (ticks: Ticks | Money, scale: PriceScale): Money =>
  new Money(ticks).times(scale.tickUnits).div(10 ** scale.decimals);

/** A model's price at the nearest tick, halves up. The nudge keeps a true half from falling short in binary. */
export const nearestTick = (price: number, scale: PriceScale): Ticks =>
  Math.floor((price * 10 ** scale.decimals) / scale.tickUnits + 0.5 + 1e-7);

/** The weighted average of trades worth `valueTicks` (ticks × lots) at the nearest tick, halves up. */
export const averageTick = (valueTicks: number, lots: number): Ticks =>
  Math.floor((2 * valueTicks + lots) / (2 * lots));

/** An average price, with up to two decimals beyond the contract's own where it needs them. */
export function formatAverage(valueTicks: number, lots: number, scale: PriceScale): string {
  const average = priceDecimal(valueTicks, scale)
    .div(lots)
    .toDecimalPlaces(scale.decimals + 2);
  return average.toFixed(Math.max(scale.decimals, average.decimalPlaces()));
}

/** The whole ticks in `percent` of a price, rounded down. Percentages count to four decimals. */
export const percentOfTicks = (ticks: Ticks, percent: number): Ticks =>
  Math.floor((Math.abs(ticks) * Math.round(percent * 10_000)) / 1_000_000);
