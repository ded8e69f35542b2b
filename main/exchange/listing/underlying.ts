import { bondValue, notionalBondValue, yieldForPrice, type BondValue } from '#shared/pricing/bonds';
import type { Family } from '#shared/protocol/fields';
import type { Rules } from '#shared/rulebook/figures';
import type { ProductKey } from '#shared/rulebook/productFigures';
import type { UnderlyingSpec } from '#shared/rulebook/underlyings';
import type { Money } from '#shared/units/money';
import { formatPrice, priceDecimal, type PriceScale, type Ticks } from '#shared/units/price';
import type { Day } from '#shared/units/time';
import { pick } from '../collections';
import type { Clock } from '../time/clock';
import type { VenueSession } from '../time/venueSession';
import type { Series } from './series';

export interface BondTrade {
  readonly price: string;
  readonly faceCrore: string;
}

const SAVED = ['level', 'levelDay', 'riskLevel', 'bandLevel', 'previousClose', 'sigma', 'halted'] as const;
const CACHED_PRICES = 1024;

/** What contracts are written on, and what the outside world says of it. */
export class Underlying {
  readonly symbol: string;
  readonly family: Family;
  readonly scale: PriceScale;
  series: Series[] = [];
  /** True while the operator has halted this product alone. */
  halted = false;

  /** A spot price, or for a rate product its yield in percent. */
  level = 0;
  /** The day of the latest news that `level` reflects. */
  levelDay: Day = 0;
  /** The level at which option risk and currency conversion were last worked out for margins. */
  riskLevel = 0;
  /** The level at which option bands and strikes were last reviewed. */
  bandLevel = 0;
  /** The level at the last close, from which the day's return is measured. */
  previousClose = 0;
  /** The daily volatility that margins use. */
  sigma: number;

  /** By date: a reference rate, a MIBOR fixing, a closing spot, an auction yield or a FIMMDA price. */
  readonly fixings = new Map<Day, string>();
  /** By date: a bond's trades in the last two hours on NDS-OM. */
  readonly bondTrades = new Map<Day, readonly BondTrade[]>();

  /** The text of recent prices, each in the cell that its low bits name. */
  private readonly priceTexts = new Array<{ price: Ticks; text: string } | undefined>(CACHED_PRICES).fill(
    undefined,
  );

  constructor(
    readonly spec: UnderlyingSpec,
    readonly venue: VenueSession,
    readonly figures: Rules['products'][ProductKey],
    private readonly clock: Clock,
  ) {
    this.symbol = spec.symbol;
    this.family = spec.family;
    this.scale = spec.scale;
    this.sigma = spec.startingSigma;
  }

  /** In the terms that its futures are quoted in. */
  get spot(): number {
    return this.spotAt(this.level);
  }

  spotAt(level: number): number {
    return this.bondValueAt(level)?.clean ?? (this.family === 'tbill' ? 100 - level : level);
  }

  bondValueAt(yieldPercent: number, day = this.clock.today): BondValue | undefined {
    const { bond, basket } = this.spec;
    if (bond) return bondValue(bond, day, yieldPercent);
    return basket && notionalBondValue(basket.couponPercent, basket.years, yieldPercent);
  }

  /** A bond's or basket's yield at a clean price. */
  yieldAt(clean: number, day = this.clock.today): number | undefined {
    return yieldForPrice((yieldPercent) => this.bondValueAt(yieldPercent, day)?.clean ?? NaN, clean);
  }

  /** The level that a fixing stands for: a bond's fixing is a price, and its level a yield. */
  levelOfFixing(fixing: string, day: Day): number | undefined {
    return this.spec.bond ? this.yieldAt(Number(fixing), day) : Number(fixing);
  }

  /** The fixing that the present level would give. */
  fixingNow(): string {
    if (this.spec.bond) return this.spot.toFixed(4);
    return this.level.toFixed(this.family === 'gold' ? 2 : 4);
  }

  /** The day's fixing, or the present level where none has been given. */
  fixingOn(day: Day): string {
    return this.fixings.get(day) ?? this.fixingNow();
  }

  /** What one futures lot is worth at a price, in the quote currency. */
  lotValue(price: Money): Money {
    return price.times(this.spec.multiplier).plus(this.spec.valueOffset);
  }

  /** What an amount of ticks × lots is worth, in the quote currency. */
  valueOfTicks(tickLots: number | Money): Money {
    return priceDecimal(tickLots, this.scale).times(this.spec.multiplier);
  }

  priceText(price: Ticks): string {
    const cell = price & (CACHED_PRICES - 1);
    let cached = this.priceTexts[cell];
    if (cached?.price !== price)
      this.priceTexts[cell] = cached = { price, text: formatPrice(price, this.scale) };
    return cached.text;
  }

  save() {
    return {
      spec: this.spec,
      ...pick(this as Underlying, SAVED),
      fixings: [...this.fixings],
      bondTrades: [...this.bondTrades],
    };
  }

  load(saved: ReturnType<Underlying['save']>): void {
    Object.assign(this, pick(saved, SAVED));
    for (const [day, fixing] of saved.fixings) this.fixings.set(day, fixing);
    for (const [day, trades] of saved.bondTrades) this.bondTrades.set(day, trades);
  }
}
