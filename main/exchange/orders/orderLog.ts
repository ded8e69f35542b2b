import { expectDefined } from '../collections';
import type { Contract } from '../listing/contract';
import { BUY, Order, SELL } from '../matching/order';
import type { Account } from '../membership/account';
import { fitsInRow, Register, Rows } from '../rows';
import { LiveOrders } from './liveOrders';
import { RefIndex } from './refIndex';

const [ID, MODEL, ACCOUNT, SIGNED_LOTS, PRICE, FILLED, FILLED_TICKS, ENTERED, UPDATED] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
] as const;
/** In the model's column until an order has ended. */
const LIVE = -1;
/** How many of a contract's models an order is compared with. */
const RECENT_MODELS = 8;

/** Whether two ended orders in a contract differ only in what a row holds. */
const isAlike = (a: Order, b: Order): boolean =>
  a.cancelReason === b.cancelReason &&
  a.retention === b.retention &&
  a.status === b.status &&
  a.type === b.type &&
  a.selfTrade === b.selfTrade &&
  a.hasPrice === b.hasPrice &&
  a.armed === b.armed &&
  a.trigger === b.trigger &&
  a.protectionPercent === b.protectionPercent &&
  a.revealed === b.revealed &&
  a.cancelOnDisconnect === b.cancelOnDisconnect &&
  a.isQuote === b.isQuote &&
  a.user === b.user &&
  a.cpCode === b.cpCode;

/**
 * One member's orders today, in order of entry. One that has ended is kept as a row of numbers and a model: an earlier
 * order that it is otherwise like. Reading it makes a copy, so compare such orders by their IDs.
 */
export class OrderLog {
  private readonly rows = new Rows(UPDATED + 1);
  private readonly refs = new RefIndex();
  private readonly live = new LiveOrders();
  private readonly times = new Register<string>();
  private readonly contracts = new Register<Contract>();
  private readonly models: Order[] = [];
  /** For each contract's number, the places of its latest models. */
  private readonly recentModels: number[][] = [];

  /** `accounts` has every account at its ID. */
  constructor(private readonly accounts: readonly Account[]) {}

  get length(): number {
    return this.rows.length;
  }

  add(order: Order): void {
    const { rows } = this;
    const place = (order.logPlace = rows.add());
    const page = rows.pageOf(place);
    const start = rows.startOf(place);
    page[start + ID] = order.id;
    page[start + MODEL] = LIVE;
    page[start + ENTERED] = this.times.numberOf(order.enteredAt);
    this.refs.push(order.ref);
    this.live.add(order);
  }

  /** For an order that has just filled or been cancelled. */
  retire(order: Order): void {
    this.live.remove(order);
    order.sequence = 0;
    const page = this.rows.pageOf(order.logPlace);
    const start = this.rows.startOf(order.logPlace);
    const fits = fitsInRow(order.lots) && fitsInRow(order.price) && fitsInRow(order.filledTicks);
    page[start + MODEL] = fits ? this.modelFor(order) : this.models.push(order) - 1;
    page[start + ACCOUNT] = order.account.id;
    page[start + SIGNED_LOTS] = order.side * order.lots;
    page[start + PRICE] = order.price;
    page[start + FILLED] = order.filled;
    page[start + FILLED_TICKS] = order.filledTicks;
    page[start + UPDATED] = this.times.numberOf(order.updatedAt);
  }

  /** In order of entry. */
  liveOrders(): Order[] {
    return this.live.all();
  }

  has(ref: string): boolean {
    return this.refs.has(ref);
  }

  /** The latest order with a reference. */
  get(ref: string): Order | undefined {
    return this.live.find(ref) ?? this.found(this.refs.placeOf(ref));
  }

  byId(id: number): Order | undefined {
    return this.found(this.rows.placeOf(id));
  }

  at(place: number): Order {
    const { rows } = this;
    const id = rows.get(place, ID);
    const ref = this.refs.at(place);
    const number = rows.get(place, MODEL);
    const model = expectDefined(number === LIVE ? this.live.find(ref, id) : this.models[number], 'an order');
    if (model.id === id) return model;

    const lots = rows.get(place, SIGNED_LOTS);
    const account = expectDefined(this.accounts[rows.get(place, ACCOUNT)], "an order's account");
    const order = new Order(ref, account, model.contract, lots > 0 ? BUY : SELL, Math.abs(lots));
    order.takeTermsOf(model);
    order.id = id;
    order.logPlace = place;
    order.price = rows.get(place, PRICE);
    order.filled = rows.get(place, FILLED);
    order.filledTicks = rows.get(place, FILLED_TICKS);
    order.enteredAt = this.times.at(rows.get(place, ENTERED));
    order.updatedAt = this.times.at(rows.get(place, UPDATED));
    return order;
  }

  slice(from = 0, to = Infinity): Order[] {
    return Array.from({ length: Math.max(0, Math.min(to, this.length) - from) }, (_, i) => this.at(from + i));
  }

  *[Symbol.iterator](): Generator<Order> {
    for (let place = 0; place < this.length; place++) yield this.at(place);
  }

  private found(place: number): Order | undefined {
    return place < 0 ? undefined : this.at(place);
  }

  /** An order that is like none of the recent models becomes one. */
  private modelFor(order: Order): number {
    const recent = (this.recentModels[this.contracts.numberOf(order.contract)] ??= []);
    for (let i = 0; i < recent.length; i++) {
      const number = recent[i] ?? 0;
      const model = this.models[number];
      if (model && isAlike(order, model)) return number;
    }
    if (recent.push(this.models.length) > RECENT_MODELS) recent.shift();
    return this.models.push(order) - 1;
  }
}
