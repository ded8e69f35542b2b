import { describe, expect, it } from 'vitest';
import { obligationsIn, openClearingDesk, priceIn } from '../../support/clearing';
import { OCT } from '../../support/exchange';

const bondTrades = (desk, underlying, trades) =>
  desk.ok({
    type: 'bondTrades.set',
    underlying,
    date: desk.date,
    trades: trades.map(([price, faceCrore]) => ({ price, faceCrore })),
  });

describe('currency expiry', () => {
  const CALL = 'USDINR23OCT83CE';
  const desk = openClearingDesk('2023-10-26T16:45:00');
  desk.trade('A', 'B', 10, '83.2000');
  desk.tradeAt('A', 'B', 4, '0.2500', CALL);
  desk.tradeAt('A', 'B', 4, '0.0100', 'USDINR23OCT83PE');
  desk.tradeAt('A', 'B', 3, '0.2500', 'USDINR23OCT83.5PE');
  desk.advance('2023-10-27T10:00:00');
  desk.fix('USDINR', '83.2411').fix('EURINR', '87.9063').fix('GBPINR', '100.9422').fix('JPYINR', '55.44');
  desk.trade('C', 'A', 4, '83.2300');
  desk.trade('A', 'C', 1, '0.2400', CALL);
  desk.tradeAt('A', 'B', 7, '1.0550', 'EURUSD23OCTFUT');
  desk.tradeAt('A', 'B', 7, '150.00', 'USDJPY23OCTFUT');
  desk.tradeAt('A', 'B', 2, '0.0010', 'EURUSD23OCT1.05CE');
  const settlement = desk.settle();

  it('settles futures on the reference rate with its own decimals, on T+2', () => {
    expect(priceIn(settlement, OCT)).toBe('83.2411 referenceRate');
    expect(priceIn(settlement, 'JPYINR23OCTFUT')).toBe('55.4400 referenceRate');
    expect(obligationsIn(settlement, OCT)).toEqual([
      'A final 366.60 2023-10-31', // 4 × 0.03 + 6 × 0.0411
      'B final -411.00 2023-10-31',
      'C final 44.40 2023-10-31',
    ]);
  });

  it("exercises what is in the money on T+2, while the day's premium is due on T+1", () => {
    expect(priceIn(settlement, CALL)).toBe('0.2411 intrinsic');
    expect(obligationsIn(settlement, CALL)).toEqual([
      'A premium -240.00 2023-10-30',
      'C premium 240.00 2023-10-30',
      'A exercise 1205.50 2023-10-31',
      'B exercise -964.40 2023-10-31',
      'C exercise -241.10 2023-10-31',
    ]);
    expect(obligationsIn(settlement, 'USDINR23OCT83.5PE')).toEqual([
      'A exercise 776.70 2023-10-31',
      'B exercise -776.70 2023-10-31',
    ]);
  });

  it('writes each amount out as a sum', () => {
    const workings = settlement.obligations
      .filter(({ client }) => client === 'A')
      .map(({ working }) => working);
    expect(workings).toEqual(
      expect.arrayContaining([
        '10 carried long × (83.2411 − 83.2000) + 4 sold × (83.2300 − 83.2411) = 0.3666; × 1,000 a lot = Rs 366.60.',
        '1 bought × -0.2400 = -0.24; × 1,000 a lot = −Rs 240.00.',
        '5 exercised × 0.2411 in the money = 1.2055; × 1,000 a lot = Rs 1,205.50.',
        '7 bought × (150.15 − 150.00) = 1.05; × 1,000 a lot = JPY 1,050.00; × 0.5544 = Rs 582.12.',
      ]),
    );
  });

  it('lets the rest lapse', () => {
    expect(priceIn(settlement, 'USDINR23OCT83PE')).toBe('0.0000 intrinsic');
    expect(obligationsIn(settlement, 'USDINR23OCT83PE')).toEqual([]);
  });

  it('settles cross pairs on the ratio of the rupee rates, and pays in rupees', () => {
    expect(priceIn(settlement, 'EURUSD23OCTFUT')).toBe('1.0560 crossRate'); // 1.056044
    expect(priceIn(settlement, 'GBPUSD23OCTFUT')).toBe('1.2126 crossRate'); // 1.212649
    expect(priceIn(settlement, 'USDJPY23OCTFUT')).toBe('150.15 crossRate'); // 150.146284
    // USD 7 × 83.2411; JPY 1,050 × 0.5544; USD 2 and USD 12 × 83.2411.
    expect(obligationsIn(settlement, 'EURUSD23OCTFUT')[0]).toBe('A final 582.69 2023-10-31');
    expect(obligationsIn(settlement, 'USDJPY23OCTFUT')[0]).toBe('A final 582.12 2023-10-31');
    expect(obligationsIn(settlement, 'EURUSD23OCT1.05CE').filter((line) => line.startsWith('A'))).toEqual([
      'A premium -166.48 2023-10-30',
      'A exercise 998.89 2023-10-31',
    ]);
    expect(new Set(settlement.obligations.map(({ currency }) => currency))).toEqual(new Set(['INR']));
  });

  it('takes the positions and the contracts away', () => {
    expect(desk.positions('A')).toEqual([]);
    expect(desk.buy('A', 1, '83.2500').reason).toBe('CONTRACT_EXPIRED');
    expect(desk.exchange.limitGroups.USDINR.openInterest).toBe(0);
  });

  it('lets an option exactly at the money lapse, and settles a weekly two business days on', () => {
    const weekly = openClearingDesk('2023-10-20T10:00:00').fix('USDINR', '83.25');
    weekly.tradeAt('A', 'B', 1, '0.0500', 'USDINR23O2083.25CE');
    weekly.tradeAt('A', 'B', 1, '83.2000', 'USDINR23O20FUT');
    // Tuesday the 24th is Dussehra.
    expect(obligationsIn(weekly.settle())).toEqual([
      'A premium -50.00 2023-10-23',
      'B premium 50.00 2023-10-23',
      'A final 50.00 2023-10-25',
      'B final -50.00 2023-10-25',
    ]);
  });

  it("says so when the market's level stands in for a missing rate", () => {
    const october = openClearingDesk('2023-10-27T10:00:00')
      .settle()
      .prices.find(({ contract }) => contract === OCT);
    expect(october.working).toContain('No reference rate was set for 27 Oct 2023');
  });
});

describe('assignment', () => {
  function assignments(seed) {
    const desk = openClearingDesk('2023-10-27T10:00:00', { seed, clients: ['A', 'B', 'C', 'D', 'E'] });
    desk.fix('USDINR', '83.4');
    for (const [buyer, seller, lots] of [
      ['A', 'C', 5],
      ['A', 'D', 2],
      ['B', 'D', 1],
      ['B', 'E', 4],
    ]) {
      desk.tradeAt(buyer, seller, lots, '0.3000', 'USDINR23OCT83CE');
    }
    return { desk, all: desk.settle().assignments };
  }

  it('pairs every exercised lot with a writer, as the seed decides', () => {
    const draws = ['1', '2', '3', '4', '1'].map((seed) => assignments(seed).all);
    for (const all of draws) {
      const lotsOf = (code) =>
        all
          .filter((each) => [each.holderClient, each.writerClient].includes(code))
          .reduce((sum, { lots }) => sum + lots, 0);
      expect([...'ABCDE'].map(lotsOf)).toEqual([7, 5, 5, 3, 4]);
    }
    expect(draws[4]).toEqual(draws[0]);
    expect(new Set(draws.map((all) => JSON.stringify(all))).size).toBeGreaterThan(1);
  });

  it('does not tell a member who is on the other side', () => {
    const own = assignments('1').desk.query('settlement', {
      date: '2023-10-27',
      member: 'MA',
      prices: 'none',
    });
    expect(own.assignments.length).toBeGreaterThan(0);
    expect(JSON.stringify(own)).not.toMatch(/"M?[BCDE]"/);
  });
});

describe('bond expiry', () => {
  const BOND = '726GS202923OCTFUT';
  const FOUR = [
    ['100.10', '5'],
    ['100.15', '10'],
    ['100.20', '25'],
    ['100.05', '5'],
  ];

  function settle(trades) {
    const desk = openClearingDesk('2023-10-26T10:00:00').fix('726GS2029', '100.3125');
    desk.tradeAt('A', 'B', 3, '100.0000', BOND);
    desk.tradeAt('A', 'B', 2, '0.1000', '726GS202923OCT100CE');
    bondTrades(desk, '726GS2029', trades);
    return desk.settle();
  }

  it('takes the weighted average of five NDS-OM trades, on T+1', () => {
    // 6,009.55 / 60 = 100.159167
    const settlement = settle([...FOUR, ['100.1533333', '15']]);
    expect(priceIn(settlement, BOND)).toBe('100.1592 ndsOmAverage');
    expect(obligationsIn(settlement, BOND)[0]).toBe('A final 955.20 2023-10-27');
    expect(obligationsIn(settlement, '726GS202923OCT100CE')).toContain('A exercise 636.80 2023-10-27');
  });

  it('takes the FIMMDA price with only four', () => {
    expect(priceIn(settle(FOUR), BOND)).toBe('100.3125 fimmdaPrice');
  });
});

describe('basket expiry', () => {
  it("prices the notional bond at the operator's yield", () => {
    const settlement = openClearingDesk('2023-10-26T10:00:00')
      .fix('NGS6Y', '7.2345')
      .fix('NGS13Y', '7.4321')
      .settle();
    expect(priceIn(settlement, 'NGS6Y23OCTFUT')).toBe('98.8748 basketYield');
    expect(priceIn(settlement, 'NGS13Y23OCTFUT')).toBe('96.4376 basketYield');
  });

  it('otherwise averages its bonds, each by its NDS-OM trades or its FIMMDA price', () => {
    const desk = openClearingDesk('2024-07-25T10:00:00').fix('718GS2037', '99').fix('723GS2039', '101.5');
    bondTrades(desk, '718GS2037', [
      ['101', '5'],
      ['101.1', '10'],
      ['101.2', '5'],
      ['100.9', '20'],
      ['101.05', '10'],
    ]);
    bondTrades(desk, '723GS2039', [['103', '5']]);
    // By SciPy: yields of 7.059955% and 7.062775%, which average 7.0614% and give 99.483244.
    expect(priceIn(desk.settle(), 'NGS13Y24JULFUT')).toBe('99.4832 basketYield');
  });
});

describe('MIBOR expiry', () => {
  function settle(expiry, contract, fixings) {
    const desk = openClearingDesk(`${expiry}T09:30:00`);
    for (const [date, rate] of Object.entries(fixings)) desk.fix('ONMIBOR', rate, date);
    desk.tradeAt('A', 'B', 2, '6.8000', contract);
    const settlement = desk.settle();
    return [priceIn(settlement, contract), obligationsIn(settlement)[0]];
  }

  it('averages every calendar day, carrying a fixing in from the month before', () => {
    // (2 × 6.95 + 17 × 6.80 + 11 × 6.7825 + 6.90) / 31 = 6.806694, and 0.0067 × 2 × 41,100.
    const fixings = {
      '2023-09-29': '6.95',
      '2023-10-03': '6.80',
      '2023-10-20': '6.7825',
      '2023-10-31': '6.90',
    };
    expect(settle('2023-10-31', 'ONMIBOR23OCTFUT', fixings)).toEqual([
      '6.8067 miborAverage',
      'A final 550.74 2023-11-01',
    ]);
  });

  it('rounds a half up', () => {
    const fixings = { '2023-11-01': '6.75', '2023-11-30': '6.7515' };
    expect(settle('2023-11-30', 'ONMIBOR23NOVFUT', fixings)[0]).toBe('6.7501 miborAverage');
  });

  it('counts the weekend that ends the month', () => {
    const fixings = { '2023-12-01': '6.70', '2023-12-29': '7.01' };
    expect(settle('2023-12-29', 'ONMIBOR23DECFUT', fixings)[0]).toBe('6.7300 miborAverage');
  });
});

it('settles a T-bill future on the auction yield', () => {
  const desk = openClearingDesk('2023-10-25T10:00:00').fix('91DTB', '6.9349');
  desk.tradeAt('A', 'B', 100, '93.1000', '91DTB23OCTFUT');
  const settlement = desk.settle();
  expect(priceIn(settlement, '91DTB23OCTFUT')).toBe('93.0651 auctionYield');
  // 100 × 2,000 × 0.25 × (6.9000 − 6.9349)
  expect(obligationsIn(settlement)[0]).toBe('A final -1745.00 2023-10-26');
});

it('settles gold on the closing spot in dollars, and gives the clearing house what rounding leaves', () => {
  const desk = openClearingDesk('2023-10-31T10:00:00').fix('GOLD', '1900.25');
  desk.tradeAt('A', 'C', 1, '1900.00', 'GOLD23OCTFUT');
  desk.tradeAt('B', 'C', 1, '1900.00', 'GOLD23OCTFUT');
  desk.tradeAt('B', 'C', 1, '1900.00', 'GOLD23OCTFUT');
  const settlement = desk.settle();
  expect(priceIn(settlement, 'GOLD23OCTFUT')).toBe('1900.25 closingSpot');
  // One lot makes 7.9975, two 15.995 and three 23.9925.
  expect(obligationsIn(settlement)).toEqual([
    'A final 8.00 2023-11-01',
    'B final 16.00 2023-11-01',
    'C final -23.99 2023-11-01',
    '(clearing house) final -0.01 2023-11-01',
  ]);
  expect(settlement.obligations[0].currency).toBe('USD');
});
