import { concentrationPercent } from '#shared/rulebook/goldMargins';
import { Money, moneyText, NO_MONEY, percentOf, sumMoney } from '#shared/units/money';
import type { Exchange } from '../exchange';
import type { Account } from '../membership/account';
import type { Member } from '../membership/member';
import { markedLotValue } from '../risk/valuation';
import { goldOf } from './delivery';
import { dollars } from './goldChecks';

interface Charge {
  readonly amount: string;
  readonly working: string;
}

/** Annexure 2. It is worked out at each day's settlement prices, and stands through the next trading day. */
export class Concentration {
  private clients = new Map<number, Charge>();
  private members = new Map<string, Charge>();

  constructor(private readonly exchange: Exchange) {}

  onClient(account: Account): Charge | undefined {
    return this.clients.get(account.id);
  }

  onMember(member: Member): Charge | undefined {
    return this.members.get(member.code);
  }

  endDay(): void {
    const futures = goldOf(this.exchange).series.map(({ future }) => future);
    const openInterest = sumMoney(futures.map((future) => markedLotValue(future).times(future.openInterest)));
    const chargeOn = (level: 'client' | 'member', value: Money): Charge | undefined => {
      const percent = concentrationPercent(
        this.exchange.rules.gold.concentration[level],
        value,
        openInterest,
      );
      if (percent === 0) return undefined;
      const share = moneyText(value.times(100).div(openInterest));
      const working = `${percent}% of ${dollars(value)}, which was ${share}% of open interest at the last close`;
      return { amount: moneyText(percentOf(value, percent)), working };
    };
    this.clients.clear();
    this.members.clear();
    for (const member of this.exchange.members.all) {
      let long = NO_MONEY;
      let short = NO_MONEY;
      for (const account of member.accounts.values()) {
        const values = futures.flatMap((future) => {
          const lots = account.positions.get(future)?.netLots;
          return lots ? [markedLotValue(future).times(lots)] : [];
        });
        if (values.length === 0) continue;
        long = long.plus(sumMoney(values.filter((value) => value.gt(0))));
        short = short.minus(sumMoney(values.filter((value) => value.lt(0))));
        const charge = chargeOn('client', sumMoney(values).abs());
        if (charge) this.clients.set(account.id, charge);
      }
      const charge = chargeOn('member', Money.max(long, short));
      if (charge) this.members.set(member.code, charge);
    }
  }

  save() {
    return { clients: [...this.clients], members: [...this.members] };
  }

  load(saved: ReturnType<Concentration['save']>): void {
    this.clients = new Map(saved.clients);
    this.members = new Map(saved.members);
  }
}
