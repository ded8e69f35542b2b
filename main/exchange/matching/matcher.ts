import type { CancelReason } from '#shared/protocol/reasons';
import { percentOfTicks, type Ticks } from '#shared/units/price';
import type { Exchange } from '../exchange';
import { clampToBand, type Contract } from '../listing/contract';
import { conflictBetween } from './conflicts';
import { bestImplied, bestPrice, type Implied } from './implied';
import { legPrices } from './legPrices';
import { legSide, opposite, type Order, type Side } from './order';
import { announceCancelled, announceTerms } from './orderEvents';

/** Takes checked orders through matching to their end: resting, filled or cancelled. */
export class Matcher {
  /** Stops whose triggers have been reached since `fireStops` last looked. */
  readonly fired: Order[] = [];
  /** The price of the incoming order's latest fill. */
  private lastFill: Ticks = 0;

  constructor(private readonly exchange: Exchange) {}

  /** Runs a new order, or one that has lost its place. */
  enter(order: Order): void {
    const { contract } = order;
    if (order.armed) contract.stops.add(order);
    if (order.armed && order.type === 'stop') order.status = 'waiting';
    else if (order.hasPrice) this.runLimit(order);
    else this.runMarket(order);
  }

  /** Fires stops one at a time in order of entry. Those that they set off queue behind. */
  fireStops(): void {
    if (this.fired.length === 0) return;
    const takeFired = (): Order[] => this.fired.splice(0).sort((a, b) => a.sequence - b.sequence);
    const queue = takeFired();
    for (const order of queue) {
      if (!order.isLive) continue;
      this.lift(order);
      order.armed = false;
      if (order.type === 'oco') order.hasPrice = false;
      order.sequence = this.exchange.orders.nextSequence();
      announceTerms(this.exchange, 'order.triggered', order);
      this.enter(order);
      queue.push(...takeFired());
    }
  }

  /** Takes a live order out of the book and the stop list, ready to enter again. */
  lift(order: Order): void {
    order.contract.book.remove(order);
    if (order.armed) order.contract.stops.remove(order);
    order.status = 'incoming';
    order.updatedAt = this.exchange.clock.text;
  }

  cancel(order: Order, reason: CancelReason): void {
    this.lift(order);
    order.status = 'cancelled';
    order.cancelReason = reason;
    this.exchange.orders.addOpenLots(order, -order.remaining);
    announceCancelled(this.exchange, order, reason);
    if (!order.account.simulated) order.account.member.orders.retire(order);
  }

  /** Trades an incoming order until `keepLots` are left, its limit is reached, or a conflict cancels it. */
  match(incoming: Order, keepLots = 0, useImplied = true): void {
    const { contract } = incoming;
    const restingSide = opposite(incoming.side);
    while (incoming.remaining > keepLots && incoming.status === 'incoming') {
      const wanted = incoming.remaining - keepLots;
      const resting = contract.book.best(restingSide);
      const implied = useImplied ? bestImplied(contract, restingSide) : undefined;
      if (implied && (!resting || restingSide * (implied.price - resting.price) > 0)) {
        if (!incoming.accepts(implied.price)) return;
        this.meetImplied(incoming, implied, Math.min(wanted, implied.first.shown, implied.second.shown));
      } else {
        if (!resting || !incoming.accepts(resting.price)) return;
        this.meet(incoming, resting, Math.min(wanted, resting.shown));
      }
    }
  }

  private runLimit(order: Order): void {
    this.match(order);
    this.finish(order);
  }

  private runMarket(order: Order): void {
    const { contract, side } = order;
    const best = bestPrice(contract, opposite(side));
    const filledBefore = order.filled;
    if (best !== undefined) {
      // A spread's or pair's price can be near zero, so its protection is a share of its first leg's price.
      const isDifference = contract.kind === 'spread' || contract.kind === 'paired';
      const scale = isDifference ? (contract.legs[0]?.contract.mark ?? best) : best;
      const percent = order.protectionPercent ?? this.exchange.rules.orders.protectionPercent;
      order.price = clampToBand(contract, best + side * percentOfTicks(scale, percent));
      this.match(order);
    }
    if (order.status !== 'incoming') return;
    if (order.filled > filledBefore) {
      order.price = this.lastFill;
    } else if (order.type === 'oco') {
      order.price = clampToBand(contract, contract.stats.last?.price ?? contract.base);
    } else {
      return this.cancel(order, 'NO_OPPOSITE');
    }
    order.hasPrice = true;
    if (!order.account.simulated) this.exchange.compliance.onOrderChange(order);
    this.runLimit(order);
  }

  private finish(order: Order): void {
    if (order.status !== 'incoming') return;
    if (order.retention === 'ioc') return this.cancel(order, 'IOC');
    order.status = 'resting';
    order.contract.book.add(order);
  }

  private meet(incoming: Order, resting: Order, lots: number): void {
    const { contract, side } = incoming;
    const { price } = resting;
    if (this.settleConflict(contract, side, incoming, resting, lots)) return;
    const { trades } = this.exchange;
    this.fill(incoming, lots, price);
    this.fill(resting, lots, price);
    this.lastFill = price;
    if (!contract.isStrategy()) return trades.print(contract, price, lots, side, incoming, resting);
    const prices = legPrices(this.exchange, contract, price);
    trades.printStrategy(contract, price, lots, side);
    for (const i of [0, 1] as const) {
      const leg = contract.legs[i];
      trades.print(leg.contract, prices[i], lots, legSide(side, leg.sign), incoming, resting);
    }
  }

  private meetImplied(incoming: Order, { spread, price, first, second }: Implied, lots: number): void {
    const isSpread = incoming.contract === spread;
    const spreadOrder = isSpread ? incoming : first;
    const pair = isSpread ? [first, second] : [incoming, second];
    for (const order of pair) {
      // Where two resting orders meet, the spread order is the one that has come to the other's book.
      const [taker, maker] = order === incoming ? [order, spreadOrder] : [spreadOrder, order];
      const takerSide = taker === order ? order.side : opposite(order.side);
      if (this.settleConflict(order.contract, takerSide, taker, maker, lots)) return;
    }
    const { trades } = this.exchange;
    const legOrders = pair[0]?.contract === spread.legs[0].contract ? pair : pair.reverse();
    const priceOf = (order: Order): Ticks => (order === incoming ? price : order.price);
    const spreadPrice = legOrders.reduce((difference, order) => priceOf(order) - difference, 0);
    this.fill(spreadOrder, lots, spreadPrice);
    this.lastFill = price;
    trades.printStrategy(spread, spreadPrice, lots, spreadOrder.side);
    for (const order of legOrders) {
      this.fill(order, lots, priceOf(order));
      if (order === incoming) trades.print(order.contract, price, lots, order.side, order, spreadOrder);
      else trades.print(order.contract, order.price, lots, opposite(order.side), spreadOrder, order);
    }
  }

  /** Cancels one of two orders that may not trade with each other, and says whether it did. */
  private settleConflict(contract: Contract, side: Side, taker: Order, maker: Order, lots: number): boolean {
    const conflict = conflictBetween(this.exchange, contract, side, taker.account, maker.account, lots);
    if (conflict)
      this.cancel(conflict === 'SELF_TRADE' && taker.selfTrade === 'passive' ? maker : taker, conflict);
    return conflict !== undefined;
  }

  private fill(order: Order, lots: number, price: Ticks): void {
    const { book, stops } = order.contract;
    order.filled += lots;
    order.filledTicks += price * lots;
    order.updatedAt = this.exchange.clock.text;
    this.exchange.orders.addOpenLots(order, -lots);
    book.reduce(order, lots, lots);
    if (order.remaining > 0) return;
    order.status = 'filled';
    if (order.armed) stops.remove(order);
    if (!order.account.simulated) order.account.member.orders.retire(order);
  }
}
