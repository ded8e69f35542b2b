import { Exchange } from '#main/exchange/exchange';
import type { ExchangeEvent } from '#shared/protocol/events';
import {
  isQuery,
  type ExchangeRequest,
  type Reply,
  type Request,
  type RequestOf,
} from '#shared/protocol/requests';
import { instantAt, parseDate, parseTime, type Instant } from '#shared/units/time';
import { contractsIn, liveContracts } from './attention';
import { practiceDesk } from './desk';
import { Market } from './market';

export type SimulationInput = ExchangeRequest | RequestOf<'market.watch'>;

export interface SimulationSnapshot {
  exchange: ReturnType<Exchange['save']>;
  market: ReturnType<Market['save']> | null;
}

const DEFAULT_SEED = 1;
/** Commands that cannot change what anything is worth, and may come by the thousand. */
const LEAVES_VALUES_ALONE = /^(order|multileg|basket|quotes?|member|client|user|collateral)\./;

/** An exchange and the market around it: the whole of a session's deterministic state. */
export class Simulation {
  private constructor(
    readonly exchange: Exchange,
    /** Undefined where the market is `empty`. */
    readonly market: Market | undefined,
  ) {}

  /** The day is played from midnight, so a session finds the same market at whatever time it starts. */
  static start(request: RequestOf<'session.start'>): Simulation {
    const { date, time = '09:00:00', seed = DEFAULT_SEED, market = 'simulated', checks, desk } = request;
    const midnight = instantAt(parseDate(date));
    const isSimulated = market === 'simulated';
    const exchange = Exchange.start(
      {
        at: midnight,
        seed: String(seed),
        market,
        checks: {
          priceReasonability: checks?.priceReasonability ?? true,
          reversalTrade: checks?.reversalTrade ?? true,
        },
      },
      isSimulated ? Market.prepare : undefined,
    );
    const simulation = new Simulation(exchange, isSimulated ? Market.start(exchange) : undefined);
    simulation.advance(midnight + parseTime(time));
    for (const command of desk ? practiceDesk(desk) : []) simulation.execute(command);
    return simulation;
  }

  static restore(snapshot: SimulationSnapshot): Simulation {
    const exchange = Exchange.restore(snapshot.exchange);
    return new Simulation(exchange, snapshot.market ? Market.restore(exchange, snapshot.market) : undefined);
  }

  get now(): Instant {
    return this.exchange.clock.now;
  }

  execute(input: SimulationInput): Reply {
    const { exchange, market } = this;
    if (input.type === 'market.watch') {
      market?.floor.watch(liveContracts(exchange, input.contracts));
      return { ok: true, events: exchange.takeEvents(), result: undefined };
    }
    if (!market || isQuery(input)) return exchange.execute(input);
    const reply = LEAVES_VALUES_ALONE.test(input.type) ? exchange.execute(input) : market.follow(input);
    if (!reply.ok) return reply;
    // However an order came, makers attend to its contract.
    const entered = reply.events.flatMap((event) => (event.type === 'order.accepted' ? event.contract : []));
    market.floor.watch(liveContracts(exchange, entered));
    for (const event of exchange.takeEvents()) reply.events.push(event);
    return reply;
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

  /** The outcome is the same however the way to `to` is split up. */
  advance(to: Instant): ExchangeEvent[] {
    const { exchange, market } = this;
    while (market && market.nextAt <= to) {
      exchange.advance(market.nextAt);
      market.runNext();
    }
    exchange.advance(to);
    return exchange.takeEvents();
  }

  takeFinishedDays() {
    return this.exchange.clearing.takeFinishedDays();
  }

  snapshot(): SimulationSnapshot {
    return { exchange: this.exchange.save(), market: this.market?.save() ?? null };
  }
}
