import type { VenueSession } from '#main/exchange/time/venueSession';
import { VENUES } from '#shared/rulebook/underlyings';
import type { Day, Instant } from '#shared/units/time';
import { STEP_MS } from '../step';

// Time is measured here in shares of one trading day's variance.

/** The share that arrives at once at the open, for the night or weekend before. */
const OPENING_GAP = 0.15;

export function shareOfSpan({ name }: VenueSession, spanMs: number): number {
  const { opens, closes } = VENUES[name].hours;
  return ((1 - OPENING_GAP) * spanMs) / (closes - opens);
}

/** The share that the step ending at `now` brings. It is zero outside the venue's hours. */
export function shareOfStep(venue: VenueSession, today: Day, now: Instant): number {
  const opens = venue.opensOn(today);
  if (now < opens || now - STEP_MS >= venue.closesOn(today)) return 0;
  return now - STEP_MS < opens ? OPENING_GAP : shareOfSpan(venue, STEP_MS);
}

/** From today's close until a moment on a later trading day. */
export function shareAfterToday(venue: VenueSession, today: Day, day: Day, time: Instant): number {
  let share = OPENING_GAP + shareOfSpan(venue, Math.max(0, time - venue.opensOn(day)));
  for (let between = today + 1; between < day; between++) if (venue.calendar.isTradingDay(between)) share++;
  return share;
}
