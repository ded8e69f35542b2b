import { Refusal } from '#shared/protocol/refusal';
import { pick } from '../collections';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { bestPrice } from '../matching/implied';
import { fillableMultiples, multiplesOf } from '../matching/multileg';
import { opposite, Order, SAVED_ORDER_FIELDS } from '../matching/order';
import { announceTerms } from '../matching/orderEvents';
import type { Account } from '../membership/account';
import { checkRisk } from '../risk/preTrade';
import { eachInSteps, mapInSteps, type ResultOfSteps, type Steps } from '../steps';
import { checkTrading, type OrderTerms } from './checks';
import { draftChange, draftTerms, type OrderChange } from './drafts';

export function wouldTrade(order: Order): boolean {
  const best = bestPrice(order.contract, opposite(order.side));
  return best !== undefined && order.accepts(best);
}

export function notMatched(legs: readonly Order[]): Refusal {
  const ratio = legs.map(({ lots }) => lots / multiplesOf(legs)).join(':');
  const message = `The books cannot fill even one ${ratio} set of lots at these limits, so no leg was traded. Implied lots do not count.`;
  return new Refusal('MULTILEG_NOT_MATCHED', message);
}

const saveOrder = (order: Order) => ({
  account: order.account.id,
  contract: order.contract.symbol,
  ...pick(order, SAVED_ORDER_FIELDS),
});

/** Accepts drafts, and sees each through with all that it sets off. */
export class OrderEntry {
  private lastId = 0;
  private lastSequence = 0;

  constructor(private readonly exchange: Exchange) {}

  nextSequence(): number {
    return ++this.lastSequence;
  }

  /** Counts lots of an order as open, or with a negative number as no longer open. */
  addOpenLots(order: Order, lots: number): void {
    order.account.addOpenLots(order, lots);
    if (!order.account.simulated) this.exchange.compliance.onOrderChange(order);
  }

  place(order: Order): void {
    const { matcher } = this.exchange;
    this.accept(order);
    if (order.type === 'boc' && wouldTrade(order)) matcher.cancel(order, 'BOOK_OR_CANCEL');
    else matcher.enter(order);
    this.followUp();
  }

  /** A simulated participant's order. It meets the same checks as anyone's, short of limits and margin. */
  placeFor(participant: Account, contract: Contract, terms: OrderTerms): Order {
    checkTrading(this.exchange, contract);
    const order = draftTerms(this.exchange, contract, participant, '', terms);
    this.place(order);
    return order;
  }

  modify(order: Order, change: OrderChange): void {
    const draft = draftChange(this.exchange, order, change);
    checkRisk(this.exchange, [draft], order);
    this.amend(order, draft);
    if (order.status === 'incoming') this.exchange.matcher.enter(order);
    this.followUp();
  }

  /** Enters the sides of one quote, each new or in place of a live one, and returns their orders. */
  placeQuote(sides: readonly { draft: Order; live?: Order }[]): Order[] {
    const { matcher } = this.exchange;
    // Both sides leave the book before either returns, so that a quote moving past itself does not meet itself.
    const orders = sides.map(({ draft, live }) => {
      if (live) this.amend(live, draft);
      else this.accept(draft);
      return live ?? draft;
    });
    for (const order of orders) {
      if (order.status !== 'incoming') continue;
      matcher.enter(order);
      const { cancelReason } = order;
      if (!cancelReason) continue;
      for (const other of orders)
        if (other.isLive || other.status === 'incoming') matcher.cancel(other, cancelReason);
    }
    this.followUp();
    return orders;
  }

  /** Trades the legs in ratio, and returns how many multiples of it. */
  placeLegs(legs: readonly Order[]): number {
    const { matcher } = this.exchange;
    const multiples = fillableMultiples(this.exchange, legs);
    if (multiples === 0) throw notMatched(legs);
    const asked = multiplesOf(legs);
    for (const leg of legs) this.accept(leg);
    for (const leg of legs) matcher.match(leg, (leg.lots / asked) * (asked - multiples), false);
    for (const leg of legs) if (leg.remaining > 0) matcher.cancel(leg, 'IOC');
    this.followUp();
    return multiples;
  }

  private accept(order: Order): void {
    const { account } = order;
    order.id = ++this.lastId;
    order.sequence = this.nextSequence();
    order.enteredAt = order.updatedAt = this.exchange.clock.text;
    this.addOpenLots(order, order.lots);
    if (!account.simulated) account.member.orders.add(order);
    announceTerms(this.exchange, 'order.accepted', order);
  }

  /** Gives a live order its draft's terms. One that loses its place is left out of the book, as incoming. */
  private amend(order: Order, { lots, price, hasPrice, trigger, account, cpCode }: Order): void {
    const keepsPlace =
      (order.isQuote ? lots === order.lots : lots <= order.lots) &&
      price === order.price &&
      hasPrice === order.hasPrice &&
      trigger === order.trigger &&
      account === order.account;
    if (!keepsPlace) {
      this.exchange.matcher.lift(order);
      order.sequence = this.nextSequence();
    }
    this.addOpenLots(order, -order.remaining);
    order.lots = lots;
    order.price = price;
    order.hasPrice = hasPrice;
    order.trigger = trigger;
    order.account = account;
    order.cpCode = cpCode;
    order.updatedAt = this.exchange.clock.text;
    this.addOpenLots(order, order.remaining);
    if (order.shown > order.remaining) order.contract.book.reduce(order, order.shown - order.remaining);
    announceTerms(this.exchange, 'order.modified', order);
  }

  private followUp(): void {
    this.exchange.matcher.fireStops();
    this.exchange.monitor.review();
  }

  *save() {
    const { listing, members } = this.exchange;
    // Live orders go first and in priority, so that loading them in turn rebuilds every queue.
    const live: Order[] = [];
    for (const contract of listing.all()) for (const order of contract.liveOrders()) live.push(order);
    const orders = yield* mapInSteps(live, saveOrder);
    for (const member of members.all)
      yield* eachInSteps(member.orders, (order) => order.isLive || orders.push(saveOrder(order)));
    return { lastId: this.lastId, lastSequence: this.lastSequence, orders };
  }

  /** Returns the orders by ID, for whatever else refers to them. */
  *load(saved: ResultOfSteps<OrderEntry['save']>): Steps<Map<number, Order>> {
    const { listing, members } = this.exchange;
    this.lastId = saved.lastId;
    this.lastSequence = saved.lastSequence;
    const byId = new Map<number, Order>();
    yield* eachInSteps(saved.orders, (each) => {
      const contract = listing.require(each.contract);
      const order = new Order(each.ref, members.accountById(each.account), contract, each.side, each.lots);
      Object.assign(order, pick(each, SAVED_ORDER_FIELDS));
      if (order.status === 'resting') contract.book.add(order, order.shown);
      if (order.isLive) this.addOpenLots(order, order.remaining);
      if (order.isLive && order.armed) contract.stops.add(order);
      byId.set(order.id, order);
    });
    yield* eachInSteps(Float64Array.from(saved.orders, ({ id }) => id).sort(), (id) => {
      const order = byId.get(id);
      if (!order || order.account.simulated) return;
      order.account.member.orders.add(order);
      if (!order.isLive) order.account.member.orders.retire(order);
    });
    return byId;
  }
}
