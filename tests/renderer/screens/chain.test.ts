import { describe, expect, it } from 'vitest';
import { chainRows, smilePoints, tradeAt } from '../../../renderer/screens/chain/cells';

const row = (strike, call, put, delta = 0.4) => ({
  strike,
  call: { quote: { contract: `${strike}CE` }, greeks: { delta }, impliedVolatilityPercent: call },
  put: { quote: { contract: `${strike}PE` }, greeks: { delta }, impliedVolatilityPercent: put },
});
const rows = chainRows({
  atTheMoney: '100.00',
  rows: [row('99.75', 9, 5), row('100.00', 4, 8), row('100.25', null, 7), row('103.00', 9, 9, 0.01)],
});

describe('the option chain', () => {
  it('has calls in the money below the forward, and puts above it', () => {
    expect(rows.map(({ money }) => money)).toEqual(['call', 'at', 'put', 'put']);
  });

  it("shows the client's lots beside their option", () => {
    const positions = [
      { contract: '99.75PE', netLots: -4 },
      { contract: '99.75CE', netLots: 0 },
    ];
    expect(chainRows({ rows, atTheMoney: '100.00' }, positions)[0].held).toEqual({ put: -4 });
  });

  it('draws the smile from out-of-the-money options that are quoted and not too far out', () => {
    expect(smilePoints(rows)).toEqual([
      { x: 99.75, y: 5 },
      { x: 100, y: 4 },
    ]);
  });

  it.each([
    ['put.quote.bid', 'put', 'sell'],
    ['call.quote.ask', 'call', 'buy'],
    ['paired.bid', 'paired', 'sell'],
    ['straddle.ask', 'straddle', 'buy'],
    ['put.greeks.delta', 'put', 'buy'],
  ])('trades from %s', (column, instrument, side) => {
    expect(tradeAt(column)).toEqual({ instrument, side });
  });
});
