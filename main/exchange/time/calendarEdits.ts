import type { Venue } from '#shared/protocol/fields';
import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf, ResultOf } from '#shared/protocol/requests';
import type { CalendarDayView } from '#shared/protocol/views/operator';
import { Calendar } from '#shared/rulebook/calendar';
import { CYCLES, expiryOf } from '#shared/rulebook/series';
import {
  displayDate,
  firstDayOf,
  formatDate,
  formatTime,
  instantAt,
  lastDayOf,
  monthOf,
  parseDate,
  parseTime,
  weekdayOf,
  type Day,
} from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Underlying } from '../listing/underlying';
import type { VenueSession } from './venueSession';

export interface HolidayEdit {
  readonly date: string;
  /** Null takes the day off the list. */
  readonly name: string | null;
  /** Both by default: gold follows BSE's list unless it is given its own. */
  readonly venue?: Venue;
}

const venuesFor = ({ venues }: Exchange, name: Venue | undefined): VenueSession[] =>
  name ? [venues[name]] : Object.values(venues);

const mondayOf = (day: Day): Day => day - ((weekdayOf(day) + 6) % 7);

function announce(exchange: Exchange, message: string): void {
  exchange.emit({ type: 'calendar.changed', time: exchange.clock.text, message });
}

/** An expiry can move only between moments that are still to come. */
function checkExpiries(
  { clock }: Exchange,
  { family, venue, series, symbol }: Underlying,
  draft: Calendar,
): void {
  const { cutOff = Infinity, weeklies } = CYCLES[family];
  const hasPassed = (day: Day): boolean => Math.min(instantAt(day, cutOff), venue.closesOn(day)) <= clock.now;
  // This month's and this week's may have expired and gone from the list, and must not come back.
  const current = [
    { nominalDay: lastDayOf(monthOf(clock.today)), weekly: false },
    ...(weeklies > 0 ? [{ nominalDay: mondayOf(clock.today) + 4, weekly: true }] : []),
  ];
  for (const { nominalDay, weekly } of series.length > 0 ? [...series, ...current] : []) {
    const [from, to] = [
      expiryOf(family, nominalDay, weekly, venue.calendar),
      expiryOf(family, nominalDay, weekly, draft),
    ];
    if (from === to || !(hasPassed(from) || hasPassed(to))) continue;
    if (from < clock.today && to < clock.today) continue;
    const message = `It would move ${symbol}'s expiry from ${displayDate(from)} to ${displayDate(to)}, and it is too late for that.`;
    throw new Refusal('OUT_OF_TIME', message, 'date');
  }
}

/** Each venue's calendar as it would be. It changes nothing. */
export function checkHolidays(
  exchange: Exchange,
  edits: readonly HolidayEdit[],
): Map<VenueSession, Calendar> {
  const { today } = exchange.clock;
  const drafts = new Map<VenueSession, Calendar>();
  for (const venue of Object.values(exchange.venues)) {
    const draft = new Calendar();
    const own = edits.filter((edit) => (edit.venue ?? venue.name) === venue.name);
    for (const [day, name] of venue.calendar.holidayEdits) draft.holidayEdits.set(day, name);
    for (const { date, name } of own) {
      if ((draft.holidayName(parseDate(date)) ?? null) !== name)
        draft.holidayEdits.set(parseDate(date), name);
    }
    if (draft.isBusinessDay(today) !== venue.calendar.isBusinessDay(today)) {
      const message = `${displayDate(today)} has begun, so whether it is a holiday cannot change. Close the market early instead.`;
      throw new Refusal('OUT_OF_TIME', message, 'date');
    }
    for (const monday of new Set(own.map(({ date }) => mondayOf(parseDate(date))))) {
      if ([0, 1, 2, 3, 4].some((i) => draft.isBusinessDay(monday + i))) continue;
      const message = `The week of ${displayDate(monday)} must keep a business day, for its weekly contracts to expire on.`;
      throw new Refusal('NOT_ELIGIBLE', message, 'date');
    }
    for (const each of exchange.underlyings.all)
      if (each.venue === venue) checkExpiries(exchange, each, draft);
    drafts.set(venue, draft);
  }
  return drafts;
}

/** Applies all the edits or none, and moves the expiries and payments that they affect. */
export function editHolidays(exchange: Exchange, edits: readonly HolidayEdit[]): ResultOf<'holiday.set'> {
  for (const [{ calendar }, draft] of checkHolidays(exchange, edits)) {
    for (const [day, name] of draft.holidayEdits) calendar.holidayEdits.set(day, name);
  }
  const moved = exchange.underlyings.all.flatMap(({ family, venue, series: listed }) =>
    listed.flatMap((series) => {
      const [from, to] = [series.expiry, expiryOf(family, series.nominalDay, series.weekly, venue.calendar)];
      if (from === to) return [];
      series.expiry = to;
      for (const contract of series.contracts) contract.touch();
      return { contract: series.future.symbol, from: formatDate(from), to: formatDate(to) };
    }),
  );
  exchange.timetable.reschedule();
  exchange.clearing.funds.followCalendar();

  const [only] = edits;
  const what =
    only && edits.length === 1
      ? `${displayDate(parseDate(only.date))} is ${only.name === null ? 'no longer a holiday' : `a holiday (${only.name})`}${only.venue ? ` at ${only.venue}` : ''}.`
      : 'The holiday list has changed.';
  announce(exchange, moved.length > 0 ? `${what} Expiries moved: ${moved.length}.` : what);
  return { moved };
}

function requireLaterDay({ clock }: Exchange, date: string): Day {
  const day = parseDate(date);
  if (day > clock.today) return day;
  throw new Refusal(
    'OUT_OF_TIME',
    `A special session can be changed only for a day after ${displayDate(clock.today)}.`,
    'date',
  );
}

/** Settlement averages are kept by the minute, so a session starts and ends on one. */
export function readMinute(text: string, field: string): number {
  if (text.length === 5 || text.endsWith(':00')) return parseTime(text);
  throw new Refusal('INVALID_COMMAND', `"${field}" must be a whole minute, as in 17:30.`, field);
}

export function setSpecialSession(exchange: Exchange, request: RequestOf<'specialSession.set'>): void {
  const day = requireLaterDay(exchange, request.date);
  const hours = { opens: readMinute(request.opens, 'opens'), closes: readMinute(request.closes, 'closes') };
  if (hours.closes <= hours.opens)
    throw new Refusal('INVALID_COMMAND', 'A session must close after it opens.', 'closes');
  for (const { calendar } of venuesFor(exchange, request.venue)) calendar.specialSessions.set(day, hours);
  const times = `${request.opens.slice(0, 5)} to ${request.closes.slice(0, 5)}`;
  announce(
    exchange,
    `${request.venue ?? 'The market'} will hold a special session on ${displayDate(day)}, from ${times}.`,
  );
}

export function removeSpecialSession(exchange: Exchange, request: RequestOf<'specialSession.remove'>): void {
  const day = requireLaterDay(exchange, request.date);
  const removed = venuesFor(exchange, request.venue).filter(({ calendar }) =>
    calendar.specialSessions.delete(day),
  );
  if (removed.length === 0)
    throw new Refusal('NOT_FOUND', `There is no special session on ${displayDate(day)}.`, 'date');
  announce(
    exchange,
    `The special session on ${displayDate(day)}${request.venue ? ` at ${request.venue}` : ''} is called off.`,
  );
}

export function calendarOf({ venues }: Exchange, year: number): CalendarDayView[] {
  const rows: CalendarDayView[] = [];
  for (let day = firstDayOf(year * 12); day < firstDayOf(year * 12 + 12); day++) {
    for (const { name: venue, calendar } of Object.values(venues)) {
      const name = calendar.holidayName(day);
      const hours = calendar.specialSessions.get(day);
      const date = formatDate(day);
      if (name !== undefined) {
        rows.push({
          date,
          venue,
          kind: 'holiday',
          name,
          opens: null,
          closes: null,
          edited: calendar.holidayEdits.has(day),
        });
      }
      if (hours) {
        const [opens, closes] = [formatTime(hours.opens), formatTime(hours.closes)];
        rows.push({
          date,
          venue,
          kind: 'specialSession',
          name: 'Special session',
          opens,
          closes,
          edited: true,
        });
      }
    }
  }
  return rows;
}
