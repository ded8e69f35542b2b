import type { ExchangeRequest } from '#shared/protocol/requests';
import type { Exchange } from '../exchange';
import type { Order } from '../matching/order';
import type { Trade } from '../matching/trades';
import type { Account } from '../membership/account';
import type { Origin } from '../orders/checks';

/** The members' own controls and the exchange's procedures. */
export class Compliance {
  constructor(readonly exchange: Exchange) {}

  beginDay(): void {}

  /** The "client and user" step of the checks. */
  readonly checkOrigin: (account: Account, origin: Origin) => void = () => {};
  /** The "member's own limits" step. `replaces` is the live order that a modify would change. */
  readonly checkLimits: (orders: readonly Order[], replaces?: Order) => void = () => {};
  /** Lots of a member's order became open, or with a negative number filled or were cancelled. Also runs on load. */
  readonly onOpenLots: (order: Order, lots: number) => void = () => {};
  readonly onTrade: (trade: Trade) => void = () => {};
  /** After every accepted command other than order entry. */
  readonly afterCommand: (request: ExchangeRequest) => void = () => {};

  save() {
    return {};
  }

  /** Runs after members are loaded, and before orders and trades. */
  load(saved: ReturnType<Compliance['save']>): void {
    void saved;
  }
}
