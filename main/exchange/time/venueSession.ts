import type { Venue } from '#shared/protocol/fields';
import { Calendar, type Hours } from '#shared/rulebook/calendar';
import { VENUES } from '#shared/rulebook/underlyings';
import type { Currency } from '#shared/units/money';
import { dayOf, instantAt, type Day, type Instant } from '#shared/units/time';

/** A venue's calendar and whether it is trading now. */
export class VenueSession {
  readonly calendar = new Calendar();
  readonly currency: Currency;
  state: 'open' | 'closed' | 'halted' = 'closed';
  /** The latest extension or early close. */
  movedClose: Instant | null = null;

  constructor(readonly name: Venue) {
    this.currency = VENUES[name].currency;
  }

  hoursOn(day: Day): Hours {
    return this.calendar.specialSessions.get(day) ?? VENUES[this.name].hours;
  }

  opensOn(day: Day): Instant {
    return instantAt(day, this.hoursOn(day).opens);
  }

  closesOn(day: Day): Instant {
    const { movedClose } = this;
    return movedClose !== null && dayOf(movedClose) === day ? movedClose : this.scheduledCloseOn(day);
  }

  scheduledCloseOn(day: Day): Instant {
    return instantAt(day, this.hoursOn(day).closes);
  }

  nextOpen(after: Instant): Instant {
    const day = dayOf(after);
    const opensLater = this.calendar.isTradingDay(day) && after < this.opensOn(day);
    return this.opensOn(opensLater ? day : this.calendar.nextTradingDay(day));
  }

  /** Whether `day` is a trading day whose session had ended by `now`. */
  hasClosed(day: Day, now: Instant): boolean {
    return this.calendar.isTradingDay(day) && now >= this.closesOn(day);
  }

  save() {
    const { holidayEdits, specialSessions } = this.calendar;
    return {
      state: this.state,
      movedClose: this.movedClose,
      holidayEdits: [...holidayEdits],
      specialSessions: [...specialSessions],
    };
  }

  load(saved: ReturnType<VenueSession['save']>): void {
    this.state = saved.state;
    this.movedClose = saved.movedClose;
    for (const [day, name] of saved.holidayEdits) this.calendar.holidayEdits.set(day, name);
    for (const [day, hours] of saved.specialSessions) this.calendar.specialSessions.set(day, hours);
  }
}
