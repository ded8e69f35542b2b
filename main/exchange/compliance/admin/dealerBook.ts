import type { Instrument, UserLimits } from '#shared/protocol/views/admin';
import type { Ticks } from '#shared/units/price';
import { instrumentOf, type Contract, type Strategy } from '../../listing/contract';
import type { Underlying } from '../../listing/underlying';
import type { Underlyings } from '../../listing/underlyings';
import { BUY, legSide, SELL, type Order, type Side } from '../../matching/order';

export const NO_LIMITS: UserLimits = {
  orderLots: null,
  spreadOrderLots: null,
  orderValue: null,
  grossBuyValue: null,
  grossSellValue: null,
  netValue: null,
  netBuyLots: null,
  netSellLots: null,
};

/** Lots, and the sum of price × lots. */
export class Amount {
  lots = 0;
  ticks = 0;

  add(lots: number, ticks: number): void {
    this.lots += lots;
    this.ticks += ticks;
  }
}

/** What a dealer has bought and sold, and the net that it would reach if all its orders on one side filled. */
export class Turnover {
  readonly grossBuy = new Amount();
  readonly grossSell = new Amount();
  readonly netBuy = new Amount();
  readonly netSell = new Amount();

  addFill(side: Side, lots: number, price: Ticks): void {
    (side > 0 ? this.grossBuy : this.grossSell).add(lots, lots * price);
    this.netBuy.add(side * lots, side * lots * price);
    this.netSell.add(-side * lots, -side * lots * price);
  }

  addOrder(order: Order, sign: 1 | -1 = 1): this {
    return this.addPending(order.contract, order.side, sign * order.remaining, priceOf(order));
  }

  /** Negative lots take an order out again. A strategy counts as its legs at their marks, whatever its price. */
  addPending(contract: Contract, orderSide: Side, lots: number, price: Ticks): this {
    let netLots = 0;
    let netTicks = 0;
    for (const leg of contract.legs) {
      const side = legSide(orderSide, leg.sign);
      const ticks = leg.contract === contract ? price : leg.contract.mark;
      (side > 0 ? this.grossBuy : this.grossSell).add(lots, lots * ticks);
      netLots += side;
      netTicks += side * ticks;
    }
    this.netBuy.add(lots * Math.max(0, netLots), lots * Math.max(0, netTicks));
    this.netSell.add(lots * Math.max(0, -netLots), lots * Math.max(0, -netTicks));
    return this;
  }

  add(other: Turnover): this {
    for (const part of ['grossBuy', 'grossSell', 'netBuy', 'netSell'] as const) {
      this[part].add(other[part].lots, other[part].ticks);
    }
    return this;
  }

  copy(): Turnover {
    return new Turnover().add(this);
  }
}

function priceOf({ hasPrice, price, armed, trigger, contract }: Order): Ticks {
  if (hasPrice) return price;
  return armed ? trigger : contract.mark;
}

/** A dealer's open orders in one product, as running totals, so that a check need not go through them. */
class PendingOrders {
  /** The terms on which each order is in the totals. */
  private readonly counted = new Map<Order, { lots: number; price: Ticks }>();
  private readonly outright = new Turnover();
  /** Their value follows their legs' marks, so only their lots are kept. */
  private readonly strategyLots = new Map<Strategy, { buy: number; sell: number }>();

  get size(): number {
    return this.counted.size;
  }

  has(order: Order): boolean {
    return this.counted.has(order);
  }

  /** To be called whenever an order's open lots or its price have changed. */
  recount(order: Order): void {
    const before = this.counted.get(order);
    if (before) this.count(order, -before.lots, before.price);
    if (order.remaining === 0 || order.status === 'cancelled') return void this.counted.delete(order);
    const now = { lots: order.remaining, price: priceOf(order) };
    this.counted.set(order, now);
    this.count(order, now.lots, now.price);
  }

  total(): Turnover {
    const total = this.outright.copy();
    for (const [strategy, { buy, sell }] of this.strategyLots)
      total.addPending(strategy, BUY, buy, 0).addPending(strategy, SELL, sell, 0);
    return total;
  }

  private count({ contract, side }: Order, lots: number, price: Ticks): void {
    if (!contract.isStrategy()) return void this.outright.addPending(contract, side, lots, price);
    const open = this.strategyLots.get(contract) ?? { buy: 0, sell: 0 };
    open[side === BUY ? 'buy' : 'sell'] += lots;
    if (open.buy + open.sell === 0) this.strategyLots.delete(contract);
    else this.strategyLots.set(contract, open);
  }
}

/** One dealer's limits and business today in one product. */
export class DealerBook {
  limits: UserLimits | undefined = undefined;
  traded = new Turnover();
  readonly pending = new PendingOrders();

  constructor(
    readonly underlying: Underlying,
    readonly instrument: Instrument,
  ) {}

  /** Today's trades and the pending orders. */
  used(): Turnover {
    return this.pending.total().add(this.traded);
  }
}

export class DealerBooks {
  private readonly books = {
    futures: new Map<Underlying, DealerBook>(),
    options: new Map<Underlying, DealerBook>(),
  };

  find(contract: Contract): DealerBook | undefined {
    return this.books[instrumentOf(contract)].get(contract.underlying);
  }

  open(underlying: Underlying, instrument: Instrument): DealerBook {
    let book = this.books[instrument].get(underlying);
    if (!book) this.books[instrument].set(underlying, (book = new DealerBook(underlying, instrument)));
    return book;
  }

  /** By symbol, futures first. */
  all(): DealerBook[] {
    const books = [...this.books.futures.values(), ...this.books.options.values()];
    return books.sort(
      ({ underlying: a }, { underlying: b }) => Number(a.symbol > b.symbol) - Number(a.symbol < b.symbol),
    );
  }

  /** Only the limits: the rest is rebuilt as orders and trades are loaded. */
  save() {
    return this.all().flatMap(({ underlying, instrument, limits }) =>
      limits ? { underlying: underlying.symbol, instrument, limits } : [],
    );
  }

  load(saved: ReturnType<DealerBooks['save']>, underlyings: Underlyings): void {
    for (const { underlying, instrument, limits } of saved)
      this.open(underlyings.require(underlying), instrument).limits = limits;
  }
}
