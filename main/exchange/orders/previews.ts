import { NO_GREEKS } from '#shared/pricing/options';
import { attempt, Refusal } from '#shared/protocol/refusal';
import type { BasketCheckView, MultilegCheckView, OrderCheckView } from '#shared/protocol/views/trading';
import { displayLots, moneyText, sumMoney, type Money } from '#shared/units/money';
import { priceDecimal, type Ticks } from '#shared/units/price';
import { groupBy } from '../collections';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { bestPrice } from '../matching/implied';
import { fillableMultiples, multiplesOf } from '../matching/multileg';
import { opposite, type Order } from '../matching/order';
import { addGreeks, positionGreeks } from '../risk/exposure';
import { conversionRate } from '../risk/valuation';
import { marginPreview, PresentMargins } from '../risk/marginPreview';
import { checkRisk } from '../risk/preTrade';
import { notMatched, wouldTrade } from './orderEntry';

/** What lots are worth at a price, in the quote currency. For an option or a strategy that is the premium. */
export function valueAt({ kind, underlying }: Contract, price: Ticks, lots: number): Money {
  if (kind !== 'future') return underlying.valueOfTicks(price * lots);
  return underlying.lotValue(priceDecimal(price, underlying.scale)).times(lots);
}

function likelyPrice({ contract, side, hasPrice, price, armed, trigger }: Order): Ticks {
  if (hasPrice) return price;
  return armed ? trigger : (bestPrice(contract, opposite(side)) ?? contract.base);
}

function warningsAbout(order: Order): string[] {
  const best = order.contract.book.best(opposite(order.side));
  const tradesNow = order.type === 'market' || (order.type !== 'stop' && wouldTrade(order));
  if (order.type === 'boc' && tradesNow)
    return ['It would trade on entry, so as a BOC order it will be cancelled.'];
  if (order.type === 'market' && bestPrice(order.contract, opposite(order.side)) === undefined) {
    return ['There is nothing on the other side, so it will be cancelled.'];
  }
  if (tradesNow && best?.account.holder === order.account.holder) {
    const which =
      order.selfTrade === 'active' ? 'this order' : `the resting order of ${displayLots(best.remaining)}`;
    return [`It would meet an order of the same PAN, so ${which} will be cancelled.`];
  }
  return [];
}

function verdictOn(exchange: Exchange, orders: readonly Order[], replaces?: Order, present?: PresentMargins) {
  const refusal = attempt(() => checkRisk(exchange, orders, replaces));
  const preview = marginPreview(
    exchange,
    orders.map((order) => ({ order, price: likelyPrice(order) })),
    present,
  );
  return { refusal: refusal instanceof Refusal ? refusal.toReply() : null, ...preview };
}

const refusedView = (refusal: Refusal) => ({ refusal: refusal.toReply(), warnings: [], margin: null });

/** What would become of an order. `replaces` is the live order that it would modify. */
export function previewOrder(
  exchange: Exchange,
  draft: () => { order: Order; replaces?: Order },
  present?: PresentMargins,
): OrderCheckView {
  const drafted = attempt(draft);
  if (drafted instanceof Refusal) return { ...refusedView(drafted), value: null };
  const { order, replaces } = drafted;
  const verdict = verdictOn(exchange, [order], replaces, present);
  const amount = moneyText(valueAt(order.contract, likelyPrice(order), order.remaining));
  return {
    ...verdict,
    warnings: [...(replaces ? [] : warningsAbout(order)), ...verdict.warnings],
    value: { amount, currency: order.contract.underlying.spec.quoteCurrency },
  };
}

export function previewBasket(exchange: Exchange, drafts: readonly (() => Order)[]): BasketCheckView {
  const present = new PresentMargins(exchange);
  const fills = drafts
    .map(attempt)
    .flatMap((order) => (order instanceof Refusal ? [] : { order, price: likelyPrice(order) }));
  const previews = [...groupBy(fills, ({ order }) => order.contract.underlying.venue).values()].map(
    (atVenue) => marginPreview(exchange, atVenue, present),
  );
  return {
    orders: drafts.map((draft) => previewOrder(exchange, () => ({ order: draft() }), present)),
    margins: previews.map(({ margin }) => margin),
    warnings: previews.flatMap(({ warnings }) => warnings),
  };
}

export function previewLegs(exchange: Exchange, draft: () => Order[]): MultilegCheckView {
  const legs = attempt(draft);
  if (legs instanceof Refusal) {
    return {
      ...refusedView(legs),
      ratio: [],
      multiples: 0,
      fillableMultiples: 0,
      netPremium: null,
      greeks: null,
    };
  }
  const verdict = verdictOn(exchange, legs);
  const multiples = multiplesOf(legs);
  const fillable = fillableMultiples(exchange, legs);
  const premiums = legs
    .filter(({ contract }) => contract.kind === 'option')
    .map(({ contract, side, price, lots }) =>
      valueAt(contract, price, -side * lots).times(conversionRate(exchange, contract.underlying)),
    );
  const underlyings = new Set(legs.map(({ contract }) => contract.underlying));
  const greeks = legs.map(({ contract, side, lots }) => positionGreeks(exchange, contract, side * lots));
  return {
    ...verdict,
    refusal: verdict.refusal ?? (fillable === 0 ? notMatched(legs).toReply() : null),
    ratio: legs.map(({ lots }) => lots / multiples),
    multiples,
    fillableMultiples: fillable,
    netPremium: { amount: moneyText(sumMoney(premiums)), currency: verdict.margin.currency },
    greeks: underlyings.size === 1 ? greeks.reduce(addGreeks, NO_GREEKS) : null,
  };
}
