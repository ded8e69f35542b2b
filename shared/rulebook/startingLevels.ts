import { parseDate, type Day } from '../units/time';
import type { RateCurrency, UnderlyingSpec } from './underlyings';

const EARLY = parseDate('2023-10-03');
const LATE = parseDate('2026-03-30');

type Anchors = readonly [early: number, late: number];

const SPOTS: Readonly<Record<string, Anchors>> = {
  USDINR: [83.18, 94.65],
  EURINR: [87.07, 109.01],
  GBPINR: [100.39, 125.64],
  JPYINR: [55.5, 59.25],
  GOLD: [1850, 4200],
};

/** Percent a year, continuously compounded. */
const RATES: Record<RateCurrency, Anchors> = {
  INR: [7, 5.8],
  USD: [5.3, 3.7],
  EUR: [3.9, 2],
  GBP: [5.2, 3.8],
  JPY: [0, 0.7],
};

const OVERNIGHT_YIELD: Anchors = [6.8, 5.3];
const LONG_YIELD: Anchors = [7.38, 7.1];
const CURVE_YEARS = 4;

/** Synthetic levels: on a line between the two anchor dates, and flat outside them. */
function between([early, late]: Anchors, day: Day): number {
  const share = Math.min(1, Math.max(0, (day - EARLY) / (LATE - EARLY)));
  return Math.round((early + (late - early) * share) * 10_000) / 10_000;
}

/** How much of a move at the short end of the yield curve reaches a tenor. The long end has the rest. */
export const shortEndWeight = (years: number): number => Math.exp(-years / CURVE_YEARS);

/** Where on the yield curve a rate product sits; undefined for one that is quoted from a spot price. */
export function tenorYears({ family, bond, basket }: UnderlyingSpec, day: Day): number | undefined {
  if (bond) return Math.max(0, (bond.matures - day) / 365);
  if (family === 'tbill') return 0.25;
  return family === 'mibor' ? 0 : basket?.years;
}

/** A spot price, or a yield in percent. Cross pairs have none of their own: they follow the rupee pairs. */
export function startingLevel(spec: UnderlyingSpec, day: Day): number {
  const years = tenorYears(spec, day);
  if (years === undefined) return between(SPOTS[spec.symbol] ?? [1, 1], day);
  const weight = shortEndWeight(years);
  const curve = between(OVERNIGHT_YIELD, day) * weight + between(LONG_YIELD, day) * (1 - weight);
  return Math.round(curve * 10_000) / 10_000;
}

export function startingRates(day: Day): Record<RateCurrency, number> {
  const entries = Object.entries(RATES).map(([currency, anchors]) => [currency, between(anchors, day)]);
  return Object.fromEntries(entries) as Record<RateCurrency, number>;
}
