import { describe, expect, it } from 'vitest';
import { proRata } from '#shared/rulebook/goldDelivery';
import { outcome } from '../../support/exchange';
import { allDollars, cashOf, GOLD, goldDesk, minus, setSpot, trade, who } from './support';

const DAYS = ['2023-10-04', '2023-10-05', '2023-10-06', '2023-10-09'];
const shortfallOf = (desk) => desk.query('defaults', { member: 'MD' }).shortfall;
const lotsOf = (desk, client) => desk.positions(client)[0]?.netLots ?? 0;
const handle = (desk, alternative, fields = {}) =>
  desk.send({ type: 'default.handle', member: 'MD', alternative, reason: 'The book is thin', ...fields });
const offer = (desk, client, lots, price?) =>
  desk.send({ type: 'default.offer', call: 1, ...who(client), contract: GOLD, side: 'buy', lots, price });

/** D is long 10 from 1900 on a letter of credit. A fall to 1850 costs it 15,995, of which it has 5,995. */
function short(days) {
  const desk = goldDesk({ D: { collateral: { USD: '5995' } }, A: {}, B: {}, C: {} });
  desk.ok({ type: 'collateral.lodge', member: 'MD', kind: 'letterOfCredit', bank: 'IBU', amount: '500000' });
  trade(desk, 'D', 'A', 10);
  trade(desk, 'C', 'B', 20);
  setSpot(desk, '2023-10-03', '1850');
  desk.advance(`${DAYS[days - 1]}T15:00:00`);
  return desk;
}

describe('a pay-in shortfall', () => {
  it('is penalised each day, and from the second brings square-off mode', () => {
    const desk = short(1);
    expect(shortfallOf(desk)).toMatchObject({
      amount: '10007.00',
      days: 1,
      penalties: '7.00',
      squareOff: false,
    });
    const buy = () => desk.buy('D', 1, '1840.00', { contract: GOLD });
    desk.advance('2023-10-05T10:00:00');
    expect(buy().ok).toBe(true);
    expect(outcome(desk.reopen().advance('2023-10-05T15:00:00'))).toEqual([
      `r${desk.refs} cancelled 1 SQUARE_OFF_MODE`,
    ]);
    const sell = (lots) => desk.sell('D', lots, '1860.00', { contract: GOLD });
    expect([buy().reason, sell(6).ok, sell(5).nearest]).toEqual(['SQUARE_OFF_MODE', true, ['4']]);
    expect(desk.query('goldClearing').funds.guaranteeFund).toBe('14.00');
  });

  it('ends as soon as it is paid', () => {
    const desk = short(4);
    desk.ok({ type: 'collateral.deposit', member: 'MD', currency: 'USD', amount: shortfallOf(desk).amount });
    expect(desk.buy('D', 1, '1840.00', { contract: GOLD }).ok).toBe(true);
    expect(handle(desk, 'liquidation').reason).toBe('OUT_OF_TIME');
    expect(desk.advance('2023-10-10T15:00:00').map(({ type }) => type)).toContain('shortfall.cleared');
    expect(shortfallOf(desk)).toBeNull();
  });

  it('is handled as a default only after more than three days, and below liquidation only with a reason', () => {
    const desk = short(3);
    expect(handle(desk, 'liquidation').reason).toBe('OUT_OF_TIME');
    desk.advance('2023-10-09T15:00:00');
    expect(handle(desk, 'auction', { reason: undefined })).toMatchObject({
      reason: 'INVALID_COMMAND',
      field: 'reason',
    });
    expect(handle(desk, 'liquidation', { reason: undefined }).result.outcome).toBe(
      'Closed 0 lots. 10 lots left.',
    );
  });
});

describe('the four alternatives', () => {
  it('liquidates in the market, without sweeping the book', () => {
    const desk = short(4);
    desk.buy('A', 4, '1849.00', { contract: GOLD });
    desk.buy('B', 10, '1800.00', { contract: GOLD });
    const { events } = handle(desk, 'liquidation', { relaxBand: true });
    expect(events).toContainEqual(expect.objectContaining({ type: 'band.widened', lowerBand: '1739.00' }));
    expect(lotsOf(desk, 'D')).toBe(6);
    expect(handle(desk, 'liquidation').result.outcome).toBe('Closed 6 lots. None is left.');
  });

  it('auctions to the best bids inside the band', () => {
    const desk = short(4);
    handle(desk, 'auction', { bandPercent: 2 });
    expect(offer(desk, 'A', 1, '1812.99')).toMatchObject({
      reason: 'PRICE_OUTSIDE_BAND',
      nearest: ['1813.00'],
    });
    expect([offer(desk, 'D', 1, '1850.00').reason, handle(desk, 'partialTearUp').reason]).toEqual([
      'NOT_ELIGIBLE',
      'OUT_OF_TIME',
    ]);
    offer(desk, 'A', 8, '1830.00');
    offer(desk, 'C', 7, '1840.00');
    expect(outcome(desk.reopen().advance('2023-10-09T15:15:00'))).toEqual(['× 7@1840.00', '× 3@1830.00']);
    expect(['D', 'A', 'C'].map((client) => lotsOf(desk, client))).toEqual([0, -7, 27]);
    expect(shortfallOf(desk).actions).toMatchObject([
      { action: 'Auction', reason: 'The book is thin' },
      { outcome: 'Closed 10 lots. None is left.' },
    ]);
  });

  // At 1850 a lot is worth 59,181.50.
  function changes(desk, action) {
    const balances = () => [
      ...['D', 'A', 'B'].map((client) => cashOf(desk, client)),
      desk.query('goldClearing').funds.guaranteeFund,
    ];
    const [before, total] = [balances(), allDollars(desk)];
    action();
    const after = balances();
    desk.advance('2023-10-10T18:00:00');
    expect(allDollars(desk)).toBe(total);
    return after.map((balance, i) => minus(balance, before[i]));
  }

  it('tears up volunteers, for twice the price limit and a 5% penalty', () => {
    const desk = short(4);
    handle(desk, 'voluntaryTearUp');
    expect(offer(desk, 'C', 1).reason).toBe('LOTS_OVER_LIMIT');
    offer(desk, 'B', 4);
    expect(changes(desk, () => desk.advance('2023-10-09T15:15:00'))).toEqual([
      '-54446.98',
      '0.00',
      '42610.68',
      '11836.30',
    ]);
    expect(['D', 'B'].map((client) => lotsOf(desk, client))).toEqual([6, -16]);
  });

  it('tears up pro rata, for three times the price limit and a 5% penalty', () => {
    const desk = short(4);
    expect(changes(desk, () => handle(desk, 'partialTearUp'))).toEqual([
      '-189380.81',
      '47937.02',
      '111853.04',
      '29590.75',
    ]);
    expect(['D', 'A', 'B', 'C'].map((client) => lotsOf(desk, client))).toEqual([0, -7, -13, 20]);
  });

  it('shares whole lots by largest remainder', () => {
    expect(proRata([1, 1, 1], 2)).toEqual([1, 1, 0]);
    expect(proRata([5, 3, 2], 7)).toEqual([4, 2, 1]);
    expect(proRata([2, 1], 5)).toEqual([2, 1]);
  });

  it('realises collateral to pay the debt', () => {
    const desk = short(4);
    const owed = shortfallOf(desk).amount;
    desk.ok({ type: 'default.realiseCollateral', member: 'MD' });
    expect([cashOf(desk, 'D'), shortfallOf(desk).inDefault]).toEqual([minus('500000', owed), false]);
  });
});
