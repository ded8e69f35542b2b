import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UNDERLYINGS } from '#shared/rulebook/underlyings';
import { groupDigits, Money, moneyText } from '#shared/units/money';
import { averageTick, formatPrice, parsePrice, priceDecimal } from '#shared/units/price';
import { formatInstant, parseDate, parseInstant } from '#shared/units/time';

const RUNS = { seed: 1, numRuns: 500 };

it('reads back every price that it writes, and agrees with decimal arithmetic', () => {
  const property = fc.property(
    fc.constantFrom(...UNDERLYINGS),
    fc.integer({ min: -1e7, max: 1e7 }),
    ({ scale }, ticks) => {
      const text = formatPrice(ticks, scale);
      expect([parsePrice(text, scale), parsePrice(`${text}000`, scale)]).toEqual([ticks, ticks]);
      expect(Number.isInteger(parsePrice(`${text}0001`, scale))).toBe(false);
      expect(priceDecimal(ticks, scale).eq(text)).toBe(true);
    },
  );
  fc.assert(property, RUNS);
});

it('writes times as the standard library does, and reads them back', () => {
  const property = fc.property(fc.integer({ min: 946_684_800, max: 4_102_444_799 }), (seconds) => {
    const text = formatInstant(seconds * 1000);
    expect([text, parseInstant(text)]).toEqual([
      new Date(seconds * 1000).toISOString().slice(0, 19),
      seconds * 1000,
    ]);
  });
  fc.assert(property, RUNS);
  expect(parseDate('2023-02-30')).toBeNaN();
});

it.each([
  ['USDINR', '2.50'],
  ['726GS2029', '5.00'],
  ['ONMIBOR', '102.75'],
  ['91DTB', '1.25'],
])('values one tick of %s at Rs %s', (symbol, rupees) => {
  const { scale, multiplier } = UNDERLYINGS.find((spec) => spec.symbol === symbol);
  expect(moneyText(priceDecimal(1, scale).times(multiplier))).toBe(rupees);
});

it('rounds halves up, and groups rupees in lakhs and crores', () => {
  expect([averageTick(21, 2), moneyText(new Money('1.005')), moneyText(new Money('-0.001'))]).toEqual([
    11,
    '1.01',
    '0.00',
  ]);
  expect([groupDigits('-12345678.50'), groupDigits('12345678', 'USD')]).toEqual([
    '-1,23,45,678.50',
    '12,345,678',
  ]);
});
