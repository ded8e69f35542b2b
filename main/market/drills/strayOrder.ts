import { opposite, sideOf } from '#main/exchange/matching/order';
import { readPrice } from '#main/exchange/orders/checks';
import { Refusal } from '#shared/protocol/refusal';
import type { ExchangeRequest } from '#shared/protocol/requests';
import type { Market } from '../market';
import type { EventTerms } from './scenarioSchema';

/**
 * A desk's order at a mistaken price, which arrives just as the makers have stepped away and so meets one far-off
 * order. Ordinary trades come before and after it, so that each desk of a class has the same case to make.
 */
export function sendStrayOrder(
  { crowd, floor }: Market,
  terms: NonNullable<EventTerms['strayOrder']>,
  identity: { member: string; ref: string },
  send: (request: ExchangeRequest) => void,
): void {
  const contract = crowd.exchange.listing.require(terms.contract);
  const facing = opposite(sideOf(terms.side));
  const tradeAtValue = (): void =>
    crowd.cross(contract, facing, 1, Math.round(crowd.fair.of(contract)), 'value', 'momentum');

  floor.clear(contract);
  tradeAtValue();
  const farOff = crowd.send('value', contract, facing, terms.lots, readPrice(contract, terms.price, 'price'));
  send({ type: 'order.place', ...identity, ...terms, retention: 'ioc' });
  if (!(farOff instanceof Refusal)) crowd.withdraw(farOff);
  floor.clear(contract);
  tradeAtValue();
  floor.followValues(false);
}
