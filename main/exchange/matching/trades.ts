import type { GiveUpStatus } from '#shared/protocol/views/corrections';
import type { Ticks } from '#shared/units/price';
import type { Instant } from '#shared/units/time';
import { expectDefined, pick } from '../collections';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Account } from '../membership/account';
import { notePairing } from './conflicts';
import { BUY, SELL, type Order, type Side } from './order';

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

const SAVED = ['id', 'time', 'price', 'lots', 'previousPrice', 'originalPrice', 'annulled'] as const;

const partyTo = (order: Order): Party => ({
  account: order.account,
  booked: order.account,
  giveUp: null,
  order: order.account.simulated ? undefined : order,
});

/** Records trades, and carries each to everything it affects. */
export class Trades {
  /** Today's trades that have a real member on either side. */
  today: Trade[] = [];
  private nextId = 1;

  constructor(private readonly exchange: Exchange) {}

  /** A trade in a future or option. `side` is the side on which `taker` trades it. */
  print(contract: Contract, price: Ticks, lots: number, side: Side, taker: Order, maker: Order): void {
    const { exchange } = this;
    const buy = side === BUY ? taker : maker;
    const sell = side === BUY ? maker : taker;
    const previousPrice = contract.stats.last?.price ?? null;
    this.show(contract, price, lots, side);
    const id = this.nextId++;

    if (contract.mark !== price) exchange.monitor.moveMark(contract, price);
    exchange.monitor.onFill(buy.account.position(contract).fill(BUY, lots, price), lots);
    exchange.monitor.onFill(sell.account.position(contract).fill(SELL, lots, price), lots);
    notePairing(exchange, contract, buy.account, sell.account, lots);

    if (!buy.account.simulated || !sell.account.simulated) {
      const time = exchange.clock.now;
      const trade = {
        id,
        time,
        contract,
        price,
        lots,
        buy: partyTo(buy),
        sell: partyTo(sell),
        previousPrice,
        originalPrice: null,
        annulled: false,
      };
      this.keep(trade);
      this.announce(trade);
      exchange.compliance.onTrade(trade);
    }
    if (contract.kind === 'future' && (price === contract.lower || price === contract.upper)) {
      exchange.bands.onEdgeTrade(contract, price === contract.lower ? 'lower' : 'upper');
    }
  }

  /** An off-market trade by the exchange's order, as in a default. It leaves the tape, the mark, stops and bands alone. */
  transfer(contract: Contract, price: Ticks, lots: number, buyer: Account, seller: Account): void {
    const { clock, monitor } = this.exchange;
    const party = (account: Account, side: Side): Party => {
      account.position(contract).fill(side, lots, price);
      if (!account.simulated) monitor.invalidate(account.member.marginFor(contract));
      return { account, booked: account, giveUp: null, order: undefined };
    };
    const [buy, sell] = [party(buyer, BUY), party(seller, SELL)];
    const trade = {
      id: this.nextId++,
      time: clock.now,
      contract,
      price,
      lots,
      buy,
      sell,
      previousPrice: null,
      originalPrice: null,
      annulled: false,
    };
    contract.touch();
    if (buyer.simulated && seller.simulated) return;
    this.keep(trade);
    this.announce(trade);
  }

  /** A strategy's own statistics. It goes just before its legs' trades, and takes the first one's number. */
  printStrategy(strategy: Contract, price: Ticks, lots: number, side: Side): void {
    this.show(strategy, price, lots, side);
  }

  private show(contract: Contract, price: Ticks, lots: number, aggressor: Side): void {
    contract.stats.record({ tradeId: this.nextId, time: this.exchange.clock.now, price, lots, aggressor });
    contract.stops.collect(price, this.exchange.matcher.fired);
    contract.touch();
  }

  private keep(trade: Trade): void {
    const buyer = trade.buy.booked.member;
    const seller = trade.sell.booked.member;
    this.today.push(trade);
    if (!buyer.simulated) buyer.trades.push(trade);
    if (!seller.simulated && seller !== buyer) seller.trades.push(trade);
  }

  private announce({ id, contract, price, lots, buy, sell }: Trade): void {
    this.exchange.emit({
      type: 'trade',
      time: this.exchange.clock.text,
      tradeId: id,
      contract: contract.symbol,
      price: contract.priceText(price),
      lots,
      buyRef: buy.order?.ref ?? '',
      sellRef: sell.order?.ref ?? '',
      buyMember: buy.account.simulated ? '' : buy.account.member.code,
      sellMember: sell.account.simulated ? '' : sell.account.member.code,
      buyClient: buy.account.simulated ? '' : buy.account.code,
      sellClient: sell.account.simulated ? '' : sell.account.code,
    });
  }

  save() {
    const saveParty = ({ account, booked, giveUp, order }: Party) => ({
      account: account.id,
      orderId: order?.id,
      ...(booked !== account && { booked: booked.id }),
      ...(giveUp && { giveUp }),
    });
    return {
      nextId: this.nextId,
      today: this.today.map((trade) => ({
        ...pick(trade, SAVED),
        contract: trade.contract.symbol,
        buy: saveParty(trade.buy),
        sell: saveParty(trade.sell),
      })),
    };
  }

  load(saved: ReturnType<Trades['save']>, orders: ReadonlyMap<number, Order>): void {
    const { members, listing, compliance } = this.exchange;
    const loadParty = ({ account, booked, giveUp, orderId }: (typeof saved.today)[number]['buy']): Party => ({
      account: members.accountById(account),
      booked: members.accountById(booked ?? account),
      giveUp: giveUp ?? null,
      order: orderId === undefined ? undefined : expectDefined(orders.get(orderId), `order ${orderId}`),
    });
    this.nextId = saved.nextId;
    for (const each of saved.today) {
      const { id, time, price, lots, previousPrice, originalPrice, annulled } = each;
      const contract = listing.require(each.contract);
      const [buy, sell] = [loadParty(each.buy), loadParty(each.sell)];
      const trade = { id, time, contract, price, lots, buy, sell, previousPrice, originalPrice, annulled };
      this.keep(trade);
      for (const { giveUp, account } of [buy, sell]) if (giveUp === 'approved') account.member.takeUp(trade);
      if (!annulled) compliance.countForDealers(trade, 1);
    }
  }
}
