import type { Exchange } from '#main/exchange/exchange';
import type { BondTrade, Underlying } from '#main/exchange/listing/underlying';
import { Random } from '#shared/units/random';
import { HOUR_MS } from '#shared/units/time';

const NDS_OM_WINDOW_MS = 2 * HOUR_MS;
const STANDARD_LOT_CRORE = 5;
/** The chance of a trade in a minute: on a bond's usual day, and on a quiet one, when the fallbacks come in. */
const USUAL_TRADE_CHANCE = 0.25;
const QUIET_TRADE_CHANCE = 0.02;
const QUIET_DAY_CHANCE = 0.15;
const TRADE_PRICE_SIGMA = 0.01;

/** The outside sources that settlement reads. None overwrites a figure that the operator gave. */
export class Sources {
  /** Today's trades on NDS-OM so far, by bond. */
  private tape = new Map<string, BondTrade[]>();

  constructor(private readonly exchange: Exchange) {}

  /** Call once a minute. */
  report(): void {
    const { underlyings, clock } = this.exchange;
    for (const underlying of underlyings.all) {
      const left = underlyings.fixingTime(underlying, clock.today) - clock.now;
      if (left >= (underlying.spec.bond ? NDS_OM_WINDOW_MS : 1) || !this.isAwaited(underlying)) continue;
      if (left > 0) this.tradeBond(underlying);
      else this.publish(underlying);
    }
  }

  /** Crosses and baskets have no source of their own. Rupee benchmarks are not fixed at a special session. */
  private isAwaited({ family, fixings, venue, spec }: Underlying): boolean {
    const { today } = this.exchange.clock;
    if (family === 'cross' || family === 'basket' || fixings.has(today)) return false;
    const { bond } = spec;
    if (bond && (today < bond.issued || today >= bond.matures)) return false;
    return bond || family === 'gold'
      ? venue.calendar.isTradingDay(today)
      : venue.calendar.isBusinessDay(today);
  }

  private publish(underlying: Underlying): void {
    const { underlyings, clock } = this.exchange;
    underlyings.setFixing(underlying, clock.today, underlying.fixingNow());
    if (!underlying.spec.bond || underlying.bondTrades.has(clock.today)) return;
    underlying.bondTrades.set(clock.today, this.tape.get(underlying.symbol) ?? []);
  }

  private tradeBond({ symbol, spot }: Underlying): void {
    const { seed, clock } = this.exchange;
    const isQuiet = Random.stream(seed, `quiet/${symbol}/${clock.today}`).chance(QUIET_DAY_CHANCE);
    const random = Random.stream(seed, `ndsOm/${symbol}/${clock.now}`);
    if (!random.chance(isQuiet ? QUIET_TRADE_CHANCE : USUAL_TRADE_CHANCE)) return;
    const price = (Math.round((spot + TRADE_PRICE_SIGMA * random.normal()) * 400) / 400).toFixed(4);
    const faceCrore = String(STANDARD_LOT_CRORE * Math.ceil(random.exponential(2)));
    this.tape.set(symbol, [...(this.tape.get(symbol) ?? []), { price, faceCrore }]);
  }

  beginDay(): void {
    this.tape.clear();
  }

  save() {
    return [...this.tape];
  }

  load(saved: ReturnType<Sources['save']>): void {
    this.tape = new Map(saved);
  }
}
