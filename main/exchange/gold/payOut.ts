import type { SideName } from '#shared/protocol/fields';
import { ouncesOf, outcomeOf, penaltyShares, replacementCost } from '#shared/rulebook/goldDelivery';
import { Money, moneyText, NO_MONEY, sumMoney } from '#shared/units/money';
import { priceDecimal } from '#shared/units/price';
import type { Exchange } from '../exchange';
import { simulatedPayIn } from './counterparties';
import { accountOf, goldOf, matchValue, matchEventFields, otherSide, priceOf, SIDES } from './delivery';
import type { Delivery, Match } from './delivery';
import type { Payee } from './goldFunds';
import { takeReceipts, trueUpFunds } from './payIn';

export const outcomeOfMatch = ({ lots, buy, sell }: Match) => outcomeOf(lots, sell.paidIn, buy.paidIn);

const payeeOf = (exchange: Exchange, match: Match, side: SideName): Payee =>
  accountOf(exchange, match[side].party)?.member ?? 'outside';

function collectFromCounterparty(exchange: Exchange, delivery: Delivery, match: Match): void {
  if (match.sell.party === null)
    takeReceipts(exchange, 'outside', match, simulatedPayIn(exchange, delivery, match));
  if (match.buy.party !== null) return;
  match.buy.paidIn = simulatedPayIn(exchange, delivery, match);
  trueUpFunds(exchange, delivery, match, 'Delivery pay-in');
}

/** Exchanges receipts for funds as far as both came in, and returns the rest to whoever paid it. */
export function payOut(exchange: Exchange, delivery: Delivery, match: Match): void {
  const { vault, funds } = exchange.gold;
  collectFromCounterparty(exchange, delivery, match);
  const { delivered } = outcomeOfMatch(match);
  const value = matchValue(exchange, delivery, match, delivered);
  const subject = `match ${match.id} in ${delivery.contract}`;
  vault.move('paidIn', accountOf(exchange, match.buy.party) ?? 'outside', match, delivered);
  vault.move(
    'paidIn',
    accountOf(exchange, match.sell.party) ?? 'outside',
    match,
    match.sell.paidIn - delivered,
  );
  funds.pay(
    'paidIn',
    payeeOf(exchange, match, 'sell'),
    value,
    `Delivery pay-out for ${delivered} kg, ${subject}`,
  );
  funds.pay(
    'paidIn',
    payeeOf(exchange, match, 'buy'),
    value.neg().plus(match.funds),
    `Refund for undelivered gold, ${subject}`,
  );
  for (const side of SIDES) {
    const fields = matchEventFields(exchange, delivery, match, side);
    if (!fields) continue;
    const lots = { deliveredLots: delivered, undeliveredLots: match.lots - delivered };
    exchange.emit({ type: 'delivery.settled', ...fields, ...lots, value: moneyText(value) });
  }
}

/** One side's penalty on a match: for the lots that it alone failed on, and for those that both did. */
function penaltyOf(exchange: Exchange, delivery: Delivery, match: Match, side: SideName) {
  const { rules } = exchange;
  const outcome = outcomeOfMatch(match);
  const price = priceDecimal(priceOf(exchange, delivery), goldOf(exchange).scale);
  const ounces = (lots: number): Money => new Money(ouncesOf(rules, match.purity)).times(lots);
  const alone = ounces(side === 'buy' ? outcome.buyer : outcome.seller);
  const replacement = replacementCost(
    side,
    price,
    delivery.spots.map((spot) => new Money(spot)),
  );
  return [
    penaltyShares(rules, price.times(alone), replacement.times(alone)),
    penaltyShares(rules, price.times(ounces(outcome.both))),
  ];
}

/** Charges and shares out the penalties, once both closing spots are known. */
export function penalise(exchange: Exchange, delivery: Delivery, match: Match): void {
  if (outcomeOfMatch(match).delivered === match.lots) return;
  const { funds } = exchange.gold;
  const subject = `match ${match.id} in ${delivery.contract}`;
  const net = { buy: NO_MONEY, sell: NO_MONEY };
  for (const side of SIDES) {
    const parts = penaltyOf(exchange, delivery, match, side);
    // The whole penalty passes through the house, so that each member's ledger has one line for it.
    for (const fund of ['guaranteeFund', 'awareness', 'administration'] as const) {
      const share = sumMoney(parts.map((part) => part[fund]));
      funds.pay('paidIn', fund, share, subject);
      net[side] = net[side].minus(share);
    }
    const compensation = sumMoney(parts.map((part) => part.counterparty));
    net[side] = net[side].minus(compensation);
    net[otherSide(side)] = net[otherSide(side)].plus(compensation);
  }
  for (const side of SIDES) {
    const description = `Delivery default ${net[side].gt(0) ? 'compensation' : 'penalty'}, ${subject}`;
    funds.pay('paidIn', payeeOf(exchange, match, side), net[side], description);
    const amount = moneyText(net[side]);
    match[side].penalty = amount;
    const fields = matchEventFields(exchange, delivery, match, side);
    if (fields) exchange.emit({ type: 'delivery.penalised', ...fields, amount });
  }
}

/** The sum behind what one side paid or received for a default. */
export function penaltyWorking(exchange: Exchange, delivery: Delivery, match: Match, side: SideName): string {
  const { rules } = exchange;
  const { counterpartyPercent } = rules.gold.penalty;
  const wholePercent = sumMoney(Object.values(rules.gold.penalty).map(String)).toFixed();
  const { buyer, seller, both } = outcomeOfMatch(match);
  const [own, other] = side === 'buy' ? [buyer, seller] : [seller, buyer];
  const price = priceDecimal(priceOf(exchange, delivery), goldOf(exchange).scale);
  const spots = delivery.spots.map((spot) => new Money(spot));
  const part = (lots: number, name: string, percent: number | string, defaulter?: SideName): string[] => {
    const replacement = defaulter
      ? ` + replacement cost ${moneyText(replacementCost(defaulter, price, spots))}`
      : '';
    const size = `${ouncesOf(rules, match.purity)} oz × ${lots} kg`;
    return lots > 0 ? [`${name}: (${percent}% of ${moneyText(price)}${replacement}) × ${size}.`] : [];
  };
  return [
    ...part(own, 'Penalty', wholePercent, side),
    ...part(other, 'Compensation', counterpartyPercent, otherSide(side)),
    ...part(both, 'Penalty where both failed', wholePercent),
    `The closing spots were ${delivery.spots.join(' and ')}.`,
  ].join(' ');
}
