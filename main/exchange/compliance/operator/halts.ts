import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { Exchange } from '../../exchange';
import type { Contract } from '../../listing/contract';
import type { Underlying } from '../../listing/underlying';
import type { VenueSession } from '../../time/venueSession';

type Target = Pick<RequestOf<'market.resume'>, 'venue' | 'underlying'>;

const contractsOf = ({ series }: Underlying): Contract[] => series.flatMap(({ contracts }) => contracts);

function productIn({ underlyings }: Exchange, target: Target): Underlying | undefined {
  const underlying = target.underlying === undefined ? undefined : underlyings.require(target.underlying);
  if (!underlying || (target.venue ?? underlying.venue.name) === underlying.venue.name) return underlying;
  throw new Refusal('INVALID_COMMAND', `${underlying.symbol} does not trade at ${target.venue}.`, 'venue');
}

function venuesIn(exchange: Exchange, { venue }: Target, state: VenueSession['state']): VenueSession[] {
  const named = venue ? [exchange.venues[venue]] : Object.values(exchange.venues);
  const found = named.filter((each) => each.state === state);
  if (found.length > 0) return found;
  const message = named.map((each) => `${each.name} is ${each.state}.`).join(' ');
  throw new Refusal(state === 'open' ? 'MARKET_CLOSED' : 'NOT_ELIGIBLE', message, 'venue');
}

/** End-of-session orders lapse at a halt, and end-of-day orders survive it. */
function stop(
  exchange: Exchange,
  venue: VenueSession,
  product: Underlying | undefined,
  reason: string,
): void {
  const underlying = product?.symbol ?? null;
  exchange.emit({ type: 'market.halted', time: exchange.clock.text, venue: venue.name, underlying, reason });
  for (const contract of product ? contractsOf(product) : exchange.listing.at(venue)) {
    contract.touch();
    for (const order of contract.liveOrders()) {
      if (order.retention === 'session') exchange.matcher.cancel(order, 'END_OF_SESSION');
    }
  }
}

function restart(exchange: Exchange, venue: VenueSession, product: Underlying | undefined): void {
  for (const contract of product ? contractsOf(product) : exchange.listing.at(venue)) contract.touch();
  const underlying = product?.symbol ?? null;
  exchange.emit({ type: 'market.resumed', time: exchange.clock.text, venue: venue.name, underlying });
}

export function halt(exchange: Exchange, request: Target & { reason?: string }): void {
  const { reason = '' } = request;
  const product = productIn(exchange, request);
  if (!product) {
    for (const venue of venuesIn(exchange, request, 'open')) {
      venue.state = 'halted';
      stop(exchange, venue, undefined, reason);
    }
    return;
  }
  if (product.venue.state === 'closed')
    throw new Refusal('MARKET_CLOSED', `${product.venue.name} is closed.`, 'underlying');
  if (product.halted) throw new Refusal('NOT_ELIGIBLE', `${product.symbol} is already halted.`, 'underlying');
  product.halted = true;
  stop(exchange, product.venue, product, reason);
}

export function resume(exchange: Exchange, request: Target): void {
  const product = productIn(exchange, request);
  if (!product) {
    for (const venue of venuesIn(exchange, request, 'halted')) {
      venue.state = 'open';
      restart(exchange, venue, undefined);
    }
    return;
  }
  if (!product.halted)
    throw new Refusal('NOT_ELIGIBLE', `${product.symbol} has no halt of its own.`, 'underlying');
  product.halted = false;
  restart(exchange, product.venue, product);
}

export function cancelOrders(exchange: Exchange, request: RequestOf<'market.cancelOrders'>): number {
  const { listing, members, matcher } = exchange;
  const product = productIn(exchange, request);
  const member = request.member === undefined ? undefined : members.require(request.member);
  const contracts = request.contract === undefined ? [...listing.all()] : [listing.require(request.contract)];
  const orders = contracts
    .filter(({ underlying }) => (product ?? underlying) === underlying)
    .filter(({ underlying: { venue } }) => (request.venue ?? venue.name) === venue.name)
    .flatMap((contract) => contract.liveOrders())
    .filter(({ account }) => (member ?? account.member) === account.member);
  for (const order of orders) matcher.cancel(order, 'OPERATOR');
  return orders.length;
}
