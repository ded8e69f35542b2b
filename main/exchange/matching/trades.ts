import type { Ticks } from '#shared/units/price';
import { expectDefined, pick } from '../collections';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Account } from '../membership/account';
import { eachInSteps, mapInSteps, type ResultOfSteps, type Steps } from '../steps';
import { notePairing } from './conflicts';
import { BUY, SELL, type Order, type Side } from './order';
import { NO_ORDER, TradeLog, type Deal, type Party } from './tradeLog';

const SAVED = ['id', 'time', 'price', 'lots', 'previousPrice', 'originalPrice', 'annulled'] as const;

const placeOf = ({ account, logPlace }: Order): number => (account.simulated ? NO_ORDER : logPlace);

/** Records trades, and carries each to everything it affects. */
export class Trades {
  today: TradeLog;
  private nextId = 1;

  constructor(private readonly exchange: Exchange) {
    this.today = new TradeLog(exchange.members.accounts);
  }

  /** History leaves memory at the end of each day. */
  forgetDay(): void {
    const { members } = this.exchange;
    this.today = new TradeLog(members.accounts);
    for (const member of members.all) member.beginBooks(members.accounts, this.today);
  }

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
      const deal = {
        id,
        time: exchange.clock.now,
        contract,
        price,
        lots,
        previousPrice,
        buyer: buy.account,
        buyOrderPlace: placeOf(buy),
        seller: sell.account,
        sellOrderPlace: placeOf(sell),
      };
      this.keep(deal);
      this.announce(deal, buy.ref, sell.ref);
      exchange.compliance.onTrade(deal, buy, sell);
    }
    if (contract.kind === 'future' && (price === contract.lower || price === contract.upper)) {
      exchange.bands.onEdgeTrade(contract, price === contract.lower ? 'lower' : 'upper');
    }
  }

  /** An off-market trade by the exchange's order, as in a default. It leaves the tape, the mark, stops and bands alone. */
  transfer(contract: Contract, price: Ticks, lots: number, buyer: Account, seller: Account): void {
    const { clock, monitor } = this.exchange;
    const fill = (account: Account, side: Side): void => {
      account.position(contract).fill(side, lots, price);
      if (!account.simulated) monitor.invalidate(account.member.marginFor(contract));
    };
    fill(buyer, BUY);
    fill(seller, SELL);
    const deal = {
      id: this.nextId++,
      time: clock.now,
      contract,
      price,
      lots,
      previousPrice: null,
      buyer,
      buyOrderPlace: NO_ORDER,
      seller,
      sellOrderPlace: NO_ORDER,
    };
    contract.touch();
    if (buyer.simulated && seller.simulated) return;
    this.keep(deal);
    this.announce(deal, '', '');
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

  /** Lists it for the members that made it, and returns its place in the day's log. */
  private keep(deal: Deal): number {
    const buyer = deal.buyer.member;
    const seller = deal.seller.member;
    const place = this.today.add(deal);
    if (!buyer.simulated) buyer.trades.append(place);
    if (!seller.simulated && seller !== buyer) seller.trades.append(place);
    return place;
  }

  private announce(
    { id, contract, price, lots, buyer, seller }: Deal,
    buyRef: string,
    sellRef: string,
  ): void {
    this.exchange.emit({
      type: 'trade',
      time: this.exchange.clock.text,
      tradeId: id,
      contract: contract.symbol,
      price: contract.priceText(price),
      lots,
      buyRef: buyer.simulated ? '' : buyRef,
      sellRef: seller.simulated ? '' : sellRef,
      buyMember: buyer.simulated ? '' : buyer.member.code,
      sellMember: seller.simulated ? '' : seller.member.code,
      buyClient: buyer.simulated ? '' : buyer.code,
      sellClient: seller.simulated ? '' : seller.code,
    });
  }

  *save() {
    const saveParty = ({ account, booked, giveUp, order }: Party) => ({
      account: account.id,
      orderId: order?.id,
      ...(booked !== account && { booked: booked.id }),
      ...(giveUp && { giveUp }),
    });
    return {
      nextId: this.nextId,
      today: yield* mapInSteps(this.today, (trade) => ({
        ...pick(trade, SAVED),
        contract: trade.contract.symbol,
        buy: saveParty(trade.buy),
        sell: saveParty(trade.sell),
      })),
    };
  }

  *load(saved: ResultOfSteps<Trades['save']>, orders: ReadonlyMap<number, Order>): Steps {
    const { members, listing, compliance } = this.exchange;
    type SavedParty = (typeof saved.today)[number]['buy'];
    const bookedOf = ({ booked, account }: SavedParty): Account => members.accountById(booked ?? account);
    const orderOf = ({ orderId }: SavedParty): Order | undefined =>
      orderId === undefined ? undefined : expectDefined(orders.get(orderId), `order ${orderId}`);
    this.nextId = saved.nextId;
    yield* eachInSteps(saved.today, (each) => {
      const { id, time, price, lots, previousPrice, buy, sell } = each;
      const [buyOrder, sellOrder] = [orderOf(buy), orderOf(sell)];
      const place = this.keep({
        id,
        time,
        contract: listing.require(each.contract),
        price,
        lots,
        previousPrice,
        buyer: bookedOf(buy),
        buyOrderPlace: buyOrder?.logPlace ?? NO_ORDER,
        seller: bookedOf(sell),
        sellOrderPlace: sellOrder?.logPlace ?? NO_ORDER,
      });
      if (!each.annulled) compliance.countForDealers({ price, lots }, buyOrder, sellOrder, 1);
      const isGivenUp = [buy, sell].some(({ giveUp, booked }) => giveUp ?? booked !== undefined);
      if (!each.annulled && each.originalPrice === null && !isGivenUp) return;

      const trade = Object.assign(this.today.hold(place), pick(each, ['annulled', 'originalPrice']));
      for (const [party, { account, giveUp = null }] of [
        [trade.buy, buy],
        [trade.sell, sell],
      ] as const) {
        party.account = members.accountById(account);
        party.giveUp = giveUp;
        if (giveUp === 'approved') party.account.member.takeUp(trade);
      }
    });
  }
}
