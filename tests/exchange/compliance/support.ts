import { parsePrice } from '#shared/units/price';
import { OCT, openDesk } from '../../support/exchange';

export const UNCHECKED = { priceReasonability: false, reversalTrade: false };

/** Sends a request that must be refused, checks that it changed nothing, and returns the reply. */
export function refused(desk, request) {
  const before = desk.state();
  const reply = desk.send(request);
  if (reply.ok) throw new Error(`${request.type} was accepted.`);
  if (desk.state() !== before || desk.exchange.takeEvents().length > 0)
    throw new Error(`${request.type} was refused, but changed something.`);
  return reply;
}

export const tradeIdIn = (events) => events.find(({ type }) => type === 'trade').tradeId;

export const netLots = (desk, member, client) =>
  desk.query('positions', { member, client }).reduce((sum, position) => sum + position.netLots, 0);

/** Rests an order of a simulated participant. */
export function crowdOrder({ exchange }, side, lots, price, symbol = OCT) {
  const contract = exchange.listing.require(symbol);
  const terms = { side, lots, price: parsePrice(price, contract.underlying.scale) };
  return exchange.orders.placeFor(exchange.members.participant('maker'), contract, terms);
}

/** B and C make 20 trades. Their average is (10 × 83.25 + 30 × 83.24) / 40 = 83.2425, and the last is at 83.24. */
export function activeMarket(options = {}) {
  const desk = openDesk({ checks: UNCHECKED, clients: ['A', 'B', 'C', 'D'], ...options });
  for (let i = 0; i < 10; i++) {
    desk.trade('B', 'C', 1, '83.2500');
    desk.trade('C', 'B', 3, '83.2400');
  }
  return desk;
}

/** A buys 100 lots from D at the top of the band: Rs 85,74,750. */
export function fatFinger(options = {}) {
  const desk = activeMarket(options);
  return { desk, tradeId: tradeIdIn(desk.trade('A', 'D', 100, '85.7475')) };
}
