import type { ContractKind, OptionType } from '#shared/protocol/fields';
import type { Instrument } from '#shared/protocol/views/admin';
import type { Ticks } from '#shared/units/price';
import { OrderBook } from '../matching/book';
import { BUY, SELL, type Order, type Side } from '../matching/order';
import type { Pairings } from '../matching/pairings';
import { StopList } from '../matching/stops';
import type { Holding } from '../risk/marginAccount';
import { DayStats } from './dayStats';
import type { Series } from './series';
import type { Underlying } from './underlying';

/** Buying a contract trades each leg on the side given by `sign`, and its price is the signed sum of theirs. */
export interface Leg {
  readonly contract: Contract;
  readonly sign: Side;
}

export type StrategyKind = Exclude<ContractKind, 'future' | 'option'>;
export type Strategy = Contract & { readonly legs: readonly [Leg, Leg] };

/** Near then far for a spread; call then put for the other two. */
const LEG_SIGNS: Record<StrategyKind, readonly [Side, Side]> = {
  spread: [SELL, BUY],
  straddle: [BUY, BUY],
  paired: [BUY, SELL],
};

export type ContractTerms =
  | { kind: 'future' }
  | { kind: 'option'; strike: Ticks; optionType: OptionType }
  | { kind: StrategyKind; first: Contract; second: Contract };

/** With an underlying it makes a product. Spreads count as futures, straddles and pairs as options. */
export const instrumentOf = ({ kind }: Contract): Instrument =>
  kind === 'future' || kind === 'spread' ? 'futures' : 'options';

export const clampToBand = ({ lower, upper }: Contract, price: Ticks): Ticks =>
  Math.min(upper, Math.max(lower, price));

export class Contract {
  readonly underlying: Underlying;
  readonly kind: ContractKind;
  /** Zero for futures and calendar spreads. */
  readonly strike: Ticks;
  readonly optionType: OptionType | undefined;
  /** A future or option is its own single leg. */
  readonly legs: readonly Leg[];
  /** The spreads, straddles and paired options that this is a leg of. */
  strategies: Strategy[] = [];
  /** The open lots of calendar spread orders with a leg in this future. Without any, nothing is implied in it. */
  openSpreadLots = 0;

  readonly book = new OrderBook<Order>();
  readonly stops = new StopList();
  stats = new DayStats();
  /** For the reversal trade check. */
  pairings: Pairings | undefined = undefined;

  base: Ticks = 0;
  lower: Ticks = 0;
  upper: Ticks = 0;
  /** How many times each edge has widened today. */
  lowerSteps = 0;
  upperSteps = 0;
  /** The theoretical price when the base was set, from which the day's change is measured. */
  theoreticalAtBase = 0;
  /** What positions are valued at: the last trade, or the base price if that is newer. */
  mark: Ticks = 0;

  openInterest = 0;
  previousOpenInterest = 0;
  /** The members whose margin moves with this contract's mark. */
  holdings: Holding[] = [];
  private changes = 0;

  constructor(
    readonly symbol: string,
    readonly series: Series,
    terms: ContractTerms,
  ) {
    this.underlying = series.underlying;
    this.kind = terms.kind;
    this.optionType = terms.kind === 'option' ? terms.optionType : undefined;
    if ('first' in terms) {
      const [firstSign, secondSign] = LEG_SIGNS[terms.kind];
      this.strike = terms.first.strike;
      this.legs = [
        { contract: terms.first, sign: firstSign },
        { contract: terms.second, sign: secondSign },
      ];
    } else {
      this.strike = terms.kind === 'option' ? terms.strike : 0;
      this.legs = [{ contract: this, sign: BUY }];
    }
  }

  isStrategy(): this is Strategy {
    return this.legs.length === 2;
  }

  get isTrading(): boolean {
    return !this.series.expired && !this.underlying.halted && this.underlying.venue.state === 'open';
  }

  /** Grows whenever the contract's quote or depth may have changed, implied lots included. */
  get version(): number {
    let version = this.changes;
    for (const { contract } of this.legs) version += contract.book.version;
    if (this.isStrategy()) return version + this.book.version;
    for (const { book, legs } of this.strategies) {
      if (book.version > 0)
        version += book.version + legs[0].contract.book.version + legs[1].contract.book.version;
    }
    return version;
  }

  touch(): void {
    this.changes++;
  }

  priceText(price: Ticks): string {
    return this.underlying.priceText(price);
  }

  /** Resting orders in order of priority, then the stops that wait outside the book. */
  liveOrders(): Order[] {
    return [...this.book.orders(), ...this.stops.orders.filter(({ status }) => status === 'waiting')];
  }
}
