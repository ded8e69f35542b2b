import { describe, expect, it } from 'vitest';
import { OCT, openDesk, outcome } from '../../support/exchange';

describe('order checks', () => {
  const desk = openDesk();
  desk.ok({ type: 'client.update', member: 'MC', client: 'C', debarred: true });
  desk.buy('A', 1, '82.00', { ref: 'taken' });

  it.each([
    ['INVALID_COMMAND', { price: 83.25 }],
    ['INVALID_COMMAND', { price: undefined }],
    ['INVALID_COMMAND', { side: 'hold' }],
    ['UNKNOWN_CONTRACT', { contract: 'USDINR27OCTFUT' }],
    ['CONTRACT_EXPIRED', { contract: 'USDINR23SEPFUT' }],
    ['UNKNOWN_CLIENT', { client: 'Z' }],
    ['CLIENT_DEBARRED', { member: 'MC', client: 'C', lots: 0 }],
    ['DUPLICATE_REF', { ref: 'taken' }],
    ['LOTS_INVALID', { lots: 0, price: '83.2510' }],
    ['LOTS_OVER_LIMIT', { lots: 10_001 }],
    ['LOTS_OVER_LIMIT', { lots: 41, contract: 'ONMIBOR23OCTFUT' }],
    ['LOTS_OVER_LIMIT', { lots: 1251, contract: '726GS202923OCTFUT' }],
    ['REVEALED_INVALID', { lots: 101, revealedLots: 10 }],
    ['PRICE_NOT_ON_TICK', { price: '99.2510' }],
    ['PRICE_OUTSIDE_BAND', { price: '85.75' }],
    ['PRICE_OUTSIDE_BAND', { price: '80.75' }],
    ['TRIGGER_INVALID', { orderType: 'stop', trigger: '83.30' }],
    ['TRIGGER_INVALID', { orderType: 'oco', trigger: '83.25' }],
    ['PRICE_NOT_REASONABLE', { price: '84.085' }],
  ])('reports %s first for %o, and changes nothing', (reason, fields) => {
    const before = desk.state();
    expect(outcome(desk.buy('A', 1, '83.25', fields))).toBe(reason);
    expect(desk.state() === before).toBe(true);
  });

  it('explains a refusal, with the nearest values that pass', () => {
    expect(desk.buy('A', 1, '83.2510')).toMatchObject({
      message: '83.2510 is not a multiple of the 0.0025 tick. Nearest: 83.2500 or 83.2525.',
      nearest: ['83.2500', '83.2525'],
    });
    expect(desk.buy('A', 1, '84.50')).toMatchObject({ code: 10001, nearest: ['84.0825'] });
  });

  it('gives a ticket the refusal that the order would get', () => {
    const order = { member: 'MA', client: 'A', contract: OCT, side: 'buy', lots: 1, price: '85.75' };
    expect(desk.query('orderCheck', order).refusal).toEqual(
      desk.send({ type: 'order.place', ref: 'x', ...order }),
    );
  });

  it.each(['2023-10-03T08:59:59', '2023-10-03T17:00:00', '2023-10-02T10:00:00', '2023-10-07T10:00:00'])(
    'is closed at %s',
    (at) => {
      expect(outcome(openDesk({ at }).buy('A', 1, '83.25'))).toBe('MARKET_CLOSED');
    },
  );

  it('leaves an order as it was after a refused modify', () => {
    const desk = openDesk();
    desk.buy('A', 5, '83.25', { ref: 'a' });
    desk.sell('B', 2, '83.25');
    expect(outcome(desk.send({ type: 'order.modify', member: 'MA', ref: 'a', lots: 2 }))).toBe(
      'LOTS_INVALID',
    );
    expect(desk.depth().bids).toEqual(['3@83.2500']);
  });

  it('sends nothing of a basket in which one order fails', () => {
    const desk = openDesk();
    const orders = ['83.20', '83.2001'].map((price) => ({
      ref: price,
      client: 'A',
      contract: OCT,
      side: 'buy',
      lots: 1,
      price,
    }));
    expect(desk.send({ type: 'basket.place', member: 'MA', orders }).message).toMatch(/^Order 2: /);
    expect(desk.depth().bids).toEqual([]);
  });
});

describe('price reasonability', () => {
  it('measures from the best opposite quote when both sides are close', () => {
    const desk = openDesk();
    desk.buy('A', 1, '83.90');
    desk.sell('B', 1, '84.00');
    expect(outcome(desk.buy('C', 1, '84.8425'))).toBe('PRICE_NOT_REASONABLE');
    expect(desk.buy('C', 1, '84.84').ok).toBe(true);
  });

  it('measures from the last trade for 30 minutes, and then from the base price', () => {
    const desk = openDesk();
    desk.trade('A', 'B', 1, '84.00');
    desk.advance('2023-10-03T10:30:00');
    expect(desk.buy('C', 1, '84.80', { retention: 'ioc' }).ok).toBe(true);
    desk.advance('2023-10-03T10:30:01');
    expect(outcome(desk.buy('C', 1, '84.80'))).toBe('PRICE_NOT_REASONABLE');
  });

  it("takes an option's range from the order's price", () => {
    const desk = openDesk();
    const contract = 'USDINR23OCT83.25CE';
    desk.setBase(contract, '0.30');
    expect(desk.buy('A', 1, '0.425', { contract }).ok).toBe(true);
    expect(outcome(desk.buy('A', 1, '0.4275', { contract }))).toBe('PRICE_NOT_REASONABLE');
  });
});
