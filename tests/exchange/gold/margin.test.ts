import { describe, expect, it } from 'vitest';
import { defaultRules } from '#shared/rulebook/figures';
import {
  concentrationPercent,
  deliveryPercent,
  initialPercent,
  varPercent,
} from '#shared/rulebook/goldMargins';
import { Money } from '#shared/units/money';
import { outcome } from '../../support/exchange';
import { GOLD, goldDesk, MONTHS, setSpot, trade, usd } from './support';

// At 1900 a lot is worth 60,781: 3,646.86 at the 6% floor, and 607.81 of extreme loss.
const NOV = MONTHS[1];
const marginOf = (desk, client) => desk.margin(client, 'USD');
const order = (desk, side, client, lots, fields = {}) =>
  desk.place(side, client, lots, side === 'buy' ? '1899.00' : '1901.00', { contract: GOLD, ...fields });

describe('rates', () => {
  it("follows the rulebook's EWMA example from one day to the next", () => {
    const desk = goldDesk({ A: {}, B: {} });
    desk.ok({ type: 'volatility.set', underlying: 'GOLD', daily: '0.012' });
    trade(desk, 'A', 'B', 1);
    setSpot(desk, '2023-10-03', '1938');
    desk.advance('2023-10-04T09:00:00');
    const { sigma } = desk.exchange.underlyings.require('GOLD');
    expect((100 * sigma).toFixed(6)).toBe('1.210295');
    expect(varPercent(sigma, 3.5).toFixed(6)).toBe('4.327033');
    expect(initialPercent(defaultRules(), sigma).toFixed(6)).toBe('7.494642');
    // 1938 × 31.99 × 7.494642%
    expect(marginOf(desk, 'A').initial).toBe('4646.42');
  });

  it('takes the higher of 20% and 3% plus a five-day VaR for delivery', () => {
    expect(deliveryPercent(defaultRules(), 0.012)).toBe(20);
    expect(deliveryPercent(defaultRules(), 0.04)).toBeCloseTo(24.842191, 6);
  });

  it('puts an upper bound in the slab below it', () => {
    const rates = (level, shares) =>
      shares.map((share) =>
        concentrationPercent(defaultRules().gold.concentration[level], new Money(share), new Money(100)),
      );
    expect(rates('client', [5, 5.01, 10, 15, 20, 25, 25.01])).toEqual([0, 1, 1, 1.5, 2.5, 3.5, 4]);
    expect(rates('member', [20, 25, 30, 30.01])).toEqual([0, 1, 2, 3]);
  });
});

describe('margin on positions', () => {
  it('charges the floor and extreme loss, in dollars only', () => {
    const desk = goldDesk({ A: {}, B: {} });
    trade(desk, 'A', 'B', 2);
    expect(marginOf(desk, 'A')).toMatchObject({
      initial: '7293.72',
      extremeLoss: '1215.62',
      total: '8509.34',
    });
    expect(desk.margin('A', 'INR').total).toBe('0.00');
  });

  it('charges spread legs a quarter of initial margin, full extreme loss, and no additional margin', () => {
    const desk = goldDesk({ A: {}, B: {} });
    trade(desk, 'A', 'B', 3);
    trade(desk, 'B', 'A', 2, '1900.00', NOV);
    desk.ok({ type: 'gold.setMargins', additionalPercent: 2 });
    expect(marginOf(desk, 'A')).toMatchObject({
      initial: '7293.72',
      spread: '0.00',
      extremeLoss: '3039.05',
      additional: '1215.62',
    });
  });

  it('charges special margin to one side', () => {
    const desk = goldDesk({ A: {}, B: {} });
    trade(desk, 'A', 'B', 1);
    desk.ok({ type: 'gold.setMargins', specialShortPercent: '5' });
    expect(desk.send({ type: 'gold.setMargins', specialShortPercent: 0, additionalPercent: 101 }).field).toBe(
      'additionalPercent',
    );
    expect(['A', 'B'].map((client) => marginOf(desk.reopen(), client).additional)).toEqual([
      '0.00',
      '3039.05',
    ]);
  });

  it('blocks a loss once it is crystallised, and until it is paid at 15:00', () => {
    const desk = goldDesk({ A: {}, B: {} });
    trade(desk, 'A', 'B', 1);
    trade(desk, 'B', 'A', 1, '1890.00');
    expect(marginOf(desk, 'A').total).toBe('319.90');
    desk.advance('2023-10-04T14:59:59');
    expect(marginOf(desk, 'A').total).toBe('319.90');
    desk.advance('2023-10-04T15:00:00');
    expect(marginOf(desk, 'A')).toMatchObject({ total: '0.00', collateral: '999999680.10' });
    expect(marginOf(desk, 'B').collateral).toBe('1000000000.00');
    desk.advance('2023-10-04T18:00:00');
    expect(marginOf(desk, 'B').collateral).toBe('1000000319.90');
  });

  it("charges concentration from the close, on clients' net and members' larger side, for the whole next day", () => {
    const desk = goldDesk({ A: {}, B: {}, C: {}, D: {} });
    trade(desk, 'A', 'B', 22);
    trade(desk, 'B', 'A', 12, '1900.00', NOV);
    trade(desk, 'C', 'D', 66);
    expect(marginOf(desk, 'A').concentration).toBe('0.00');
    desk.advance('2023-10-04T10:00:00');
    // Of 100 lots, the client's net 10 pay 1%, and the member's 22 long pay 1%.
    expect(marginOf(desk, 'A').concentration).toBe('19449.92');
    // 66 lots at 4% and at 3%.
    expect(marginOf(desk, 'C').concentration).toBe('280808.22');
    trade(desk, 'D', 'C', 66);
    expect(marginOf(desk.reopen(), 'C').total).toBe('280808.22');
    desk.advance('2023-10-05T10:00:00');
    expect(marginOf(desk, 'C').total).toBe('0.00');
  });
});

describe('the margin check on entry', () => {
  it('counts open orders, and names the most that fits', () => {
    const desk = goldDesk({ A: usd('12764.01') });
    expect(order(desk, 'buy', 'A', 4)).toMatchObject({ reason: 'MARGIN_SHORT', nearest: ['3'] });
    expect(order(desk, 'buy', 'A', 2).ok).toBe(true);
    expect(order(desk, 'buy', 'A', 2, { contract: NOV })).toMatchObject({
      reason: 'MARGIN_SHORT',
      nearest: ['1'],
    });
  });

  it('takes the worse side, and lets no unfilled order offset another', () => {
    const desk = goldDesk({ A: usd(13_000) });
    expect(order(desk, 'buy', 'A', 3).ok).toBe(true);
    expect(order(desk, 'sell', 'A', 3, { contract: NOV }).ok).toBe(true);
    expect(order(desk, 'sell', 'A', 1).reason).toBe('MARGIN_SHORT');
  });

  it("counts other clients' orders", () => {
    const desk = goldDesk({ A: usd(13_000), A2: { member: 'MA' } });
    order(desk, 'buy', 'A', 3);
    expect(order(desk, 'sell', 'A2', 1, { member: 'MA' }).reason).toBe('MARGIN_SHORT');
  });

  it("counts a clearing member's whole book", () => {
    const desk = goldDesk({ C: usd(1000), A: { ...usd(13_000), clearingMember: 'MC' } });
    expect(order(desk, 'buy', 'A', 3).ok).toBe(true);
    expect(order(desk, 'buy', 'C', 1).message).toContain('member MC would need USD 17,018.68');
  });

  it('checks a modify in place of the order it changes', () => {
    const desk = goldDesk({ A: usd(13_000) });
    order(desk, 'buy', 'A', 2);
    const modify = (lots) => desk.send({ type: 'order.modify', member: 'MA', ref: 'r1', lots });
    expect([modify(3).ok, modify(4).reason]).toEqual([true, 'MARGIN_SHORT']);
  });

  it('gives a spread order the spread benefit', () => {
    // A lot of the spread needs 2 × (1.5% + 1%) of 60,781 = 3,039.05.
    const desk = goldDesk({ A: usd(13_000) });
    const buy = (lots) => desk.buy('A', lots, '0.00', { contract: 'GOLD23OCT23NOVFUT' });
    expect([buy(3).ok, buy(2).nearest, buy(1).ok]).toEqual([true, ['1'], true]);
  });

  it('enters risk reduction mode at 90%, then takes only IOC orders, up to 100%', () => {
    const desk = goldDesk({ A: usd(47_000), B: {} });
    order(desk, 'sell', 'A', 1, { contract: NOV });
    expect(outcome(desk.trade('A', 'B', 10, '1900.00', GOLD))).toContain(
      'r1 cancelled 1 RISK_REDUCTION_MODE',
    );
    expect(order(desk, 'sell', 'A', 1).reason).toBe('RISK_REDUCTION_MODE');
    expect(order(desk, 'buy', 'A', 1, { retention: 'ioc' }).ok).toBe(true);
    expect(order(desk, 'buy', 'A', 2, { retention: 'ioc' }).reason).toBe('MARGIN_SHORT');
    desk.buy('B', 1, '1900.00', { contract: GOLD });
    desk.sell('A', 1, '1900.00', { contract: GOLD, retention: 'ioc' });
    expect(marginOf(desk, 'A')).toMatchObject({ utilisationPercent: '81.47', riskReduction: false });
  });

  it('never refuses an order that only closes lots', () => {
    const desk = goldDesk({ A: usd(10_000), B: {} });
    trade(desk, 'A', 'B', 2);
    desk.ok({ type: 'gold.setMargins', additionalPercent: 50 });
    expect(order(desk, 'sell', 'A', 2, { retention: 'ioc' }).ok).toBe(true);
  });
});
