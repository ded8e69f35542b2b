import type { SideName } from '#shared/protocol/fields';
import type { PendingPaymentView } from '#shared/protocol/views/clearing';
import type {
  DeliveryClientView,
  DeliveryMatchView,
  DeliveryTimes,
  DeliveryView,
} from '#shared/protocol/views/gold';
import { gradeOf, ouncesOf, whyIneligible } from '#shared/rulebook/goldDelivery';
import { deliveryPercent } from '#shared/rulebook/goldMargins';
import { moneyText } from '#shared/units/money';
import { formatInstant } from '#shared/units/time';
import { expectDefined } from '../collections';
import type { Exchange } from '../exchange';
import { monthlyFutures } from '../listing/listing';
import type { Account } from '../membership/account';
import type { Member } from '../membership/member';
import { accountOf, goldOf, intentionDayOf, intentionOf, matchValue, openLots } from './delivery';
import { priceOf, SIDES, timesOf, type Delivery, type Match } from './delivery';
import { comingDelivery, netLotsIn, nextStep, stageOf } from './nextStep';
import { outcomeOfMatch, penaltyWorking } from './payOut';

const isPaidOut = ({ stage }: Delivery): boolean => stage === 'penalty' || stage === 'done';

/** A member's sides of a delivery's matches. */
const sidesOf = (exchange: Exchange, { matches }: Delivery, member: Member) =>
  matches.flatMap((match) =>
    SIDES.flatMap((side) => {
      const account = accountOf(exchange, match[side].party);
      return account?.member === member ? [{ match, side, account }] : [];
    }),
  );

function outcomeText(delivery: Delivery, match: Match, side: SideName): string {
  const owed = match.lots - match[side].paidIn;
  if (!isPaidOut(delivery)) return owed > 0 ? `${owed} kg to pay in` : 'Paid in';
  const { delivered, buyer, seller, both } = outcomeOfMatch(match);
  const parts: [number, string][] = [
    [delivered, side === 'buy' ? 'received' : 'delivered'],
    [seller, "seller's default"],
    [buyer, "buyer's default"],
    [both, 'default by both'],
  ];
  return parts.flatMap(([lots, what]) => (lots > 0 ? [`${lots} kg ${what}`] : [])).join(', ');
}

function matchView(
  exchange: Exchange,
  delivery: Delivery,
  match: Match,
  side: SideName,
  account: Account,
): DeliveryMatchView {
  const gold = goldOf(exchange);
  const { id, lots, premium, purity } = match;
  const price = gold.priceText(priceOf(exchange, delivery));
  const adjustment = `${premium < 0 ? '−' : '+'} ${gold.priceText(Math.abs(premium))}`;
  return {
    id,
    time: formatInstant(match.time),
    client: account.code,
    side,
    ...gradeOf(match),
    lots,
    premium: gold.priceText(premium),
    value: moneyText(matchValue(exchange, delivery, match, lots)),
    working: `(${price} ${adjustment}) × ${ouncesOf(exchange.rules, purity)} oz × ${lots} kg`,
    paidInLots: match[side].paidIn,
    deliveredLots: isPaidOut(delivery) ? outcomeOfMatch(match).delivered : null,
    defaultedLots: isPaidOut(delivery) ? lots - match[side].paidIn : null,
    penalty: match[side].penalty,
    penaltyWorking: match[side].penalty === null ? null : penaltyWorking(exchange, delivery, match, side),
    outcome: outcomeText(delivery, match, side),
  };
}

function clientRows(exchange: Exchange, delivery: Delivery, account: Account): DeliveryClientView[] {
  const positionLots = netLotsIn(exchange, account, delivery.contract);
  const intention = intentionOf(delivery, account);
  if (!intention && positionLots === 0) return [];
  const side = intention?.side ?? (positionLots > 0 ? 'buy' : 'sell');
  return [
    {
      client: account.code,
      side,
      positionLots,
      ineligible: whyIneligible(account, side),
      intendedLots: intention?.lots ?? 0,
      openLots: intention ? openLots(delivery, intention) : 0,
      matchedLots: intention?.matched ?? 0,
      paidInLots: intention?.paidIn ?? 0,
      margin: moneyText(exchange.gold.deliveries.marginIn(delivery, account)),
    },
  ];
}

/** A member's finished delivery stays in view for this many days, before the next contract's takes its place. */
const OUTCOME_DAYS = 7;

export function deliveryToShow(exchange: Exchange, member: Member): Delivery {
  const recent = exchange.gold.deliveries.all.findLast(
    (each) =>
      exchange.clock.today <= each.expiry + OUTCOME_DAYS && sidesOf(exchange, each, member).length > 0,
  );
  return expectDefined(recent ?? comingDelivery(exchange), "gold's next expiry");
}

export function deliveryView(exchange: Exchange, delivery: Delivery, member: Member): DeliveryView {
  const { clock, rules, gold } = exchange;
  const underlying = goldOf(exchange);
  const times = Object.entries(timesOf(exchange, delivery)).map(([name, at]) => [name, formatInstant(at)]);
  const { action, by, isDue } = nextStep(exchange, delivery, member);
  const past = gold.deliveries.all.filter(
    (each) => each.stage !== 'done' || sidesOf(exchange, each, member).length > 0,
  );
  const coming = monthlyFutures(underlying).find((future) => intentionDayOf(future) > clock.today);
  return {
    contract: delivery.contract,
    contracts: [
      ...new Set([
        ...past.map(({ contract }) => contract),
        delivery.contract,
        coming?.symbol ?? delivery.contract,
      ]),
    ],
    stage: stageOf(exchange, delivery),
    times: Object.fromEntries(times) as DeliveryTimes,
    next: { action, by: by === null ? null : formatInstant(by), isDue },
    price: underlying.priceText(priceOf(exchange, delivery)),
    priceIsFinal: delivery.finalPrice !== null,
    marginPercent: deliveryPercent(rules, underlying.sigma).toFixed(2),
    marginPerLot: delivery.marginPerLot,
    clients: [...member.accounts.values()].flatMap((account) => clientRows(exchange, delivery, account)),
    orders: delivery.orders.flatMap((order) => {
      const { id, side, lots } = order;
      const account = accountOf(exchange, order.party);
      if (account?.member !== member) return [];
      return [
        {
          id,
          client: account.code,
          side,
          lots,
          premium: underlying.priceText(order.premium),
          ...gradeOf(order),
        },
      ];
    }),
    matches: sidesOf(exchange, delivery, member).map(({ match, side, account }) =>
      matchView(exchange, delivery, match, side, account),
    ),
    receipts: gold.vault.view(member),
  };
}

/** For the ledger: what a member has still to pay for gold it takes, and to receive for gold it gives. */
export function pendingDeliveryPayments(exchange: Exchange, member: Member): PendingPaymentView[] {
  return exchange.gold.deliveries.all.flatMap((delivery) => {
    if (isPaidOut(delivery)) return [];
    const { fundsDue, payOut } = timesOf(exchange, delivery);
    return sidesOf(exchange, delivery, member).flatMap(({ match, side, account }) => {
      const lots = side === 'buy' ? match.buy.paidIn - match.lots : match.sell.paidIn;
      if (lots === 0 || (side === 'buy' && exchange.clock.now > fundsDue)) return [];
      const estimate = delivery.finalPrice === null ? ', at the last price' : '';
      const what = side === 'buy' ? 'Delivery funds to pay in' : 'Delivery pay-out';
      return {
        member: member.code,
        currency: 'USD',
        description: `${what} for ${account.code}: ${Math.abs(lots)} kg of ${delivery.contract}${estimate}`,
        amount: moneyText(matchValue(exchange, delivery, match, lots)),
        dueAt: formatInstant(side === 'buy' ? fundsDue : payOut),
      };
    });
  });
}
