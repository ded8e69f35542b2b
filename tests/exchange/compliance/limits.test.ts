import { describe, expect, it } from 'vitest';
import { NOV, OCT, openDesk, outcome } from '../../support/exchange';
import { refused, UNCHECKED } from './support';

const U1 = { user: 'U1' };
const CALL = 'USDINR23OCT83.25CE';
const SPREAD = 'USDINR23OCT23NOVFUT';

function limited(limits) {
  const desk = openDesk({ checks: UNCHECKED });
  for (const user of ['U1', 'U2']) desk.ok({ type: 'user.add', member: 'MA', user });
  setLimits(desk, limits);
  return desk;
}

const setLimits = (desk, limits) =>
  desk.ok({
    type: 'limit.setUser',
    member: 'MA',
    user: 'U1',
    underlying: 'USDINR',
    instrument: 'futures',
    ...limits,
  });

function fill(desk, side, lots, price) {
  desk.place(side === 'buy' ? 'sell' : 'buy', 'B', lots, price);
  expect(desk.place(side, 'A', lots, price, U1).ok).toBe(true);
}

describe('single order limits', () => {
  it('apply at once, to that user and product only', () => {
    const desk = limited({ orderLots: 10 });
    expect(desk.buy('A', 11, '83.0000', U1)).toMatchObject({ reason: 'MEMBER_LIMIT', nearest: ['10'] });
    expect(desk.buy('A', 10, '83.0000', U1).ok).toBe(true);
    expect(desk.buy('A', 11, '83.0000', { user: 'U2' }).ok).toBe(true);
    expect(desk.buy('A', 11, '83.0000').ok).toBe(true);
    expect(desk.buy('A', 11, '0.1000', { ...U1, contract: CALL }).ok).toBe(true);
    setLimits(desk, { orderLots: null });
    expect(desk.buy('A', 11, '83.0000', U1).ok).toBe(true);
    expect(desk.query('memberLimits', { member: 'MA' }).users).toEqual([]);
  });

  it('keep simple and spread contracts apart', () => {
    const desk = limited({ orderLots: 10, spreadOrderLots: 50 });
    expect(desk.buy('A', 50, '0.0500', { ...U1, contract: SPREAD }).ok).toBe(true);
    expect(desk.buy('A', 51, '0.0500', { ...U1, contract: SPREAD }).reason).toBe('MEMBER_LIMIT');
  });

  it("yield to the exchange's own, as in the circular's example", () => {
    expect(limited({ orderLots: 20_000 }).buy('A', 12_000, '83.0000', U1).reason).toBe('LOTS_OVER_LIMIT');
  });

  it('cap the value', () => {
    const desk = limited({ orderValue: '830000' });
    expect(desk.buy('A', 10, '83.0000', U1).ok).toBe(true);
    const reply = desk.buy('A', 10, '83.0025', U1);
    expect(reply.nearest).toEqual(['9']);
    expect(reply.message).toContain('is Rs 8,30,000.00. This order is Rs 8,30,025.00.');
  });

  it('hold a modify, but let an order be cut down', () => {
    const desk = limited({ orderLots: 10 });
    desk.buy('A', 10, '83.0000', { ...U1, ref: 'a' });
    expect(refused(desk, { type: 'order.modify', member: 'MA', ref: 'a', lots: 11 }).reason).toBe(
      'MEMBER_LIMIT',
    );
    setLimits(desk, { orderLots: 2, netBuyLots: 2 });
    expect(desk.send({ type: 'order.modify', member: 'MA', ref: 'a', lots: 8 }).ok).toBe(true);
  });
});

describe('trade limits', () => {
  it('count a quote once when it moves to another client', () => {
    const desk = limited({ netBuyLots: 10 }).addClient('A2', { member: 'MA' });
    const bid = (client, lots) => {
      const quotes = [{ contract: OCT, bid: { lots, price: '83.0000' } }];
      return desk.send({ type: 'quotes.place', member: 'MA', client, ...U1, quotes }).result[0].bid;
    };
    expect(bid('A', 8).ok).toBe(true);
    expect(bid('A2', 11)).toMatchObject({ reason: 'MEMBER_LIMIT', nearest: ['10'] });
    expect(bid('A2', 10).ok).toBe(true);
    expect(desk.query('memberLimits', { member: 'MA' }).users[0].used.netBuyLots).toBe(10);
  });

  it('count trades and pending orders towards gross buy value, and free it on a cancel', () => {
    const desk = limited({ grossBuyValue: '1000000' });
    fill(desk, 'buy', 5, '83.0000');
    fill(desk, 'sell', 5, '83.0000');
    desk.buy('A', 5, '82.0000', { ...U1, ref: 'a' });
    // 4,15,000 traded and 4,10,000 pending leave 1,75,000: two lots at 83.
    expect(desk.buy('A', 3, '83.0000', U1)).toMatchObject({ reason: 'MEMBER_LIMIT', nearest: ['2'] });
    expect(desk.query('memberLimits', { member: 'MA' }).users[0].used).toEqual({
      grossBuyValue: '825000.00',
      grossSellValue: '415000.00',
      netValue: '410000.00',
      netBuyLots: 5,
      netSellLots: 0,
    });
    desk.ok({ type: 'order.cancel', member: 'MA', ref: 'a' });
    expect(desk.buy('A', 7, '83.0000', U1).ok).toBe(true);
  });

  it.each([
    ['buy', 'sell', { netBuyLots: 10 }],
    ['sell', 'buy', { netSellLots: 10 }],
    ['buy', 'sell', { netValue: '830000' }],
    ['sell', 'buy', { netValue: '830000' }],
  ])('let a %s grow again only once a %s has traded: %o', (side, other, limits) => {
    const desk = limited(limits);
    fill(desk, side, 10, '83.0000');
    expect(desk.place(side, 'A', 1, '83.0000', U1).reason).toBe('MEMBER_LIMIT');
    fill(desk, other, 4, '83.0000');
    expect(desk.place(side, 'A', 5, '83.0000', U1).nearest).toEqual(['4']);
    expect(desk.place(side, 'A', 4, '83.0000', U1).ok).toBe(true);
  });

  it('cap gross sell value across the legs of a multi-leg order', () => {
    const desk = limited({ grossSellValue: '1000000' });
    const legs = [OCT, NOV].map((contract) => ({ contract, side: 'sell', lots: 7, price: '83.0000' }));
    const request = { type: 'multileg.place', ref: 'm', member: 'MA', client: 'A', ...U1, legs };
    expect(refused(desk, request).reason).toBe('MEMBER_LIMIT');
  });

  it('follow a pending order as its price changes, and a spread as its legs move', () => {
    const desk = limited({ grossBuyValue: '100000000' });
    const used = () => desk.query('memberLimits', { member: 'MA' }).users[0].used.grossBuyValue;
    desk.buy('A', 10, undefined, { ...U1, ref: 's', orderType: 'stop', trigger: '83.3000' });
    expect(used()).toBe('833000.00');
    desk.sell('B', 5, '83.3000');
    desk.sell('B', 3, '83.3500');
    desk.buy('C', 5, '83.3000');
    // The stop takes the 3 at 83.35, and its other 7 rest at that price.
    expect(used()).toBe('833500.00');
    desk.ok({ type: 'order.modify', member: 'MA', ref: 's', price: '83.0000' });
    expect(used()).toBe('831050.00');
    desk.ok({ type: 'order.cancel', member: 'MA', ref: 's' });

    // An OCO with nothing opposite moves to the last price without any fill.
    desk.buy('A', 2, '83.0000', { ...U1, ref: 'o', orderType: 'oco', trigger: '83.4000' });
    desk.trade('C', 'B', 1, '83.4000');
    expect(used()).toBe('416850.00');
    desk.ok({ type: 'order.cancel', member: 'MA', ref: 'o' });

    desk.setBase(NOV, '83.5000');
    desk.buy('A', 2, '-0.5000', { ...U1, contract: SPREAD });
    expect(used()).toBe('417050.00');
    desk.trade('B', 'C', 1, '83.6000', NOV);
    expect(used()).toBe('417250.00');
    desk.reopen();
    expect(used()).toBe('417250.00');
  });

  it('survive reopening, and start afresh each day', () => {
    const desk = limited({ netBuyLots: 10 });
    fill(desk, 'buy', 6, '83.0000');
    desk.buy('A', 4, '82.0000', U1);
    const state = desk.state();
    expect(desk.reopen().state()).toBe(state);
    expect(desk.buy('A', 1, '82.0000', U1).reason).toBe('MEMBER_LIMIT');
    desk.advance('2023-10-04T10:00:00');
    expect(desk.buy('A', 10, '83.0000', U1).ok).toBe(true);
    expect(desk.buy('A', 1, '83.0000', U1).reason).toBe('MEMBER_LIMIT');
  });
});

describe("a client's margin limit", () => {
  // One lot at 83.25 needs 1% + 1% of Rs 83,250: Rs 1,665.
  const withLimit = () => {
    const desk = openDesk();
    desk.ok({ type: 'limit.setClient', member: 'MA', client: 'A', currency: 'INR', amount: '16650' });
    return desk;
  };

  it('counts pending orders', () => {
    const desk = withLimit().reopen();
    expect(desk.buy('A', 6, '83.2000').ok).toBe(true);
    expect(desk.buy('A', 5, '83.2000').message).toContain('would take its margin to Rs 18,315.00');
    expect(desk.buy('A', 4, '83.2000').ok).toBe(true);
  });

  it('never stops a client from squaring up', () => {
    const desk = withLimit();
    desk.trade('A', 'B', 10, '83.2500');
    desk.ok({ type: 'limit.setClient', member: 'MA', client: 'A', currency: 'INR', amount: '0' });
    expect(desk.buy('A', 1, '83.2000').reason).toBe('MEMBER_LIMIT');
    expect(desk.sell('A', 10, '83.3000').ok).toBe(true);
    expect(['MA', 'MB', 'MC'].map((member) => desk.query('memberLimits', { member }).clients)).toEqual([
      [{ client: 'A', currency: 'INR', limit: '0.00', margin: '16650.00' }],
      [{ client: 'B', currency: 'INR', limit: null, margin: '16650.00' }],
      [],
    ]);
  });
});

describe("the admin's cancellations", () => {
  it('take one order, those of some users, or all', () => {
    const desk = limited({ orderLots: 10 });
    const { orderId } = desk.buy('A', 1, '83.0000', U1).result;
    desk.buy('A', 2, '83.0000', U1);
    desk.buy('A', 3, '83.0000', { user: 'U2' });
    desk.buy('A', 4, '83.0000');
    expect(refused(desk, { type: 'admin.cancelOrder', member: 'MB', orderId }).reason).toBe(
      'ORDER_NOT_FOUND',
    );
    expect(outcome(desk.send({ type: 'admin.cancelOrder', member: 'MA', orderId }))).toEqual([
      'r1 cancelled 1 ADMIN',
    ]);
    expect(outcome(desk.send({ type: 'admin.cancelAll', member: 'MA', users: ['U1'] }))).toEqual([
      'r2 cancelled 2 ADMIN',
    ]);
    expect(desk.ok({ type: 'admin.cancelAll', member: 'MA' }).result).toEqual({ cancelled: 2 });
  });

  it('name at most five users', () => {
    const request = { type: 'admin.cancelAll', member: 'MA', users: ['1', '2', '3', '4', '5', '6'] };
    expect(refused(openDesk(), request).message).toBe('"users" must name at most 5 users.');
  });
});

it("reports each dealer's position for the day", () => {
  const desk = limited({ orderLots: 100 });
  fill(desk, 'buy', 10, '83.0000');
  fill(desk, 'sell', 4, '83.1000');
  expect(desk.query('dealerPositions', { member: 'MA' })).toMatchObject([
    {
      user: 'U1',
      contract: OCT,
      buyValue: '830000.00',
      sellValue: '332400.00',
      netLots: 6,
      profit: '1000.00',
    },
  ]);
});
