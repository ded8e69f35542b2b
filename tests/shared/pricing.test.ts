import { describe, expect, it } from 'vitest';
import { bondForward, bondValue, bondYield, notionalBondValue } from '#shared/pricing/bonds';
import { carryForward } from '#shared/pricing/carry';
import { impliedVolatility, optionGreeks, optionPrice } from '#shared/pricing/options';
import { parseDate } from '#shared/units/time';

const CURRENCY = {
  spot: 83.25,
  strike: 83.5,
  rate: 0.07,
  foreignRate: 0.053,
  volatility: 0.04,
  years: 56 / 365,
};
const BOND_OPTION = {
  spot: 100.1,
  strike: 100.25,
  rate: 0.068,
  foreignRate: 0.068,
  volatility: 0.05,
  years: 58 / 365,
};
const GS2029 = { couponPercent: 7.26, matures: parseDate('2029-01-14') };

describe("the rulebook's worked prices", () => {
  it('carries a currency future', () => {
    expect(carryForward(83.25, 0.07, 0.053, 56 / 365).toFixed(6)).toBe('83.467418');
  });

  it.each([
    [CURRENCY, '0.500282', '0.532516'],
    [{ ...CURRENCY, foreignRate: 0 }, '0.901342', '0.259373'],
    [BOND_OPTION, '0.715994', '0.864382'],
  ])('prices options on %o', (inputs, call, put) => {
    expect(['call', 'put'].map((type) => optionPrice({ ...inputs, type }).toFixed(6))).toEqual([call, put]);
  });

  it('prices a bond, and finds its yield again', () => {
    const day = parseDate('2023-10-03');
    const { clean, accrued } = bondValue(GS2029, day, 7.22);
    expect([clean.toFixed(6), accrued.toFixed(6)]).toEqual(['100.157231', '1.593167']);
    expect(bondYield(GS2029, day, 100.157231)).toBeCloseTo(7.22, 5);
  });

  it('prices the notional bonds', () => {
    expect(notionalBondValue(7, 6, 7.2345).clean.toFixed(6)).toBe('98.874753');
    expect(notionalBondValue(7, 13, 7.4321).clean.toFixed(6)).toBe('96.437560');
  });
});

it('finances a bond to expiry, less what accrues', () => {
  // 79 days accrued now and 102 at expiry, on 30/360; 23 actual days of financing.
  const expected = (100 + (7.26 * 79) / 360) * (1 + (0.068 * 23) / 365) - (7.26 * 102) / 360;
  expect(bondForward(GS2029, parseDate('2023-10-03'), 100, 0.068, parseDate('2023-10-26'))).toBeCloseTo(
    expected,
    9,
  );
});

it.each(['call', 'put'])(
  "gives a %s's Greeks as the slopes of its price, and its volatility back",
  (type) => {
    const inputs = { ...CURRENCY, type };
    const price = (field, step) => optionPrice({ ...inputs, [field]: inputs[field] + step });
    const slope = (field, step = 1e-5) => (price(field, step) - price(field, -step)) / (2 * step);
    const greeks = optionGreeks(inputs);
    expect(greeks.delta).toBeCloseTo(slope('spot'), 5);
    expect(greeks.gamma).toBeCloseTo(
      (price('spot', 0.01) - 2 * price('spot', 0) + price('spot', -0.01)) / 1e-4,
      4,
    );
    expect(greeks.vega).toBeCloseTo(slope('volatility') / 100, 6);
    expect(greeks.theta).toBeCloseTo(-slope('years') / 365, 6);
    expect(greeks.rho).toBeCloseTo(slope('rate') / 100, 6);
    expect(impliedVolatility({ ...inputs, volatility: 0 }, optionPrice(inputs))).toBeCloseTo(0.04, 7);
  },
);
