import type { LedgerEntryView, PendingPaymentView } from '#shared/protocol/views/clearing';
import { Money, moneyText, NO_MONEY, roundMoney, type Currency } from '#shared/units/money';
import { formatInstant, instantAt, timeOfDay, type Day, type Instant } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { MarginAccount } from '../risk/marginAccount';

const PAYMENT_TIMES: Record<Currency, { payIn: number; payOut: number }> = {
  INR: { payIn: timeOfDay(8, 30), payOut: timeOfDay(8, 30) },
  USD: { payIn: timeOfDay(15), payOut: timeOfDay(18) },
};

/** What one client owes in a payment. It counts in the member's margin until the payment is made. */
export interface Owed {
  readonly account: number;
  readonly losses: string;
  readonly premium: string;
}

/** Plain data, so that it can be saved as it is. */
export interface Payment {
  readonly member: string;
  readonly currency: Currency;
  readonly description: string;
  /** Positive is paid out to the member. */
  readonly amount: string;
  readonly due: Day;
  /** The day whose obligations it settles; null for charges. */
  readonly tradeDay: Day | null;
  readonly owed: readonly Owed[];
}

interface Hold {
  readonly key: string;
  readonly member: string;
  readonly currency: Currency;
  readonly description: string;
  readonly tradeDay: Day;
  readonly limit: string;
  kept: string;
}

function dueAt({ currency, amount, due }: Payment): Instant {
  const { payIn, payOut } = PAYMENT_TIMES[currency];
  return instantAt(due, Number(amount) > 0 ? payOut : payIn);
}

const concerns = (item: Payment | Hold, { member, currency }: MarginAccount): boolean =>
  item.member === member.code && item.currency === currency;

/** Members' cash: every movement of it, and the payments that are still to be made. */
export class Funds {
  /** Since the last settled day, whose record has the ones before. */
  ledger: LedgerEntryView[] = [];
  /** Payments that other parts of the exchange will make themselves, for the list of what is to come. */
  readonly pendingSources: ((account: MarginAccount) => PendingPaymentView[])[] = [];
  private payments: Payment[] = [];
  private holds: Hold[] = [];

  constructor(private readonly exchange: Exchange) {
    exchange.agenda.define('funds.pay', () => this.payWhatIsDue());
  }

  /** Moves cash now. A debit is taken whole, even if that leaves the cash below zero. */
  post(account: MarginAccount, amount: Money, description: string): void {
    const rounded = roundMoney(amount);
    if (rounded.isZero()) return;
    account.cash = account.cash.plus(rounded);
    const entry = {
      time: this.exchange.clock.text,
      member: account.member.code,
      currency: account.currency,
      description,
      amount: moneyText(rounded),
      balance: moneyText(account.cash),
    };
    this.ledger.push(entry);
    this.exchange.monitor.invalidate(account);
    this.exchange.emit({ type: 'funds.moved', ...entry });
  }

  /** Adds payments. A member's charges for one month gather into one. */
  schedule(payments: readonly Payment[]): void {
    for (const payment of payments) {
      const isSameBill = (other: Payment): boolean =>
        other.tradeDay === null &&
        other.member === payment.member &&
        other.description === payment.description;
      const index = payment.tradeDay === null ? this.payments.findIndex(isSameBill) : -1;
      const [bill] = index < 0 ? [] : this.payments.splice(index, 1);
      this.payments.push({
        ...payment,
        amount: moneyText(new Money(payment.amount).plus(bill?.amount ?? 0)),
      });
      this.block(payment, 1);
    }
    this.makeAppointments();
  }

  /** Keeps back up to `amount` of the member's pay-out for today's trading, until `release`. */
  withhold(key: string, { member, currency }: MarginAccount, amount: Money, description: string): void {
    const tradeDay = this.exchange.clock.today;
    this.holds.push({
      key,
      member: member.code,
      currency,
      description,
      tradeDay,
      limit: moneyText(amount),
      kept: '0.00',
    });
  }

  release(key: string): void {
    const released = this.holds.filter((hold) => hold.key === key);
    this.holds = this.holds.filter((hold) => hold.key !== key);
    for (const hold of released)
      this.post(this.accountOf(hold), new Money(hold.kept), `Released: ${hold.description}`);
  }

  /** Moves any payment that a new holiday has caught to the next business day. */
  followCalendar(): void {
    const { BSE, IIBX } = this.exchange.venues;
    this.payments = this.payments.map((payment) => {
      const { calendar } = payment.currency === BSE.currency ? BSE : IIBX;
      return { ...payment, due: calendar.addBusinessDays(payment.due - 1, 1) };
    });
    this.makeAppointments();
  }

  pendingFor(account: MarginAccount): PendingPaymentView[] {
    const row = (description: string, amount: string, at: string | null): PendingPaymentView => ({
      member: account.member.code,
      currency: account.currency,
      description,
      amount,
      dueAt: at,
    });
    const dated = this.payments
      .filter((payment) => concerns(payment, account) && Number(payment.amount) !== 0)
      .map((payment) => row(payment.description, payment.amount, formatInstant(dueAt(payment))))
      .concat(this.pendingSources.flatMap((source) => source(account)))
      .sort((a, b) => Date.parse(`${a.dueAt}Z`) - Date.parse(`${b.dueAt}Z`));
    const withheld = this.holds.filter((hold) => concerns(hold, account) && Number(hold.kept) > 0);
    return [
      ...dated,
      ...withheld.map(({ description, kept }) => row(`Withheld: ${description}`, kept, null)),
    ];
  }

  save() {
    return {
      ledger: [...this.ledger],
      payments: [...this.payments],
      holds: this.holds.map((hold) => ({ ...hold })),
    };
  }

  load(saved: ReturnType<Funds['save']>): void {
    this.ledger = [...saved.ledger];
    this.payments = [...saved.payments];
    this.holds = saved.holds.map((hold) => ({ ...hold }));
    for (const payment of this.payments) this.block(payment, 1);
  }

  private accountOf({ member, currency }: Payment | Hold): MarginAccount {
    return this.exchange.members.require(member).margin[currency];
  }

  private makeAppointments(): void {
    const { agenda } = this.exchange;
    for (const at of new Set(this.payments.map(dueAt))) {
      if (!agenda.has('funds.pay', String(at))) agenda.schedule(at, 'funds.pay', String(at));
    }
  }

  private payWhatIsDue(): void {
    const { now } = this.exchange.clock;
    const due = this.payments.filter((payment) => dueAt(payment) <= now);
    this.payments = this.payments.filter((payment) => dueAt(payment) > now);
    for (const payment of due) {
      const account = this.accountOf(payment);
      let left = new Money(payment.amount);
      this.block(payment, -1);
      this.post(account, left, payment.description);
      for (const hold of this.holds) {
        if (hold.tradeDay !== payment.tradeDay || !concerns(hold, account)) continue;
        const kept = Money.max(0, Money.min(left, new Money(hold.limit).minus(hold.kept)));
        hold.kept = moneyText(kept.plus(hold.kept));
        left = left.minus(kept);
        this.post(account, kept.neg(), `Withheld: ${hold.description}`);
      }
    }
  }

  private block(payment: Payment, sign: 1 | -1): void {
    const marginAccount = this.accountOf(payment);
    for (const owed of payment.owed) {
      const account = this.exchange.members.accountById(owed.account);
      const before = marginAccount.unpaid.get(account);
      const losses = (before?.losses ?? NO_MONEY).plus(new Money(owed.losses).times(sign));
      const premium = (before?.premium ?? NO_MONEY).plus(new Money(owed.premium).times(sign));
      if (losses.isZero() && premium.isZero()) marginAccount.unpaid.delete(account);
      else marginAccount.unpaid.set(account, { losses, premium });
    }
    this.exchange.monitor.invalidate(marginAccount);
  }
}
