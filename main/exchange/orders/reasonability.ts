import { Refusal } from '#shared/protocol/refusal';
import { percentOfTicks, priceNumber, tickSize, type Ticks } from '#shared/units/price';
import { MINUTE_MS } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { indicativeTicks } from '../listing/theoretical';
import { opposite, type Order } from '../matching/order';

/** How far through the reference an order at `price` may go. */
function rangeFor(
  { rules, underlyings }: Exchange,
  { kind, underlying }: Contract,
  price: Ticks,
  reference: Ticks,
): Ticks {
  const { futuresPercent, optionRanges, topOptionRange } = rules.reasonability;
  if (kind === 'future') return percentOfTicks(reference, futuresPercent);
  // The table is for options on rupee pairs. Others scale by their underlying's price against USDINR's.
  const scale = underlying.family === 'currency' ? 1 : underlying.spot / underlyings.require('USDINR').level;
  const premium = priceNumber(price, underlying.scale) / scale;
  const range = optionRanges.find(({ upTo }) => premium <= upTo)?.range ?? topOptionRange;
  return Math.floor((range * scale) / tickSize(underlying.scale) + 1e-7);
}

type Source =
  'the best opposite quote' | 'the last trade' | "the base price plus the day's theoretical change";

function referenceFor(
  exchange: Exchange,
  { contract, side, price }: Order,
): { price: Ticks; source: Source } {
  const facing = contract.book.best(opposite(side));
  const behind = contract.book.best(side);
  if (
    facing &&
    behind &&
    Math.abs(facing.price - behind.price) <= rangeFor(exchange, contract, price, facing.price)
  ) {
    return { price: facing.price, source: 'the best opposite quote' };
  }
  const { last } = contract.stats;
  if (last && exchange.clock.now - last.time <= exchange.rules.reasonability.lastTradeMinutes * MINUTE_MS) {
    return { price: last.price, source: 'the last trade' };
  }
  return {
    price: indicativeTicks(exchange, contract),
    source: "the base price plus the day's theoretical change",
  };
}

/** Refuses a buy too far above the reference, or a sell too far below. It covers BSE's futures and options. */
export function checkReasonable(exchange: Exchange, order: Order): void {
  const { contract, side, price } = order;
  if (
    !exchange.checks.priceReasonability ||
    contract.isStrategy() ||
    contract.underlying.venue.name !== 'BSE'
  )
    return;
  const reference = referenceFor(exchange, order);
  const through = side * (price - reference.price);
  if (through <= 0) return;
  const range = rangeFor(exchange, contract, price, reference.price);
  if (through <= range) return;

  // An option's range depends on the order's own price, so the nearest that passes is found by stepping.
  let nearest = price;
  while (side * (nearest - reference.price) > rangeFor(exchange, contract, nearest, reference.price))
    nearest -= side;
  const text = (ticks: Ticks): string => contract.priceText(ticks);
  const message =
    `A ${side > 0 ? 'buy' : 'sell'} at ${text(price)} is more than ${text(range)} ${side > 0 ? 'above' : 'below'} ` +
    `the reference price of ${text(reference.price)}, which is ${reference.source}. Nearest: ${text(nearest)}.`;
  throw new Refusal('PRICE_NOT_REASONABLE', message, 'price', [text(nearest)]);
}
