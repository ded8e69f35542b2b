/** Days since 1970-01-01. */
export type Day = number;
/** Milliseconds since 1970-01-01T00:00 on an IST wall clock. The computer's zone never enters. */
export type Instant = number;
/** Months since January of year 0, so that the difference of two is a number of months. */
export type Month = number;

export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export const MONTH_NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** Milliseconds after midnight. */
export const timeOfDay = (hours: number, minutes = 0): number => hours * HOUR_MS + minutes * MINUTE_MS;

export const dayOf = (instant: Instant): Day => Math.floor(instant / DAY_MS);
export const instantAt = (day: Day, timeMs = 0): Instant => day * DAY_MS + timeMs;

/** The IST wall clock at a moment given in Unix milliseconds. */
export const instantFromUnix = (unixMs: number): Instant => unixMs + timeOfDay(5, 30);

/** 0 is Sunday. */
export const weekdayOf = (day: Day): number => (((day + 4) % 7) + 7) % 7;

/** Making a Date is slow, and a session asks about the same few days all the time. */
function remembered<Value>(compute: (key: number) => Value): (key: number) => Value {
  const values = new Map<number, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= MOST_REMEMBERED) values.clear();
      values.set(key, (value = compute(key)));
    }
    return value;
  };
}

const MOST_REMEMBERED = 10_000;
const dateAt = remembered((day) => new Date(day * DAY_MS));

export const monthOf = remembered(
  (day: Day): Month => dateAt(day).getUTCFullYear() * 12 + dateAt(day).getUTCMonth(),
);

export const yearOf = (day: Day): number => Math.floor(monthOf(day) / 12);
export const firstDayOf = remembered(
  (month: Month): Day => Date.UTC(Math.floor(month / 12), month % 12, 1) / DAY_MS,
);
export const lastDayOf = (month: Month): Day => firstDayOf(month + 1) - 1;
export const dayOfMonth = (day: Day): number => dateAt(day).getUTCDate();

/** The same date some months on, or that month's last day where it has no such date. */
export function addMonths(day: Day, months: number): Day {
  const month = monthOf(day) + months;
  return Math.min(firstDayOf(month) + dayOfMonth(day) - 1, lastDayOf(month));
}

/** `2023-10-03` */
export const formatDate = remembered((day: Day): string => dateAt(day).toISOString().slice(0, 10));

/** `10:00:00` */
export function formatTime(instant: Instant): string {
  const time = instant - instantAt(dayOf(instant));
  const part = (unit: number): string => String(Math.floor(time / unit) % 60).padStart(2, '0');
  return `${part(HOUR_MS)}:${part(MINUTE_MS)}:${part(SECOND_MS)}`;
}

/** `2023-10-03T10:00:00` */
export const formatInstant = (instant: Instant): string =>
  `${formatDate(dayOf(instant))}T${formatTime(instant)}`;
export const formatInstantOrNull = (instant: Instant | null): string | null =>
  instant === null ? null : formatInstant(instant);
/** `Oct 2023` */
export const displayMonth = (month: Month): string => `${MONTH_NAMES[month % 12]} ${Math.floor(month / 12)}`;
/** `3 Oct 2023` */
export const displayDate = (day: Day): string => `${dayOfMonth(day)} ${displayMonth(monthOf(day))}`;
/** `3 Oct 2023 at 10:00` */
export const displayInstant = (instant: Instant): string =>
  `${displayDate(dayOf(instant))} at ${formatTime(instant).slice(0, 5)}`;

/** Reads `2023-10-03T10:00:00`, with optional milliseconds. NaN for anything else, 30 February included. */
export function parseInstant(text: string): Instant {
  if (!/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,3})?$/.test(text)) return NaN;
  const instant = Date.parse(`${text}Z`);
  return !Number.isNaN(instant) && text.startsWith(formatInstant(instant)) ? instant : NaN;
}

/** Reads `2023-10-03`. NaN for anything else. */
export const parseDate = (text: string): Day => dayOf(parseInstant(`${text}T00:00:00`));

/** Reads `10:00` or `10:00:00` as milliseconds after midnight. NaN for anything else. */
export const parseTime = (text: string): number =>
  parseInstant(`1970-01-01T${text.length === 5 ? `${text}:00` : text}`);
