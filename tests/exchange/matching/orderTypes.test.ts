import { describe, expect, it } from 'vitest';
import { openDesk, outcome } from '../../support/exchange';

describe('order types', () => {
  it('sends a refilled slice to the back of its level', () => {
    const desk = openDesk();
    desk.sell('A', 10, '83.25', { ref: 'a', revealedLots: 2 });
    desk.sell('B', 3, '83.25', { ref: 'b' });
    expect(desk.depth().asks).toEqual(['5@83.2500']);
    expect(outcome(desk.buy('C', 6, '83.25', { ref: 'c' }))).toEqual([
      'c×a 2@83.2500',
      'c×b 3@83.2500',
      'c×a 1@83.2500',
    ]);
  });

  it('stops a market order at its protection, and rests the remainder at its last fill', () => {
    const desk = openDesk();
    // 0.1% beyond 83.25 is 83.33325.
    for (const price of ['83.25', '83.3325', '83.335']) desk.sell('A', 1, price, { ref: price });
    const reply = desk.buy('B', 5, undefined, { ref: 'm', orderType: 'market', protectionPercent: '0.1' });
    expect(outcome(reply)).toEqual(['m×83.25 1@83.2500', 'm×83.3325 1@83.3325']);
    expect(desk.depth()).toEqual({ bids: ['3@83.3325'], asks: ['1@83.3350'] });
  });

  it.each([
    [{ orderType: 'market' }, undefined, 'NO_OPPOSITE', undefined],
    [{ retention: 'ioc' }, '83.25', 'IOC', 105],
  ])('accepts and cancels %o in an empty book', (fields, price, reason, code) => {
    const { ok, events } = openDesk().buy('A', 3, price, fields);
    expect([ok, events.at(-1).reason, events.at(-1).code, events.at(-1).lots]).toEqual([
      true,
      reason,
      code,
      3,
    ]);
  });

  it('cancels the whole of a BOC order if any of it would trade', () => {
    const desk = openDesk();
    desk.sell('A', 1, '83.25');
    expect(outcome(desk.buy('B', 9, '83.25', { ref: 'b', orderType: 'boc' }))).toEqual([
      'b cancelled 9 BOOK_OR_CANCEL',
    ]);
  });

  it('rests a triggered OCO order at the last traded price when nothing is opposite', () => {
    const desk = openDesk();
    desk.buy('A', 4, '83.20', { orderType: 'oco', trigger: '83.30' });
    desk.trade('B', 'C', 1, '83.31');
    expect(desk.depth().bids).toEqual(['4@83.3100']);
  });

  it('lapses orders at the close, each with the reason for its retention', () => {
    const desk = openDesk();
    desk.buy('A', 1, '83.20', { ref: 'd' });
    desk.buy('A', 2, '83.10', { ref: 's', retention: 'session' });
    expect(outcome(desk.advance('2023-10-03T16:59:59'))).toEqual([]);
    expect(outcome(desk.advance('2023-10-03T17:00:00'))).toEqual([
      'd cancelled 1 END_OF_DAY',
      's cancelled 2 END_OF_SESSION',
    ]);
  });

  it("cancels all of one side, sparing other members' orders", () => {
    const desk = openDesk();
    desk.buy('A', 1, '83.20');
    desk.sell('A', 2, '83.30');
    desk.buy('B', 3, '83.10');
    expect(desk.ok({ type: 'order.cancelAll', member: 'MA', side: 'buy' }).result).toEqual({ cancelled: 1 });
    expect(desk.depth()).toEqual({ bids: ['3@83.1000'], asks: ['2@83.3000'] });
  });

  it('cancels only flagged orders on a disconnection', () => {
    const desk = openDesk();
    desk.buy('A', 1, '83.20');
    desk.buy('A', 2, '83.10', { ref: 'c', cancelOnDisconnect: true });
    expect(outcome(desk.send({ type: 'order.cancelDisconnected', member: 'MA' }))).toEqual([
      'c cancelled 2 DISCONNECTED',
    ]);
  });
});

describe('self-trade and reversal', () => {
  it('goes by PAN across members, and leaves earlier fills standing', () => {
    const desk = openDesk({ clients: ['B'] })
      .addClient('X', { pan: 'ABCDE1234F' })
      .addClient('Y', { pan: 'ABCDE1234F' });
    desk.sell('B', 1, '83.25', { ref: 'b' });
    desk.sell('X', 2, '83.25', { ref: 'x' });
    expect(outcome(desk.buy('Y', 5, '83.25', { ref: 'y' }))).toEqual([
      'y×b 1@83.2500',
      'y cancelled 4 SELF_TRADE',
    ]);
    expect(outcome(desk.buy('Y', 5, '83.25', { selfTrade: 'passive' }))).toEqual([
      'x cancelled 2 SELF_TRADE',
    ]);
  });

  it('cancels an order that would reverse a trade of the same size, today only', () => {
    const desk = openDesk();
    desk.trade('A', 'B', 5, '83.25');
    desk.sell('A', 5, '83.26', { ref: 'a' });
    expect(outcome(desk.buy('B', 5, '83.26', { ref: 'b' }))).toEqual(['b cancelled 5 REVERSAL_TRADE']);
    expect(outcome(desk.buy('B', 4, '83.26', { ref: 'c' }))).toEqual(['c×a 4@83.2600']);
    desk.advance('2023-10-04T10:00:00');
    desk.setBase('USDINR23OCTFUT', '83.25');
    expect(desk.trade('B', 'A', 5, '83.25').at(-1).type).toBe('trade');
  });
});
