import type { SideName } from '#shared/protocol/fields';
import type { GiveUpStatus } from '#shared/protocol/views/corrections';
import type { Ticks } from '#shared/units/price';
import type { Instant } from '#shared/units/time';
import { expectDefined } from '../collections';
import type { Contract } from '../listing/contract';
import type { Account } from '../membership/account';
import { fitsInRow, Register, Rows } from '../rows';
import type { Order } from './order';

/** One side of a trade. A simulated participant's orders are not kept, and a transfer has none. */
export interface Party {
  /** Who holds the position and settles it: after a give-up, an account at the clearing member. */
  account: Account;
  /** The client code at the member that traded. It is the order's, unless the trade has been modified. */
  booked: Account;
  giveUp: GiveUpStatus | null;
  readonly order: Order | undefined;
}

export interface Trade {
  readonly id: number;
  readonly time: Instant;
  readonly contract: Contract;
  price: Ticks;
  readonly lots: number;
  readonly buy: Party;
  readonly sell: Party;
  /** The contract's trade before this one today. */
  readonly previousPrice: Ticks | null;
  /** What it traded at, if its price has been reset. */
  originalPrice: Ticks | null;
  /** An annulled trade stays on record, and its charges stand, but it is in nobody's position. */
  annulled: boolean;
}

/** A trade as it is made. A party with no order, or a simulated one, has `NO_ORDER` for its place. */
export interface Deal extends Pick<Trade, 'id' | 'time' | 'contract' | 'price' | 'lots' | 'previousPrice'> {
  readonly buyer: Account;
  readonly buyOrderPlace: number;
  readonly seller: Account;
  readonly sellOrderPlace: number;
}

export type Fill = Pick<Trade, 'contract' | 'price' | 'lots'> & Record<SideName, Account>;

export const NO_ORDER = -1;
const NO_PRICE = 2 ** 31 - 1;
const [ID, TIME, CONTRACT, PRICE, LOTS, PREVIOUS, BUYER, BUY_ORDER, SELLER, SELL_ORDER] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9,
] as const;

const partyOf = (account: Account, orderPlace: number): Party => ({
  account,
  booked: account,
  giveUp: null,
  order: orderPlace === NO_ORDER ? undefined : account.member.orders.at(orderPlace),
});

const tradeOf = (deal: Deal): Trade => ({
  id: deal.id,
  time: deal.time,
  contract: deal.contract,
  price: deal.price,
  lots: deal.lots,
  buy: partyOf(deal.buyer, deal.buyOrderPlace),
  sell: partyOf(deal.seller, deal.sellOrderPlace),
  previousPrice: deal.previousPrice,
  originalPrice: null,
  annulled: false,
});

/** Today's trades that have a real member on either side. Each is a row of numbers until someone may change it. */
export class TradeLog {
  private readonly rows = new Rows(SELL_ORDER + 1);
  private readonly contracts = new Register<Contract>();
  private readonly held = new Map<number, Trade>();
  private firstTime: Instant = 0;

  /** `accounts` has every account at its ID. */
  constructor(private readonly accounts: readonly Account[]) {}

  get length(): number {
    return this.rows.length;
  }

  /** Returns its place. */
  add(deal: Deal): number {
    const place = this.rows.add();
    if (place === 0) this.firstTime = deal.time;
    const page = this.rows.pageOf(place);
    const start = this.rows.startOf(place);
    const time = deal.time - this.firstTime;
    page[start + ID] = deal.id;
    page[start + TIME] = time;
    page[start + CONTRACT] = this.contracts.numberOf(deal.contract);
    page[start + PRICE] = deal.price;
    page[start + LOTS] = deal.lots;
    page[start + PREVIOUS] = deal.previousPrice ?? NO_PRICE;
    page[start + BUYER] = deal.buyer.id;
    page[start + BUY_ORDER] = deal.buyOrderPlace;
    page[start + SELLER] = deal.seller.id;
    page[start + SELL_ORDER] = deal.sellOrderPlace;
    const previous = deal.previousPrice ?? 0;
    const fits = fitsInRow(time) && fitsInRow(deal.price) && fitsInRow(deal.lots) && fitsInRow(previous);
    if (!fits || previous === NO_PRICE) this.held.set(place, tradeOf(deal));
    return place;
  }

  /** The trade itself, the same one every time, for whoever may change it. */
  hold(place: number): Trade {
    const trade = this.read(place);
    this.held.set(place, trade);
    return trade;
  }

  holdById(id: number): Trade | undefined {
    const place = this.placeOf(id);
    return place < 0 ? undefined : this.hold(place);
  }

  /** Oldest first. Any trade that has been corrected or given up is among them. */
  allHeld(): Trade[] {
    return [...this.held.values()].sort((a, b) => a.id - b.id);
  }

  /** -1 for a trade that is not there. */
  placeOf(id: number): number {
    return this.rows.placeOf(id);
  }

  /** What a trade now does to positions, which is quicker to read than the whole. Undefined once it is annulled. */
  fillAt(place: number): Fill | undefined {
    const held = this.held.get(place);
    if (held) return held.annulled ? undefined : { ...held, buy: held.buy.account, sell: held.sell.account };
    return {
      contract: this.contractAt(place),
      price: this.rows.get(place, PRICE),
      lots: this.rows.get(place, LOTS),
      buy: this.accountAt(place, BUYER),
      sell: this.accountAt(place, SELLER),
    };
  }

  contractAt(place: number): Contract {
    return this.contracts.at(this.rows.get(place, CONTRACT));
  }

  /** Where a side's order is in its member's log, or `NO_ORDER`. */
  orderPlaceAt(place: number, side: SideName): number {
    return this.rows.get(place, side === 'buy' ? BUY_ORDER : SELL_ORDER);
  }

  /** Only for reading: it may be a copy. */
  read(place: number): Trade {
    const held = this.held.get(place);
    if (held) return held;
    const cell = (column: number): number => this.rows.get(place, column);
    return tradeOf({
      id: cell(ID),
      time: this.firstTime + cell(TIME),
      contract: this.contractAt(place),
      price: cell(PRICE),
      lots: cell(LOTS),
      previousPrice: cell(PREVIOUS) === NO_PRICE ? null : cell(PREVIOUS),
      buyer: this.accountAt(place, BUYER),
      buyOrderPlace: cell(BUY_ORDER),
      seller: this.accountAt(place, SELLER),
      sellOrderPlace: cell(SELL_ORDER),
    });
  }

  /** Only for reading, oldest first. */
  *[Symbol.iterator](): Generator<Trade> {
    for (let place = 0; place < this.length; place++) yield this.read(place);
  }

  private accountAt(place: number, column: number): Account {
    return expectDefined(this.accounts[this.rows.get(place, column)], 'a party');
  }
}

/** Some of the day's trades, in order: those of one member. */
export class TradeList {
  private readonly places: number[] = [];

  constructor(private readonly log: TradeLog) {}

  get length(): number {
    return this.places.length;
  }

  append(place: number): void {
    this.places.push(place);
  }

  /** Puts an earlier trade in its turn, unless it is there already. */
  include(trade: Trade): void {
    const place = this.log.placeOf(trade.id);
    const before = this.places.findLastIndex((each) => each <= place);
    if (this.places[before] !== place) this.places.splice(before + 1, 0, place);
  }

  /** Only for reading: it may be a copy. */
  find(id: number): Trade | undefined {
    const place = this.log.placeOf(id);
    return this.places.lastIndexOf(place) < 0 ? undefined : this.log.read(place);
  }

  /** Every trade whose order on `side` is that of trade `id`, and maybe others. Only for reading. */
  likelySiblings(id: number, side: SideName): Trade[] {
    const { log } = this;
    const orderPlace = log.orderPlaceAt(log.placeOf(id), side);
    return this.places
      .filter((place) => log.orderPlaceAt(place, side) === orderPlace)
      .map((place) => log.read(place));
  }

  /** Only for reading: they may be copies. */
  slice(from?: number, to?: number): Trade[] {
    return this.places.slice(from, to).map((place) => this.log.read(place));
  }

  *[Symbol.iterator](): Generator<Trade> {
    for (const place of this.places) yield this.log.read(place);
  }
}
