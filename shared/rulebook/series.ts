import type { Family } from '../protocol/fields';
import { addMonths, lastDayOf, monthOf, timeOfDay, weekdayOf, type Day, type Month } from '../units/time';
import type { Calendar } from './calendar';
import type { LimitKey } from './productFigures';
import type { UnderlyingSpec } from './underlyings';

/** One expiry of one underlying. */
export interface SeriesTerms {
  /** A weekly's Friday, or the last day of a monthly's month: it names the series whatever holidays move. */
  readonly nominalDay: Day;
  readonly weekly: boolean;
  readonly expiry: Day;
  readonly hasOptions: boolean;
}

interface Cycle {
  readonly expiry: (month: Month, calendar: Calendar) => Day;
  /** The futures' months, given the first that has not expired. */
  readonly months: (first: Month) => Month[];
  /** When trading stops on the last day, if that is before the close. */
  readonly cutOff?: number;
  readonly weeklies: number;
  /** Business days from expiry to the final payment. */
  readonly finalLagDays: number;
}

const WEDNESDAY = 3;
const THURSDAY = 4;
const FRIDAY = 5;

const run = (first: Month, count: number): Month[] => Array.from({ length: count }, (_, i) => first + i);

const serialThenQuarterly = (first: Month): Month[] => [
  ...run(first, 3),
  ...run(first + 3, 9).filter((month) => month % 3 === 2),
];

const lastBusinessDay = (month: Month, calendar: Calendar): Day =>
  calendar.businessDayOnOrBefore(lastDayOf(month));

const lastWeekday = (weekday: number) => (month: Month, calendar: Calendar) => {
  const end = lastDayOf(month);
  return calendar.businessDayOnOrBefore(end - ((weekdayOf(end) - weekday + 7) % 7));
};

const CURRENCY: Cycle = {
  expiry: (month, calendar) => calendar.addBusinessDays(lastBusinessDay(month, calendar), -2),
  months: (first) => run(first, 12),
  cutOff: timeOfDay(12, 30),
  weeklies: 11,
  finalLagDays: 2,
};
const BONDS: Cycle = {
  expiry: lastWeekday(THURSDAY),
  months: serialThenQuarterly,
  weeklies: 0,
  finalLagDays: 1,
};

export const CYCLES: Record<Family, Cycle> = {
  currency: CURRENCY,
  cross: CURRENCY,
  bond: BONDS,
  basket: BONDS,
  tbill: { ...BONDS, expiry: lastWeekday(WEDNESDAY), cutOff: timeOfDay(13) },
  mibor: { ...BONDS, expiry: lastBusinessDay, cutOff: timeOfDay(10) },
  gold: {
    ...BONDS,
    expiry: lastBusinessDay,
    // Three in a row, then every February, April, June, August, October and December within 13 months.
    months: (first) => [...run(first, 3), ...run(first + 3, 10).filter((month) => month % 2 === 1)],
  },
};

export function expiryOf(family: Family, nominalDay: Day, weekly: boolean, calendar: Calendar): Day {
  return weekly
    ? calendar.businessDayOnOrBefore(nominalDay)
    : CYCLES[family].expiry(monthOf(nominalDay), calendar);
}

export type Bucket = 'bonds6y' | 'bonds10y' | 'bonds13y';

/** SEBI's maturity bucket for a bond, by its residual maturity on a day. A boundary goes to the longer bucket. */
export function bucketOf(matures: Day, day: Day): Bucket | undefined {
  const yearsOn = (years: number): Day => addMonths(day, years * 12);
  if (matures < yearsOn(4) || matures > yearsOn(15)) return undefined;
  if (matures < yearsOn(8)) return 'bonds6y';
  return matures < yearsOn(11) ? 'bonds10y' : 'bonds13y';
}

export function limitKeyOf(spec: UnderlyingSpec, expiry: Day): LimitKey {
  if (spec.product !== 'bonds') return spec.product;
  if (spec.bond) return bucketOf(spec.bond.matures, expiry) ?? 'bonds6y';
  return spec.basket?.years === 6 ? 'bonds6y' : 'bonds13y';
}

/** This bond has a product sheet of its own, and stays listed below the shortest bucket. */
const LISTED_TO_MATURITY = '726GS2029';

function bondIsListed({ bond, symbol }: UnderlyingSpec, today: Day, expiry: Day): boolean {
  if (!bond) return true;
  if (today < bond.issued || expiry >= bond.matures) return false;
  return symbol === LISTED_TO_MATURITY || bucketOf(bond.matures, expiry) !== undefined;
}

function weeklySeries(family: Family, today: Day, calendar: Calendar): SeriesTerms[] {
  const series: SeriesTerms[] = [];
  const cycle = CYCLES[family];
  for (
    let friday = today + ((FRIDAY - weekdayOf(today) + 7) % 7);
    series.length < cycle.weeklies;
    friday += 7
  ) {
    const expiry = expiryOf(family, friday, true, calendar);
    if (expiry < today || expiry === cycle.expiry(monthOf(expiry), calendar)) continue;
    series.push({ nominalDay: friday, weekly: true, expiry, hasOptions: true });
  }
  return series;
}

/** The expiries that trade on a day: the monthlies in order, then the weeklies. */
export function seriesListedOn(spec: UnderlyingSpec, today: Day, calendar: Calendar): SeriesTerms[] {
  const cycle = CYCLES[spec.family];
  const thisMonth = monthOf(today);
  const first = cycle.expiry(thisMonth, calendar) >= today ? thisMonth : thisMonth + 1;
  const optionMonths = spec.strikeGrids.length > 0 ? serialThenQuarterly(first) : [];
  const monthlies = cycle.months(first).map((month) => ({
    nominalDay: lastDayOf(month),
    weekly: false,
    expiry: cycle.expiry(month, calendar),
    hasOptions: optionMonths.includes(month),
  }));
  return [
    ...monthlies.filter(({ expiry }) => bondIsListed(spec, today, expiry)),
    ...weeklySeries(spec.family, today, calendar),
  ];
}
