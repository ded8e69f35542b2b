import { CYCLES } from '#shared/rulebook/series';
import type { Ticks } from '#shared/units/price';
import { instantAt, monthOf, type Day, type Instant, type Month } from '#shared/units/time';
import { expectDefined } from '../collections';
import type { LimitGroup } from '../risk/limitGroup';
import type { Contract } from './contract';
import type { Underlying } from './underlying';

export interface StrikeRow {
  call?: Contract;
  put?: Contract;
  straddle?: Contract;
  paired?: Contract;
}

/** The contracts of one underlying that expire together. A calendar spread belongs to its near month. */
export class Series {
  /** The future comes first. */
  readonly contracts: Contract[] = [];
  readonly strikes = new Map<Ticks, StrikeRow>();
  hasOptions = false;
  expired = false;

  constructor(
    readonly underlying: Underlying,
    /** Its part of a symbol, which stays as listed even if a new holiday moves the expiry. */
    readonly label: string,
    readonly nominalDay: Day,
    readonly weekly: boolean,
    public expiry: Day,
    readonly limitGroup: LimitGroup,
  ) {}

  get future(): Contract {
    return expectDefined(this.contracts[0], `the future of ${this.label}`);
  }

  get month(): Month {
    return monthOf(this.expiry);
  }

  get lastTradingTime(): Instant {
    const { cutOff } = CYCLES[this.underlying.family];
    const close = this.underlying.venue.closesOn(this.expiry);
    return cutOff === undefined ? close : Math.min(close, instantAt(this.expiry, cutOff));
  }
}
