import type { Currency } from '#shared/units/money';
import type { Contract } from '../listing/contract';
import type { Order } from '../matching/order';
import type { Trade } from '../matching/trades';
import { OrderLog } from '../orders/orderLog';
import { LimitUsage } from '../risk/limitGroup';
import { MarginAccount } from '../risk/marginAccount';
import type { Account } from './account';

export class Member {
  readonly accounts = new Map<string, Account>();
  readonly usage = new LimitUsage();
  /** The two venues share no collateral. */
  readonly margin: Record<Currency, MarginAccount>;

  orders = new OrderLog();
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

  get ordersByRef(): Pick<OrderLog, 'get' | 'has'> {
    return this.orders;
  }

  orderById(id: number): Order | undefined {
    return this.orders.byId(id);
  }

  liveOrders(): Order[] {
    return this.orders.liveOrders();
  }

  /** History leaves memory at the end of each day. */
  forgetDay(): void {
    this.orders = new OrderLog();
    this.trades = [];
  }
}
