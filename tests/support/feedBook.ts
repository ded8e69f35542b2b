/** What an API client does: keeps a book from one market data feed, and notices gaps. */
export class FeedBook {
  sequence = -1;
  hasGap = false;
  levels = new Map();
  orders = undefined;

  apply(row) {
    if (row.kind === 'snapshot') {
      this.levels = new Map(row.levels.map((level) => [level.side + level.price, level]));
      this.orders = row.orders && new Map(row.orders.map((order) => [order.orderId, order]));
      this.hasGap = false;
    } else if (row.sequence <= this.sequence) {
      return;
    } else if ((this.hasGap ||= row.previous > this.sequence)) {
      return;
    } else if (row.kind === 'order') {
      if (row.action !== 'reduced') this.orders.delete(row.orderId);
      if (row.action !== 'removed') this.orders.set(row.orderId, row);
    } else {
      for (const level of row.levels) this.levels.set(level.side + level.price, level);
    }
    this.sequence = row.sequence;
  }

  /** One side's entries, best first and in queue order. */
  side(side, entries = this.orders ?? this.levels) {
    const sign = side === 'buy' ? -1 : 1;
    return [...entries.values()]
      .filter((each) => each.side === side && each.lots > 0)
      .sort((a, b) => sign * (a.price - b.price));
  }

  /** In the form of `query.depth`. */
  depth() {
    const levels = (side) => {
      const byPrice = new Map();
      for (const { price, lots, orders = 1 } of this.side(side)) {
        const sum = byPrice.get(price) ?? { price, lots: 0, orders: 0 };
        byPrice.set(price, { price, lots: sum.lots + lots, orders: sum.orders + orders });
      }
      return [...byPrice.values()];
    };
    return { bids: levels('buy'), asks: levels('sell') };
  }
}
