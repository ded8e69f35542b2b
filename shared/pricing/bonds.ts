import { addMonths, dayOfMonth, monthOf, type Day } from '../units/time';
import { yearsIn } from './carry';
import { solveRising } from './solve';

/** A government bond of face value 100, with half-yearly coupons on a 30/360 basis. */
export interface BondTerms {
  readonly couponPercent: number;
  readonly matures: Day;
}

const PERIOD_DAYS = 180;

const days360 = (from: Day, to: Day): number =>
  (monthOf(to) - monthOf(from)) * 30 + Math.min(dayOfMonth(to), 30) - Math.min(dayOfMonth(from), 30);

/** The coupons still to come after `day`, and the days since the last one. */
function schedule({ matures }: BondTerms, day: Day): { coupons: number; accruedDays: number } {
  let coupons = Math.max(0, Math.floor((monthOf(matures) - monthOf(day)) / 6));
  while (addMonths(matures, -6 * coupons) > day) coupons++;
  return { coupons, accruedDays: coupons === 0 ? 0 : days360(addMonths(matures, -6 * coupons), day) };
}

/** The present value of the coupons and principal, and the same weighted by half-years to each payment. */
function discount(couponPercent: number, coupons: number, firstPeriod: number, yieldPercent: number) {
  const growth = 1 + yieldPercent / 200;
  let factor = growth ** -firstPeriod;
  let value = coupons === 0 ? 100 : 0;
  let timeWeighted = 0;
  for (let i = 0; i < coupons; i++) {
    const presentValue = (couponPercent / 2 + (i === coupons - 1 ? 100 : 0)) * factor;
    value += presentValue;
    timeWeighted += presentValue * (firstPeriod + i);
    factor /= growth;
  }
  return { value, timeWeighted };
}

export interface BondValue {
  clean: number;
  accrued: number;
  /** In years. */
  macaulayDuration: number;
  modifiedDuration: number;
}

function valueOf(
  couponPercent: number,
  coupons: number,
  accruedDays: number,
  yieldPercent: number,
): BondValue {
  const { value, timeWeighted } = discount(
    couponPercent,
    coupons,
    1 - accruedDays / PERIOD_DAYS,
    yieldPercent,
  );
  const accrued = (couponPercent * accruedDays) / 360;
  const macaulayDuration = timeWeighted / value / 2;
  return {
    clean: value - accrued,
    accrued,
    macaulayDuration,
    modifiedDuration: macaulayDuration / (1 + yieldPercent / 200),
  };
}

export function bondValue(bond: BondTerms, day: Day, yieldPercent: number): BondValue {
  const { coupons, accruedDays } = schedule(bond, day);
  return valueOf(bond.couponPercent, coupons, accruedDays, yieldPercent);
}

/** SEBI's Option B: a notional bond of whole years, valued on a coupon date. */
export const notionalBondValue = (couponPercent: number, years: number, yieldPercent: number): BondValue =>
  valueOf(couponPercent, years * 2, 0, yieldPercent);

/** The yield in percent at which `cleanAt` gives a price. Undefined outside −20% to 200%. */
export const yieldForPrice = (cleanAt: (yieldPercent: number) => number, clean: number): number | undefined =>
  solveRising((yieldPercent) => -cleanAt(yieldPercent), -clean, -20, 200);

export const bondYield = (bond: BondTerms, day: Day, clean: number): number | undefined =>
  yieldForPrice((yieldPercent) => bondValue(bond, day, yieldPercent).clean, clean);

/** Clean price + accrued + financing (actual/365) − the coupons paid and the interest accrued by expiry. */
export function bondForward(bond: BondTerms, day: Day, clean: number, rate: number, expiry: Day): number {
  const now = schedule(bond, day);
  const then = schedule(bond, expiry);
  const dirty = clean + (bond.couponPercent * now.accruedDays) / 360;
  const income = bond.couponPercent * ((now.coupons - then.coupons) / 2 + then.accruedDays / 360);
  return dirty * (1 + rate * yearsIn(expiry - day)) - income;
}
