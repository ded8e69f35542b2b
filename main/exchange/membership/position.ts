import type { Ticks } from '#shared/units/price';
import { pick } from '../collections';
import type { Contract } from '../listing/contract';
import type { Side } from '../matching/order';
import type { Holding } from '../risk/marginAccount';
import type { Account } from './account';

/** A position's figures apart from whose it is, so that a what-if can fill a copy. Amounts are ticks × lots. */
export class PositionFigures {
  netLots = 0;
  /** Sales less purchases since the first trade. With the open lots at a price, it is the whole profit. */
  cashTicks = 0;
  /** The open lots' average price is `costTicks / costLots`. Closing lots leaves both alone. */
  costTicks = 0;
  costLots = 0;

  /** As it stood after the last settlement. */
  openingLots = 0;
  carriedTicks = 0;
  openingCostTicks = 0;
  openingCostLots = 0;

  boughtLots = 0;
  boughtTicks = 0;
  soldLots = 0;
  soldTicks = 0;

  constructor(readonly contract: Contract) {}

  get tradedToday(): boolean {
    return this.boughtLots + this.soldLots > 0;
  }

  /** Profit since the last settlement, with the open lots valued at `price`. */
  dayProfitTicks(price: Ticks): number {
    return this.netLots * price - this.carriedTicks + this.soldTicks - this.boughtTicks;
  }

  fill(side: Side, lots: number, price: Ticks): this {
    const held = Math.abs(this.netLots);
    if (side * this.netLots >= 0) {
      const heldCost = held === this.costLots ? this.costTicks : (this.costTicks * held) / this.costLots;
      this.costTicks = heldCost + lots * price;
      this.costLots = held + lots;
    } else if (lots >= held) {
      this.costLots = lots - held;
      this.costTicks = this.costLots * price;
    }
    this.cashTicks -= side * lots * price;
    if (side > 0) {
      this.boughtLots += lots;
      this.boughtTicks += lots * price;
    } else {
      this.soldLots += lots;
      this.soldTicks += lots * price;
    }
    this.setNetLots(this.netLots + side * lots);
    return this;
  }

  /** Starts a new day, with the open lots carried at `price`. */
  carryForward(price: Ticks): void {
    this.openingLots = this.netLots;
    this.carriedTicks = this.netLots * price;
    this.openingCostTicks = this.costTicks;
    this.openingCostLots = this.costLots;
    this.clearToday();
  }

  /** Undoes today's fills, so that a corrected list of them can be applied. */
  rewindToOpening(): void {
    this.cashTicks += this.boughtTicks - this.soldTicks;
    this.costTicks = this.openingCostTicks;
    this.costLots = this.openingCostLots;
    this.clearToday();
    this.setNetLots(this.openingLots);
  }

  copy(): PositionFigures {
    return Object.assign(new PositionFigures(this.contract), pick(this as PositionFigures, POSITION_FIELDS));
  }

  setNetLots(lots: number): void {
    this.netLots = lots;
  }

  private clearToday(): void {
    this.boughtLots = this.boughtTicks = this.soldLots = this.soldTicks = 0;
  }
}

export const POSITION_FIELDS = [
  'netLots',
  'cashTicks',
  'costTicks',
  'costLots',
  'openingLots',
  'carriedTicks',
  'openingCostTicks',
  'openingCostLots',
  'boughtLots',
  'boughtTicks',
  'soldLots',
  'soldTicks',
] as const;

/** One client's position in one future or option. It keeps open interest and limit usage in step with itself. */
export class Position extends PositionFigures {
  openBuyLots = 0;
  openSellLots = 0;
  /** What counts against position limits: the larger position that its open orders could leave. */
  exposure = 0;
  /** False while it only records open orders. */
  hasTraded = false;

  constructor(
    readonly account: Account,
    contract: Contract,
    /** Simulated participants have none, since they pay no margin. */
    readonly holding: Holding | undefined,
  ) {
    super(contract);
  }

  /** The exposure with more open lots on one side. */
  exposureWith(side: Side, lots: number): number {
    const longest = this.netLots + this.openBuyLots + (side > 0 ? lots : 0);
    const shortest = this.netLots - this.openSellLots - (side > 0 ? 0 : lots);
    return Math.max(longest, -shortest);
  }

  addOpenLots(side: Side, lots: number): void {
    if (side > 0) this.openBuyLots += lots;
    else this.openSellLots += lots;
    this.updateExposure();
  }

  override setNetLots(lots: number): void {
    const newlyLong = Math.max(lots, 0) - Math.max(this.netLots, 0);
    this.contract.openInterest += newlyLong;
    this.contract.series.limitGroup.openInterest += newlyLong;
    if (this.holding) this.holding.grossLots += Math.abs(lots) - Math.abs(this.netLots);
    this.netLots = lots;
    this.hasTraded = true;
    this.updateExposure();
  }

  private updateExposure(): void {
    const change = this.exposureWith(1, 0) - this.exposure;
    if (change === 0) return;
    this.exposure += change;
    const group = this.contract.series.limitGroup;
    this.account.holder.usage.add(group, change);
    this.account.member.usage.add(group, change);
  }
}
