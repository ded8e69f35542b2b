import { Exchange, type SavedExchange } from '#main/exchange/exchange';
import { finish, type Steps } from '#main/exchange/steps';
import type { ExchangeEvent } from '#shared/protocol/events';
import { attempt, Refusal } from '#shared/protocol/refusal';
import {
  isQuery,
  type ExchangeRequest,
  type Reply,
  type Request,
  type RequestOf,
  type RequestType,
  type ResultOf,
  type TypesIn,
} from '#shared/protocol/requests';
import type { DRILL_INPUTS } from '#shared/protocol/requests/drills';
import { dayOf, instantAt, MINUTE_MS, parseDate, parseTime, type Instant } from '#shared/units/time';
import { contractsIn, liveContracts } from './attention';
import { practiceDesk } from './desk';
import { Director, DIRECTOR_HANDLERS } from './drills/director';
import type { DrillState } from './drills/drill';
import { Market } from './market';

type DirectorInput = RequestOf<TypesIn<typeof DRILL_INPUTS>>;
export type SimulationInput = ExchangeRequest | RequestOf<'market.watch'> | DirectorInput;

/** Its shape is part of the session file's format. */
export interface SimulationSnapshot {
  exchange: SavedExchange;
  market: ReturnType<Market['save']> | null;
  drill: DrillState | null;
}

const DEFAULT_SEED = 1;
/** Commands that cannot change what anything is worth, and may come by the thousand. */
const LEAVES_VALUES_ALONE = /^(order|multileg|basket|quotes?|member|client|user|collateral)\./;

const isForDirector = (input: SimulationInput): input is DirectorInput => input.type in DIRECTOR_HANDLERS;

/** An exchange and the market around it: the whole of a session's deterministic state. */
export class Simulation {
  private readonly director: Director;

  private constructor(
    readonly exchange: Exchange,
    /** Undefined where the market is `empty`. */
    readonly market: Market | undefined,
    drill: DrillState | null = null,
  ) {
    this.director = new Director(exchange, market, (request) => this.apply(request), drill);
  }

  static start(request: RequestOf<'session.start'>): Simulation {
    return finish(Simulation.starting(request));
  }

  static restore(snapshot: SimulationSnapshot): Simulation {
    return finish(Simulation.restoring(snapshot));
  }

  /** The day is played from midnight, so a session finds the same market at whatever time it starts. */
  static *starting(request: RequestOf<'session.start'>): Steps<Simulation> {
    const { date, time = '09:00:00', seed = DEFAULT_SEED, market = 'simulated', desk } = request;
    const { priceReasonability = true, reversalTrade = true } = request.checks ?? {};
    const midnight = instantAt(parseDate(date));
    const settings = {
      at: midnight,
      seed: String(seed),
      market,
      checks: { priceReasonability, reversalTrade },
    };
    const isSimulated = market === 'simulated';
    const exchange = yield* Exchange.starting(settings, isSimulated ? Market.prepare : undefined);
    const simulation = new Simulation(exchange, isSimulated ? yield* Market.starting(exchange) : undefined);
    yield* simulation.advancing(midnight + parseTime(time));
    for (const command of desk ? practiceDesk(desk) : []) simulation.execute(command);
    return simulation;
  }

  static *restoring(snapshot: SimulationSnapshot): Steps<Simulation> {
    const exchange = yield* Exchange.restoring(snapshot.exchange);
    const market = snapshot.market ? Market.restore(exchange, snapshot.market) : undefined;
    return new Simulation(exchange, market, snapshot.drill);
  }

  get now(): Instant {
    return this.exchange.clock.now;
  }

  execute(input: SimulationInput): Reply {
    const { director } = this;
    const reply = this.route(input);
    if (!reply.ok || isQuery(input)) return reply;
    director.note(reply.events);
    return { ...reply, events: director.takeEvents('member' in input ? input.member : undefined) };
  }

  /** The contracts that need a `market.watch` before `request` is answered. */
  asleep(request: Request): string[] {
    const { market } = this;
    if (!market || request.type === 'price.setBase') return [];
    const unwatched = contractsIn(this.exchange, request).filter(
      (contract) => !market.floor.isWatched(contract),
    );
    return [...new Set(unwatched.map(({ symbol }) => symbol))];
  }

  /** The outcome is the same however the way to `to` is split up. At one moment, the market acts before a scenario. */
  advance(to: Instant): ExchangeEvent[] {
    const { exchange, market, director } = this;
    for (;;) {
      const next = market && market.nextAt <= director.nextAt ? market : director;
      if (next.nextAt > to) break;
      exchange.advance(next.nextAt);
      next.runNext();
    }
    exchange.advance(to);
    return director.takeEvents();
  }

  /** The same in short steps, a day's end included. */
  *advancing(to: Instant): Steps<ExchangeEvent[]> {
    const events: ExchangeEvent[] = [];
    do {
      const midnight = instantAt(dayOf(this.now) + 1);
      const until = Math.min(
        to,
        this.now === midnight - 1 ? midnight : Math.min(midnight - 1, this.now + MINUTE_MS),
      );
      // At midnight the exchange goes first, and nothing else can be due in the millisecond before.
      if (until === midnight) yield* this.exchange.advancing(midnight);
      for (const event of this.advance(until)) events.push(event);
      yield;
    } while (this.now < to);
    return events;
  }

  takeFinishedDays() {
    return this.exchange.clearing.takeFinishedDays();
  }

  snapshot(): SimulationSnapshot {
    return finish(this.saving());
  }

  *saving(): Steps<SimulationSnapshot> {
    return {
      exchange: yield* this.exchange.saving(),
      market: this.market?.save() ?? null,
      drill: this.director.save(),
    };
  }

  private route(input: SimulationInput): Reply {
    if (input.type === 'market.watch') {
      this.market?.floor.watch(liveContracts(this.exchange, input.contracts));
      return { ok: true, events: [], result: undefined };
    }
    if (!isForDirector(input)) return this.apply(input);
    const handle = DIRECTOR_HANDLERS[input.type] as (
      director: Director,
      input: DirectorInput,
    ) => ResultOf<RequestType>;
    const result = attempt(() => handle(this.director, input));
    return result instanceof Refusal ? result.toReply() : { ok: true, events: [], result };
  }

  private apply(request: ExchangeRequest): Reply {
    const { exchange, market } = this;
    if (!market || isQuery(request)) return exchange.execute(request);
    const reply = LEAVES_VALUES_ALONE.test(request.type) ? exchange.execute(request) : market.follow(request);
    if (!reply.ok) return reply;
    // However an order came, makers attend to its contract.
    const entered = reply.events.flatMap((event) => (event.type === 'order.accepted' ? event.contract : []));
    market.floor.watch(liveContracts(exchange, entered));
    for (const event of exchange.takeEvents()) reply.events.push(event);
    return reply;
  }
}
