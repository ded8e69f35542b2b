import type { Exchange } from '#main/exchange/exchange';
import type { Contract } from '#main/exchange/listing/contract';
import type { Series } from '#main/exchange/listing/series';
import { forwardOf, optionInputs } from '#main/exchange/listing/theoretical';
import type { Underlying } from '#main/exchange/listing/underlying';
import { optionPrice } from '#shared/pricing/options';
import { priceNumber, tickSize } from '#shared/units/price';
import type { Day } from '#shared/units/time';
import { shareOfSpan } from '../outside/variance';

const TRADING_DAYS_A_YEAR = 250;

/** What participants think contracts are worth, in fractions of ticks. One forward serves a whole series. */
export class FairValues {
  private readonly forwards = new Map<Series, number>();
  /** By future: how far from its carry it was put. The gap fades evenly until expiry. */
  private bases = new Map<string, { gapPerDay: number; expiry: Day }>();

  constructor(private readonly exchange: Exchange) {}

  /** Call whenever an underlying may have moved. */
  forget(): void {
    if (this.forwards.size > 0) this.forwards.clear();
  }

  forward(series: Series): number {
    let forward = this.forwards.get(series);
    if (forward === undefined) {
      forward = forwardOf(this.exchange, series) + this.basisOf(series);
      this.forwards.set(series, forward);
    }
    return forward;
  }

  /** The operator or a bhavcopy has given a future a new base price, and the market takes that as its price. */
  adoptBase({ symbol, series, base, underlying }: Contract): void {
    const { today } = this.exchange.clock;
    const gap = priceNumber(base, underlying.scale) - forwardOf(this.exchange, series);
    for (const [other, { expiry }] of this.bases)
      if (other === symbol || expiry < today) this.bases.delete(other);
    if (Math.abs(gap) < tickSize(underlying.scale)) return;
    this.bases.set(symbol, { gapPerDay: gap / (series.expiry - today + 1), expiry: series.expiry });
  }

  /** An underlying's level has been set, and its futures go back to their carry. */
  dropBases({ series }: Underlying): void {
    for (const { future } of series) this.bases.delete(future.symbol);
  }

  of(contract: Contract): number {
    if (contract.isStrategy()) {
      return contract.legs.reduce((sum, leg) => sum + leg.sign * this.of(leg.contract), 0);
    }
    const forward = this.forward(contract.series);
    const price = contract.kind === 'future' ? forward : this.optionValue(contract, forward);
    return price / tickSize(contract.underlying.scale);
  }

  private basisOf({ future, expiry }: Series): number {
    return (this.bases.get(future.symbol)?.gapPerDay ?? 0) * (expiry - this.exchange.clock.today + 1);
  }

  /** The exchange counts whole days, which leaves no time value on the last one. Traders count the hours. */
  private optionValue(option: Contract, forward: number): number {
    const inputs = optionInputs(this.exchange, option, forward);
    if (inputs.years > 0) return optionPrice(inputs);
    const leftMs = Math.max(0, option.series.lastTradingTime - this.exchange.clock.now);
    const years = shareOfSpan(option.underlying.venue, leftMs) / TRADING_DAYS_A_YEAR;
    return optionPrice({ ...inputs, years, rate: 0, foreignRate: 0 });
  }

  save() {
    return [...this.bases];
  }

  load(saved: ReturnType<FairValues['save']>): void {
    this.bases = new Map(saved);
  }
}
