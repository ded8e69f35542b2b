import type { Exchange } from '#main/exchange/exchange';
import type { Contract } from '#main/exchange/listing/contract';
import { BUY, opposite, sideName, type Order, type Side } from '#main/exchange/matching/order';
import type { Account } from '#main/exchange/membership/account';
import type { Retention } from '#shared/protocol/fields';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { parsePrice, type Ticks } from '#shared/units/price';
import { Random } from '#shared/units/random';
import { clampToBand } from '../../exchange/listing/contract';
import { FairValues } from './fairValues';

/** Each is one account that stands for many traders of a kind. */
const ROLES = ['makers', 'spreaders', 'value', 'momentum', 'patient', 'longs', 'shorts'] as const;
export type Role = (typeof ROLES)[number];

/** Enough to cross the widest band in the narrowest range that price reasonability allows. */
const MAX_WALK_STEPS = 60;
/** Open interest wanders by about this share of its usual level. */
const OPEN_INTEREST_SLACK = 0.15;

/** The simulated participants' accounts, what they know, and how they send orders. */
export class Crowd {
  readonly accounts: Record<Role, Account>;
  readonly fair: FairValues;
  random: Random;

  constructor(readonly exchange: Exchange) {
    const accounts = ROLES.map((role) => [role, exchange.members.participant(role)]);
    this.accounts = Object.fromEntries(accounts) as Record<Role, Account>;
    this.fair = new FairValues(exchange);
    this.random = Random.stream(exchange.seed, 'crowd');
  }

  /** A limit order, cut to the largest size allowed. The exchange may refuse it, as it may anyone's. */
  send(
    role: Role,
    contract: Contract,
    side: Side,
    lots: number,
    price: Ticks,
    retention?: Retention,
  ): Order | Refusal {
    const whole = Math.max(1, Math.min(Math.round(lots), contract.underlying.figures.maxLots));
    const terms = { side: sideName(side), lots: whole, price, retention };
    return attempt(() => this.exchange.orders.placeFor(this.accounts[role], contract, terms));
  }

  /**
   * Sends an order that must reach its price. After a shock, price reasonability refuses anything far from the
   * last trade, so the market trades its way there a range at a time.
   */
  insist(role: Role, contract: Contract, side: Side, lots: number, price: Ticks): Order | Refusal {
    for (let steps = 0; ; steps++) {
      const outcome = this.send(role, contract, side, lots, price);
      const isFar = outcome instanceof Refusal && outcome.reason === 'PRICE_NOT_REASONABLE';
      const nearest = isFar && steps < MAX_WALK_STEPS ? outcome.nearest?.[0] : undefined;
      if (nearest === undefined) return outcome;
      const step = parsePrice(nearest, contract.underlying.scale);
      if (step === clampToBand(contract, step)) {
        this.cross(contract, side, lots / 10, step, 'value', 'patient');
      } else {
        // A new base price has left the last trade outside the band, where only a market order can start from.
        const terms = { side: sideName(side), lots: 1, orderType: 'market', retention: 'ioc' } as const;
        attempt(() => this.exchange.orders.placeFor(this.accounts.value, contract, terms));
      }
    }
  }

  /** One trader shows a price and another takes it at once. Nothing is left in the book. */
  cross(contract: Contract, side: Side, lots: number, price: Ticks, first: Role, second: Role): void {
    const shown = this.send(first, contract, side, lots, price);
    if (shown instanceof Refusal || !shown.isLive) return;
    this.send(second, contract, opposite(side), shown.remaining, price, 'ioc');
    this.withdraw(shown);
  }

  withdraw(order: Order): void {
    if (order.isLive) this.exchange.matcher.cancel(order, 'USER');
  }

  /** The public tends to open positions while open interest is below its usual level, and to close them above it. */
  opensPosition({ openInterest }: Contract, usual: number): boolean {
    const shortfall = (usual - openInterest) / (OPEN_INTEREST_SLACK * usual + 1);
    return this.random.chance(0.5 + Math.tanh(shortfall) / 2);
  }
}

/** The public's longs and shorts are two accounts, so that its trades can both raise and lower open interest. */
export const publicRole = (side: Side, opens: boolean): Role =>
  (side === BUY) === opens ? 'longs' : 'shorts';
