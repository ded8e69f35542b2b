import type { Exchange } from '#main/exchange/exchange';
import { checkHolidays } from '#main/exchange/time/calendarEdits';
import type { Venue } from '#shared/protocol/fields';
import { IMPORTED, type Imported } from '#shared/protocol/requests/imports';
import { expiryOf } from '#shared/rulebook/series';
import { VENUE_NAMES } from '#shared/rulebook/underlyings';
import type { Choices } from '#shared/tables/row';
import { counted } from '#shared/units/counts';
import { displayDate, formatDate, parseDate } from '#shared/units/time';
import { checkForm, defineImporter, readRecords, SAMPLE_ROWS, someOf } from './importer';

const VENUES: Choices<Venue | 'both'> = { BSE: [], IIBX: ['gold'], both: ['all'] };

/** The futures whose expiry the holidays would move. Refuses holidays that cannot be declared. */
function movedBy(exchange: Exchange, holidays: readonly Imported<'holiday'>[]): string[] {
  const drafts = checkHolidays(exchange, holidays);
  return exchange.underlyings.all.flatMap(({ family, venue, series }) => {
    const calendar = drafts.get(venue) ?? venue.calendar;
    const moved = series.filter(
      ({ nominalDay, weekly, expiry }) => expiryOf(family, nominalDay, weekly, calendar) !== expiry,
    );
    return moved.map(({ future }) => future.symbol);
  });
}

export const HOLIDAYS = defineImporter({
  layout: {
    columns: {
      date: { names: ['Date', 'Holiday date'], required: true, holds: 'date' },
      name: {
        names: ['Name', 'Holiday', 'Holidays', 'Holiday name', 'Description', 'Occasion', 'Particulars'],
      },
      venue: { names: ['Venue', 'Exchange'] },
    },
    bareOrder: ['date', 'name', 'venue'],
  },
  async read(table, { exchange }) {
    // Two festivals can fall on one day, so a date may come twice under different names.
    const nameOf = ({ date, name, venue }: Imported<'holiday'>): string =>
      `${name} on ${date} at ${venue ?? 'both venues'}`;
    const holidays = await readRecords(table, 'date', nameOf, (row) => {
      const venue = row.has('venue') ? row.choice('venue', VENUES) : 'both';
      return checkForm(row, 'date', IMPORTED.holiday, {
        date: formatDate(row.day('date')),
        name: row.has('name') ? row.text('name') : 'Holiday',
        venue: venue === 'both' ? undefined : venue,
      });
    });

    const statusOf = ({ date, venue }: Imported<'holiday'>): string => {
      const day = parseDate(date);
      const calendars = (venue ? [venue] : VENUE_NAMES).map((name) => exchange.venues[name].calendar);
      if (!calendars.some((calendar) => calendar.isBusinessDay(day))) return 'Already closed';
      return day > exchange.clock.today ? 'New' : 'Too late';
    };
    const fresh = holidays.filter((holiday) => statusOf(holiday) === 'New');
    const late = holidays.filter((holiday) => statusOf(holiday) === 'Too late');
    const moved = movedBy(exchange, fresh);
    return {
      rows: holidays.length,
      columns: ['Date', 'Name', 'Venue', 'Status'],
      sample: holidays
        .slice(0, SAMPLE_ROWS)
        .map((each) => [displayDate(parseDate(each.date)), each.name, each.venue ?? 'Both', statusOf(each)]),
      effects: [
        fresh.length > 0
          ? `Declares ${counted(fresh.length, 'new holiday')}.`
          : 'Changes nothing: it has no new holiday.',
        ...(moved.length > 0 ? [`Moves the expiry of ${someOf(moved)}.`] : []),
      ],
      warnings:
        late.length > 0
          ? [
              `Left out, as the day has begun or passed: ${someOf(late.map(({ date }) => displayDate(parseDate(date))))}.`,
            ]
          : [],
      request: fresh.length > 0 ? { type: 'import.holidays', holidays: fresh } : undefined,
    };
  },
});
