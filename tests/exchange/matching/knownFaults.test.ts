import { describe, expect, it } from 'vitest';
import { OCT, openDesk, outcome } from '../../support/exchange';

describe('faults that other engines have shipped', () => {
  it('trades a modified order that now crosses, once', () => {
    const desk = openDesk();
    desk.sell('A', 1, '83.30', { ref: 's' });
    desk.buy('B', 1, '83.20', { ref: 'b' });
    expect(outcome(desk.send({ type: 'order.modify', member: 'MB', ref: 'b', price: '83.30' }))).toEqual([
      'b×s 1@83.3000',
    ]);
    expect(desk.depth()).toEqual({ bids: [], asks: [] });
  });

  it('lets one stop set off the next', () => {
    const desk = openDesk();
    for (const price of ['83.24', '83.23', '83.22']) desk.buy('A', 1, price, { ref: price });
    desk.sell('B', 1, undefined, { ref: 'x', orderType: 'stop', trigger: '83.24' });
    desk.sell('B', 1, undefined, { ref: 'y', orderType: 'stop', trigger: '83.23' });
    expect(outcome(desk.sell('C', 1, '83.24', { ref: 's' }))).toEqual([
      '83.24×s 1@83.2400',
      '83.23×x 1@83.2300',
      '83.22×y 1@83.2200',
    ]);
  });

  it('keeps lost priority lost when the session is reopened', () => {
    const desk = openDesk();
    desk.buy('A', 5, '83.25', { ref: 'a' });
    desk.buy('B', 5, '83.25', { ref: 'b' });
    desk.ok({ type: 'order.modify', member: 'MA', ref: 'a', lots: 6 });
    expect(outcome(desk.reopen().sell('C', 5, '83.25', { ref: 's' }))).toEqual(['b×s 5@83.2500']);
  });

  it('splits a trade that flips a position', () => {
    const desk = openDesk();
    desk.trade('B', 'A', 2, '83.00');
    desk.trade('A', 'C', 3, '82.90');
    expect(desk.positions('A')).toMatchObject([
      { netLots: 1, averagePrice: '82.9000', realised: '200.00', unrealised: '0.00' },
    ]);
  });

  it('fires a stop in a contract that nobody is looking at', () => {
    const desk = openDesk();
    const contract = 'GBPINR24JUNFUT';
    desk.setBase(contract, '102.00');
    desk.sell('A', 5, '102.00', { contract, ref: 's' });
    desk.buy('B', 2, '102.00', { contract, ref: 'stop', orderType: 'stop', trigger: '102.00' });
    expect(outcome(desk.buy('C', 1, '102.00', { contract, ref: 'b' }))).toEqual([
      'b×s 1@102.0000',
      'stop×s 2@102.0000',
    ]);
  });

  it('ends trading at 12:30 on expiry day', () => {
    const desk = openDesk({ at: '2023-10-27T12:29:59' });
    desk.buy('A', 4, '83.25', { ref: 'a' });
    expect(outcome(desk.advance('2023-10-27T12:30:01'))).toEqual(['a cancelled 4 EXPIRY']);
    expect(outcome(desk.sell('B', 1, '83.25'))).toBe('CONTRACT_EXPIRED');
    expect(desk.depth(OCT)).toEqual({ bids: [], asks: [] });
  });

  it('takes a price that floating point cannot hold, and shows it as typed', () => {
    const desk = openDesk();
    desk.buy('A', 1, '83.0075');
    expect(desk.depth().bids).toEqual(['1@83.0075']);
  });

  it('never rounds lots', () => {
    const desk = openDesk();
    expect(outcome(desk.buy('A', 1.5, '83.25'))).toBe('LOTS_INVALID');
    expect(desk.depth().bids).toEqual([]);
  });
});
