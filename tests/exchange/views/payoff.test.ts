import { describe, expect, it } from 'vitest';
import { NOV, OCT, openDesk } from '../../support/exchange';

const leg = (side, lots, contract, price) => ({ side, lots, contract, price });
const desk = openDesk();
const payoff = (...legs) => desk.query('payoff', { legs });
const at = ({ curve }, price) => curve.find((point) => point.price === price);

describe('query.payoff', () => {
  it('works a butterfly in rupees', () => {
    // The debit is 0.50 − 2 × 0.34 + 0.22 = 0.04 a dollar, on 10 × 1,000 dollars.
    const butterfly = payoff(
      leg('buy', 10, 'USDINR23OCT83CE', '0.5000'),
      leg('sell', 20, 'USDINR23OCT83.25CE', '0.3400'),
      leg('buy', 10, 'USDINR23OCT83.5CE', '0.2200'),
    );
    expect(butterfly).toMatchObject({
      currency: 'INR',
      expiry: '2023-10-27',
      breakEvens: ['83.0400', '83.4600'],
      bounds: { best: '2100.00', worst: '-400.00' },
    });
    expect([83, 83.25, 83.5].map((price) => at(butterfly, price).atExpiry)).toEqual([-400, 2100, -400]);
    expect(at(butterfly, 83.25).today).toBeLessThan(2100);
  });

  it('gives a short straddle no worst case', () => {
    const straddle = payoff(
      leg('sell', 1, 'USDINR23OCT83.25CE', '0.3000'),
      leg('sell', 1, 'USDINR23OCT83.25PE', '0.2500'),
    );
    expect(straddle).toMatchObject({
      breakEvens: ['82.7000', '83.8000'],
      bounds: { best: '550.00', worst: null },
    });
  });

  it.each([
    ['ONMIBOR23OCTFUT', '6.7500', 'INR', '-277425.00'],
    ['726GS202923OCTFUT', '100.0000', 'INR', '-200000.00'],
    ['GOLD23OCTFUT', '1900.00', 'USD', '-60781.00'],
  ])('values %s by its own multiplier', (contract, price, currency, worst) => {
    expect(payoff(leg('buy', 1, contract, price))).toMatchObject({
      currency,
      breakEvens: [price],
      bounds: { best: null, worst },
    });
  });

  it('holds the gap between months, so that a calendar spread is flat', () => {
    const theoretical = (contract) => Number(desk.query('contract', { contract }).theoretical);
    const { curve, bounds, breakEvens } = payoff(
      leg('sell', 1, OCT, '83.2500'),
      leg('buy', 1, NOV, '83.2500'),
    );
    expect([bounds, breakEvens]).toEqual([null, []]);
    for (const { atExpiry } of curve)
      expect(atExpiry).toBeCloseTo(1000 * (theoretical(NOV) - theoretical(OCT)), 0);
  });

  it('leaves a later option its time value at the first expiry, most of all at the strike', () => {
    const calendar = payoff(
      leg('sell', 1, 'USDINR23OCT83.25CE', '0.3500'),
      leg('buy', 1, 'USDINR23NOV83.25CE', '0.6000'),
    );
    expect(calendar.expiry).toBe('2023-10-27');
    expect(at(calendar, 83.25).atExpiry).toBe(Math.max(...calendar.curve.map(({ atExpiry }) => atExpiry)));
    expect(calendar.breakEvens.map((price) => Number(price) > 83.25)).toEqual([false, true]);
  });

  it.each([
    [[leg('buy', 1, OCT, '83.25'), leg('sell', 1, 'EURINR23OCTFUT', '87')], 'INVALID_COMMAND'],
    [[leg('buy', 1, 'USDINR23OCT23NOVFUT', '0.1')], 'INVALID_COMMAND'],
    [[leg('buy', 1, OCT, '83.251')], 'PRICE_NOT_ON_TICK'],
    [[leg('buy', 1, 'NOTHING', '1')], 'UNKNOWN_CONTRACT'],
  ])('refuses legs that have no one payoff (%#)', (legs, reason) => {
    expect(desk.send({ type: 'query.payoff', legs }).reason).toBe(reason);
  });
});
