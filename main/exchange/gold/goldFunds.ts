import { Money, moneyText, NO_MONEY } from '#shared/units/money';
import type { Exchange } from '../exchange';
import type { Member } from '../membership/member';

const HOUSE_ACCOUNTS = ['guaranteeFund', 'awareness', 'administration', 'paidIn', 'outside'] as const;

/** `paidIn` holds buyers' funds until the pay-out. `outside` stands for simulated participants and banks. */
export type HouseAccount = (typeof HOUSE_ACCOUNTS)[number];
export type Payee = HouseAccount | Member;

/** IIBX's own dollars. Every payment has two sides, so these and the members' cash keep a constant sum. */
export class GoldFunds {
  private readonly balances = new Map<HouseAccount, Money>();

  constructor(private readonly exchange: Exchange) {}

  /** A negative amount goes the other way. */
  pay(from: Payee, to: Payee, amount: Money, description: string): void {
    if (amount.isZero()) return;
    this.post(from, amount.neg(), description);
    this.post(to, amount, description);
  }

  private post(payee: Payee, amount: Money, description: string): void {
    if (typeof payee === 'string') this.balances.set(payee, amount.plus(this.balances.get(payee) ?? 0));
    else if (payee.simulated) this.post('outside', amount, description);
    else this.exchange.clearing.funds.post(payee.margin.USD, amount, description);
  }

  save(): Record<HouseAccount, string> {
    const entries = HOUSE_ACCOUNTS.map((name) => [name, moneyText(this.balances.get(name) ?? NO_MONEY)]);
    return Object.fromEntries(entries) as Record<HouseAccount, string>;
  }

  load(saved: Record<HouseAccount, string>): void {
    for (const name of HOUSE_ACCOUNTS) this.balances.set(name, new Money(saved[name]));
  }
}
