import { Refusal } from '#shared/protocol/refusal';
import { initialPercent } from '#shared/rulebook/goldMargins';
import { displayMoney, Money, NO_MONEY, sumMoney } from '#shared/units/money';
import { priceNumber } from '#shared/units/price';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Underlying } from '../listing/underlying';
import { BUY, legSide, SELL, type Order, type Side } from '../matching/order';
import type { Account } from '../membership/account';
import { marginOnLots } from './goldMargin';
import { standingOf } from './margin';
import type { MarginAccount } from './marginAccount';
import { marginFrom } from './marginParts';

/** Lots that could yet fill. Negative lots take an order's own back out. */
type Pending = Pick<Order, 'contract' | 'side' | 'remaining'>;

const without = ({ contract, side, remaining }: Pending): Pending => ({
  contract,
  side,
  remaining: -remaining,
});

/** A client's open orders: its spread orders one by one, and the rest added up by month and side. */
function pendingOf(account: Account, gold: Underlying): Pending[] {
  const byMonth = gold.series
    .flatMap(({ future: contract }): Pending[] => {
      const position = account.positions.get(contract);
      if (!position) return [];
      return [
        { contract, side: BUY, remaining: position.openBuyLots },
        { contract, side: SELL, remaining: position.openSellLots },
      ];
    })
    .filter(({ remaining }) => remaining > 0);
  const spreads = byMonth
    .filter(({ side }) => side === BUY)
    .flatMap(({ contract }) => contract.strategies)
    .filter((spread, i, all) => all.indexOf(spread) === i)
    .flatMap((spread) => spread.liveOrders().filter((order) => order.account === account));
  const theirLegs = spreads.flatMap(({ contract, side, remaining }) =>
    contract.legs.map((leg) => without({ contract: leg.contract, side: legSide(side, leg.sign), remaining })),
  );
  return [...byMonth, ...spreads, ...theirLegs];
}

/**
 * What a client's orders could add to its margin, at worst. A lot adds more as an outright than it can save by
 * completing a spread, so the worst case is all the buys filling or all the sells. `together` fill as one.
 */
function worstAddition(
  exchange: Exchange,
  account: Account,
  gold: Underlying,
  pending: Pending[],
  together: readonly Pending[] = [],
): Money {
  if (pending.length + together.length === 0) return NO_MONEY;
  const marginWith = (fills: readonly Pending[]): Money => {
    const netLots = new Map<Contract, number>(
      gold.series.map(({ future }) => [future, account.positions.get(future)?.netLots ?? 0]),
    );
    for (const { contract, side, remaining } of fills) {
      for (const leg of contract.legs) {
        netLots.set(leg.contract, (netLots.get(leg.contract) ?? 0) + legSide(side, leg.sign) * remaining);
      }
    }
    return marginFrom(marginOnLots(exchange, account, gold, netLots).parts).total;
  };
  const on = (kind: Contract['kind'], side: Side) =>
    pending.filter((each) => each.contract.kind === kind && each.side === side);
  const spreadCases = [[], ...[on('spread', BUY), on('spread', SELL)].filter(({ length }) => length > 0)];
  const cases = spreadCases.flatMap((spreads) => [
    [...together, ...spreads, ...on('future', BUY)],
    [...together, ...spreads, ...on('future', SELL)],
  ]);
  const now = marginWith([]);
  return Money.max(now, ...cases.filter(({ length }) => length > 0).map(marginWith)).minus(now);
}

const accountsUnder = (marginAccount: MarginAccount): Account[] =>
  [marginAccount, ...marginAccount.cleared].flatMap(({ member }) => [...member.accounts.values()]);

/** The collateral that open orders hold, at a member and at those that clear through it. */
export function heldByOrders(exchange: Exchange, marginAccount: MarginAccount): Money {
  const gold = exchange.underlyings.require('GOLD');
  const accounts = accountsUnder(marginAccount);
  return sumMoney(
    accounts.map((account) => worstAddition(exchange, account, gold, pendingOf(account, gold))),
  );
}

/** More than all open orders and `orders` could add: every lot at the highest price and at every rate there is. */
function mostAdded(
  exchange: Exchange,
  marginAccount: MarginAccount,
  gold: Underlying,
  orders: readonly Order[],
): number {
  const { rules } = exchange;
  const futures = gold.series.map(({ future }) => future);
  let lots = orders.reduce((sum, { contract, remaining }) => sum + contract.legs.length * remaining, 0);
  for (const account of accountsUnder(marginAccount)) {
    for (const future of futures) {
      const position = account.positions.get(future);
      if (position) lots += position.openBuyLots + position.openSellLots;
    }
  }
  const initial = initialPercent(rules, gold.sigma) * Math.max(1, rules.goldMargin.spreadPercent / 100);
  const rates = [initial, gold.figures.extremeLossPercent, ...Object.values(exchange.gold.imposed)];
  const lotValue =
    priceNumber(Math.max(...futures.map(({ mark }) => mark)), gold.scale) * gold.spec.multiplier;
  // Twice over, since closing one leg of a spread also takes the benefit from the other.
  return (2 * lots * lotValue * rates.reduce((sum, rate) => sum + rate)) / 100;
}

/** Refuses orders that, with positions and open orders, would take a member or its clearing member past 100%. */
export function checkGoldMargin(exchange: Exchange, orders: readonly Order[], replaces?: Order): void {
  const [first] = orders;
  if (!first) return;
  const { account, contract, side, remaining } = first;
  const gold = contract.underlying;
  const own = account.member.margin.USD;
  const tight = [...new Set([own, own.head])]
    .map((marginAccount) => standingOf(exchange, marginAccount))
    .filter((each) =>
      each.collateral.minus(each.margin.total).lt(mostAdded(exchange, each.account, gold, orders)),
    );
  if (tight.length === 0) return;

  const pending = pendingOf(account, gold);
  const others = replaces ? [...pending, without(replaces)] : pending;
  const before = worstAddition(exchange, account, gold, pending);
  const addedBy = (lots: number): Money =>
    worstAddition(exchange, account, gold, [...others, { contract, side, remaining: lots }]).minus(before);
  const added =
    orders.length > 1
      ? worstAddition(exchange, account, gold, others, orders).minus(before)
      : addedBy(remaining);
  if (added.lte(0)) return;

  for (const { account: marginAccount, margin, collateral } of tight) {
    const used = margin.total.plus(heldByOrders(exchange, marginAccount));
    const fits = (amount: Money): boolean => amount.lte(0) || used.plus(amount).lte(collateral);
    if (fits(added)) continue;
    let most = orders.length > 1 ? 0 : remaining - 1;
    while (most > 0 && !fits(addedBy(most))) most--;
    const nearest = most > 0 ? [String(first.filled + most)] : undefined;
    const message =
      `With positions and open orders, member ${marginAccount.member.code} would need ` +
      `${displayMoney(used.plus(added), 'USD')} of margin. IIBX allows no more than its collateral of ` +
      `${displayMoney(collateral, 'USD')}.${nearest ? ` Most lots that fit: ${nearest[0]}.` : ''}`;
    throw new Refusal('MARGIN_SHORT', message, 'lots', nearest);
  }
}
