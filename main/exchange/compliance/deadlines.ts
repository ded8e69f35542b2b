import { Refusal } from '#shared/protocol/refusal';
import { formatTime, instantAt, MINUTE_MS, SECOND_MS, type Instant } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { VenueSession } from '../time/venueSession';

// The circular gives these as times of day. They are kept as minutes from the open or the close, so that they
// follow an extension or a special session. An early close leaves them where they were.

/** `17:30` */
export const hourText = (instant: Instant): string => formatTime(instant).slice(0, 5);

/** A request is in time at its deadline, so whatever lapses does so just after. */
export const justAfter = (deadline: Instant): Instant => deadline + SECOND_MS;

function afterClose({ clock }: Exchange, venue: VenueSession, minutes: number): Instant {
  const close = Math.max(venue.closesOn(clock.today), venue.scheduledCloseOn(clock.today));
  // Whatever lapses must do so before midnight's settlement.
  return Math.min(close + minutes * MINUTE_MS, instantAt(clock.today + 1) - 2 * SECOND_MS);
}

/** The end of trade modification and give-up: 17:30, or 10:30 for a MIBOR contract on its last day. */
export function correctionDeadline(exchange: Exchange, { series, underlying }: Contract): Instant {
  const minutes = exchange.rules.compliance.hours.correctionMinutes;
  const endsEarly = underlying.family === 'mibor' && series.expiry === exchange.clock.today;
  return endsEarly
    ? series.lastTradingTime + minutes * MINUTE_MS
    : afterClose(exchange, underlying.venue, minutes);
}

/** The end of annulment requests and answers: 18:00, or 19:45 for a cross pair. */
export function annulmentCutOff(exchange: Exchange, { underlying }: Contract): Instant {
  const { cutOffMinutes, crossCutOffMinutes } = exchange.rules.compliance.annulment;
  return afterClose(
    exchange,
    underlying.venue,
    underlying.family === 'cross' ? crossCutOffMinutes : cutOffMinutes,
  );
}

/** 20:00. */
export const reviewCutOff = (exchange: Exchange): Instant =>
  afterClose(exchange, exchange.venues.BSE, exchange.rules.compliance.annulment.reviewMinutes);

/** 07:50. */
export function loginStart({ clock, rules, venues }: Exchange): Instant {
  const opens = Math.min(...Object.values(venues).map((venue) => venue.opensOn(clock.today)));
  return Math.max(instantAt(clock.today), opens - rules.compliance.hours.loginMinutes * MINUTE_MS);
}

export function checkLoginTime(exchange: Exchange): void {
  const start = loginStart(exchange);
  if (exchange.clock.now >= start) return;
  const message = `Logins start at ${hourText(start)}, and the exchange's clock shows ${hourText(exchange.clock.now)}.`;
  throw new Refusal('OUT_OF_TIME', message);
}
