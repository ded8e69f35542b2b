import { describe, expect, it } from 'vitest';
import { finish } from '#main/exchange/steps';
import { OCT, openDesk } from '../../support/exchange';
import { activeMarket, crowdOrder, fatFinger, netLots, refused, tradeIdIn, UNCHECKED } from './support';

const request = (tradeId, fields = {}) => ({ type: 'annulment.request', member: 'MA', tradeId, ...fields });
const answer = (agree, member = 'MD') => ({
  type: 'annulment.answer',
  member,
  annulmentId: 1,
  agree,
  reason: 'As discussed',
});
const review = { type: 'annulment.requestReview', member: 'MA', annulmentId: 1, reason: 'A plain error' };
const latest = (desk) => desk.query('publishedAnnulments').at(-1);
const prices = (desk) => desk.query('trades', { member: 'MA' }).map(({ price }) => price);
const cash = (desk, client) => Number(desk.margin(client).collateral) - 1e12;

describe('eligibility and fee', () => {
  it.each([
    [24, '83.3350', '100002.00'],
    [100, '83.2500', '416250.00'],
    [241, '83.2500', '1000000.00'],
  ])('charges %i lots at %s a fee of %s, at once', (lots, price, fee) => {
    const desk = openDesk();
    const tradeId = tradeIdIn(desk.trade('A', 'B', lots, price));
    expect(desk.query('annulmentCheck', { member: 'MA', tradeId })).toMatchObject({ eligible: true, fee });
    expect(desk.ok(request(tradeId)).result.fee).toBe(fee);
    expect(cash(desk, 'A')).toBe(-Number(fee));
  });

  it("needs Rs 20 lakh, from one trade or from one order's", () => {
    const desk = openDesk();
    desk.sell('B', 24, '83.2500');
    desk.sell('C', 1, '83.2500');
    const tradeId = tradeIdIn(desk.buy('A', 25, '83.2500').events);
    expect(refused(desk, request(tradeId, { wholeOrder: false })).message).toContain(
      'The trade is worth Rs 19,98,000.00.',
    );
    expect(desk.ok(request(tradeId)).result.fee).toBe('104062.50');
  });

  it("goes by an option's premium, and by a cross pair's value in rupees", () => {
    const desk = openDesk({ checks: UNCHECKED });
    const option = tradeIdIn(desk.trade('A', 'B', 1000, '0.5000', 'USDINR23OCT83.25CE'));
    expect(refused(desk, request(option)).message).toContain('Rs 5,00,000.00');
    desk.ok({ type: 'underlying.set', underlying: 'USDINR', level: '83' });
    const cross = tradeIdIn(desk.trade('A', 'B', 100, '1.0500', 'EURUSD23OCTFUT'));
    expect(desk.query('annulmentCheck', { member: 'MA', tradeId: cross }).value).toBe('8715000.00');
  });

  it('allows 30 minutes', () => {
    const { desk, tradeId } = fatFinger();
    desk.advance('2023-10-03T10:30:00');
    expect(desk.query('annulmentCheck', { member: 'MA', tradeId }).eligible).toBe(true);
    desk.advance('2023-10-03T10:30:01');
    expect(refused(desk, request(tradeId)).reason).toBe('OUT_OF_TIME');
  });

  it('allows one request in a calendar quarter', () => {
    const desk = openDesk({ at: '2023-09-27T10:00:00' });
    const fresh = (lots) => tradeIdIn(desk.trade('A', 'B', lots, '83.2500'));
    desk.ok(request(fresh(30)));
    desk.advance('2023-09-29T10:00:00');
    expect(refused(desk.reopen(), request(fresh(31))).message).toContain('Request 1 was made on 27 Sep 2023');
    desk.advance('2023-10-03T10:00:00');
    expect(desk.send(request(fresh(32))).ok).toBe(true);
  });

  it("refuses a wash trade, another member's trade, and gold", () => {
    const { desk, tradeId } = fatFinger();
    expect(refused(desk, request(tradeId, { member: 'MB' })).reason).toBe('NOT_FOUND');
    desk.ok({
      type: 'client.add',
      member: 'MA',
      client: 'D',
      pan: desk.query('clients', { member: 'MD' })[0].pan,
    });
    desk.ok({ type: 'trade.modify', member: 'MA', tradeId, side: 'buy', client: 'D' });
    expect(refused(desk, request(tradeId)).message).toContain('same PAN');
    desk.setBase('GOLD23OCTFUT', '1850.00');
    expect(
      refused(desk, request(tradeIdIn(desk.trade('A', 'B', 10, '1850.00', 'GOLD23OCTFUT')))).reason,
    ).toBe('NOT_ELIGIBLE');
  });
});

describe('the decision', () => {
  it("resets the price at the close, to the average of the whole day's other trades", () => {
    const { desk, tradeId } = fatFinger();
    expect(desk.query('annulmentCheck', { member: 'MA', tradeId })).toMatchObject({
      resetPrice: '83.2425',
      gain: '250500.00',
    });
    desk.ok(request(tradeId));
    desk.reopen().ok(answer(true));
    desk.trade('B', 'C', 40, '83.3025');
    desk.reopen().advance('2023-10-03T16:59:59');
    expect(latest(desk).status).toBe('examining');
    desk.advance('2023-10-03T17:00:00');

    expect(latest(desk)).toMatchObject({ status: 'priceReset', price: '85.7475', resetPrice: '83.2725' });
    expect(desk.reopen().query('trades', { member: 'MD' })).toMatchObject([
      { price: '83.2725', originalPrice: '85.7475', status: 'priceReset' },
    ]);
    expect(desk.positions('A')).toMatchObject([
      { netLots: 100, averagePrice: '83.2725', unrealised: '3000.00' },
    ]);
    expect(desk.query('candles', { contract: OCT })).toMatchObject([{ high: '83.3025', low: '83.2400' }]);
  });

  it('resets only the trades whose counterparty agrees', () => {
    const desk = activeMarket();
    desk.sell('C', 20, '85.7000');
    desk.sell('D', 30, '85.7475');
    desk.ok(request(tradeIdIn(desk.buy('A', 50, '85.7475').events)));
    desk.ok(answer(true));
    expect(refused(desk, { type: 'annulment.decide', annulmentId: 1 }).reason).toBe('OUT_OF_TIME');
    expect(desk.query('annulments', { member: 'MD' })).toMatchObject([
      { member: '', fee: null, tradeIds: [22] },
    ]);
    expect(desk.query('annulments', { member: 'MB' })).toEqual([]);
    desk.ok(answer(false, 'MC'));
    desk.ok({ type: 'annulment.decide', annulmentId: 1 });
    expect(prices(desk)).toEqual(['85.7000', '83.2425']);
  });

  it("takes the counterparty's silence for 30 minutes as rejection, and keeps the fee", () => {
    const { desk, tradeId } = fatFinger();
    desk.ok(request(tradeId));
    expect(refused(desk, answer(true, 'MB')).reason).toBe('NOT_FOUND');
    desk.advance('2023-10-03T10:30:00');
    expect(latest(desk).status).toBe('awaitingCounterparty');
    desk.advance('2023-10-03T10:30:01');
    expect(latest(desk).outcome).toBe('Rejected. The counterparty did not answer in time.');
    expect(refused(desk, answer(true)).reason).toBe('OUT_OF_TIME');
    expect(cash(desk, 'A')).toBe(-428_737.5);
  });

  it.each([
    [OCT, '83.2500', '18:00:00'],
    ['EURUSD23OCTFUT', '1.0500', '18:10:00'],
  ])('holds answers in %s to the cut-off', (contract, price, answerBy) => {
    const desk = openDesk({ at: '2023-10-03T16:59:00', checks: UNCHECKED });
    desk.ok({ type: 'figure.set', figure: 'compliance.annulment.requestMinutes', value: 60 });
    const tradeId = tradeIdIn(desk.trade('A', 'B', 100, price, contract));
    desk.advance('2023-10-03T17:40:00');
    desk.ok(request(tradeId));
    expect(desk.query('annulments', { member: 'MB' })[0].answerBy).toBe(`2023-10-03T${answerBy}`);
  });

  it.each([
    ['85.7375', 'priceReset'],
    ['85.7350', 'rejected'],
  ])('measures a future at %s against the 2.4975 band from 83.24: %s', (price, status) => {
    const desk = activeMarket();
    crowdOrder(desk, 'sell', 100, price);
    desk.ok(request(tradeIdIn(desk.buy('A', 100, price).events)));
    desk.advance('2023-10-03T17:00:00');
    expect(latest(desk).status).toBe(status);
  });

  it("measures an option against half its band's width", () => {
    const desk = openDesk({ checks: UNCHECKED });
    const contract = 'USDINR23OCT80.25CE';
    desk.setBase(contract, '5.0000');
    const { upperBand } = desk
      .query('contracts', { underlying: 'USDINR' })
      .find((each) => each.contract === contract);
    const variation = (before) => {
      desk.trade('B', 'C', 1, before, contract);
      const tradeId = tradeIdIn(desk.trade('A', 'B', 500, upperBand, contract));
      return desk.query('annulmentCheck', { member: 'MA', tradeId }).examination[1].holds;
    };
    expect([variation('5.0000'), variation('5.0025')]).toEqual([true, false]);
  });

  it('needs 20 other trades', () => {
    const desk = openDesk({ checks: UNCHECKED, clients: ['A', 'B', 'C', 'D'] });
    for (let i = 0; i < 19; i++) desk.trade('B', 'C', 1, '83.2500');
    desk.ok(request(tradeIdIn(desk.trade('A', 'D', 100, '85.7475'))));
    desk.ok(answer(true));
    desk.advance('2023-10-03T17:00:00');
    expect(latest(desk).outcome).toBe(
      'Rejected. Not met: at least 20 other trades in the contract. There are 19.',
    );
  });
});

describe('review', () => {
  /** The day settles at 83.2425, so the seller is due 100 × 1,000 × 2.505 = Rs 2,50,500. */
  function rejected() {
    const { desk, tradeId } = fatFinger({ at: '2023-10-03T16:00:00' });
    desk.ok(request(tradeId));
    desk.ok(answer(false));
    desk.advance('2023-10-03T16:45:00');
    desk.trade('B', 'C', 1, '83.2425');
    return desk;
  }

  it('is for the applicant, once, until 20:00', () => {
    const desk = rejected();
    desk.advance('2023-10-03T20:00:00');
    expect(refused(desk, { ...review, member: 'MD' }).reason).toBe('NOT_FOUND');
    desk.ok(review);
    desk.ok({ type: 'annulment.decideReview', annulmentId: 1, reset: false, reason: 'No grounds.' });
    expect(refused(desk, review).reason).toBe('NOT_ELIGIBLE');
    const late = rejected();
    late.advance('2023-10-03T20:00:01');
    expect(refused(late, review).reason).toBe('OUT_OF_TIME');
  });

  it.each(['priceReset', 'annulled'])(
    "is not open once the exchange's own motion has the trade %s",
    (outcome) => {
      const desk = rejected();
      const { tradeIds } = desk.query('annulments')[0];
      desk.ok({ type: 'annulment.impose', tradeIds, outcome, reason: 'Market-wide.' });
      expect(refused(desk, review).reason).toBe('NOT_ELIGIBLE');
      expect(desk.query('annulments')[0].reviewBy).toBeNull();
    },
  );

  it('withholds the pay-out, and releases it when the rejection stands', () => {
    const desk = rejected();
    desk.ok(review);
    desk.advance('2023-10-04T10:00:00');
    expect([cash(desk, 'A'), cash(desk, 'D')]).toEqual([-428_737.5 - 250_500, 0]);
    desk.reopen().ok({ type: 'annulment.decideReview', annulmentId: 1, reset: false, reason: 'No grounds.' });
    expect([cash(desk, 'A'), cash(desk, 'D')]).toEqual([-428_737.5 - 250_500, 250_500]);
    expect(latest(desk)).toMatchObject({ status: 'rejected', reviewed: true });
  });

  it('has the simulated committee reset a settled trade in cash', () => {
    const desk = rejected();
    desk.ok(review);
    desk.advance('2023-10-06T10:59:59');
    const before = [cash(desk, 'A'), cash(desk, 'D')];
    desk.reopen().advance('2023-10-06T11:00:00');
    expect(latest(desk)).toMatchObject({ status: 'priceReset', resetPrice: '83.2425' });
    expect([cash(desk, 'A') - before[0], cash(desk, 'D') - before[1]]).toEqual([250_500, 0]);
  });

  it('resets the trade itself on its own day', () => {
    const desk = rejected();
    desk.ok(review);
    desk.ok({ type: 'annulment.decideReview', annulmentId: 1, reset: true, reason: 'An error.' });
    expect(prices(desk)).toEqual(['83.2425']);
  });
});

describe("the exchange's own motion", () => {
  const impose = (tradeId, outcome) => ({
    type: 'annulment.impose',
    tradeIds: [tradeId],
    outcome,
    reason: 'Manipulation.',
  });

  it('takes a trade out of positions and statistics, ends a request about it, and leaves its charges', () => {
    const { desk, tradeId } = fatFinger();
    desk.ok(request(tradeId));
    desk.ok(impose(tradeId, 'annulled'));
    desk.reopen().advance('2023-10-03T17:00:00');

    expect([netLots(desk, 'MA', 'A'), netLots(desk, 'MD', 'D'), desk.margin('A').total]).toEqual([
      0,
      0,
      '0.00',
    ]);
    expect(desk.query('quotes', { contracts: [OCT] })).toMatchObject([
      { last: '83.2400', high: '83.2500', volume: 40, openInterest: 20 },
    ]);
    expect(desk.query('publishedAnnulments')).toMatchObject([{ status: 'annulled' }, { origin: 'exchange' }]);
    expect(refused(desk, impose(tradeId, 'priceReset')).message).toBe(`Trade ${tradeId} has been annulled.`);
    // Rs 25 a crore on Rs 85,74,750.
    const { charges } = finish(desk.exchange.clearing.provisionalDay());
    expect(charges.find(({ member }) => member === 'MA').amount).toBe('21.44');
  });

  it("can annul a contract's only trade, but not reset it", () => {
    const desk = openDesk();
    const tradeId = tradeIdIn(desk.trade('A', 'B', 1, '83.3000'));
    expect(refused(desk, impose(tradeId, 'priceReset')).reason).toBe('NOT_ELIGIBLE');
    desk.ok(impose(tradeId, 'annulled'));
    expect(desk.query('quotes', { contracts: [OCT] })).toMatchObject([
      { last: null, volume: 0, openInterest: 0 },
    ]);
  });
});
