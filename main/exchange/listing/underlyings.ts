import type { Family } from '#shared/protocol/fields';
import { quoted, Refusal } from '#shared/protocol/refusal';
import { startingLevel, startingRates } from '#shared/rulebook/startingLevels';
import {
  CROSS_RATIOS,
  UNDERLYINGS,
  type RateCurrency,
  type UnderlyingSpec,
} from '#shared/rulebook/underlyings';
import { instantAt, timeOfDay, type Day, type Instant } from '#shared/units/time';
import type { Exchange } from '../exchange';
import { Underlying } from './underlying';

/** When a day's fixing becomes known. Those not listed come out at the close. */
const FIXING_TIMES: Partial<Record<Family, number>> = {
  mibor: timeOfDay(10, 45),
  currency: timeOfDay(12, 30),
  tbill: timeOfDay(13),
};

/** Option risk is worked out afresh when spot has moved this much, as a clearing house reissues its risk file. */
const RISK_MOVE = 0.0005;
/** Strikes and option bands are reviewed when spot has moved this much. */
const BAND_MOVE = 0.001;

/** The outside world as the exchange knows it: levels, interest rates and fixings. */
export class Underlyings {
  readonly all: Underlying[] = [];
  /** Percent a year, continuously compounded. */
  rates: Record<RateCurrency, number>;
  private readonly bySymbol = new Map<string, Underlying>();

  constructor(private readonly exchange: Exchange) {
    this.rates = startingRates(exchange.clock.today);
    exchange.agenda.define('fixing.publish', (symbol) =>
      this.followFixing(this.require(symbol), exchange.clock.today),
    );
  }

  start(): void {
    for (const spec of UNDERLYINGS) this.add(spec).level = startingLevel(spec, this.exchange.clock.today);
    this.deriveCrosses();
    for (const underlying of this.all) {
      underlying.riskLevel = underlying.bandLevel = underlying.previousClose = underlying.level;
    }
  }

  add(spec: UnderlyingSpec): Underlying {
    const { venues, rules, clock } = this.exchange;
    const underlying = new Underlying(spec, venues[spec.venue], rules.products[spec.product], clock);
    this.all.push(underlying);
    this.bySymbol.set(spec.symbol, underlying);
    if (spec.bond) this.bySymbol.set(spec.bond.spotSymbol, underlying);
    return underlying;
  }

  /** By its symbol, or a bond by its spot feed's. */
  find(symbol: string): Underlying | undefined {
    return this.bySymbol.get(symbol);
  }

  require(symbol: string): Underlying {
    const underlying = this.find(symbol);
    if (underlying) return underlying;
    const known = this.all.map((other) => other.symbol).join(', ');
    throw new Refusal(
      'UNKNOWN_CONTRACT',
      `There is no underlying ${quoted(symbol)}. They are: ${known}.`,
      'underlying',
    );
  }

  fixingTime(underlying: Underlying, day: Day): Instant {
    const time = FIXING_TIMES[underlying.family];
    return Math.min(time === undefined ? Infinity : instantAt(day, time), underlying.venue.closesOn(day));
  }

  beginDay(): void {
    const { agenda, clock, market } = this.exchange;
    for (const underlying of this.all) {
      underlying.riskLevel = underlying.level;
      if (market === 'empty' && underlying.family !== 'cross') {
        agenda.schedule(this.fixingTime(underlying, clock.today), 'fixing.publish', underlying.symbol);
      }
    }
  }

  /** Moves one underlying on the operator's word. A cross pair moves through the rupee pair that is not USDINR. */
  set(underlying: Underlying, level: number): void {
    const ratio = CROSS_RATIOS[underlying.symbol];
    const dollar = this.require('USDINR').level;
    if (!ratio) this.move(underlying, level);
    else if (ratio.under === 'USDINR') this.move(this.require(ratio.over), level * dollar);
    else this.move(this.require(ratio.under), (dollar * ratio.times) / level);
    this.afterMoves(true);
  }

  /** Call `afterMoves` once a batch of these is done. */
  move(underlying: Underlying, level: number): void {
    underlying.level = level;
    underlying.levelDay = this.exchange.clock.today;
  }

  afterMoves(reviewAll = false): void {
    const { listing, bands, monitor } = this.exchange;
    this.deriveCrosses();
    for (const underlying of this.all) {
      if (underlying.spec.strikeGrids.length === 0) continue;
      // A bond's price moves by roughly its duration times the change in yield; ten years bounds that.
      const scale = underlying.spec.bond ? 10 : underlying.level;
      const movedBy = (from: number): number => Math.abs(underlying.level - from) / scale;
      if (movedBy(underlying.riskLevel) > (reviewAll ? 0 : RISK_MOVE)) {
        underlying.riskLevel = underlying.level;
        monitor.onRiskLevel();
      }
      if (movedBy(underlying.bandLevel) > (reviewAll ? 0 : BAND_MOVE)) {
        underlying.bandLevel = underlying.level;
        bands.relaxOptions(underlying);
      }
      listing.listStrikes(underlying);
    }
    monitor.review();
  }

  setFixing(underlying: Underlying, day: Day, fixing: string): void {
    const { clock, market } = this.exchange;
    underlying.fixings.set(day, fixing);
    const level = underlying.levelOfFixing(fixing, day);
    if (level === undefined) return;
    const lastClose = underlying.venue.calendar.previousTradingDay(clock.today);
    if (day < clock.today && (day >= lastClose || day >= underlying.levelDay))
      underlying.previousClose = level;
    if (market === 'empty' && clock.now >= this.fixingTime(underlying, day))
      this.followFixing(underlying, day);
  }

  /** With no simulated market to move it, an underlying stands at its latest fixing. */
  private followFixing(underlying: Underlying, day: Day): void {
    const fixing = underlying.fixings.get(day);
    const level = fixing === undefined ? undefined : underlying.levelOfFixing(fixing, day);
    if (level === undefined || day < underlying.levelDay) return;
    const apply = (): void => {
      underlying.level = level;
      underlying.levelDay = day;
      this.deriveCrosses();
    };
    // An earlier day's figure corrects the record, and is no part of today's change.
    if (day < this.exchange.clock.today)
      this.exchange.bands.outsideDaysChange(this.withCrosses(underlying), apply);
    else apply();
    this.afterMoves(true);
  }

  /** An underlying and the cross pairs that follow it. */
  withCrosses(underlying: Underlying): Underlying[] {
    return this.all.filter((other) => {
      const ratio = CROSS_RATIOS[other.symbol];
      return other === underlying || ratio?.over === underlying.symbol || ratio?.under === underlying.symbol;
    });
  }

  deriveCrosses(): void {
    for (const underlying of this.all) {
      const ratio = underlying.family === 'cross' && CROSS_RATIOS[underlying.symbol];
      if (ratio)
        underlying.level = (this.require(ratio.over).level * ratio.times) / this.require(ratio.under).level;
    }
  }

  save() {
    return { rates: { ...this.rates }, all: this.all.map((underlying) => underlying.save()) };
  }

  load(saved: ReturnType<Underlyings['save']>): void {
    this.rates = { ...saved.rates };
    for (const each of saved.all) this.add(each.spec).load(each);
  }
}
