import { DAY_MS, type Day } from '../units/time';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAY = /\b(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\b/;
const TIME = /(?:t|[\s,]+)\d{1,2}:\d\d(:\d\d(\.\d+)?)?\s*([ap]m)?\s*(z|ist|utc|gmt)?\s*([-+]\d\d:?\d\d)?$/;
/** Midnight in India, as programs that keep UTC write it. */
const IST_MIDNIGHT = /[t ]18:30:00(\.0+)?(z|\+00:?00)$/;

/** A spreadsheet counts days from here. */
export const SERIAL_EPOCH: Day = -25_569;
const FIRST_YEAR = 1900;
const LAST_YEAR = 2199;
/** The years 1990 to 2099. A smaller number is far more likely to be something else. */
const SERIALS = { first: 32_874, last: 73_050 };

function dayFrom(yearText: string, month: number, date: number): Day {
  if (!/^(\d\d){1,2}$/.test(yearText)) return NaN;
  const short = Number(yearText);
  const year = yearText.length === 4 ? short : short + (short < 90 ? 2000 : 1900);
  const moment = new Date(Date.UTC(year, month - 1, date));
  const exists = moment.getUTCMonth() === month - 1 && moment.getUTCDate() === date;
  return exists && year >= FIRST_YEAR && year <= LAST_YEAR ? moment.getTime() / DAY_MS : NaN;
}

function monthNumber(word: string): number {
  if (/^\d/.test(word)) return Number(word);
  return word.length < 3 ? NaN : MONTHS.findIndex((name) => name.startsWith(word)) + 1;
}

function partsOf(text: string): string[] {
  const bare = text
    .replace(TIME, '')
    .replace(WEEKDAY, '')
    .replace(/(?<=\d)(st|nd|rd|th)\b( of\b)?/, '');
  return bare.match(/\d+|[^\d\s,./()'’\-–]+/g) ?? [];
}

/** Reads a date as people write it, day first unless the year leads or the month is a word. NaN if it is none. */
export function readDay(written: string): Day {
  if (written.length > 60) return NaN;
  const text = written.normalize('NFKC').toLowerCase();
  if (/^\d{5}([.,]\d+)?$/.test(text)) {
    const serial = parseInt(text);
    return serial >= SERIALS.first && serial <= SERIALS.last ? SERIAL_EPOCH + serial : NaN;
  }
  const parts = partsOf(text);
  const [first = '', second = '', third = ''] = parts;
  if (parts.length === 1 && /^\d{8}$/.test(first)) {
    const yearFirst = dayFrom(first.slice(0, 4), Number(first.slice(4, 6)), Number(first.slice(6)));
    if (!Number.isNaN(yearFirst)) return yearFirst;
    return dayFrom(first.slice(4), Number(first.slice(2, 4)), Number(first.slice(0, 2)));
  }
  if (parts.length !== 3) return NaN;
  if (/^\d{4}$/.test(first)) {
    return dayFrom(first, monthNumber(second), Number(third)) + (IST_MIDNIGHT.test(text) ? 1 : 0);
  }
  if (/^\d/.test(first)) return dayFrom(third, monthNumber(second), Number(first));
  return dayFrom(third, monthNumber(first), Number(second));
}

/** Whether text that is no date would be one with the month first. */
export function looksMonthFirst(text: string): boolean {
  const [month = '', date = '', year = ''] = partsOf(text.toLowerCase());
  return !Number.isNaN(dayFrom(year, Number(month), Number(date)));
}
