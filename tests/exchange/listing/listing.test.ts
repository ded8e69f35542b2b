import { describe, expect, it } from 'vitest';
import { openDesk } from '../../support/exchange';

const listed = (desk, underlying, kind = 'future') => desk.query('contracts', { underlying, kind });
const isMonthly = ({ contract }) => /\d\d[A-Z]{3}FUT$/.test(contract);
const expiries = (desk, underlying) =>
  listed(desk, underlying)
    .filter(isMonthly)
    .map(({ expiry }) => expiry);

describe('listing on 3 October 2023', () => {
  const desk = openDesk();

  it('has twelve months and eleven weeks for every pair, and a spread for every two months', () => {
    for (const pair of ['USDINR', 'EURINR', 'GBPINR', 'JPYINR', 'EURUSD', 'GBPUSD', 'USDJPY']) {
      expect([
        expiries(desk, pair).length,
        listed(desk, pair).length,
        listed(desk, pair, 'spread').length,
      ]).toEqual([12, 23, 66]);
    }
  });

  it('skips the Friday on which a monthly expires', () => {
    const weeks = listed(desk, 'USDINR').filter((each) => !isMonthly(each));
    expect(weeks.slice(0, 4).map(({ contract }) => contract)).toEqual([
      'USDINR23O06FUT',
      'USDINR23O13FUT',
      'USDINR23O20FUT',
      'USDINR23N03FUT',
    ]);
  });

  it("has at least the circular's 73 USDINR strikes, and five or more straddles", () => {
    const inOctober = (kind) => listed(desk, 'USDINR', kind).filter(({ expiry }) => expiry === '2023-10-27');
    // Around 83.18: 61 tenths from 80.20 and 25 quarters from 80.25, which share 12 strikes.
    expect(inOctober('option').length).toBe(2 * 74);
    expect(inOctober('straddle').length).toBeGreaterThanOrEqual(5);
  });

  it.each([
    ['726GS2029', ['2023-10-26', '2023-11-30', '2023-12-28', '2024-03-28', '2024-06-27', '2024-09-26']],
    ['91DTB', ['2023-10-25', '2023-11-29', '2023-12-27', '2024-03-27', '2024-06-26', '2024-09-25']],
    ['723GS2039', []],
  ])('lists %s on its own cycle', (underlying, dates) => {
    expect(expiries(desk, underlying)).toEqual(dates);
  });
});

it("matches BSE's announced USDINR expiries for 2026", () => {
  const dates = expiries(openDesk({ at: '2026-03-02T10:00:00', clients: [] }), 'USDINR');
  expect([dates[0], dates[2], dates[3]]).toEqual(['2026-03-25', '2026-05-26', '2026-06-25']);
});

it('lists a new month after an expiry, and adds strikes as spot moves without removing any', () => {
  const desk = openDesk({ at: '2023-10-27T10:00:00', clients: [] });
  const options = () => listed(desk, 'EURINR', 'option').map(({ contract }) => contract);
  const before = options();
  desk.ok({ type: 'underlying.set', underlying: 'EURINR', level: '92' });
  expect(options()).toEqual(expect.arrayContaining([...before, 'EURINR23NOV95CE']));
  desk.advance('2023-10-30T09:00:00');
  expect(listed(desk, 'USDINR').at(-1).contract).toBe('USDINR24OCTFUT');
});

it("bases the series that follows a Friday expiry on Monday's theoretical price", () => {
  const desk = openDesk({ at: '2023-10-06T10:00:00', clients: [] });
  desk.advance('2023-10-09T09:00:00');
  const { basePrice, theoretical } = desk.query('contract', { contract: 'USDINR23D29FUT' });
  expect(Math.abs(basePrice - theoretical)).toBeLessThan(0.0013);
});

it("expires at once a new bond's series whose last trading time has passed", () => {
  const desk = openDesk({ at: '2024-03-28T19:00:00', clients: [] });
  desk.ok({ type: 'bond.add', couponPercent: '7.01', issued: '2023-01-01', matures: '2034-01-01' });
  expect(expiries(desk, '701GS2034')[0]).toBe('2024-04-25');
});

it("gives every underlying's futures in one query, without those that have expired", () => {
  const desk = openDesk();
  desk.advance('2023-10-06T13:00:00');
  const futures = desk.query('futures');
  expect(futures).toEqual(desk.query('underlyings').flatMap(({ underlying }) => listed(desk, underlying)));
  expect(futures.slice(0, 2).map(({ contract }) => contract)).toEqual(['USDINR23O13FUT', 'USDINR23O20FUT']);
});
