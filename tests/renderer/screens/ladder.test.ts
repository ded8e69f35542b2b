import { describe, expect, it } from 'vitest';
import { scaleOf } from '#shared/units/price';
import { buildRungs, middleOf } from '../../../renderer/screens/ladder/rungs';

const scale = scaleOf('0.01');
const levels = (...pairs) => pairs.map(([price, lots]) => ({ price, lots }));
const quote = {
  bid: '0.01',
  ask: '0.04',
  last: '0.04',
  basePrice: '0.10',
  lowerBand: '-0.05',
  upperBand: '0.04',
};
const market = {
  quote,
  depth: {
    bids: levels(['0.01', 5], ['-0.01', 7], ['-9.00', 1]),
    asks: levels(['0.04', 2], ['0.05', 3]),
    impliedBids: levels(['0.01', 10]),
    impliedAsks: [],
  },
  queue: [
    { ref: 'late', side: 'buy', price: '0.01', lotsAhead: 4 },
    { ref: 'early', side: 'buy', price: '0.01', lotsAhead: 0 },
  ],
};
const picture = (rungs) => rungs.map(({ buy, price, sell }) => [buy.lots, price, sell.lots]);

describe('the ladder', () => {
  it('has a row for every tick, with implied lots and your orders in queue order', () => {
    const rungs = buildRungs(market, { top: 5, count: 5, step: 1, scale });
    expect(picture(rungs)).toEqual([
      [0, '0.05', 3],
      [0, '0.04', 2],
      [0, '0.03', 0],
      [0, '0.02', 0],
      [15, '0.01', 0],
    ]);
    expect(rungs[4].buy).toMatchObject({ impliedLots: 10, orders: [{ ref: 'early' }, { ref: 'late' }] });
    expect(rungs.slice(0, 2)).toMatchObject([
      { inBand: false, isLast: false },
      { inBand: true, isLast: true },
    ]);
  });

  it('never shows lots at a better price than theirs when rows are several ticks', () => {
    expect(picture(buildRungs(market, { top: 5, count: 3, step: 5, scale }))).toEqual([
      [0, '0.05', 5],
      [15, '0.00', 0],
      [7, '-0.05', 0],
    ]);
  });

  it('centres on the quote, else the last trade, else the base price', () => {
    const empty = { ...quote, bid: null, ask: null };
    const middles = [{ ...quote, ask: '0.05' }, { ...quote, ask: null }, empty, { ...empty, last: null }];
    expect(middles.map((each) => middleOf(each, scale, 1))).toEqual([3, 1, 4, 10]);
  });
});
