/**
 * The rulebook's matching, written as plainly as possible: one array, searched afresh for every fill.
 * Prices are ticks. Every method returns what happened, in the words of `outcome`.
 */
export class PlainBook {
  orders = [];
  clock = 0;
  last = undefined;
  log = [];
  fired = [];

  constructor(
    private lower,
    private upper,
    private text,
  ) {}

  place(terms) {
    const order = { ...terms, filled: 0, armed: terms.trigger !== undefined, entered: ++this.clock };
    if (order.armed && this.last !== undefined && order.side * (this.last - order.trigger) >= 0)
      return 'TRIGGER_INVALID';
    this.orders.push(order);
    const best = this.bestAgainst(order);
    if (order.type === 'boc' && best && order.side * (order.price - best.price) >= 0)
      this.drop(order, 'BOOK_OR_CANCEL');
    else this.run(order);
    return this.finish();
  }

  modify(ref, { lots, price }) {
    const order = this.orders.find((each) => each.ref === ref);
    if (lots <= order.filled) return 'LOTS_INVALID';
    if (order.revealed && order.revealed * 10 < lots) return 'REVEALED_INVALID';
    const keepsPlace = lots <= order.lots && price === order.price;
    Object.assign(order, { lots, price, shown: Math.min(order.shown, lots - order.filled) });
    if (!keepsPlace) {
      order.entered = ++this.clock;
      this.run(order);
    }
    return this.finish();
  }

  cancel(ref) {
    this.drop(
      this.orders.find((each) => each.ref === ref),
      'USER',
    );
    return this.finish();
  }

  depth() {
    const side = (sign) => {
      const lots = new Map();
      for (const { price, shown } of this.queue(sign)) lots.set(price, (lots.get(price) ?? 0) + shown);
      return [...lots].map(([price, total]) => `${total}@${this.text(price)}`);
    };
    return { bids: side(1), asks: side(-1) };
  }

  private queue(side) {
    return this.orders
      .filter((order) => order.resting && order.side === side)
      .sort((a, b) => side * (b.price - a.price) || a.queued - b.queued);
  }

  private bestAgainst(order) {
    return this.queue(-order.side)[0];
  }

  private run(order) {
    order.resting = false;
    if (order.armed && order.type === 'stop') return;
    if (order.price === undefined) {
      const best = this.bestAgainst(order);
      const filled = order.filled;
      if (best) {
        const reach = best.price + order.side * Math.floor((best.price * order.protection) / 100 + 1e-9);
        order.price = Math.max(this.lower, Math.min(this.upper, reach));
        this.match(order);
      }
      if (!this.orders.includes(order)) return;
      if (order.filled === filled && order.type !== 'oco') return this.drop(order, 'NO_OPPOSITE');
      order.price = this.last;
    }
    this.match(order);
    if (!this.orders.includes(order)) return;
    if (order.ioc) this.drop(order, 'IOC');
    else this.show(order);
  }

  private match(order) {
    for (
      let best;
      this.orders.includes(order) &&
      (best = this.bestAgainst(order)) &&
      order.side * (order.price - best.price) >= 0;
    ) {
      if (best.client === order.client) {
        this.drop(order.selfTrade === 'passive' ? best : order, 'SELF_TRADE');
        continue;
      }
      const lots = Math.min(order.lots - order.filled, best.shown);
      const [buy, sell] = order.side > 0 ? [order, best] : [best, order];
      this.log.push(`${buy.ref}×${sell.ref} ${lots}@${this.text(best.price)}`);
      order.filled += lots;
      best.filled += lots;
      if ((best.shown -= lots) === 0) this.show(best);
      this.last = best.price;
      this.orders = this.orders.filter((each) => each.filled < each.lots);
      for (const stop of this.orders) {
        if (stop.armed && !stop.reached && stop.side * (this.last - stop.trigger) >= 0)
          this.fired.push(Object.assign(stop, { reached: true }));
      }
    }
  }

  private show(order) {
    Object.assign(order, {
      resting: true,
      queued: ++this.clock,
      shown: Math.min(order.revealed ?? Infinity, order.lots - order.filled),
    });
  }

  private drop(order, reason) {
    this.orders = this.orders.filter((each) => each !== order);
    this.log.push(`${order.ref} cancelled ${order.lots - order.filled} ${reason}`);
  }

  private finish() {
    const takeFired = () => this.fired.splice(0).sort((a, b) => a.entered - b.entered);
    for (const queue = takeFired(); queue.length > 0; queue.push(...takeFired())) {
      const stop = queue.shift();
      if (!this.orders.includes(stop)) continue;
      stop.armed = false;
      if (stop.type === 'oco') stop.price = undefined;
      this.run(stop);
    }
    return this.log.splice(0);
  }
}
