import { expectDefined } from '../collections';
import type { Contract } from '../listing/contract';
import type { Account } from '../membership/account';
import { BUY, Order, SELL } from '../matching/order';
import { PAGE_BITS, PAGE_LENGTH, PagedList } from './pagedList';
import { RefIndex } from './refIndex';

/** The numbers kept for each order: its ID and time of entry, and once it is packed its signed lots, price, account and end. */
const WIDTH = 6;
const MOST_PACKED = 2 ** 31 - 1;

const offsetOf = (place: number): number => (place % PAGE_LENGTH) * WIDTH;

/** Whether two cancelled orders in a contract differ only in what the log keeps for each. */
const isAlike = (a: Order, b: Order): boolean =>
  a.cancelReason === b.cancelReason &&
  a.type === b.type &&
  a.retention === b.retention &&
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
 * One member's orders today, in order of entry.
 *
 * Most of an algorithm's orders are cancelled unfilled, and keeping each as an object would have the garbage
 * collector copy them all. So such an order is packed: a few numbers, and an earlier order that it is otherwise like.
 */
export class OrderLog {
  /** At each place, the order itself or the one that it is like. */
  private readonly orders = new PagedList<Order>();
  private readonly pages: Int32Array[] = [];
  private readonly refs = new RefIndex();
  private readonly live: Order[] = [];
  private readonly lastKept = new Map<Contract, Order>();
  private readonly accounts: Account[] = [];
  private readonly times: string[] = [];

  get length(): number {
    return this.orders.length;
  }

  add(order: Order): void {
    const place = (order.logPlace = this.orders.push(order));
    order.livePlace = this.live.push(order) - 1;
    this.refs.push(order.ref);
    if (place % PAGE_LENGTH === 0) this.pages.push(new Int32Array(PAGE_LENGTH * WIDTH));
    const numbers = this.pageOf(place);
    numbers[offsetOf(place)] = order.id;
    numbers[offsetOf(place) + 1] = this.timeIndex(order.enteredAt);
  }

  /** For an order that has just filled or been cancelled. */
  retire(order: Order): void {
    const { live } = this;
    const last = expectDefined(live.pop(), 'a live order');
    if (last !== order) live[(last.livePlace = order.livePlace)] = last;
    order.sequence = 0;
    if (order.filled > 0 || Math.max(order.lots, Math.abs(order.price)) > MOST_PACKED) return;
    const lastKept = this.lastKept.get(order.contract);
    if (!lastKept || !isAlike(order, lastKept)) {
      this.lastKept.set(order.contract, order);
      return;
    }
    const numbers = this.pageOf(order.logPlace);
    const at = offsetOf(order.logPlace);
    this.orders.set(order.logPlace, lastKept);
    this.accounts[order.account.id] = order.account;
    numbers[at + 2] = order.side * order.lots;
    numbers[at + 3] = order.price;
    numbers[at + 4] = order.account.id;
    numbers[at + 5] = this.timeIndex(order.updatedAt);
  }

  /** In order of entry. */
  liveOrders(): Order[] {
    return [...this.live].sort((a, b) => a.id - b.id);
  }

  has(ref: string): boolean {
    return this.refs.has(ref);
  }

  /** The latest order with a reference. */
  get(ref: string): Order | undefined {
    const place = this.refs.placeOf(ref);
    return place < 0 ? undefined : this.at(place);
  }

  /** Order IDs only grow, so the log is sorted by them. */
  byId(id: number): Order | undefined {
    for (let low = 0, high = this.length; low < high;) {
      const middle = (low + high) >>> 1;
      const found = this.pageOf(middle)[offsetOf(middle)] ?? id;
      if (found === id) return this.at(middle);
      if (found < id) low = middle + 1;
      else high = middle;
    }
    return undefined;
  }

  slice(from = 0, to = Infinity): Order[] {
    return Array.from({ length: Math.max(0, Math.min(to, this.length) - from) }, (_, i) => this.at(from + i));
  }

  map<Result>(transform: (order: Order) => Result): Result[] {
    return this.slice().map(transform);
  }

  filter(test: (order: Order) => boolean): Order[] {
    return this.slice().filter(test);
  }

  private pageOf(place: number): Int32Array {
    return expectDefined(this.pages[place >> PAGE_BITS], 'an order of the day');
  }

  private timeIndex(time: string): number {
    const { times } = this;
    return (times.length > 0 && times[times.length - 1] === time ? times.length : times.push(time)) - 1;
  }

  private at(place: number): Order {
    const kept = this.orders.get(place);
    if (kept.logPlace === place) return kept;
    const [id, entered = 0, lots = 0, price, accountId = 0, ended = 0] = this.pageOf(place).subarray(
      offsetOf(place),
    );
    const account = expectDefined(this.accounts[accountId], "an order's account");
    const own = {
      id,
      ref: this.refs.at(place),
      account,
      side: lots > 0 ? BUY : SELL,
      lots: Math.abs(lots),
      price,
      enteredAt: this.times[entered],
      updatedAt: this.times[ended],
      logPlace: place,
    };
    return Object.assign(new Order(kept.ref, account, kept.contract, kept.side, kept.lots), kept, own);
  }
}
