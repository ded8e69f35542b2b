import { describe, expect, it } from 'vitest';
import {
  buildMatrix,
  likelyLegPrices,
  monthLabel,
  placeAfter,
} from '../../../renderer/screens/spreads/matrix';
import { openDesk } from '../../support/exchange';

describe('the spread matrix', () => {
  it('holds all 66 pairs of twelve months, above the diagonal', () => {
    const desk = openDesk();
    const listed = (kind) => desk.query('contracts', { underlying: 'USDINR', kind });
    const { months, cells } = buildMatrix(listed('future'), listed('spread'));
    expect([months.length, monthLabel(months[0]), monthLabel(months[11])]).toEqual([12, 'Oct 23', 'Sep 24']);
    expect(cells.flat().filter(Boolean)).toHaveLength(66);
    expect([cells[1][3].contract, cells[3][1], cells[3][3]]).toEqual([
      'USDINR23NOV24JANFUT',
      undefined,
      undefined,
    ]);
  });

  it('keeps the cursor on a spread', () => {
    const after = (key, near, far) => Object.values(placeAfter(key, { near, far }, 4));
    expect(after('ArrowDown', 0, 1)).toEqual([1, 2]);
    expect(after('ArrowLeft', 2, 3)).toEqual([1, 2]);
    expect(after('ArrowDown', 2, 3)).toEqual([2, 3]);
    expect(after('ArrowLeft', 0, 1)).toEqual([0, 1]);
    expect(after('ArrowRight', 0, 3)).toEqual([0, 3]);
  });

  it('prices the far leg from the near one, for a negative spread too', () => {
    const near = { last: '83.0075', basePrice: '83.2500' };
    expect(likelyLegPrices('-0.01', near, '0.0025')).toEqual({ near: '83.0075', far: '82.9975' });
    expect(likelyLegPrices('0.12', { ...near, last: null }, '0.0025')).toEqual({
      near: '83.2500',
      far: '83.3700',
    });
    expect(likelyLegPrices('0.121', near, '0.0025')).toBeUndefined();
  });
});
