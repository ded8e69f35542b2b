import { Money, moneyText, sumMoney } from '#shared/units/money';
import { displayDate, displayMonth, monthOf, type Day } from '#shared/units/time';
import { groupBy } from '../collections';
import type { Account } from '../membership/account';
import type { Charge } from './charges';
import type { Owed, Payment } from './funds';
import type { Obligation } from './obligations';

type ClientObligation = Obligation & { readonly party: Account };

const isClients = (obligation: Obligation): obligation is ClientObligation =>
  typeof obligation.party !== 'string';

const net = (items: readonly { amount: Money }[]): Money => sumMoney(items.map(({ amount }) => amount));

/** Netted as margin is during the day: within one client and underlying, with premium apart from losses. */
function owedBy(account: Account, obligations: readonly Obligation[]): Owed[] {
  const shortfall = (isPremium: boolean): Money => {
    const alike = obligations.filter(({ kind }) => (kind === 'premium') === isPremium);
    const portfolios = groupBy(alike, ({ contract }) => contract.underlying);
    return sumMoney([...portfolios.values()].map((portfolio) => Money.max(0, net(portfolio).neg())));
  };
  const losses = shortfall(false);
  const premium = shortfall(true);
  if (losses.isZero() && premium.isZero()) return [];
  return [{ account: account.id, losses: moneyText(losses), premium: moneyText(premium) }];
}

/** A member pays or receives one net amount for each currency and due day. */
export function obligationPayments(obligations: readonly Obligation[], tradeDay: Day): Payment[] {
  const keyOf = ({ party, contract, due }: ClientObligation): string =>
    `${party.member.id} ${contract.underlying.venue.currency} ${due}`;
  return [...groupBy(obligations.filter(isClients), keyOf).values()].flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    const amount = net(group);
    const isFinal = group.every(({ kind }) => kind === 'final' || kind === 'exercise');
    return {
      member: first.party.member.code,
      currency: first.contract.underlying.venue.currency,
      description: `${amount.gt(0) ? 'Pay-out' : 'Pay-in'} for the ${isFinal ? 'expiry' : 'settlement'} of ${displayDate(tradeDay)}`,
      amount: moneyText(amount),
      due: first.due,
      tradeDay,
      owed: [...groupBy(group, ({ party }) => party)].flatMap(([account, own]) => owedBy(account, own)),
    };
  });
}

export function chargePayments(charges: readonly Charge[], tradeDay: Day): Payment[] {
  return [...groupBy(charges, ({ account }) => account.member)].map(([member, group]) => ({
    member: member.code,
    currency: 'INR',
    description: `Transaction charges for ${displayMonth(monthOf(tradeDay))}`,
    amount: moneyText(net(group).neg()),
    due: group[0]?.due ?? tradeDay,
    tradeDay: null,
    owed: [],
  }));
}
