import { describe, expect, it } from 'vitest';
import { priceReached } from '../../renderer/screens/alerts/alerts';
import { levelsOf } from '../../renderer/screens/depth/levels';
import { CORE_LINES } from '../../renderer/screens/messages/lines';
import { matchActions, readOrder } from '../../renderer/screens/palette/matching';
import { totalsOf } from '../../renderer/screens/positions/totals';
import { soundOf } from '../../renderer/screens/sounds/sounds';
import {
  contractsOf,
  newList,
  withContracts,
  withMove,
  withoutContracts,
} from '../../renderer/screens/watch/lists';
import { withMoves } from '../../renderer/screens/watch/moves';

describe('position totals', () => {
  const position = (currency, settlementCurrency, amount) => ({
    currency,
    settlementCurrency,
    realised: amount,
    unrealised: '1.00',
    dayProfit: amount,
  });

  const amountsOf = (positions) =>
    totalsOf(positions).map(({ contract, realised, dayProfit }) => [contract, realised, dayProfit]);
  const rupees = [position('INR', 'INR', '0.10'), position('INR', 'INR', '0.20')];

  it('never add dollars to rupees', () =>
    expect(amountsOf([position('USD', 'USD', '-31.99'), ...rupees, position('USD', 'USD', '63.98')])).toEqual(
      [
        ['Total, INR', '0.30', '0.30'],
        ['Total, USD', '31.99', '31.99'],
      ],
    ));

  it("take only a cross pair's day's profit, which is in rupees", () =>
    expect(amountsOf([...rupees, { ...position('USD', 'INR', '5.00'), dayProfit: '415.90' }])).toEqual([
      ['Total, INR', undefined, '416.20'],
    ]));
});

describe('depth', () => {
  it('merges implied lots into the best five, in order of value', () => {
    const real = (...prices) => prices.map((price) => ({ price, lots: 10, orders: 2 }));
    const depth = {
      bids: real('100.0000', '99.9975', '99.9900', '99.9800', '99.9700'),
      impliedBids: [
        { price: '100.0025', lots: 3 },
        { price: '99.9975', lots: 4 },
      ],
    };
    expect(
      levelsOf(depth, 'buy').map(({ price, lots, impliedLots, orders }) => [
        price,
        lots,
        impliedLots,
        orders,
      ]),
    ).toEqual([
      ['100.0025', 3, 3, 0],
      ['100.0000', 10, 0, 2],
      ['99.9975', 14, 4, 2],
      ['99.9900', 10, 0, 2],
      ['99.9800', 10, 0, 2],
    ]);
  });
});

describe('a watch list', () => {
  const ready = newList('main', 'Main', 'main');

  it("keeps the dealer's changes as its ready-made part rolls to later months", () => {
    const list = withoutContracts(withContracts(ready, ['GOLD', 'NOV']), ['DEC']);
    expect(contractsOf(list, ['OCT', 'NOV', 'DEC'])).toEqual(['OCT', 'NOV', 'GOLD']);
    expect(contractsOf(list, ['NOV', 'DEC', 'JAN'])).toEqual(['NOV', 'JAN', 'GOLD']);
    expect(contractsOf(withContracts(list, ['DEC']), ['NOV', 'DEC'])).toEqual(['NOV', 'DEC', 'GOLD']);
  });

  it('moves a row, but not off either end', () => {
    const shown = ['A', 'B', 'C'];
    const moved = (contract, step) => contractsOf(withMove(ready, shown, contract, step), shown).join('');
    expect([moved('C', -1), moved('A', 1), moved('A', -1), moved('C', 1)]).toEqual([
      'ACB',
      'BAC',
      'ABC',
      'ABC',
    ]);
  });

  it('remembers the way that each price last moved', () => {
    const first = withMoves({ bid: '99.9975', ask: '100.0050', last: null }, undefined);
    const second = withMoves({ bid: '100.0000', ask: '100.0025', last: '100.0025' }, first);
    expect(withMoves({ ...second }, second).moves).toEqual({ bid: 'up', ask: 'down', last: undefined });
  });
});

describe('a price alert', () => {
  const quote = { last: '83.2500', bid: '83.2475', ask: null, high: '83.4000', low: '83.1000' };
  const above = { watched: 'last', direction: 'above', level: '83.3' };

  it('goes off at its level, and not for a high from before it was set', () => {
    expect(priceReached(above, { ...quote, last: '83.3000' })).toBe('83.3000');
    expect([priceReached(above, quote), priceReached(above, quote, quote)]).toEqual([undefined, undefined]);
  });

  it('sees a spike between two quotes', () =>
    expect(priceReached(above, quote, { ...quote, high: '83.2900' })).toBe('83.4000'));

  it('does not take a missing quote for zero', () =>
    expect(priceReached({ watched: 'ask', direction: 'below', level: '83' }, quote)).toBeUndefined());
});

describe('the palette', () => {
  it('ranks a whole title first and a keyword last', () => {
    const actions = [
      { title: 'Deposit…', keywords: 'margin' },
      { title: 'Client margin' },
      { title: 'Margin limits' },
      { title: 'Margin' },
      { title: 'Chart' },
    ];
    expect(matchActions(actions, 'MARGIN').map(({ title }) => title)).toEqual([
      'Margin',
      'Margin limits',
      'Client margin',
      'Deposit…',
    ]);
  });

  it('reads an order, and takes no symbol for lots', () => {
    expect(readOrder('Sell 25 usd oct')).toEqual({ side: 'sell', lots: 25, words: 'usd oct' });
    expect(readOrder('buy 726GS2029')).toEqual({ side: 'buy', words: '726GS2029' });
    expect([readOrder('buy'), readOrder('usd oct')]).toEqual([null, null]);
  });
});

describe('the message log', () => {
  const trade = {
    tradeId: 7,
    contract: 'X',
    price: '83.2500',
    lots: 1,
    buyMember: '',
    buyClient: '',
    sellMember: 'M',
    sellClient: 'A',
  };

  it("tells a trade from the member's own side", () => {
    expect(CORE_LINES.trade(trade, 'M').text).toBe('Sold 1 lot of X at 83.2500 for A. Trade 7.');
    expect(CORE_LINES.trade({ ...trade, buyMember: 'M', buyClient: 'B' }, 'M').text).toBe(
      'B bought 1 lot of X at 83.2500 from A. Trade 7.',
    );
    expect(soundOf(CORE_LINES.trade(trade, 'M'))).toBe('fill');
  });

  it('announces a cancellation that the dealer did not ask for, with its reason', () => {
    const cancelled = (reason, code) =>
      CORE_LINES['order.cancelled']({
        orderId: 3,
        side: 'buy',
        lots: 2,
        contract: 'X',
        client: 'A',
        reason,
        code,
      });
    expect(cancelled('SELF_TRADE', 246)).toMatchObject({
      announce: true,
      text: expect.stringContaining('(SELF_TRADE 246)'),
    });
    expect(soundOf(cancelled('USER'))).toBeNull();
  });
});
