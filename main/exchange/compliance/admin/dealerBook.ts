import type { Instrument, UserLimits } from '#shared/protocol/views/admin';
import type { Ticks } from '#shared/units/price';
import type { Contract } from '../../listing/contract';
import type { Underlying } from '../../listing/underlying';
import type { Underlyings } from '../../listing/underlyings';
import { legSide, type Order, type Side } from '../../matching/order';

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

export const instrumentOf = ({ kind }: Contract): Instrument =>
  kind === 'future' || kind === 'spread' ? 'futures' : 'options';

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

  /** A strategy counts as its legs at their marks, so a calendar spread adds no net quantity. */
  addOrder(order: Order): this {
    const { contract, remaining } = order;
    let netLots = 0;
    let netTicks = 0;
    for (const leg of contract.legs) {
      const side = legSide(order.side, leg.sign);
      const ticks = remaining * (leg.contract === contract ? priceOf(order) : leg.contract.mark);
      (side > 0 ? this.grossBuy : this.grossSell).add(remaining, ticks);
      netLots += side * remaining;
      netTicks += side * ticks;
    }
    this.netBuy.add(Math.max(0, netLots), Math.max(0, netTicks));
    this.netSell.add(Math.max(0, -netLots), Math.max(0, -netTicks));
    return this;
  }

  copy(): Turnover {
    const copy = new Turnover();
    for (const part of ['grossBuy', 'grossSell', 'netBuy', 'netSell'] as const) {
      copy[part].add(this[part].lots, this[part].ticks);
    }
    return copy;
  }
}

function priceOf({ hasPrice, price, armed, trigger, contract }: Order): Ticks {
  if (hasPrice) return price;
  return armed ? trigger : contract.mark;
}

/** One dealer's limits and business today in one product. */
export class DealerBook {
  limits: UserLimits | undefined = undefined;
  traded = new Turnover();
  readonly pending = new Set<Order>();

  constructor(
    readonly underlying: Underlying,
    readonly instrument: Instrument,
  ) {}

  /** Today's trades and the pending orders. Summed afresh, since an order's price can change as it rests. */
  used(): Turnover {
    const used = this.traded.copy();
    for (const order of this.pending) used.addOrder(order);
    return used;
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
