import { Refusal } from '#shared/protocol/refusal';
import { allocateFifo, displayGrade } from '#shared/rulebook/goldDelivery';
import { sumOf } from '#shared/units/counts';
import { displayLots, Money, moneyText, NO_MONEY, sumMoney } from '#shared/units/money';
import { groupBy } from '../collections';
import type { Exchange } from '../exchange';
import type { Account } from '../membership/account';
import { accountOf, matchValue, type Delivery, type Intention, type Match } from './delivery';
import { dollars, nearestLots, whyUnaffordable } from './goldChecks';

interface Share {
  readonly match: Match;
  readonly lots: number;
}

const lotsIn = (shares: readonly Share[]): number => sumOf(shares, ({ lots }) => lots);

/** The first `lots` of what is owed, in order of matching. */
function earliest(owed: readonly Share[], lots: number): Share[] {
  const allocated = allocateFifo(
    owed.map((share) => share.lots),
    lots,
  );
  return owed.map(({ match }, i) => ({ match, lots: allocated[i] ?? 0 })).filter((share) => share.lots > 0);
}

const owedBy = ({ matches }: Delivery, { account, side }: Intention): Share[] =>
  matches
    .filter((match) => match[side].party === account && match[side].paidIn < match.lots)
    .map((match) => ({ match, lots: match.lots - match[side].paidIn }));

export function takeReceipts(
  { gold }: Exchange,
  from: Account | 'outside',
  match: Match,
  lots: number,
): void {
  gold.vault.move(from, 'paidIn', match, lots);
  match.sell.paidIn += lots;
}

/** Brings a buyer's funds to what its paid-in lots cost at the present price. */
export function trueUpFunds(exchange: Exchange, delivery: Delivery, match: Match, description: string): void {
  const funds = matchValue(exchange, delivery, match, match.buy.paidIn);
  const payer = accountOf(exchange, match.buy.party)?.member ?? 'outside';
  exchange.gold.funds.pay(payer, 'paidIn', funds.minus(match.funds), description);
  match.funds = moneyText(funds);
}

function payInReceipts(exchange: Exchange, account: Account, owed: Share[], lots: number): Money {
  const byGrade = [...groupBy(owed, ({ match }) => displayGrade(match))].map(([grade, shares]) => {
    const held = shares[0] ? exchange.gold.vault.heldBy(account, shares[0].match) : 0;
    return { text: `${held} of the ${lotsIn(shares)} owed in ${grade}`, covered: earliest(shares, held) };
  });
  const covered = byGrade.flatMap((grade) => grade.covered).sort((a, b) => a.match.id - b.match.id);
  if (lotsIn(covered) < lots) {
    const message =
      `Client ${account.code} has too few receipts to pay in ${displayLots(lots)}: it holds ` +
      `${byGrade.map(({ text }) => text).join('; ')}.`;
    throw new Refusal('DELIVERY_QUANTITY', message, 'lots', nearestLots(lotsIn(covered)));
  }
  for (const share of earliest(covered, lots)) takeReceipts(exchange, account, share.match, share.lots);
  return NO_MONEY;
}

function payInFunds(
  exchange: Exchange,
  delivery: Delivery,
  account: Account,
  owed: Share[],
  lots: number,
): Money {
  const costOf = (count: number): Money =>
    sumMoney(
      earliest(owed, count).map(({ match, lots: more }) =>
        matchValue(exchange, delivery, match, match.buy.paidIn + more).minus(match.funds),
      ),
    );
  const obstacle = (count: number): string | undefined =>
    whyUnaffordable(exchange, account.member, costOf(count), new Money(delivery.marginPerLot).times(count));
  const why = obstacle(lots);
  if (why) {
    let most = lots - 1;
    while (most > 0 && obstacle(most)) most--;
    const message = `${displayLots(lots)} would cost ${dollars(costOf(lots))}, but ${why}. It can pay for ${displayLots(most)}.`;
    throw new Refusal('MARGIN_SHORT', message, 'lots', nearestLots(most));
  }
  const cost = costOf(lots);
  for (const { match, lots: count } of earliest(owed, lots)) {
    match.buy.paidIn += count;
    trueUpFunds(
      exchange,
      delivery,
      match,
      `Delivery pay-in for ${account.code}: ${count} kg of ${delivery.contract}`,
    );
  }
  return cost;
}

/** Pays in receipts or funds for the earliest matches, which is how a shortage falls on the latest. */
export function payIn(exchange: Exchange, delivery: Delivery, intention: Intention, lots: number): Money {
  const account = exchange.members.accountById(intention.account);
  const owed = owedBy(delivery, intention);
  const amount =
    intention.side === 'sell'
      ? payInReceipts(exchange, account, owed, lots)
      : payInFunds(exchange, delivery, account, owed, lots);
  intention.paidIn += lots;
  return amount;
}
