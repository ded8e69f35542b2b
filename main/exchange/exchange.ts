import type { ExchangeEvent } from '#shared/protocol/events';
import type { Venue } from '#shared/protocol/fields';
import { Refusal } from '#shared/protocol/refusal';
import type { ExchangeRequest, Reply } from '#shared/protocol/requests';
import type { VenueStatus } from '#shared/protocol/requests/session';
import { hasHolidayList } from '#shared/rulebook/calendar';
import { defaultRules, overridesIn, setFigure } from '#shared/rulebook/figures';
import { dayOf, formatInstant, instantAt, yearOf, type Day, type Instant } from '#shared/units/time';
import { Clearing } from './clearing/clearing';
import { Compliance } from './compliance/compliance';
import { Gold } from './gold/gold';
import { routeFor } from './handlers';
import { Bands } from './listing/bands';
import { Listing } from './listing/listing';
import { loadListing, saveListing } from './listing/savedListing';
import { Underlyings } from './listing/underlyings';
import { Matcher } from './matching/matcher';
import { Trades } from './matching/trades';
import { Members } from './membership/members';
import { OrderEntry } from './orders/orderEntry';
import { createLimitGroups } from './risk/limitGroup';
import { Monitor } from './risk/monitor';
import { finish, type ResultOfSteps, type Steps } from './steps';
import { Agenda } from './time/agenda';
import { Clock } from './time/clock';
import { Timetable } from './time/timetable';
import { VenueSession } from './time/venueSession';

export interface ExchangeSettings {
  readonly seed: string;
  readonly market: 'simulated' | 'empty';
  readonly checks: { readonly priceReasonability: boolean; readonly reversalTrade: boolean };
}

export type SavedExchange = ResultOfSteps<Exchange['saving']>;

/** Both venues, as one deterministic state machine: requests and time go in, events come out. */
export class Exchange implements ExchangeSettings {
  readonly seed: string;
  readonly market: ExchangeSettings['market'];
  readonly checks: ExchangeSettings['checks'];
  /** This session's own figures, which the operator may override. */
  readonly rules = defaultRules();

  readonly clock: Clock;
  readonly agenda = new Agenda();
  readonly venues: Record<Venue, VenueSession> = {
    BSE: new VenueSession('BSE'),
    IIBX: new VenueSession('IIBX'),
  };
  readonly limitGroups = createLimitGroups(this.rules);
  readonly underlyings: Underlyings;
  readonly listing: Listing;
  readonly bands: Bands;
  readonly members: Members;
  readonly matcher: Matcher;
  readonly orders: OrderEntry;
  readonly trades: Trades;
  readonly monitor: Monitor;
  readonly clearing: Clearing;
  readonly gold: Gold;
  readonly compliance: Compliance;
  readonly timetable: Timetable;

  /** Grows with every appointment, and every command but order entry. It is for caches, and is not saved. */
  revision = 0;
  /** Most commands have one event, and an array that starts empty makes room for many. */
  private events: ExchangeEvent[] | undefined = undefined;

  private constructor({ seed, market, checks }: ExchangeSettings, now: Instant) {
    this.seed = seed;
    this.market = market;
    this.checks = checks;
    this.clock = new Clock(now);
    this.underlyings = new Underlyings(this);
    this.listing = new Listing(this);
    this.bands = new Bands(this);
    this.members = new Members(this);
    this.matcher = new Matcher(this);
    this.orders = new OrderEntry(this);
    this.trades = new Trades(this);
    this.monitor = new Monitor(this);
    this.clearing = new Clearing(this);
    this.gold = new Gold(this);
    this.compliance = new Compliance(this);
    this.timetable = new Timetable(this);
  }

  static start(...terms: Parameters<typeof Exchange.starting>): Exchange {
    return finish(Exchange.starting(...terms));
  }

  static restore(saved: SavedExchange): Exchange {
    return finish(Exchange.restoring(saved));
  }

  /** Begins at midnight and runs up to `at`. `prepare` sees the underlyings before any contract is listed. */
  static *starting(
    settings: ExchangeSettings & { readonly at: Instant },
    prepare?: (exchange: Exchange) => void,
  ): Steps<Exchange> {
    const exchange = new Exchange(settings, instantAt(dayOf(settings.at)));
    yield;
    exchange.underlyings.start();
    prepare?.(exchange);
    yield;
    yield* exchange.timetable.beginDay();
    exchange.advance(settings.at);
    exchange.takeEvents();
    return exchange;
  }

  static *restoring(saved: SavedExchange): Steps<Exchange> {
    const exchange = new Exchange(saved, saved.now);
    for (const [path, value] of saved.overrides) setFigure(exchange.rules, path, value);
    exchange.venues.BSE.load(saved.venues.BSE);
    exchange.venues.IIBX.load(saved.venues.IIBX);
    exchange.underlyings.load(saved.underlyings);
    yield* loadListing(exchange, saved.listing);
    yield* exchange.members.load(saved.members);
    exchange.compliance.load(saved.compliance);
    yield* exchange.trades.load(saved.trades, yield* exchange.orders.load(saved.orders));
    exchange.clearing.load(saved.clearing);
    exchange.gold.load(saved.gold);
    exchange.agenda.load(saved.agenda);
    exchange.monitor.invalidateAll();
    return exchange;
  }

  save(): SavedExchange {
    return finish(this.saving());
  }

  /** The whole state as plain data. Its shape is part of the session file's format. */
  *saving() {
    return {
      seed: this.seed,
      market: this.market,
      checks: this.checks,
      now: this.clock.now,
      overrides: overridesIn(this.rules),
      venues: { BSE: this.venues.BSE.save(), IIBX: this.venues.IIBX.save() },
      underlyings: this.underlyings.save(),
      listing: yield* saveListing(this),
      members: yield* this.members.save(),
      compliance: this.compliance.save(),
      orders: yield* this.orders.save(),
      trades: yield* this.trades.save(),
      clearing: this.clearing.save(),
      gold: this.gold.save(),
      agenda: this.agenda.save(),
    };
  }

  /** Answers a request that has passed the form check. A refused one changes nothing. */
  execute(request: ExchangeRequest): Reply {
    const { handle, kind } = routeFor(request);
    try {
      const result = handle(this, request);
      if (kind === 'query') return { ok: true, events: [], result };
      if (kind === 'other') {
        this.compliance.afterCommand(request);
        // A class list adds clients by the thousand, and a new client has no margin.
        this.afterChange(request.type !== 'client.add');
        // A command can make something fall due at once, and a replay would do it here.
        this.advance(this.clock.now);
      }
      return { ok: true, events: this.takeEvents(), result };
    } catch (thrown) {
      if (thrown instanceof Refusal) return thrown.toReply();
      throw thrown;
    }
  }

  /** Does everything that falls due up to and at `to`. */
  advance(to: Instant): void {
    if (this.agenda.nextAt <= to) finish(this.advancing(to));
    else this.clock.now = Math.max(this.clock.now, to);
  }

  *advancing(to: Instant): Steps {
    const { agenda, clock } = this;
    while (agenda.nextAt <= to) {
      clock.now = Math.max(clock.now, agenda.nextAt);
      yield* agenda.runNext() ?? [];
      this.afterChange(true);
    }
    clock.now = Math.max(clock.now, to);
  }

  emit(event: ExchangeEvent): void {
    if (this.events) this.events.push(event);
    else this.events = [event];
  }

  takeEvents(): ExchangeEvent[] {
    const { events = [] } = this;
    this.events = undefined;
    return events;
  }

  venueStatuses(): VenueStatus[] {
    const { now, today } = this.clock;
    return Object.values(this.venues).map((venue) => ({
      venue: venue.name,
      state: venue.state,
      nextChange: formatInstant(venue.state === 'closed' ? venue.nextOpen(now) : venue.closesOn(today)),
    }));
  }

  calendarNote(): string | null {
    const year = yearOf(this.clock.today);
    return hasHolidayList(year)
      ? null
      : `There is no holiday list for ${year}: only fixed-date national holidays apply.`;
  }

  /** The first time that either venue opens on a later day. */
  nextOpenAfter(day: Day): Instant {
    return this.timetable.nextOpen(instantAt(day + 1) - 1);
  }

  private afterChange(mayMoveMargins: boolean): void {
    this.revision++;
    if (mayMoveMargins) this.monitor.reviewAll();
  }
}
