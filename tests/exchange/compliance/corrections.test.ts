import { describe, expect, it } from 'vitest';
import { OCT, openDesk } from '../../support/exchange';
import { crowdOrder, netLots, refused, tradeIdIn, UNCHECKED } from './support';

describe('trade modification', () => {
  const modify = (tradeId, fields = {}) => ({
    type: 'trade.modify',
    member: 'MA',
    tradeId,
    side: 'buy',
    client: 'A2',
    ...fields,
  });
  const twoClients = (options = {}) =>
    openDesk({ checks: UNCHECKED, ...options }).addClient('A2', { member: 'MA' });

  it('moves the position and margin, and keeps the original on record', () => {
    const desk = twoClients();
    const tradeId = tradeIdIn(desk.trade('A', 'B', 10, '83.0000'));
    desk.trade('A', 'B', 10, '83.2000');
    desk.trade('B', 'A', 10, '83.2500');
    expect(desk.margin('A').extremeLoss).toBe('8325.00');
    desk.ok(modify(tradeId));

    expect(desk.reopen().query('positions', { member: 'MA' })).toMatchObject([
      { client: 'A', netLots: 0, realised: '500.00' },
      { client: 'A2', netLots: 10, averagePrice: '83.0000', unrealised: '2500.00' },
    ]);
    const { clients } = desk.query('marginDetail', { member: 'MA', currency: 'INR' });
    expect(clients.find(({ client }) => client === 'A2').extremeLoss).toBe('8325.00');
    expect(desk.query('trades', { member: 'MA' })[0]).toMatchObject({
      client: 'A2',
      originalClient: 'A',
      status: 'modified',
    });
    expect(desk.query('trades', { member: 'MB' })[0]).toMatchObject({
      originalClient: null,
      status: 'original',
    });
  });

  it('can split a flat client into two margined ones, and so start risk reduction mode', () => {
    const desk = openDesk({ checks: UNCHECKED, clients: ['B'] });
    desk.addClient('A', { collateral: { INR: '30000' } }).addClient('A2', { member: 'MA' });
    const tradeId = tradeIdIn(desk.trade('A', 'B', 10, '83.2500'));
    desk.trade('B', 'A', 10, '83.2500');
    expect(desk.ok(modify(tradeId)).events.map(({ type }) => type)).toEqual([
      'trade.corrected',
      'riskReduction.entered',
    ]);
    expect(desk.margin('A').total).toBe('33300.00');
  });

  it.each([
    ['2023-10-03', OCT, '17:30'],
    ['2023-10-31', 'ONMIBOR23OCTFUT', '10:30'],
    ['2023-10-31', 'ONMIBOR23NOVFUT', '17:30'],
  ])('on %s in %s ends at %s', (date, contract, end) => {
    const desk = twoClients({ at: `${date}T09:30:00` });
    const [{ basePrice }] = desk.query('quotes', { contracts: [contract] });
    const tradeId = tradeIdIn(desk.trade('A', 'B', 1, basePrice, contract));
    desk.advance(`${date}T${end}:00`);
    desk.ok(modify(tradeId));
    desk.advance(`${date}T${end}:01`);
    expect(refused(desk, modify(tradeId, { client: 'A' }))).toMatchObject({
      reason: 'OUT_OF_TIME',
      message: expect.stringContaining(end),
    });
  });

  it("refuses another member's side, the same code, and a client who may not trade", () => {
    const desk = twoClients();
    const tradeId = tradeIdIn(desk.trade('A', 'B', 1, '83.2500'));
    const reason = (fields) => refused(desk, modify(tradeId, fields)).reason;
    expect(reason({ side: 'sell' })).toBe('NOT_FOUND');
    expect(reason({ tradeId: 99 })).toBe('NOT_FOUND');
    expect(reason({ client: 'B' })).toBe('UNKNOWN_CLIENT');
    expect(reason({ client: 'A' })).toBe('NOT_ELIGIBLE');
    desk.ok({ type: 'client.update', member: 'MA', client: 'A2', compliant: false });
    expect(reason({})).toBe('CLIENT_NOT_COMPLIANT');
    desk.ok({ type: 'client.update', member: 'MA', client: 'A2', debarred: true });
    expect(reason({})).toBe('CLIENT_DEBARRED');
  });
});

describe('give-up', () => {
  const pan = 'AAATF1234F';
  const fund = { client: 'FUND', cpCode: 'CP1' };
  function givenUp(clearingMember) {
    const desk = openDesk();
    desk.ok({ type: 'client.add', member: 'MA', client: 'FUND', clientType: 'INST', pan });
    desk.ok({ type: 'cpCode.add', cpCode: 'CP1', pan, clearingMember });
    crowdOrder(desk, 'sell', 10, '83.2500');
    const tradeId = tradeIdIn(desk.buy('A', 10, '83.2500', fund).events);
    const decide = (approve, member = 'MC') => ({
      type: 'giveUp.decide',
      member,
      tradeId,
      side: 'buy',
      approve,
    });
    return { desk, tradeId, decide, status: () => desk.query('trades', { member: 'MA' })[0].giveUp };
  }

  it('moves the position and margin to the clearing member once it approves', () => {
    const { desk, tradeId, decide, status } = givenUp('MC');
    expect([status(), desk.margin('A').total, desk.margin('C').total]).toEqual([
      'pending',
      '16650.00',
      '0.00',
    ]);
    expect(desk.query('giveUps', { member: 'MB' })).toEqual([]);
    expect(refused(desk, decide(true, 'MB')).reason).toBe('NOT_FOUND');
    desk.reopen().ok(decide(true));
    desk.reopen();
    expect([status(), desk.margin('A').total, desk.margin('C').total]).toEqual([
      'approved',
      '0.00',
      '16650.00',
    ]);
    expect(desk.query('trades', { member: 'MC' })).toMatchObject([
      { client: 'CP1', giveUp: 'takenUp', ref: '' },
    ]);
    expect(refused(desk, decide(false)).reason).toBe('NOT_ELIGIBLE');
    expect(
      refused(desk, { type: 'trade.modify', member: 'MA', tradeId, side: 'buy', client: 'A' }).reason,
    ).toBe('NOT_ELIGIBLE');
  });

  it('leaves a rejected trade with the trading member', () => {
    const { desk, decide, status } = givenUp('MC');
    desk.ok(decide(false));
    expect([status(), netLots(desk, 'MA', 'FUND')]).toEqual(['rejected', 10]);
  });

  it('takes silence until 17:30, or as much later as the hours are extended, as rejection', () => {
    const { desk, decide, status } = givenUp('MC');
    desk.ok({ type: 'market.extend', venue: 'BSE', closes: '18:00', affectedPercent: 25 });
    desk.advance('2023-10-03T18:30:00');
    expect(status()).toBe('pending');
    desk.advance('2023-10-03T18:30:01');
    expect(status()).toBe('rejected');
    expect(refused(desk, decide(true)).reason).toBe('OUT_OF_TIME');
  });

  it('has a simulated custodian take up after two minutes', () => {
    const { desk, status } = givenUp(undefined);
    desk.reopen().advance('2023-10-03T10:02:00');
    expect([status(), netLots(desk, 'MA', 'FUND')]).toEqual(['approved', 0]);
    expect(desk.exchange.listing.require(OCT).openInterest).toBe(10);
  });

  it('can be rehearsed with a simulated trading member, given an order to trade against', () => {
    const desk = openDesk();
    const simulate = { type: 'giveUp.simulate', member: 'MC' };
    expect(refused(desk, simulate).reason).toBe('NOT_ELIGIBLE');
    crowdOrder(desk, 'sell', 50, '83.2500');
    crowdOrder(desk, 'buy', 50, '83.2400');
    desk.ok(simulate);
    desk.reopen().ok(simulate);
    expect(desk.query('giveUps', { member: 'MC' })).toMatchObject([
      { side: 'buy', lots: 25, status: 'pending' },
      { side: 'sell', lots: 25, status: 'pending' },
    ]);
  });

  it('takes a CP code only on BSE orders of the institution that it belongs to', () => {
    const { desk } = givenUp('MC');
    desk.addClient('OTHER', { member: 'MA', clientType: 'SPLCLI' });
    const message = (fields) => desk.buy('A', 1, '83.0000', fields).message;
    expect(message({ cpCode: 'CP1' })).toContain('only on INST and SPLCLI');
    expect(message({ ...fund, client: 'OTHER' })).toContain('another PAN');
    expect(message({ ...fund, cpCode: 'CP9' })).toContain('no CP code');
    expect(message({ ...fund, contract: 'GOLD23OCTFUT', price: undefined, orderType: 'market' })).toContain(
      'no give-up',
    );
  });
});
