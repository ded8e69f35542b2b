import type { RequestOf } from '#shared/protocol/requests';
import type { DepthView, QuoteView } from '#shared/protocol/views/contracts';
import { readDecimal } from '../../components/format';
import type { Leg } from './store';

/**
 * The limit that reaches enough resting lots to fill a leg, or as many as there are. Implied lots are left
 * out, since a multi-leg order does not trade with them. With none it is the last price, else the base,
 * so that the payoff can be drawn and the exchange can say why nothing would trade.
 */
export function marketPrice({ side, lots }: Leg, depth?: DepthView, quote?: QuoteView): string | undefined {
  if (!depth) return undefined;
  const levels = side === 'buy' ? depth.asks : depth.bids;
  let left = Number(readDecimal(lots));
  const reached = levels.find((level) => (left -= level.lots) <= 0) ?? levels.at(-1);
  return reached?.price ?? quote?.last ?? quote?.basePrice;
}

export type OrderLeg = RequestOf<'multileg.place'>['legs'][number];

/** The legs as the exchange takes them, or in words what is missing. It judges the numbers itself. */
export function readLegs(legs: readonly Leg[]): OrderLeg[] | string {
  const read: OrderLeg[] = [];
  for (const [index, leg] of legs.entries()) {
    const [lots, price] = [readDecimal(leg.lots), readDecimal(leg.price ?? '')];
    const name = `Leg ${index + 1}`;
    if (!leg.contract) return `${name} needs a contract.`;
    if (lots === null) return `${name} needs a number of lots.`;
    if (price === null) return `${name} needs a price.`;
    read.push({ contract: leg.contract, side: leg.side, lots: Number(lots), price });
  }
  return read;
}
