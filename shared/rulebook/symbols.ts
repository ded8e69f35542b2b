import { formatPrice, type PriceScale, type Ticks } from '../units/price';
import { dayOfMonth, firstDayOf, lastDayOf, MONTH_NAMES, monthOf, type Day } from '../units/time';

const MONTH_CODES = MONTH_NAMES.map((name) => name.toUpperCase());
const WEEKLY_MONTH_CODES = '123456789OND';

const twoDigits = (value: number): string => String(value % 100).padStart(2, '0');

/** The expiry's part of a symbol: `23OCT` for a monthly, `23O06` for a weekly. */
export function seriesLabel(expiry: Day, weekly: boolean): string {
  const month = monthOf(expiry);
  const year = twoDigits(Math.floor(month / 12));
  return weekly
    ? `${year}${WEEKLY_MONTH_CODES[month % 12]}${twoDigits(dayOfMonth(expiry))}`
    : `${year}${MONTH_CODES[month % 12]}`;
}

/** A strike as it is written in a symbol, with no trailing zeros. */
export const strikeText = (strike: Ticks, scale: PriceScale): string =>
  formatPrice(strike, scale).replace(/\.?0+$/, '');

const AFTER_UNDERLYING =
  /^(\d\d)(?:([A-Z]{3})(?:(?:\d\d[A-Z]{3})?FUT|[\d.]+(?:CE|PE|STD|CNV))|([1-9OND])(\d\d)(?:FUT|[\d.]+(?:CE|PE|STD|CNV)))$/;

/** Reads the series from what follows the underlying in a symbol, whether or not it is listed. */
export function seriesInSymbol(rest: string): { nominalDay: Day; weekly: boolean } | undefined {
  const [, year, monthCode, weeklyMonthCode = '', date] = AFTER_UNDERLYING.exec(rest) ?? [];
  if (year === undefined) return undefined;
  const index = monthCode ? MONTH_CODES.indexOf(monthCode) : WEEKLY_MONTH_CODES.indexOf(weeklyMonthCode);
  if (index < 0) return undefined;
  const month = (2000 + Number(year)) * 12 + index;
  if (monthCode) return { nominalDay: lastDayOf(month), weekly: false };
  const day = firstDayOf(month) + Number(date) - 1;
  return monthOf(day) === month ? { nominalDay: day, weekly: true } : undefined;
}
