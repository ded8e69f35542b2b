import type { Exchange } from '#main/exchange/exchange';
import type { Underlying } from '#main/exchange/listing/underlying';
import type { VenueSession } from '#main/exchange/time/venueSession';
import { Random } from '#shared/units/random';
import { isCrossed, planBridges, pull, type Bridge } from './bridges';
import { bondsIn, isYield, meanLevel, shift, shortEndShare } from './moves';
import { shareOfStep } from './variance';

/** Each price's correlation with two common causes: a weaker rupee, and a weaker dollar against the rest. */
const LOADINGS: Readonly<Record<string, readonly [rupee: number, dollar: number]>> = {
  USDINR: [1, 0],
  EURINR: [0.27, 0.8],
  GBPINR: [0.35, 0.75],
  JPYINR: [0.28, 0.5],
  GOLD: [-0.2, 0.35],
};

/** Daily sigmas of the two ends of the yield curve, in percentage points. */
const SHORT_END_SIGMA = 0.025;
const LONG_END_SIGMA = 0.045;
/** Long yields tend to rise when the rupee falls, and the overnight rate with them. */
const RUPEE_TO_LONG_END = 0.2;
const LONG_TO_SHORT_END = 0.3;

const blend = (correlation: number, common: number, own: number): number =>
  correlation * common + Math.sqrt(1 - correlation ** 2) * own;

/** What stays the same from step to step, until the day or the operator changes it. */
interface Plan {
  readonly trading: readonly VenueSession[];
  readonly curve: readonly (readonly [rate: Underlying, shortEndShare: number])[];
  readonly baskets: readonly (readonly [basket: Underlying, bonds: readonly Underlying[]])[];
  readonly bridges: readonly Bridge[];
}

/**
 * The underlyings' random walk. Each day draws from a stream of its own, and nothing here reads a trade, so the
 * path depends on the seed alone. It moves by increments, and so carries on from wherever it is put.
 */
export class Path {
  private day = -1;
  private random: Random;
  private plan: Plan | undefined;

  constructor(private readonly exchange: Exchange) {
    this.random = Random.stream(exchange.seed, 'path');
  }

  /** Call when fixings, the calendar or the list of underlyings may have changed. */
  replan(): void {
    this.plan = undefined;
  }

  /** Takes the step that ends now, and says whether BSE's underlyings moved. */
  step(): boolean {
    const { clock, venues, seed } = this.exchange;
    if (this.day !== clock.today) {
      this.day = clock.today;
      this.random = Random.stream(seed, `path/${this.day}`);
      this.replan();
    }
    if (this.plan?.bridges.some((bridge) => isCrossed(bridge, clock.now))) this.replan();
    const plan = (this.plan ??= this.makePlan());
    const sizeAt = (venue: VenueSession): number =>
      plan.trading.includes(venue) ? Math.sqrt(shareOfStep(venue, clock.today, clock.now)) : 0;
    const bse = sizeAt(venues.BSE);
    const iibx = sizeAt(venues.IIBX);
    if (bse + iibx === 0) return false;

    const rupee = this.random.normal();
    this.movePrices(rupee, bse, iibx);
    if (bse > 0) this.moveCurve(plan, rupee, bse);
    for (const bridge of plan.bridges) pull(this.exchange, bridge);
    if (bse > 0) this.averageBaskets(plan);
    return bse > 0;
  }

  /** A basket settles on the mean yield of its bonds, so that is where it stands. */
  averageBaskets({ baskets }: Plan = this.makePlan()): void {
    for (const [basket, bonds] of baskets) {
      if (bonds.length > 0) this.exchange.underlyings.move(basket, meanLevel(bonds));
    }
  }

  private movePrices(rupee: number, bse: number, iibx: number): void {
    const dollar = this.random.normal();
    for (const underlying of this.exchange.underlyings.all) {
      const size = underlying.venue.name === 'BSE' ? bse : iibx;
      const loadings = size > 0 ? LOADINGS[underlying.symbol] : undefined;
      if (!loadings) continue;
      const [toRupee, toDollar] = loadings;
      const own = Math.sqrt(1 - toRupee ** 2 - toDollar ** 2) * this.random.normal();
      const draw = toRupee * rupee + toDollar * dollar + own;
      shift(this.exchange, underlying, underlying.spec.startingSigma * size * draw);
    }
  }

  private moveCurve({ curve }: Plan, rupee: number, size: number): void {
    const long = blend(RUPEE_TO_LONG_END, rupee, this.random.normal());
    const short = blend(LONG_TO_SHORT_END, long, this.random.normal());
    for (const [rate, share] of curve) {
      shift(
        this.exchange,
        rate,
        size * (share * SHORT_END_SIGMA * short + (1 - share) * LONG_END_SIGMA * long),
      );
    }
  }

  private makePlan(): Plan {
    const { exchange } = this;
    const rates = exchange.underlyings.all.filter(isYield);
    const bridges = planBridges(exchange);
    const baskets = rates.filter(
      (rate) => rate.family === 'basket' && !bridges.some(({ underlying }) => underlying === rate),
    );
    return {
      trading: Object.values(exchange.venues).filter(({ calendar }) =>
        calendar.isTradingDay(exchange.clock.today),
      ),
      curve: rates.map((rate) => [rate, shortEndShare(exchange, rate)]),
      baskets: baskets.map((basket) => [basket, bondsIn(exchange, basket)]),
      bridges,
    };
  }

  save() {
    return { day: this.day, random: this.random.save() };
  }

  load(saved: ReturnType<Path['save']>): void {
    this.day = saved.day;
    this.random = Random.restore(saved.random);
  }
}
