import type { Ticks } from '#shared/units/price';
import type { Instant } from '#shared/units/time';
import { expectDefined, pick } from '../collections';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Account } from '../membership/account';
import { notePairing } from './conflicts';
import { BUY, SELL, type Order, type Side } from './order';

/** One side of a trade. A simulated participant's orders are not kept. */
export interface Party {
  account: Account;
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
}

const SAVED = ['id', 'time', 'price', 'lots', 'previousPrice'] as const;

const partyTo = (order: Order): Party => ({
  account: order.account,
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
      };
      this.keep(trade);
      this.announce(trade);
      exchange.compliance.onTrade(trade);
    }
    if (contract.kind === 'future' && (price === contract.lower || price === contract.upper)) {
      exchange.bands.onEdgeTrade(contract, price === contract.lower ? 'lower' : 'upper');
    }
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
    const buyer = trade.buy.account.member;
    const seller = trade.sell.account.member;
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
      buyMember: buy.order ? buy.account.member.code : '',
      sellMember: sell.order ? sell.account.member.code : '',
      buyClient: buy.order ? buy.account.code : '',
      sellClient: sell.order ? sell.account.code : '',
    });
  }

  save() {
    const saveParty = ({ account, order }: Party) => ({ account: account.id, orderId: order?.id });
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
    const { members, listing } = this.exchange;
    const loadParty = ({ account, orderId }: (typeof saved.today)[number]['buy']): Party => ({
      account: members.accountById(account),
      order: orderId === undefined ? undefined : expectDefined(orders.get(orderId), `order ${orderId}`),
    });
    this.nextId = saved.nextId;
    for (const trade of saved.today) {
      const { id, time, price, lots, previousPrice } = trade;
      const contract = listing.require(trade.contract);
      this.keep({
        id,
        time,
        contract,
        price,
        lots,
        buy: loadParty(trade.buy),
        sell: loadParty(trade.sell),
        previousPrice,
      });
    }
  }
}
