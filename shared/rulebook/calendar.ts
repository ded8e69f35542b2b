import { formatDate, weekdayOf, yearOf, type Day } from '../units/time';
import { FIXED_DATE_HOLIDAYS, HOLIDAYS } from './holidays';

/** Milliseconds after midnight. */
export interface Hours {
  readonly opens: number;
  readonly closes: number;
}

export const hasHolidayList = (year: number): boolean => year in HOLIDAYS;

/**
 * Business days count for expiries and settlement. A special session (Muhurat, a Saturday mock day)
 * is a trading day without being a business day.
 */
export class Calendar {
  /** The operator's changes to the holiday list: a name, or null for a holiday taken off it. */
  readonly holidayEdits = new Map<Day, string | null>();
  readonly specialSessions = new Map<Day, Hours>();

  holidayName(day: Day): string | undefined {
    if (this.holidayEdits.has(day)) return this.holidayEdits.get(day) ?? undefined;
    return (HOLIDAYS[yearOf(day)] ?? FIXED_DATE_HOLIDAYS)[formatDate(day).slice(5)];
  }

  isBusinessDay(day: Day): boolean {
    const weekday = weekdayOf(day);
    return weekday !== 0 && weekday !== 6 && this.holidayName(day) === undefined;
  }

  isTradingDay(day: Day): boolean {
    return this.specialSessions.has(day) || this.isBusinessDay(day);
  }

  /** Counts business days forward, or backward for a negative `count`. */
  addBusinessDays(day: Day, count: number): Day {
    let result = day;
    for (let left = Math.abs(count); left > 0;) {
      result += Math.sign(count);
      if (this.isBusinessDay(result)) left--;
    }
    return result;
  }

  businessDayOnOrBefore(day: Day): Day {
    return this.addBusinessDays(day + 1, -1);
  }

  nextTradingDay(day: Day): Day {
    return this.isTradingDay(day + 1) ? day + 1 : this.nextTradingDay(day + 1);
  }

  previousTradingDay(day: Day): Day {
    return this.isTradingDay(day - 1) ? day - 1 : this.previousTradingDay(day - 1);
  }
}
