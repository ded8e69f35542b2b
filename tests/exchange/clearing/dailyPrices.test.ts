import { describe, expect, it } from 'vitest';
import { openClearingDesk, priceIn } from '../../support/clearing';
import { NOV, OCT } from '../../support/exchange';

// The models' values were computed with SciPy from the rulebook's formulas and the simulator's smile.
const CALL = 'USDINR23NOV83.5CE';
const PUT = 'USDINR23NOV83.5PE';
const BOND = '726GS202923NOVFUT';
const MIBOR = 'ONMIBOR23NOVFUT';

describe('the closing average', () => {
  it('weighs the trades from 16:30:00 by their lots, and leaves out earlier ones', () => {
    const desk = openClearingDesk();
    desk.at('16:29:59').trade('A', 'B', 500, '83.0000');
    desk.at('16:30:00').trade('A', 'B', 10, '83.2000');
    desk.at('16:59:59').trade('A', 'B', 30, '83.3000');
    const settlement = desk.settle();
    expect(priceIn(settlement, OCT)).toBe('83.2750 lastHalfHour');
    expect(settlement.prices[0].working).toBe(
      '2 trades from 16:30 to the close, for 40 lots, averaged 83.2750.',
    );
  });

  it('rounds half a tick up, and less than half down', () => {
    const desk = openClearingDesk('2023-10-03T16:45:00');
    desk.trade('A', 'B', 1, '83.2500');
    desk.trade('A', 'B', 1, '83.2525');
    desk.trade('A', 'B', 501, '83.2500', NOV);
    desk.trade('A', 'B', 500, '83.2525', NOV);
    const settlement = desk.settle();
    expect(priceIn(settlement, OCT)).toBe('83.2525 lastHalfHour');
    expect(priceIn(settlement, NOV)).toBe('83.2500 lastHalfHour');
  });

  it('serves options, bonds, baskets, T-bills and cross pairs on a single trade', () => {
    const desk = openClearingDesk('2023-10-03T16:45:00');
    const prices = {
      [CALL]: '0.6100',
      [BOND]: '100.3000',
      NGS6Y23OCTFUT: '98.5000',
      '91DTB23OCTFUT': '93.1000',
      USDJPY23OCTFUT: '149.55',
    };
    for (const [contract, price] of Object.entries(prices)) desk.tradeAt('A', 'B', 1, price, contract);
    const settlement = desk.settle();
    for (const [contract, price] of Object.entries(prices)) {
      expect(priceIn(settlement, contract)).toBe(`${price} lastHalfHour`);
    }
  });

  it('becomes the next base, with a band around it and no trading yet', () => {
    const desk = openClearingDesk('2023-10-03T16:45:00');
    desk.trade('A', 'B', 1, '84.0000');
    desk.settle();
    const october = desk
      .query('contracts', { underlying: 'USDINR' })
      .find(({ contract }) => contract === OCT);
    expect(october).toMatchObject({ basePrice: '84.0000', lowerBand: '81.4800', upperBand: '86.5200' });
    expect(priceIn(desk.settle(), OCT)).toMatch(/theoretical$/);
  });
});

describe("MIBOR's ladder", () => {
  function settleAfter(trades) {
    const desk = openClearingDesk();
    for (const [time, count, rate] of trades) {
      for (let i = 0; i < count; i++) desk.at(time).trade('A', 'B', 2, rate, MIBOR);
    }
    return priceIn(desk.settle(), MIBOR);
  }

  it('takes the last 30 minutes if they have five trades', () => {
    expect(
      settleAfter([
        ['16:10:00', 3, '6.7000'],
        ['16:40:00', 5, '6.9000'],
      ]),
    ).toBe('6.9000 lastHalfHour');
  });

  it('takes the last 60 minutes otherwise', () => {
    expect(
      settleAfter([
        ['16:00:00', 1, '6.7000'],
        ['16:40:00', 4, '6.9000'],
      ]),
    ).toBe('6.8600 lastHour');
  });

  it('falls back on the expected average for the month', () => {
    // 6.8 + 0.15 × 43.5 / 365 = 6.817877
    expect(
      settleAfter([
        ['15:59:59', 1, '6.7000'],
        ['16:40:00', 4, '6.9000'],
      ]),
    ).toBe('6.8175 theoretical');
  });
});

describe('theoretical prices', () => {
  const desk = openClearingDesk();
  desk.ok({ type: 'underlying.set', underlying: 'USDINR', level: '83.25' });
  desk.ok({ type: 'underlying.set', underlying: 'EURUSD', level: '1.05' });
  desk.ok({ type: 'underlying.set', underlying: 'NGS6Y', level: '7.2345' });
  desk.ok({ type: 'underlying.set', underlying: '91DTB', level: '6.9' });
  desk.fix('726GS2029', '100.2000');
  desk.trade('A', 'B', 5, '83.9000', NOV);
  const settlement = desk.settle();

  it.each([
    [NOV, '83.4675 theoretical', 83.467418],
    [CALL, '0.5000 theoretical', 0.501064],
    [PUT, '0.5325 theoretical', 0.533299],
    ['EURUSD23NOVFUT', '1.0523 theoretical', 1.052258],
    [BOND, '100.1825 theoreticalFimmda', 100.182775],
    ['726GS202923NOV100.25CE', '0.7550 theoretical', 0.754747],
    ['726GS202923NOV100.25PE', '0.8200 theoretical', 0.821228],
    ['NGS6Y23OCTFUT', '98.8750 theoretical', 98.874753],
    ['91DTB23OCTFUT', '93.0900 theoretical', 93.090959],
  ])('settles %s at %s, from %d', (contract, expected) => {
    expect(priceIn(settlement, contract)).toBe(expected);
  });

  it('shows the inputs in the working', () => {
    const working = (symbol) => settlement.prices.find(({ contract }) => contract === symbol).working;
    expect(working(NOV)).toContain('S 83.25, r 7%, rf 5.3% and 56 days is 83.467418');
    expect(working(CALL)).toContain('S 83.25, r 7%, rf 5.3%, 56 days and volatility 4.0061%');
  });

  it('prices strategies from their legs', () => {
    expect(priceIn(settlement, 'USDINR23NOV83.5STD')).toBe('1.0325 legs');
    expect(priceIn(settlement, 'USDINR23NOV83.5CNV')).toBe('-0.0325 legs');
    // October is 83.25 × e^(0.017 × 24 / 365) = 83.343109.
    expect(priceIn(settlement, 'USDINR23OCT23NOVFUT')).toBe('0.1250 legs');
  });

  it('never goes below one tick', () => {
    expect(priceIn(settlement, 'USDINR23O0686CE')).toBe('0.0025 theoretical');
  });

  it('prices every listed contract', () => {
    expect(settlement.prices.length).toBeGreaterThan(5000);
    expect(settlement.prices.filter(({ price, working }) => !/^-?\d+\.\d+$/.test(price) || !working)).toEqual(
      [],
    );
  });

  it('carries a bond from its NDS-OM average, even on one or two trades', () => {
    const other = openClearingDesk().fix('726GS2029', '100.2000');
    const trades = [
      { price: '100.10', faceCrore: '15' },
      { price: '100.18', faceCrore: '5' },
    ];
    other.ok({ type: 'bondTrades.set', underlying: '726GSEC29', date: '2023-10-03', trades });
    // (100.12 + 7.26 × 79/360) × (1 + 0.07 × 58/365) − 7.26 × 136/360 = 100.101885
    expect(priceIn(other.settle(), BOND)).toBe('100.1025 theoreticalNdsOm');
  });
});

describe('the next morning', () => {
  it('narrows a band on the day its contract comes within six months', () => {
    // April 2024 expires on the 26th.
    const desk = openClearingDesk('2023-10-23T10:00:00');
    const bandPercent = () => {
      const april = desk
        .query('contracts', { underlying: 'USDINR' })
        .find(({ contract }) => contract === 'USDINR24APRFUT');
      return Math.round((april.upperBand / april.basePrice - 1) * 100);
    };
    desk.advance('2023-10-25T09:00:00');
    expect(bandPercent()).toBe(5);
    desk.advance('2023-10-26T09:00:00');
    expect(bandPercent()).toBe(3);
  });

  it("has sigmas that take in the day's return", () => {
    const desk = openClearingDesk().fix('GOLD', '1900', '2023-09-29').fix('GOLD', '1938').fix('USDINR', '84');
    desk.ok({ type: 'volatility.set', underlying: 'GOLD', daily: '0.012' });
    desk.settle();
    const sigma = (symbol) => desk.exchange.underlyings.require(symbol).sigma;
    expect(sigma('GOLD')).toBeCloseTo(0.01210295, 8);
    expect(sigma('USDINR')).toBeCloseTo(0.003413064, 9);
    expect(sigma('EURINR')).toBeCloseTo(0.0047 * Math.sqrt(0.94), 9);
    expect(sigma('EURUSD')).toBeCloseTo(Math.sqrt(0.94 * 0.005 ** 2 + 0.06 * Math.log(83.18 / 84) ** 2), 9);
  });
});
