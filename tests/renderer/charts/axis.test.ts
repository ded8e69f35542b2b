import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { heightAt, nearestIndex, rangeOf, roundTicks } from '../../../renderer/components/charts/axis';

describe('a chart axis', () => {
  it('labels round values only', () => {
    expect(roundTicks([-1300, 2600], 5)).toEqual([-1000, 0, 1000, 2000]);
    expect(roundTicks([82.9, 83.3], 5)).toEqual([82.9, 83, 83.1, 83.2, 83.3]);
  });

  it('keeps its labels inside the range and within their number', () => {
    const cases = fc.tuple(
      fc.integer({ min: -1e7, max: 1e7 }),
      fc.integer({ min: 1, max: 1e7 }),
      fc.integer({ min: 4, max: 12 }),
    );
    fc.assert(
      fc.property(cases, ([start, span, most]) => {
        const [low, high] = [start / 100, (start + span) / 100];
        const ticks = roundTicks([low, high], most);
        return (
          ticks.length >= 1 && ticks.length <= most && ticks.every((tick) => tick >= low && tick <= high)
        );
      }),
      { seed: 1 },
    );
  });

  it('gives a flat or empty line room to be drawn', () => {
    expect(rangeOf([0, 0])).toEqual([-1, 1]);
    expect(rangeOf([200])).toEqual([198, 202]);
    expect(rangeOf([])).toEqual([0, 1]);
  });

  it('reads a line between its points, and nothing beyond them', () => {
    const line = [
      { x: 0, y: 10 },
      { x: 4, y: 30 },
    ];
    expect([-1, 0, 1, 4, 5].map((x) => heightAt(line, x))).toEqual([undefined, 10, 15, 30, undefined]);
    expect(heightAt(line, 3, true)).toBe(10);
    expect(nearestIndex([1, 5, 9], 6.9)).toBe(1);
  });
});
