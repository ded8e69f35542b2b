import { NO_MONEY, type Money } from '#shared/units/money';
import type { Ticks } from '#shared/units/price';
import type { Exchange } from '../exchange';
import type { Order } from '../matching/order';
import type { Account } from '../membership/account';
import type { MarginAccount } from '../risk/marginAccount';
import { Collateral } from './collateral';
import { Concentration } from './concentration';
import { DefaultCalls } from './defaultCalls';
import { Deliveries } from './deliveries';
import { pendingDeliveryPayments } from './deliveryView';
import { GoldFunds } from './goldFunds';
import { checkGoldOrder } from './orderChecks';
import { Shortfalls } from './shortfalls';
import { Vault } from './vault';

/** What IIBX has that BSE does not: collateral other than cash, delivery and default. */
export class Gold {
  readonly funds: GoldFunds;
  readonly vault = new Vault();
  readonly collateral: Collateral;
  readonly concentration: Concentration;
  readonly deliveries: Deliveries;
  readonly shortfalls: Shortfalls;
  readonly calls: DefaultCalls;
  /** Additional and special margins, which stand until the operator lifts them. */
  imposed = { additionalPercent: 0, specialLongPercent: 0, specialShortPercent: 0 };
  /** Today's tier 6 prices, by contract. */
  staffPrices = new Map<string, Ticks>();

  constructor(private readonly exchange: Exchange) {
    this.funds = new GoldFunds(exchange);
    this.collateral = new Collateral(exchange);
    this.concentration = new Concentration(exchange);
    this.deliveries = new Deliveries(exchange);
    this.shortfalls = new Shortfalls(exchange);
    this.calls = new DefaultCalls(exchange);
    exchange.clearing.funds.pendingSources.push(({ member, currency }) =>
      currency === 'USD' ? pendingDeliveryPayments(exchange, member) : [],
    );
  }

  beginDay(): void {
    this.collateral.beginDay();
    this.deliveries.beginDay();
    this.shortfalls.beginDay();
  }

  /** For each day that IIBX traded, once its prices are settled and its positions carried forward. */
  endDay(): void {
    this.staffPrices.clear();
    this.deliveries.endDay();
    this.concentration.endDay();
  }

  /** What one member's own USD collateral counts for. */
  collateralOf({ member, cash }: MarginAccount): Money {
    return this.collateral.itemsOf(member).length === 0 ? cash : this.collateral.worth(member).total;
  }

  deliveryMarginOf(account: Account): Money {
    let margin = NO_MONEY;
    for (const delivery of this.deliveries.all) {
      if (delivery.stage !== 'done') margin = margin.plus(this.deliveries.marginIn(delivery, account));
    }
    return margin;
  }

  /** Runs just before the risk reduction check. */
  checkOrders(orders: readonly Order[], replaces?: Order): void {
    for (const order of orders) checkGoldOrder(this.exchange, order, replaces);
  }

  save() {
    return {
      funds: this.funds.save(),
      vault: this.vault.save(),
      collateral: this.collateral.save(),
      concentration: this.concentration.save(),
      deliveries: structuredClone(this.deliveries.all),
      shortfalls: this.shortfalls.save(),
      calls: this.calls.save(),
      imposed: this.imposed,
      staffPrices: [...this.staffPrices],
    };
  }

  load(saved: ReturnType<Gold['save']>): void {
    this.funds.load(saved.funds);
    this.vault.load(saved.vault);
    this.collateral.load(saved.collateral);
    this.concentration.load(saved.concentration);
    this.deliveries.all = structuredClone(saved.deliveries);
    this.shortfalls.load(saved.shortfalls);
    this.calls.load(saved.calls);
    this.imposed = saved.imposed;
    this.staffPrices = new Map(saved.staffPrices);
  }
}
