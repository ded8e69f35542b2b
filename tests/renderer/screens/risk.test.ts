import { describe, expect, it } from 'vitest';
import { currencyTotals, exposureRows } from '../../../renderer/screens/greeks/rows';
import { readMove, stepMove } from '../../../renderer/screens/greeks/whatIf';
import { marginRows, memberRow, rowToExplain, scenariosByMove } from '../../../renderer/screens/margin/rows';
import { openDesk } from '../../support/exchange';

/** A is long 10 USDINR at 83.25 and short 1 gold at 1,850; A2, of the same member, is long 1 EURINR. */
function tradedDesk() {
  const desk = openDesk().addClient('A2', { member: 'MA' });
  desk.ok({ type: 'volatility.set', underlying: 'USDINR', daily: '0.001' });
  desk.setBase('GOLD23OCTFUT', '1850.00');
  desk.setBase('EURINR23OCTFUT', '87.0000');
  desk.trade('A', 'B', 10, '83.2500');
  desk.trade('B', 'A', 1, '1850.00', 'GOLD23OCTFUT');
  desk.sell('B', 1, '87.0000', { contract: 'EURINR23OCTFUT' });
  desk.buy('A2', 1, '87.0000', { contract: 'EURINR23OCTFUT', member: 'MA' });
  return desk;
}

describe('the margin screen', () => {
  const rows = marginRows(tradedDesk().query('marginDetail', { member: 'MA', currency: 'INR' }).clients);

  it('lists each client above its underlyings, and explains the largest unless one is chosen', () => {
    expect(rows.map(({ name }) => name)).toEqual(['A', 'USDINR', 'A2', 'EURINR']);
    expect([null, rows[2].id, rows[3].id].map((id) => rowToExplain(rows, id).name)).toEqual([
      'USDINR',
      'EURINR',
      'EURINR',
    ]);
  });

  it("adds up to the whole in dollars, with the member's own concentration margin", () => {
    const desk = tradedDesk();
    desk.advance('2023-10-04T10:00:00');
    const account = { member: 'MA', currency: 'USD' };
    const [whole, detail] = [desk.query('margin', account), desk.query('marginDetail', account)];
    const own = memberRow(whole, detail, desk.query('collateral', { member: 'MA' }).concentration);
    expect(Number(own.total)).toBeGreaterThan(0);
    expect(Number(own.total) + Number(detail.clients[0].total)).toBeCloseTo(Number(whole.total), 2);
  });

  it('lays the sixteen scenarios out from the highest price down', () => {
    // One range is 1% of Rs 8,32,500, and two count at 35%.
    const table = scenariosByMove(rows[1].portfolio.scenarios);
    expect(table.map(([move, cases]) => [move, cases.length, cases[0].loss])).toEqual([
      ['+2', 1, '-5827.50'],
      ['+1', 2, '-8325.00'],
      ['+2/3', 2, '-5550.00'],
      ['+1/3', 2, '-2775.00'],
      ['0', 2, '0.00'],
      ['-1/3', 2, '2775.00'],
      ['-2/3', 2, '5550.00'],
      ['-1', 2, '8325.00'],
      ['-2', 1, '5827.50'],
    ]);
    expect(table[1][1].map(({ volatility }) => volatility)).toEqual(['up', 'down']);
  });
});

describe('the what-if screen', () => {
  it('never adds rupees to dollars', () => {
    const exposure = (underlying, currency, theta, profit) => ({
      underlying,
      currency,
      greeks: { theta },
      profit,
    });
    const exposures = [
      exposure('USDINR', 'INR', -5, '0.10'),
      exposure('GOLD', 'USD', 0, '-7.00'),
      exposure('EURINR', 'INR', 2, '0.20'),
    ];
    expect(currencyTotals(exposures)).toMatchObject([
      { currency: 'INR', theta: -3, profit: '0.30' },
      { currency: 'USD', theta: 0, profit: '-7.00' },
    ]);
  });

  it('lists each underlying above its positions', () => {
    const rows = exposureRows(tradedDesk().query('exposure', { member: 'MA', client: 'A' }));
    expect(rows.map(({ name, netLots, deltaLots }) => [name, netLots ?? deltaLots])).toEqual([
      ['USDINR', 10],
      ['USDINR23OCTFUT', 10],
      ['GOLD', -1],
      ['GOLD23OCTFUT', -1],
    ]);
  });

  it('reads and steps moves within their bounds', () => {
    expect(['', '-1.5', '51', 'x'].map((text) => readMove('movePercent', text))).toEqual([
      0,
      -1.5,
      null,
      null,
    ]);
    expect(readMove('days', '1.5')).toBeNull();
    expect([stepMove('movePercent', '0.1', 1), stepMove('days', '0', -1)]).toEqual(['0.35', '0']);
  });
});
