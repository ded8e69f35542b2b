import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Calendar } from '#shared/rulebook/calendar';
import { formatDate, parseDate } from '#shared/units/time';
import { openDesk } from '../support/exchange';

const rowsOf = (name) =>
  readFileSync(new URL(`../../../shared/data/${name}`, import.meta.url), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));

const in2023 = (dates) => [...new Set(dates.filter((date) => date.startsWith('2023')))].sort();
const desk = openDesk({ clients: [] });
const nse = rowsOf('nse_currency_contracts_2023-10.csv');

it.each(['USDINR', 'EURINR', 'GBPINR', 'JPYINR'])("lists %s's 2023 expiries as NSE did", (underlying) => {
  for (const [kind, instrument] of [
    ['future', 'FUTCUR'],
    ['option', 'OPTCUR'],
  ]) {
    const theirs = nse
      .filter((row) => row[5] === underlying && row[8] === instrument)
      .map((row) => new Date(`${row[7]} UTC`).toISOString().slice(0, 10));
    expect(in2023(theirs)).toHaveLength(14);
    expect(in2023(desk.query('contracts', { underlying, kind }).map(({ expiry }) => expiry))).toEqual(
      in2023(theirs),
    );
  }
});

it('has the listed weekday holidays for 2024 to 2026, and no others', () => {
  const calendar = new Calendar();
  const isWeekday = (date) => new Date(date).getUTCDay() % 6 !== 0;
  const days = Array.from({ length: 366 + 2 * 365 }, (_, i) => parseDate('2024-01-01') + i);
  const ours = days.filter((day) => !calendar.isBusinessDay(day)).map(formatDate);
  expect(ours.filter(isWeekday)).toEqual(
    rowsOf('currency_holidays_2024_2026.csv')
      .map(([date]) => date)
      .filter(isWeekday),
  );
});
