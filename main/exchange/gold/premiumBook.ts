import type { SideName } from '#shared/protocol/fields';
import {
  barType,
  purity,
  vaultLocation,
  type DeliveryBookView,
  type Grade,
} from '#shared/protocol/views/gold';
import { gradeOf, sameGrade } from '#shared/rulebook/goldDelivery';
import { sumOf } from '#shared/units/counts';
import type { Ticks } from '#shared/units/price';
import { groupBy } from '../collections';
import type { Exchange } from '../exchange';
import { sideOf } from '../matching/order';
import { accountOf, goldOf, matchEventFields, otherSide, SIDES } from './delivery';
import type { Delivery, Match, PartyId, PremiumOrder } from './delivery';

/** Each has a book of its own. */
export const GRADES: readonly Grade[] = vaultLocation.options.flatMap((location) =>
  barType.options.flatMap((type) =>
    purity.options.map((fineness) => ({ purity: fineness, location, barType: type })),
  ),
);

/** One side of a grade's book in price-time priority: the sort is stable, and orders are kept in order of entry. */
const queueOf = ({ orders }: Delivery, grade: Grade, side: SideName): PremiumOrder[] =>
  orders
    .filter((order) => order.side === side && sameGrade(order, grade))
    .sort((a, b) => sideOf(side) * (b.premium - a.premium));

function recordMatch(
  exchange: Exchange,
  delivery: Delivery,
  incoming: PremiumOrder,
  resting: PremiumOrder,
): void {
  const lots = Math.min(incoming.lots, resting.lots);
  const sideFor = (side: SideName) => ({
    party: (incoming.side === side ? incoming : resting).party,
    paidIn: 0,
    penalty: null,
  });
  const match: Match = {
    id: delivery.matches.length + 1,
    time: exchange.clock.now,
    ...gradeOf(resting),
    premium: resting.premium,
    lots,
    buy: sideFor('buy'),
    sell: sideFor('sell'),
    funds: '0.00',
  };
  delivery.matches.push(match);
  for (const order of [incoming, resting]) {
    order.lots -= lots;
    const intention = delivery.intentions.find(({ account }) => account === order.party);
    if (intention) intention.matched += lots;
  }
  const premium = goldOf(exchange).priceText(match.premium);
  for (const side of SIDES) {
    const fields = matchEventFields(exchange, delivery, match, side);
    if (fields) exchange.emit({ type: 'delivery.matched', ...fields, ...gradeOf(match), lots, premium });
  }
}

/** Matches an order at the resting orders' premiums, passing over those of its own PAN, and rests what is left. */
export function enterPremiumOrder(
  exchange: Exchange,
  delivery: Delivery,
  terms: Grade & { party: PartyId; side: SideName; premium: Ticks; lots: number },
): PremiumOrder {
  const { party, side, premium, lots } = terms;
  const order = { id: ++delivery.lastId, party, side, premium, lots, ...gradeOf(terms) };
  const holder = accountOf(exchange, party)?.holder;
  for (const resting of queueOf(delivery, order, otherSide(side))) {
    if (order.lots === 0 || sideOf(side) * (premium - resting.premium) < 0) break;
    if (accountOf(exchange, resting.party)?.holder !== holder)
      recordMatch(exchange, delivery, order, resting);
  }
  delivery.orders = [...delivery.orders, order].filter((each) => each.lots > 0);
  return order;
}

export function bookView(exchange: Exchange, delivery: Delivery): DeliveryBookView[] {
  const levels = (grade: Grade, side: SideName) =>
    [...groupBy(queueOf(delivery, grade, side), ({ premium }) => premium)].map(([premium, orders]) => ({
      premium: goldOf(exchange).priceText(premium),
      lots: sumOf(orders, ({ lots }) => lots),
    }));
  return GRADES.map((grade) => ({ ...grade, bids: levels(grade, 'buy'), asks: levels(grade, 'sell') }));
}
