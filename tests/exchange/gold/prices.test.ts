import { describe, expect, it } from 'vitest';
import { goldPrices } from '#main/exchange/clearing/goldPrices';
import { outcome } from '../../support/exchange';
import { GOLD, goldDesk, MONTHS, setSpot } from './support';

const open = (at?) => goldDesk({ A: {}, B: {} }, at);

function trades(desk, count, price, contract = GOLD, lots = 1) {
  for (let i = 0; i < count; i++) desk.trade('A', 'B', lots, price, contract);
}

const settled = (desk) =>
  [...goldPrices(desk.exchange)].map(
    ([contract, { ticks, method }]) => `${contract.priceText(ticks)} ${method}`,
  );

describe('listing and bands', () => {
  it('lists three months in a row and the even months within thirteen', () => {
    const futures = open().query('contracts', { underlying: 'GOLD', kind: 'future' });
    expect(futures.map(({ contract }) => contract)).toEqual(MONTHS);
    expect(futures.slice(0, 3).map(({ expiry }) => expiry)).toEqual([
      '2023-10-31',
      '2023-11-30',
      '2023-12-29',
    ]);
  });

  it('has eight contracts before and after each expiry', () => {
    const desk = open();
    for (const day of ['2023-10-31', '2023-11-01', '2023-12-01', '2023-12-30', '2024-01-01', '2024-02-01']) {
      desk.advance(`${day}T10:00:00`);
      expect(desk.query('contracts', { underlying: 'GOLD', kind: 'future' }), day).toHaveLength(8);
    }
  });

  it('takes 1 to 10 kg from 09:00 until 23:30', () => {
    const desk = open('2023-10-03T23:29:59');
    const buy = (lots) => outcome(desk.buy('A', lots, '1900.00', { contract: GOLD }));
    expect([buy(10), buy(11)]).toEqual([[], 'LOTS_OVER_LIMIT']);
    desk.advance('2023-10-03T23:30:00');
    expect(buy(1)).toBe('MARKET_CLOSED');
  });

  it('opens 6% at once, 9% after fifteen minutes, and no further', () => {
    const desk = open();
    const band = () => {
      const [{ lowerBand, upperBand }] = desk.query('contracts', { underlying: 'GOLD', kind: 'future' });
      return `${lowerBand}-${upperBand}`;
    };
    expect(band()).toBe('1843.00-1957.00');
    trades(desk, 1, '1957.00');
    expect(band()).toBe('1786.00-2014.00');
    trades(desk, 1, '2014.00');
    desk.advance('2023-10-03T10:14:59');
    expect(band()).toBe('1786.00-2014.00');
    desk.advance('2023-10-03T10:15:00');
    trades(desk, 1, '2071.00');
    desk.advance('2023-10-03T12:00:00');
    expect(band()).toBe('1729.00-2071.00');
  });
});

describe('the daily settlement price', () => {
  it('tier 1 averages ten or more trades of the last half hour', () => {
    const desk = open();
    trades(desk, 3, '1890.00');
    desk.advance('2023-10-03T23:00:00');
    trades(desk, 10, '1901.00');
    trades(desk, 1, '1902.01', GOLD, 10);
    expect(settled(desk)[0]).toBe('1901.51 tier1');
  });

  it('tier 2 averages the last ten trades', () => {
    const desk = open();
    trades(desk, 3, '1890.00');
    desk.advance('2023-10-03T23:00:00');
    trades(desk, 9, '1900.00');
    expect(settled(desk)[0]).toBe('1899.00 tier2');
  });

  it("tier 3 averages the day's five to nine trades", () => {
    const desk = open();
    trades(desk, 4, '1900.00');
    expect(settled(desk)[0]).toBe('1900.00 tier5');
    trades(desk, 1, '1910.00', GOLD, 6);
    expect(settled(desk)[0]).toBe('1906.00 tier3');
  });

  // The months expire in 28, 58, 87, 149, 210, 269, 332 and 394 days. Spot is 1900.
  const TRADED = ['1907.00', '1916.00', '1921.00', '1935.00'];
  it.each([
    ['the 1st month', [0], '1907.00 1914.50 1921.75 1937.25 1952.50 1967.25 1983.00 1998.50'],
    ['the 3rd month', [2], '1906.76 1914.00 1921.00 1935.97 1950.69 1964.93 1980.14 1995.10'],
    ['the 1st and 4th', [0, 3], '1907.00 1913.94 1920.65 1935.00 1949.12 1962.77 1977.35 1991.69'],
    ['the 2nd and 4th', [1, 3], '1909.74 1916.00 1922.05 1935.00 1947.74 1960.05 1973.21 1986.15'],
    ['the 1st, 2nd and 4th', [0, 1, 3], '1907.00 1916.00 1922.05 1935.00 1947.74 1960.05 1973.21 1986.15'],
  ])('tier 4 draws its lines from %s', (_, months, prices) => {
    const desk = open();
    for (const month of months) trades(desk, 5, TRADED[month], MONTHS[month]);
    const expected = prices
      .split(' ')
      .map((price, i) => `${price} ${months.includes(i) ? 'tier3' : 'tier4'}`);
    expect(settled(desk)).toEqual(expected);
  });

  it("tier 5 applies spot's change to every month, and becomes the next base price", () => {
    const desk = open();
    desk.setBase(MONTHS[1], '1950.00');
    setSpot(desk, '2023-10-03', '1938');
    expect(settled(desk).slice(0, 2)).toEqual(['1938.00 tier5', '1989.00 tier5']);
    desk.advance('2023-10-04T09:00:00');
    expect(desk.query('contracts', { underlying: 'GOLD', kind: 'future' })[1].basePrice).toBe('1989.00');
  });

  it('draws no line from a contract that expires today', () => {
    const desk = open('2023-10-31T10:00:00');
    trades(desk, 5, '1905.00');
    expect(settled(desk)).toEqual(Array(7).fill('1900.00 tier5'));
  });

  it("tier 6 is the operator's price, for one day and only for want of trades", () => {
    const desk = open();
    for (const contract of MONTHS.slice(0, 2))
      desk.ok({ type: 'gold.setSettlementPrice', contract, price: '1925.50' });
    trades(desk, 5, '1907.00');
    expect(settled(desk.reopen()).slice(0, 3)).toEqual(['1907.00 tier3', '1925.50 tier6', '1921.75 tier4']);
    desk.advance('2023-10-04T09:00:00');
    expect(settled(desk)[1]).toBe('1925.50 tier5');
  });
});
