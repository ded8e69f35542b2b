export interface Point {
  x: number;
  y: number;
}

export type Range = readonly [low: number, high: number];

/** The lowest and highest value. A single value gets room either side, so that it can be drawn. */
export function rangeOf(values: readonly number[]): Range {
  const low = values.reduce((least, each) => Math.min(least, each), Infinity);
  const high = values.reduce((most, each) => Math.max(most, each), -Infinity);
  if (low > high) return [0, 1];
  const room = low < high ? 0 : Math.abs(low) / 100 || 1;
  return [low - room, high + room];
}

/** At most `most` round values inside a range: multiples of 1, 2 or 5 times a power of ten. */
export function roundTicks([low, high]: Range, most: number): number[] {
  const least = (high - low) / Math.max(1, most - 1);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= least * (1 - 1e-9)) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

/** Maps one range onto another in a straight line. */
export const linear =
  ([fromLow, fromHigh]: Range, [toLow, toHigh]: Range) =>
  (value: number): number =>
    toLow + ((value - fromLow) / (fromHigh - fromLow)) * (toHigh - toLow);

/** The index of the value nearest `target`; -1 in an empty list. */
export function nearestIndex(values: readonly number[], target: number): number {
  const distances = values.map((value) => Math.abs(value - target));
  return distances.indexOf(distances.reduce((least, each) => Math.min(least, each), Infinity));
}

/** A line's height at `x`, or undefined beyond its ends. A stepped line holds each value until the next. */
export function heightAt(points: readonly Point[], x: number, stepped = false): number | undefined {
  const index = points.findLastIndex((point) => point.x <= x);
  const [before, after] = [points[index], points[index + 1]];
  if (!before || before.x === x) return before?.y;
  if (!after) return undefined;
  return stepped ? before.y : linear([before.x, after.x], [before.y, after.y])(x);
}
