import { describe, expect, it } from 'vitest';
import { openClearingDesk, priceIn } from '../../support/clearing';
import { NOV, OCT, openDesk, outcome } from '../../support/exchange';
import { crowdOrder, refused } from './support';

const EUR = 'EURINR23OCTFUT';
const market = (contract) => ({ contract, orderType: 'market' });
const expiryOf = (desk, underlying, symbol) =>
  desk.query('contracts', { underlying, kind: 'future' }).find(({ contract }) => contract === symbol)?.expiry;

describe('halts', () => {
  it('stop one product, lapse its end-of-session orders, and keep its end-of-day orders', () => {
    const desk = openDesk();
    desk.buy('A', 1, '83.0000', { retention: 'session' });
    desk.buy('A', 2, '83.0000');
    expect(outcome(desk.ok({ type: 'market.halt', underlying: 'USDINR' }))).toEqual([
      'r1 cancelled 1 END_OF_SESSION',
    ]);
    expect(desk.reopen().sell('B', 1, '83.0000').reason).toBe('MARKET_CLOSED');
    expect(desk.sell('B', 1, undefined, market(EUR)).ok).toBe(true);
    desk.ok({ type: 'market.resume', underlying: 'USDINR' });
    expect(outcome(desk.sell('B', 1, '83.0000', { ref: 'b' }))).toEqual(['r2×b 1@83.0000']);
    expect(refused(desk, { type: 'market.resume', underlying: 'USDINR' }).reason).toBe('NOT_ELIGIBLE');
  });

  it('stop a venue, and end at the close', () => {
    const desk = openDesk();
    desk.ok({ type: 'market.halt', venue: 'BSE' });
    desk.ok({ type: 'market.halt', underlying: 'USDINR' });
    expect(desk.sell('B', 1, undefined, market(EUR)).reason).toBe('MARKET_CLOSED');
    expect(desk.sell('B', 1, undefined, market('GOLD23OCTFUT')).ok).toBe(true);
    desk.advance('2023-10-03T17:00:00');
    expect(refused(desk, { type: 'market.resume', venue: 'BSE' }).message).toBe('BSE is closed.');
    desk.advance('2023-10-04T09:00:00');
    expect(desk.sell('B', 1, undefined, market(OCT)).ok).toBe(true);
  });
});

describe('hours', () => {
  it('extend from 25% of terminals, with the expiries that fall at the close, for today only', () => {
    const desk = openDesk({ at: '2023-10-26T16:00:00' });
    const extend = { type: 'market.extend', venue: 'BSE', closes: '18:00' };
    expect(refused(desk, { ...extend, affectedPercent: 24.9 }).reason).toBe('NOT_ELIGIBLE');
    desk.ok({ ...extend, affectedPercent: 25 });
    desk.reopen().advance('2023-10-26T17:59:59');
    expect(desk.sell('B', 1, undefined, market('726GS202923OCTFUT')).ok).toBe(true);
    const types = desk.advance('2023-10-26T18:00:00').map(({ type }) => type);
    expect([...new Set(types)]).toEqual(['series.expired', 'market.closed']);
    desk.advance('2023-10-27T17:00:00');
    expect(desk.sell('B', 1, undefined, market(NOV)).reason).toBe('MARKET_CLOSED');
  });

  it('close early from 40%, and settle on the half hour before that', () => {
    const desk = openClearingDesk('2023-10-03T13:45:10');
    desk.trade('A', 'B', 1, '83.3000');
    expect(refused(desk, { type: 'market.closeEarly', venue: 'BSE', affectedPercent: 39 }).reason).toBe(
      'NOT_ELIGIBLE',
    );
    desk.ok({ type: 'market.closeEarly', venue: 'BSE', affectedPercent: 40 });
    expect(desk.buy('A', 1, '83.3000').reason).toBe('MARKET_CLOSED');
    expect(desk.advance('2023-10-03T13:46:00')).toContainEqual(
      expect.objectContaining({ type: 'market.closed' }),
    );
    expect(priceIn(desk.settle(), OCT)).toBe('83.3000 lastHalfHour');
  });
});

it("cancels a member's pending orders, or everyone's", () => {
  const desk = openDesk();
  desk.buy('A', 1, '83.0000');
  desk.buy('B', 2, '83.0000');
  crowdOrder(desk, 'buy', 3, '83.0000');
  expect(outcome(desk.ok({ type: 'market.cancelOrders', member: 'MB' }))).toEqual([
    'r2 cancelled 2 OPERATOR',
  ]);
  expect(desk.ok({ type: 'market.cancelOrders', underlying: 'EURINR' }).result.cancelled).toBe(0);
  expect(desk.ok({ type: 'market.cancelOrders', venue: 'BSE' }).result.cancelled).toBe(2);
});

it('relaxes a band by a step, on the edge asked for', () => {
  const desk = openDesk();
  const relax = (contract, edge) => desk.ok({ type: 'band.relax', contract, edge }).result;
  expect(relax(OCT, 'upper')).toEqual({ lowerBand: '80.7525', upperBand: '88.2450' });
  desk.setBase('GOLD23OCTFUT', '2000.00');
  expect([1, 2, 3].map(() => relax('GOLD23OCTFUT').upperBand)).toEqual(['2120.00', '2180.00', '2240.00']);
  const call = 'USDINR23OCT83.25CE';
  const before = desk.query('contracts', { underlying: 'USDINR' }).find(({ contract }) => contract === call);
  expect(relax(call).upperBand - before.upperBand).toBeCloseTo((before.upperBand - before.lowerBand) / 2, 2);
});

describe('the calendar', () => {
  const holiday = (date, fields = {}) => ({ type: 'holiday.set', date, name: 'Election', ...fields });

  it('moves the expiries that a new holiday affects, and moves them back', () => {
    const desk = openDesk();
    desk.ok(holiday('2023-10-26', { venue: 'BSE' }));
    expect(expiryOf(desk.reopen(), '726GS2029', '726GS202923OCTFUT')).toBe('2023-10-25');
    expect(desk.ok(holiday('2023-10-31')).result.moved).toContainEqual({
      contract: OCT,
      from: '2023-10-27',
      to: '2023-10-25',
    });
    desk.ok(holiday('2023-10-31', { name: null }));
    expect(expiryOf(desk, 'USDINR', OCT)).toBe('2023-10-27');
  });

  it('expires a contract today when tomorrow becomes a holiday, unless it is too late', () => {
    const desk = openDesk({ at: '2023-10-05T10:00:00' });
    desk.ok(holiday('2023-10-06'));
    desk.advance('2023-10-05T12:30:00');
    expect(desk.buy('A', 1, undefined, market('USDINR23O06FUT')).reason).toBe('CONTRACT_EXPIRED');
    expect(refused(desk, holiday('2023-10-06', { name: null })).reason).toBe('OUT_OF_TIME');
    expect(refused(openDesk({ at: '2023-10-05T13:00:00' }), holiday('2023-10-06')).reason).toBe(
      'OUT_OF_TIME',
    );
  });

  it('refuses to change today, or to empty a week', () => {
    const desk = openDesk();
    expect(refused(desk, holiday('2023-10-03')).reason).toBe('OUT_OF_TIME');
    for (const day of [16, 17, 18, 19]) desk.ok(holiday(`2023-10-${day}`));
    expect(refused(desk, holiday('2023-10-20')).reason).toBe('NOT_ELIGIBLE');
  });

  it('opens on a Saturday for a special session', () => {
    const desk = openDesk({ at: '2023-10-06T18:00:00' });
    desk.ok({
      type: 'specialSession.set',
      date: '2023-10-07',
      opens: '11:00',
      closes: '15:30',
      venue: 'BSE',
    });
    expect(desk.query('calendar', { year: 2023 }).filter(({ edited }) => edited)).toHaveLength(1);
    const events = desk.reopen().advance('2023-10-07T23:00:00');
    expect(events.filter(({ type, time }) => type.startsWith('market.') && time > '2023-10-07')).toEqual([
      { type: 'market.opened', time: '2023-10-07T11:00:00', venue: 'BSE' },
      { type: 'market.closed', time: '2023-10-07T15:30:00', venue: 'BSE' },
    ]);
  });
});

describe('a new bond', () => {
  const bond = (matures) => ({ type: 'bond.add', couponPercent: '7.10', issued: '2023-04-18', matures });

  it('is listed for the expiries at which it is inside a bucket', () => {
    const desk = openDesk();
    // Four years before 15 December 2027 falls between the November and December expiries.
    expect(desk.ok({ ...bond('2027-12-15'), yieldPercent: '7.1' }).result.underlying).toBe('710GS2027');
    const futures = desk.reopen().query('contracts', { underlying: '710GS2027', kind: 'future' });
    expect(futures.map(({ expiry }) => expiry)).toEqual(['2023-10-26', '2023-11-30']);
    expect(Number(futures[0].basePrice)).toBeCloseTo(100, 0);
    desk.trade('A', 'B', 1, futures[0].basePrice, futures[0].contract);
    expect(desk.advance('2023-10-04T09:00:00').map(({ type }) => type)).toContain('day.settled');
    expect(refused(desk, bond('2027-12-15')).reason).toBe('ALREADY_EXISTS');
  });

  it.each(['2027-01-01', '2053-06-19'])('is refused if it matures on %s', (matures) => {
    expect(refused(openDesk(), bond(matures)).reason).toBe('NOT_ELIGIBLE');
  });
});

describe('rule figures', () => {
  const set = (figure, value) => ({ type: 'figure.set', figure, value });

  it('take effect at once, are saved, and can be restored', () => {
    const desk = openDesk();
    desk.trade('A', 'B', 10, '83.2500');
    desk.ok(set('products.USDINR.extremeLossPercent', '2'));
    desk.ok(set('products.USDINR.maxLots', 5));
    expect(desk.reopen().margin('A').extremeLoss).toBe('16650.00');
    expect(desk.buy('A', 6, '83.0000').reason).toBe('LOTS_OVER_LIMIT');
    desk.ok(set('products.USDINR.maxLots', null));
    expect(desk.buy('A', 6, '83.0000').ok).toBe(true);
  });

  it("reset today's bands when they change a band's width", () => {
    const desk = openDesk({ checks: { priceReasonability: false } });
    const bandOf = (underlying, symbol) => {
      const row = desk.query('contracts', { underlying }).find(({ contract }) => contract === symbol);
      return [row.lowerBand, row.upperBand].map(Number);
    };
    const [call, euro] = [bandOf('USDINR', 'USDINR23OCT83.25CE'), bandOf('EURINR', 'EURINR23OCTFUT')];
    desk.trade('A', 'B', 10, '83.0000');
    desk.trade('C', 'B', 1, '83.1000');
    desk.buy('A', 1, '82.0000', { ref: 'far' });
    desk.buy('A', 1, '82.4175');

    const { events } = desk.ok(set('products.USDINR.bandPercent', 1));
    expect(bandOf('USDINR', OCT)).toEqual([82.4175, 84.0825]);
    expect(bandOf('USDINR', 'USDINR23OCT83.25CE')[1]).toBeLessThan(call[1]);
    expect(bandOf('EURINR', 'EURINR23OCTFUT')).toEqual(euro);
    expect(events.filter(({ type }) => type === 'order.cancelled')).toMatchObject([
      { ref: 'far', reason: 'PRICE_BAND' },
    ]);
    expect(desk.positions('A')[0].unrealised).toBe('1000.00');
    desk.ok(set('products.USDINR.bandPercent', null));
    expect(bandOf('USDINR', OCT)).toEqual([80.7525, 85.7475]);
  });

  it.each([
    ['products.USDINR.maxLots', 1.5],
    ['products.USDINR.bandPercent', 0],
    ['span.lambda', 2],
    ['riskReduction.leavePercent', 95],
    ['charges.futuresSlabs.1.fromCrore', 50_000],
    ['products.USDINR.spreadCharges.0', -1],
    ['__proto__.x', 1],
  ])('refuse %s of %s', (figure, value) => {
    expect(refused(openDesk({ clients: [] }), set(figure, value)).field).toMatch(/value|figure/);
  });
});
