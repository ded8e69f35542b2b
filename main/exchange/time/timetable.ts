import type { Venue } from '#shared/protocol/fields';
import { formatDate, instantAt, type Instant } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Series } from '../listing/series';
import type { Steps } from '../steps';
import type { VenueSession } from './venueSession';

/** The shape of a day: the open, expiries, the close, and settlement at midnight. */
export class Timetable {
  constructor(private readonly exchange: Exchange) {
    const { agenda, venues } = exchange;
    agenda.define('venue.open', (venue) => this.open(venues[venue as Venue]));
    agenda.define('venue.close', (venue) => this.close(venues[venue as Venue]));
    agenda.define('series.expire', () => this.expireDueSeries());
    agenda.defineInSteps('day.end', () => this.endDay());
  }

  *beginDay(): Steps {
    const { agenda, clock, listing, underlyings, venues } = this.exchange;
    yield* listing.beginDay();
    underlyings.beginDay();
    this.scheduleExpiries();
    for (const venue of Object.values(venues)) {
      if (!venue.calendar.isTradingDay(clock.today)) continue;
      agenda.schedule(venue.opensOn(clock.today), 'venue.open', venue.name);
      agenda.schedule(venue.closesOn(clock.today), 'venue.close', venue.name);
    }
    this.exchange.clearing.beginDay();
    this.exchange.gold.beginDay();
    this.exchange.compliance.beginDay();
    agenda.schedule(instantAt(clock.today + 1), 'day.end');
  }

  /** Remakes what is left of today's appointments, after a change to the close or to an expiry. */
  reschedule(): void {
    const { agenda, clock, underlyings, venues } = this.exchange;
    const move = (at: Instant, task: string, subject: string): void => {
      if (!agenda.has(task, subject)) return;
      agenda.cancel(task, subject);
      agenda.schedule(at, task, subject);
    };
    for (const each of underlyings.all)
      move(underlyings.fixingTime(each, clock.today), 'fixing.publish', each.symbol);
    agenda.cancel('series.expire');
    this.scheduleExpiries();
    for (const venue of Object.values(venues)) move(venue.closesOn(clock.today), 'venue.close', venue.name);
    this.exchange.gold.deliveries.reschedule();
  }

  /** The first time that either venue opens after a moment. */
  nextOpen(after: Instant): Instant {
    return Math.min(...Object.values(this.exchange.venues).map((venue) => venue.nextOpen(after)));
  }

  private expiringToday(): Series[] {
    const { clock, underlyings } = this.exchange;
    return underlyings.all.flatMap(({ series }) => series.filter(({ expiry }) => expiry === clock.today));
  }

  /** They go before the close, so that one which falls at the close cancels its orders as an expiry. */
  private scheduleExpiries(): void {
    const due = this.expiringToday().filter(({ expired }) => !expired);
    for (const at of new Set(due.map((series) => series.lastTradingTime)))
      this.exchange.agenda.schedule(at, 'series.expire');
  }

  private open(venue: VenueSession): void {
    venue.state = 'open';
    for (const contract of this.exchange.listing.at(venue)) contract.touch();
    this.exchange.emit({ type: 'market.opened', time: this.exchange.clock.text, venue: venue.name });
  }

  private close(venue: VenueSession): void {
    const { listing, matcher, clock, underlyings, compliance } = this.exchange;
    venue.state = 'closed';
    for (const underlying of underlyings.all) if (underlying.venue === venue) underlying.halted = false;
    for (const contract of listing.at(venue)) {
      contract.touch();
      for (const order of contract.liveOrders()) {
        matcher.cancel(order, order.retention === 'session' ? 'END_OF_SESSION' : 'END_OF_DAY');
      }
    }
    this.exchange.emit({ type: 'market.closed', time: clock.text, venue: venue.name });
    compliance.annulments.examineWhatIsReady();
  }

  private expireDueSeries(): void {
    const { clock, matcher } = this.exchange;
    for (const series of this.expiringToday()) {
      if (series.expired || series.lastTradingTime > clock.now) continue;
      series.expired = true;
      for (const contract of series.contracts) {
        contract.touch();
        for (const order of contract.liveOrders()) matcher.cancel(order, 'EXPIRY');
      }
      const underlying = series.underlying.symbol;
      this.exchange.emit({
        type: 'series.expired',
        time: clock.text,
        underlying,
        expiry: formatDate(series.expiry),
      });
    }
  }

  private *endDay(): Steps {
    const { clock, venues } = this.exchange;
    if (Object.values(venues).some(({ calendar }) => calendar.isTradingDay(clock.today))) {
      this.exchange.compliance.reviews.beforeSettlement();
      yield* this.exchange.clearing.settleDay();
    }
    clock.today++;
    yield* this.beginDay();
  }
}
