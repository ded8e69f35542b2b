import type { Exchange } from '#main/exchange/exchange';
import type { Underlying } from '#main/exchange/listing/underlying';
import type { Steps } from '#main/exchange/steps';
import type { ExchangeRequest, Reply } from '#shared/protocol/requests';
import { Random } from '#shared/units/random';
import { DAY_MS, MINUTE_MS, type Instant } from '#shared/units/time';
import { Crowd } from './crowd/crowd';
import { Floor } from './crowd/floor';
import { seedOpenInterest } from './crowd/openInterest';
import { moveBondsTo } from './outside/moves';
import { Path } from './outside/path';
import { Shocks } from './outside/shocks';
import { Sources } from './outside/sources';
import { nextStepAfter, STEP_MS } from './step';

/** The world outside the exchange and the crowd inside it, and the order in which they act. */
export class Market {
  readonly crowd: Crowd;
  readonly floor: Floor;
  private readonly path: Path;
  private readonly sources: Sources;
  private readonly shocks: Shocks;
  private nextStep: Instant;

  constructor(private readonly exchange: Exchange) {
    this.crowd = new Crowd(exchange);
    this.floor = new Floor(this.crowd);
    this.path = new Path(exchange);
    this.sources = new Sources(exchange);
    this.shocks = new Shocks(exchange);
    this.nextStep = nextStepAfter(exchange.clock.now);
  }

  /** Before any contract is listed. */
  static prepare(this: void, exchange: Exchange): void {
    new Path(exchange).averageBaskets();
    for (const underlying of exchange.underlyings.all) underlying.previousClose = underlying.level;
  }

  static *starting(exchange: Exchange): Steps<Market> {
    const market = new Market(exchange);
    yield* seedOpenInterest(market.crowd);
    return market;
  }

  get nextAt(): Instant {
    return Math.min(this.nextStep, this.floor.nextVisit);
  }

  /** Does what is due at `nextAt`, once the exchange has reached it. */
  runNext(): void {
    if (this.floor.nextVisit < this.nextStep) this.floor.runVisit();
    else this.step();
  }

  /** `change` is a log return for a price, and percentage points for a yield. */
  shock(underlying: Underlying, change: number, overMs: number): void {
    this.shocks.add(underlying, change, overMs);
    this.exchange.underlyings.afterMoves(true);
    this.catchUp();
  }

  /** Carries out a command that may move a level, a base price or the calendar, and follows what it did. */
  follow(request: ExchangeRequest): Reply {
    const { exchange } = this;
    const futures = exchange.underlyings.all.flatMap(({ series }) => series.map(({ future }) => future));
    const bases = futures.map(({ base }) => base);
    const reply = exchange.execute(request);
    if (!reply.ok) return reply;
    if (request.type === 'underlying.set') this.followLevel(exchange.underlyings.require(request.underlying));
    for (const [i, future] of futures.entries())
      if (future.base !== bases[i]) this.crowd.fair.adoptBase(future);
    this.catchUp();
    return reply;
  }

  private followLevel(underlying: Underlying): void {
    const { underlyings } = this.exchange;
    this.crowd.fair.dropBases(underlying);
    if (underlying.family === 'basket') moveBondsTo(this.exchange, underlying);
    this.path.averageBaskets();
    underlyings.afterMoves(true);
  }

  /** Requotes at once, so that nobody is left a stale price to hit. */
  private catchUp(): void {
    this.path.replan();
    this.crowd.fair.forget();
    this.floor.muster();
    this.floor.followValues(true);
  }

  private step(): void {
    const { clock, underlyings, venues } = this.exchange;
    const isMinute = clock.now % MINUTE_MS === 0;
    this.nextStep += STEP_MS;
    if (clock.now % DAY_MS === 0) this.sources.beginDay();

    const shocked = this.shocks.step();
    if (this.path.step() || shocked) underlyings.afterMoves();
    this.crowd.fair.forget();
    if (isMinute) this.sources.report();
    const isOpen = venues.BSE.state === 'open' || venues.IIBX.state === 'open';
    if (isOpen) this.floor.followValues(false);
    if (isMinute && (isOpen || this.floor.awakeCount > 0)) this.floor.muster();
    if (isOpen) this.floor.passBy();
  }

  save() {
    return {
      nextStep: this.nextStep,
      path: this.path.save(),
      sources: this.sources.save(),
      shocks: this.shocks.save(),
      random: this.crowd.random.save(),
      bases: this.crowd.fair.save(),
      floor: this.floor.save(),
    };
  }

  static restore(exchange: Exchange, saved: ReturnType<Market['save']>): Market {
    const market = new Market(exchange);
    market.nextStep = saved.nextStep;
    market.path.load(saved.path);
    market.sources.load(saved.sources);
    market.shocks.load(saved.shocks);
    market.crowd.random = Random.restore(saved.random);
    market.crowd.fair.load(saved.bases);
    market.floor.load(saved.floor);
    return market;
  }
}
