import type { Currency } from '#shared/units/money';
import type { Contract } from '../listing/contract';
import type { Order } from '../matching/order';
import type { Trade } from '../matching/trades';
import { LimitUsage } from '../risk/limitGroup';
import { MarginAccount } from '../risk/marginAccount';
import type { Account } from './account';

export class Member {
  readonly accounts = new Map<string, Account>();
  readonly usage = new LimitUsage();
  /** The two venues share no collateral. */
  readonly margin: Record<Currency, MarginAccount>;

  /** Today's, in order of entry. */
  orders: Order[] = [];
  readonly ordersByRef = new Map<string, Order>();
  /** Today's, in order. */
  trades: Trade[] = [];

  constructor(
    readonly id: number,
    readonly code: string,
    readonly name: string,
    /** Undefined for a member that clears for itself. */
    readonly clearingMember: Member | undefined,
    readonly simulated: boolean,
  ) {
    const open = (currency: Currency) => new MarginAccount(this, currency, clearingMember?.margin[currency]);
    this.margin = { INR: open('INR'), USD: open('USD') };
  }

  marginFor({ underlying }: Contract): MarginAccount {
    return underlying.venue.currency === 'INR' ? this.margin.INR : this.margin.USD;
  }

  keep(order: Order): void {
    this.orders.push(order);
    this.ordersByRef.set(order.ref, order);
  }

  /** Order IDs only grow, so today's list is sorted by them. */
  orderById(id: number): Order | undefined {
    for (let low = 0, high = this.orders.length; low < high;) {
      const middle = (low + high) >>> 1;
      const order = this.orders[middle];
      if (!order || order.id === id) return order;
      if (order.id < id) low = middle + 1;
      else high = middle;
    }
    return undefined;
  }

  liveOrders(): Order[] {
    return this.orders.filter(({ isLive }) => isLive);
  }

  /** History leaves memory at the end of each day. */
  forgetDay(): void {
    this.orders = [];
    this.trades = [];
    this.ordersByRef.clear();
  }
}
