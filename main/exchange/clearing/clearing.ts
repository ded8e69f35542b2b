import { moneyText, type Money } from '#shared/units/money';
import { formatDate } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { MarginAccount } from '../risk/marginAccount';

export class Clearing {
  readonly funds = {
    post: (account: MarginAccount, amount: Money, description: string): void => {
      if (amount.isZero()) return;
      account.cash = account.cash.plus(amount);
      this.exchange.emit({
        type: 'funds.moved',
        time: this.exchange.clock.text,
        member: account.member.code,
        currency: account.currency,
        amount: moneyText(amount),
        balance: moneyText(account.cash),
        description,
      });
    },
  };

  constructor(private readonly exchange: Exchange) {}

  beginDay(): void {}

  settleDay(): void {
    const { clock } = this.exchange;
    this.exchange.emit({ type: 'day.settled', time: clock.text, date: formatDate(clock.today) });
  }

  save() {
    return {};
  }

  load(saved: ReturnType<Clearing['save']>): void {
    void saved;
  }
}
