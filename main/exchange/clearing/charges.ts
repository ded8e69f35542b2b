import type { ChargeView } from '#shared/protocol/views/clearing';
import type { Rules } from '#shared/rulebook/figures';
import { CRORE, displayMoney, Money, moneyText, NO_MONEY, roundMoney, sumMoney } from '#shared/units/money';
import { formatDate, lastDayOf, monthOf, type Day, type Month } from '#shared/units/time';
import { groupBy } from '../collections';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Account } from '../membership/account';
import type { Member } from '../membership/member';
import { eachInSteps, type Steps } from '../steps';
import type { SettlementPrices } from './prices';
import { tradedValue } from './settlementPrice';

type Category = ChargeView['category'];

/** Each member's turnover so far in one month, in rupees, by `turnoverKey`. */
export interface MonthlyTurnover {
  readonly month: Month;
  readonly totals: Readonly<Record<string, string>>;
}

export interface Charge {
  readonly account: Account;
  readonly category: Category;
  readonly turnover: Money;
  readonly amount: Money;
  readonly due: Day;
  readonly working: string;
}

const turnoverKey = (member: Member, category: Category): string => `${category} ${member.code}`;

function categoryOf({ kind, underlying: { family } }: Contract): Category {
  if (family !== 'currency' && family !== 'cross') return 'interestRate';
  return kind === 'future' ? 'currencyFutures' : 'currencyOptions';
}

function slabsOf({ charges }: Rules, category: Category): Rules['charges']['futuresSlabs'] {
  if (category === 'currencyFutures') return charges.futuresSlabs;
  const rupeesPerCrore =
    category === 'currencyOptions' ? charges.optionsPerCrore : charges.interestRatePerCrore;
  return [{ fromCrore: 0, rupeesPerCrore }];
}

/** The parts of a month's turnover between two levels, each at its own slab's rate. */
function slabParts(rules: Rules, category: Category, from: Money, to: Money) {
  return slabsOf(rules, category).flatMap(({ fromCrore, rupeesPerCrore }, index, slabs) => {
    const end = (slabs[index + 1]?.fromCrore ?? Infinity) * CRORE;
    const turnover = Money.min(to, end).minus(Money.max(from, fromCrore * CRORE));
    return turnover.gt(0) ? [{ turnover, rupeesPerCrore }] : [];
  });
}

/** What a whole month's turnover costs. */
export const monthlyCharge = (rules: Rules, category: Category, turnover: Money): Money =>
  roundMoney(
    sumMoney(
      slabParts(rules, category, NO_MONEY, turnover).map((part) => part.turnover.times(part.rupeesPerCrore)),
    ).div(CRORE),
  );

/**
 * Today's turnover on BSE in rupees: a future counts at its value, and an option at its premium. A trade counts
 * for the member that made it and at the price it was made, even if it is then given up, reset or annulled.
 */
function* clientTurnovers({ trades }: Exchange, prices: SettlementPrices) {
  const tallies = new Map<Account, Map<Contract, { lots: number; ticks: number }>>();
  yield* eachInSteps(trades.today, ({ contract, price, originalPrice, lots, buy, sell }) => {
    if (contract.underlying.venue.name !== 'BSE' || !prices.series.has(contract.series)) return;
    for (const { booked: account } of [buy, sell]) {
      if (account.simulated) continue;
      const byContract = tallies.get(account) ?? new Map<Contract, { lots: number; ticks: number }>();
      const tally = byContract.get(contract) ?? { lots: 0, ticks: 0 };
      tally.lots += lots;
      tally.ticks += lots * (originalPrice ?? price);
      tallies.set(account, byContract.set(contract, tally));
    }
  });
  return [...tallies]
    .sort(([a], [b]) => a.id - b.id)
    .flatMap(([account, byContract]) =>
      [...groupBy(byContract, ([contract]) => categoryOf(contract))].map(([category, rows]) => {
        const values = rows.map(([contract, { lots, ticks }]) =>
          tradedValue(contract, ticks, lots).times(prices.rateOf(contract)),
        );
        return { account, category, turnover: roundMoney(sumMoney(values)) };
      }),
    )
    .filter(({ turnover }) => turnover.gt(0));
}

function workingOf(rules: Rules, category: Category, before: Money, after: Money): string {
  const parts = slabParts(rules, category, before, after);
  const rates = parts.map(({ turnover, rupeesPerCrore }) => {
    const rate = `Rs ${rupeesPerCrore} a crore`;
    return parts.length > 1 ? `${rate} on ${displayMoney(turnover, 'INR')}` : rate;
  });
  const shared = parts.length > 1 ? ', shared among its clients by turnover' : '';
  return `The member's turnover this month went from ${displayMoney(before, 'INR')} to ${displayMoney(after, 'INR')}: ${rates.join(' and ')}${shared}.`;
}

/**
 * The day's transaction charges. A member's is what the day adds to its month's bill, so the days add up to that
 * bill exactly, and its clients share it by turnover.
 */
export function* accrueCharges(
  exchange: Exchange,
  prices: SettlementPrices,
  earlier: MonthlyTurnover,
): Steps<{ charges: Charge[]; turnover: MonthlyTurnover }> {
  const { rules, clock, venues } = exchange;
  const month = monthOf(clock.today);
  const totals = earlier.month === month ? { ...earlier.totals } : {};
  const due = venues.BSE.calendar.addBusinessDays(lastDayOf(month), 1);
  const charges: Charge[] = [];
  const groups = groupBy(yield* clientTurnovers(exchange, prices), ({ account, category }) =>
    turnoverKey(account.member, category),
  );
  for (const [key, clients] of groups) {
    const category = clients[0]?.category ?? 'interestRate';
    const today = sumMoney(clients.map(({ turnover }) => turnover));
    const before = new Money(totals[key] ?? 0);
    const after = before.plus(today);
    const bill = monthlyCharge(rules, category, after).minus(monthlyCharge(rules, category, before));
    const working = workingOf(rules, category, before, after);
    const shareUpTo = (turnover: Money): Money => roundMoney(bill.times(turnover).div(today));
    let counted = NO_MONEY;
    for (const client of clients) {
      const amount = shareUpTo(counted.plus(client.turnover)).minus(shareUpTo(counted));
      counted = counted.plus(client.turnover);
      charges.push({ ...client, amount, due, working });
    }
    totals[key] = moneyText(after);
    yield;
  }
  return { charges, turnover: { month, totals } };
}

export const chargeView = ({ account, category, turnover, amount, due, working }: Charge): ChargeView => ({
  member: account.member.code,
  client: account.code,
  category,
  turnover: moneyText(turnover),
  amount: moneyText(amount),
  due: formatDate(due),
  working,
});
