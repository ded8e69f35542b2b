import type { Currency } from '#shared/units/money';
import type { Contract } from '../listing/contract';
import type { Order } from '../matching/order';
import { TradeList, TradeLog, type Trade } from '../matching/tradeLog';
import { OrderLog } from '../orders/orderLog';
import { LimitUsage } from '../risk/limitGroup';
import { MarginAccount } from '../risk/marginAccount';
import type { Account } from './account';
import type { User } from './user';

export class Member {
  readonly accounts = new Map<string, Account>();
  readonly users = new Map<string, User>();
  readonly usage = new LimitUsage();
  /** The two venues share no collateral. */
  readonly margin: Record<Currency, MarginAccount>;

  /** Today's. The simulated participants' stay empty. */
  orders = new OrderLog([]);
  trades = new TradeList(new TradeLog([]));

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

  /** Lists a trade that another member gave up to this one. */
  takeUp(trade: Trade): void {
    if (!this.simulated) this.trades.include(trade);
  }

  liveOrders(): Order[] {
    return this.orders.liveOrders();
  }

  /** Opens an empty order book and trade book, on joining and for each new day. */
  beginBooks(accounts: readonly Account[], today: TradeLog): void {
    this.orders = new OrderLog(accounts);
    this.trades = new TradeList(today);
  }
}
