import { describe, expect, it } from 'vitest';
import { NOV, OCT, openDesk, outcome } from '../../support/exchange';

const quote = (contract, bid, ask, lots = 5) => ({
  contract,
  bid: bid && { lots, price: bid },
  ask: ask && { lots, price: ask },
});

function quoting() {
  const desk = openDesk().addClient('A2', { member: 'MA' });
  desk.setBase(NOV, '83.40');
  const send = (quotes, fields = {}) =>
    desk.send({ type: 'quotes.place', member: 'MA', client: 'A', quotes, ...fields });
  return { desk, send };
}

describe('mass quotes', () => {
  it('gives each side an order ID, and keeps it when the quote moves past itself', () => {
    const { desk, send } = quoting();
    const [first] = send([quote(OCT, '83.24', '83.26')]).result;
    const reply = send([quote(OCT, '83.30', '83.32')]);
    expect(first.bid.orderId).not.toBe(first.ask.orderId);
    expect([reply.result, outcome(reply)]).toEqual([[first], []]);
    expect(desk.depth()).toEqual({ bids: ['5@83.3000'], asks: ['5@83.3200'] });
  });

  it('refuses both sides for a fault in one, and leaves other contracts alone', () => {
    const { desk, send } = quoting();
    const { result } = send([quote(OCT, '83.24', '83.2601'), quote(NOV, '83.39')]);
    expect(result).toMatchObject([
      { bid: { reason: 'PRICE_NOT_ON_TICK' }, ask: { reason: 'PRICE_NOT_ON_TICK' } },
      { bid: { ok: true } },
    ]);
    expect([desk.depth().bids, desk.depth(NOV).bids]).toEqual([[], ['5@83.3900']]);
  });

  it('takes at most 99 quotes, in one product', () => {
    const { send } = quoting();
    expect(send(Array(100).fill(quote(OCT, '83.24'))).message).toMatch(/at most 99/);
    expect(send([quote(OCT, '83.24'), quote('USDINR23OCT83.25CE', '0.10')]).message).toMatch(/one product/);
  });

  it('loses priority on any change of lots, and keeps it when nothing changes', () => {
    const { desk, send } = quoting();
    const [{ bid }] = send([quote(OCT, '83.24')]).result;
    desk.buy('B', 1, '83.24', { ref: 'b' });
    send([quote(OCT, '83.24')]);
    expect(outcome(desk.sell('C', 1, '83.24', { ref: 's' }))).toEqual([`${bid.ref}×s 1@83.2400`]);
    send([quote(OCT, '83.24', undefined, 4)]);
    expect(outcome(desk.sell('C', 1, '83.24', { ref: 't' }))).toEqual(['b×t 1@83.2400']);
  });

  it('modifies only the pending side once the other has traded', () => {
    const { desk, send } = quoting();
    send([quote(OCT, '83.24', '83.26')]);
    desk.sell('B', 5, '83.24');
    const { result } = send([quote(OCT, '83.23', '83.27')], { type: 'quotes.modify' });
    expect(result).toMatchObject([{ bid: { reason: 'ORDER_NOT_FOUND' }, ask: { ok: true } }]);
    expect(desk.depth()).toEqual({ bids: [], asks: ['5@83.2700'] });
  });

  it('changes the client only until the quote has traded', () => {
    const { desk, send } = quoting();
    send([quote(OCT, '83.24')]);
    send([quote(OCT, '83.24')], { client: 'A2' });
    expect(desk.sell('B', 1, '83.24').events.at(-1).buyClient).toBe('A2');
    expect(send([quote(OCT, '83.24')]).result[0].bid.reason).toBe('NOT_ELIGIBLE');
  });

  it("withdraws both sides when one meets the client's own order", () => {
    const { desk, send } = quoting();
    desk.sell('A', 1, '83.24');
    send([quote(OCT, '83.24', '83.26')]);
    expect(desk.depth()).toEqual({ bids: [], asks: ['1@83.2400'] });
  });

  it.each([
    ['USER', (desk) => desk.ok({ type: 'quotes.cancel', member: 'MA', contracts: [OCT] }).events],
    ['DISCONNECTED', (desk) => desk.reopen().ok({ type: 'order.cancelDisconnected', member: 'MA' }).events],
    ['END_OF_SESSION', (desk) => desk.advance('2023-10-03T17:00:00')],
  ])('deletes both sides as %s', (reason, act) => {
    const { desk, send } = quoting();
    send([quote(OCT, '83.24', '83.26')]);
    expect(act(desk).flatMap((event) => event.reason ?? [])).toEqual([reason, reason]);
  });
});
