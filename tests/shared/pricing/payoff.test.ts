import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { payoffShape, profitAtExpiry } from '#shared/pricing/payoff';

const call = (lots, strike, price) => ({ lots, price, option: { type: 'call', strike } });
const put = (lots, strike, price) => ({ lots, price, option: { type: 'put', strike } });
const future = (lots, price) => ({ lots, price });

describe('the shape of a payoff', () => {
  it.each([
    ['a long straddle', [call(1, 100, 3), put(1, 100, 2)], [95, 105], Infinity, -5],
    ['a short strangle', [put(-2, 95, 1), call(-2, 105, 2)], [92, 108], 6, -Infinity],
    ['a call vertical', [call(1, 100, 5), call(-1, 110, 2)], [103], 7, -3],
    ['a condor', [call(1, 90, 12), call(-1, 95, 8), call(-1, 105, 3), call(1, 110, 1)], [92, 108], 3, -2],
    ['a conversion', [future(1, 101), put(1, 100, 2), call(-1, 100, 4)], [], 1, 1],
    ['a long put', [put(1, 100, 4)], [96], 96, -4],
    ['a one by three', [call(1, 100, 5), call(-3, 110, 1)], [102, 114], 8, -Infinity],
    ['a free butterfly', [call(1, 90, 6), call(-2, 100, 4), call(1, 110, 2)], [90, 110], 10, 0],
  ])('of %s', (_, legs, breakEvens, best, worst) => {
    expect(payoffShape(legs)).toEqual({ breakEvens, best, worst });
  });

  it('agrees with trying every final price', () => {
    const leg = fc
      .tuple(
        fc.constantFrom(call, put, (lots, strike) => future(lots, strike)),
        fc.constantFrom(-3, -2, -1, 1, 2, 3),
        fc.integer({ min: 10, max: 40 }),
        fc.integer({ min: 1, max: 9 }),
      )
      .map(([make, lots, strike, price]) => make(lots, strike, price));
    fc.assert(
      fc.property(fc.array(leg, { minLength: 1, maxLength: 4 }), (legs) => {
        const { breakEvens, best, worst } = payoffShape(legs);
        const profits = Array.from({ length: 700 }, (_, final) => profitAtExpiry(legs, final));
        const slope = profits[699] - profits[698];
        expect([best, worst]).toEqual([
          slope > 0 ? Infinity : Math.max(...profits),
          slope < 0 ? -Infinity : Math.min(...profits),
        ]);
        for (const price of breakEvens) expect(profitAtExpiry(legs, price)).toBeCloseTo(0, 9);
        const crossings = profits.flatMap((profit, final) => (profit * profits[final + 1] < 0 ? final : []));
        for (const final of crossings) expect(breakEvens.map(Math.floor)).toContain(final);
      }),
      { seed: 1 },
    );
  });
});
