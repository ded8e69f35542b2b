import { NO_MONEY, type Money } from '#shared/units/money';
import type { Exchange } from '../exchange';
import type { Order } from '../matching/order';
import type { Account } from '../membership/account';
import type { MarginAccount } from '../risk/marginAccount';

/** What IIBX has that BSE does not: collateral other than cash, delivery and default. */
export class Gold {
  constructor(readonly exchange: Exchange) {}

  beginDay(): void {}

  endDay(): void {}

  /** What one member's own USD collateral counts for. */
  collateralOf(account: MarginAccount): Money {
    return account.cash;
  }

  readonly deliveryMarginOf: (account: Account) => Money = () => NO_MONEY;

  /** Runs just before the risk reduction check. */
  readonly checkOrders: (orders: readonly Order[], replaces?: Order) => void = () => {};

  save() {
    return {};
  }

  load(saved: ReturnType<Gold['save']>): void {
    void saved;
  }
}
