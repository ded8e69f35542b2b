import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readDay } from '#shared/tables/dates';
import { numberReadings } from '#shared/tables/numbers';

const dayOf = (year, month, date) => Date.UTC(year, month - 1, date) / 86_400_000;

describe('numbers', () => {
  it.each([
    ['83.2500', '83.25'],
    ['12,34,567.50', '1234567.5'],
    ['1,234,567.50', '1234567.5'],
    ['Rs. 1,00,000/-', '100000'],
    ['₹ -5', '-5'],
    ['($1,850.25)', '-1850.25'],
    ['20-', '-20'],
    ['−20', '-20'],
    ['5.13%', '5.13'],
    ['8.32500E+01', '83.25'],
    ['８３.２５', '83.25'],
    ['.5', '0.5'],
    ['-0.00', '0'],
    ['83.00750000000001', '83.0075'],
    [83.00749999999999, '83.0075'],
  ])('reads %s as %s', (cell, value) => expect(numberReadings(cell)['.']).toBe(value));

  it('gives both meanings where there are two', () => {
    expect(numberReadings('125,635')).toEqual({ '.': '125635', ',': '125.635' });
    expect(numberReadings('125.635')).toEqual({ '.': '125.635', ',': '125635' });
    expect(numberReadings('94,6543')).toEqual({ ',': '94.6543' });
    expect(numberReadings('1.850,25')).toEqual({ ',': '1850.25' });
    expect(numberReadings('0,125')).toEqual({ ',': '0.125' });
  });

  it.each([
    '',
    '-',
    'NaN',
    'Infinity',
    '#N/A',
    'about 83',
    '1,2,3',
    '83.25.1',
    '0x10',
    '1e999',
    '5 lakh',
    '--5',
  ])('reads nothing in %j', (cell) => expect(numberReadings(cell)).toEqual({}));

  it("agrees with the platform's Indian, American and German formats", () => {
    const formats = [
      ['en-IN', '.'],
      ['en-US', '.'],
      ['de-DE', ','],
    ];
    fc.assert(
      fc.property(fc.integer(), fc.constantFrom(...formats), (paise, [locale, mark]) => {
        expect(numberReadings((paise / 100).toLocaleString(locale))[mark]).toBe(String(paise / 100));
      }),
      { seed: 1 },
    );
  });
});

describe('dates', () => {
  it.each([
    '2023-10-03',
    '03/10/2023',
    '3-10-23',
    '03.10.2023',
    '2023.10.03 00:00',
    '03-Oct-23',
    '03OCT2023',
    '3rd October, 2023',
    'October 03,2023',
    'Tuesday, 3 Oct 2023',
    '3 Oct 2023 1:30:00 PM',
    '2023-10-03T00:00:00.000Z',
    '2023-10-02T18:30:00.000Z',
    '2023-10-03 00:00:00+05:30',
    '20231003',
    '03102023',
    '45202',
    '45202.5',
  ])('reads %s', (text) => expect(readDay(text)).toBe(dayOf(2023, 10, 3)));

  it.each([
    '',
    '30/02/2024',
    '10/31/2023',
    '3 Oct',
    'Oct 2023',
    '3 Ju 2023',
    '83.25',
    '12345',
    '1/2/203',
    '3/10/2023 x',
  ])('reads nothing in %j', (text) => expect(readDay(text)).toBeNaN());

  it("agrees with the platform's Indian and British formats", () => {
    const formats = ['en-IN', 'en-GB'].flatMap((locale) =>
      ['short', 'medium', 'long', 'full'].map(
        (dateStyle) => new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }),
      ),
    );
    fc.assert(
      fc.property(fc.integer({ min: dayOf(1990, 1, 1), max: dayOf(2089, 12, 31) }), (day) => {
        for (const format of formats) expect(readDay(format.format(day * 86_400_000))).toBe(day);
      }),
      { seed: 1 },
    );
  });
});
