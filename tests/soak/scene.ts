import { nearMonthOf } from '#main/exchange/listing/listing';

/** Who and what one random request is about, chosen from the live exchange so that most requests make sense. */
export class Scene {
  constructor(exchange, random, type) {
    this.exchange = exchange;
    this.random = random;
    const isGold = /^(delivery|default|receipts|gold)\.|^query\.delivery/.test(type);
    this.member = this.pick(this.membersFor(type));
    this.trade = this.pick(this.member.trades.slice(-12));
    this.order = this.pick(this.member.liveOrders());
    this.account = this.pick([...this.member.accounts.values()]);
    this.contract = isGold ? this.goldContract() : this.anyContract();
    this.side = this.pick(['buy', 'sell']);

    if (isGold) {
      const holders = [...this.member.accounts.values()].filter(
        (each) => each.positions.get(this.contract)?.netLots,
      );
      this.account = this.pick(holders) ?? this.account;
    } else if (this.order && /modify|cancel/i.test(type) && !type.startsWith('trade.')) {
      this.contract = this.order.contract;
      this.account = this.order.account;
    } else if (this.trade && /^(trade|giveUp|annulment)\./.test(type)) {
      const { buy, contract } = this.trade;
      this.contract = contract;
      this.side = buy.booked.member === this.member ? 'buy' : 'sell';
    }
  }

  pick(items) {
    return items[this.random.integer(0, items.length - 1)];
  }

  /** The founding members mostly, since those added along the way may have neither clients nor money. */
  membersFor(type) {
    const { all } = this.exchange.members;
    const inDebt = all.filter(({ margin }) => margin.USD.cash.lt(0));
    if (/^default\.(handle|realise)/.test(type) && inDebt.length > 0) return inDebt;
    return this.random.chance(0.9) ? all.slice(0, 4) : all;
  }

  get underlying() {
    return this.contract.underlying;
  }

  goldContract() {
    const futures = this.exchange.underlyings.require('GOLD').series.map(({ future }) => future);
    return this.random.chance(0.8) ? futures[0] : this.pick(futures);
  }

  anyContract() {
    const { underlyings } = this.exchange;
    const draw = this.random.uniform();
    const held = this.account?.tradedPositions() ?? [];
    if (draw < 0.25 && held.length > 0) return this.pick(held).contract;
    const listed = underlyings.all.filter((each) => nearMonthOf(each));
    if (draw < 0.55) return nearMonthOf(underlyings.require(this.pick(['USDINR', 'USDINR', 'GOLD'])));
    if (draw < 0.7) return nearMonthOf(this.pick(listed));
    return this.relatedTo(this.pick(listed));
  }

  /** One of an underlying's nearest contracts, of any kind. */
  relatedTo({ series }) {
    const nearest = this.pick([...series].sort((a, b) => a.expiry - b.expiry).slice(0, 3));
    const kind = this.pick(['future', 'option', 'option', 'spread', 'straddle', 'paired']);
    const distance = ({ strike }) => (strike === 0 ? 0 : Math.abs(strike - nearest.future.base));
    const alike = nearest.contracts
      .filter((each) => each.kind === kind)
      .sort((a, b) => distance(a) - distance(b));
    return this.pick(alike.slice(0, 4)) ?? nearest.future;
  }

  /** Mostly near the market, and now and then at the band's edge. */
  price() {
    const { contract, random } = this;
    const resting =
      contract.book.best(this.pick([1, -1]))?.price ?? contract.stats.last?.price ?? contract.base;
    const ticks = random.chance(0.03)
      ? this.pick([contract.lower, contract.upper])
      : resting + random.integer(-4, 4);
    return contract.priceText(ticks);
  }

  lots() {
    const held = Math.abs(this.account?.positions.get(this.contract)?.netLots ?? 0);
    const most = this.underlying.figures.maxLots;
    if (held > 0 && this.random.chance(0.3)) return Math.min(held, most);
    return this.random.integer(1, Math.min(most, this.pick([3, 10, 10, 60, 400])));
  }

  /** The same people, and another contract of the same underlying: for a leg, a quote or a row. */
  next() {
    const contract = this.random.chance(0.4) ? this.contract : this.relatedTo(this.underlying);
    return Object.assign(Object.create(this), { contract, side: this.pick(['buy', 'sell']) });
  }
}
