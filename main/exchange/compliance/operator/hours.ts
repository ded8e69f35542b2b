import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { MarketControlsView } from '#shared/protocol/views/operator';
import { formatInstant, instantAt, MINUTE_MS, type Instant } from '#shared/units/time';
import type { Exchange } from '../../exchange';
import { readMinute } from '../../time/calendarEdits';
import type { VenueSession } from '../../time/venueSession';
import { hourText, loginStart } from '../deadlines';
import { halt } from './halts';

function requireUnderWay({ venues }: Exchange, name: VenueSession['name']): VenueSession {
  if (venues[name].state !== 'closed') return venues[name];
  throw new Refusal(
    'MARKET_CLOSED',
    `${name} is closed. Its hours can be changed only during the session.`,
    'venue',
  );
}

function checkThreshold(affected: number, threshold: number, action: string): void {
  if (affected >= threshold) return;
  const message = `The exchange may ${action} when ${threshold}% of the normally active terminals cannot trade, and only ${affected}% cannot.`;
  throw new Refusal('NOT_ELIGIBLE', message, 'affectedPercent', [String(threshold)]);
}

function moveClose(exchange: Exchange, venue: VenueSession, closes: Instant): void {
  venue.movedClose = closes;
  exchange.timetable.reschedule();
  exchange.emit({
    type: 'market.hoursChanged',
    time: exchange.clock.text,
    venue: venue.name,
    closes: formatInstant(closes),
  });
}

export function extendHours(exchange: Exchange, request: RequestOf<'market.extend'>): void {
  const { today } = exchange.clock;
  const closes = instantAt(today, readMinute(request.closes, 'closes'));
  const venue = requireUnderWay(exchange, request.venue);
  if (closes <= venue.closesOn(today)) {
    throw new Refusal(
      'INVALID_COMMAND',
      `An extension must end after ${hourText(venue.closesOn(today))}.`,
      'closes',
    );
  }
  checkThreshold(request.affectedPercent, exchange.rules.compliance.hours.extendPercent, 'extend the hours');
  moveClose(exchange, venue, closes);
}

/** To close now, it halts at once and closes on the next whole minute. */
export function closeEarly(exchange: Exchange, request: RequestOf<'market.closeEarly'>): void {
  const { today, now } = exchange.clock;
  const nextMinute = (Math.floor(now / MINUTE_MS) + 1) * MINUTE_MS;
  const closes =
    request.closes === undefined ? nextMinute : instantAt(today, readMinute(request.closes, 'closes'));
  const venue = requireUnderWay(exchange, request.venue);
  if (closes <= now || closes >= venue.closesOn(today)) {
    const message = `An early close must lie between now and ${hourText(venue.closesOn(today))}.`;
    throw new Refusal('OUT_OF_TIME', message, 'closes');
  }
  checkThreshold(request.affectedPercent, exchange.rules.compliance.hours.closePercent, 'close the market');
  if (request.closes === undefined && venue.state === 'open')
    halt(exchange, { venue: venue.name, reason: 'Closing early' });
  moveClose(exchange, venue, closes);
}

export function marketControlsView(exchange: Exchange): MarketControlsView {
  const { clock, rules, venues, underlyings } = exchange;
  const { today } = clock;
  return {
    venues: Object.values(venues).map((venue) => {
      const ifTrading = (time: Instant) => (venue.calendar.isTradingDay(today) ? formatInstant(time) : null);
      return {
        venue: venue.name,
        state: venue.state,
        opens: ifTrading(venue.opensOn(today)),
        closes: ifTrading(venue.closesOn(today)),
        scheduledClose: ifTrading(venue.scheduledCloseOn(today)),
      };
    }),
    products: underlyings.all
      .filter(({ series }) => series.length > 0)
      .map(({ symbol, spec, halted }) => ({
        underlying: symbol,
        name: spec.name,
        venue: spec.venue,
        halted,
      })),
    loginFrom: formatInstant(loginStart(exchange)),
    extendPercent: rules.compliance.hours.extendPercent,
    closePercent: rules.compliance.hours.closePercent,
  };
}
