import type { Grade } from '#shared/protocol/views/gold';
import type { Ticks } from '#shared/units/price';
import { Random } from '#shared/units/random';
import { MINUTE_MS } from '#shared/units/time';
import type { Exchange } from '../exchange';
import { sideOf } from '../matching/order';
import { SIDES, type Delivery, type Match } from './delivery';
import { enterPremiumOrder, GRADES } from './premiumBook';

export const REQUOTE_MS = 10 * MINUTE_MS;

/** In cents a troy ounce. */
const USUAL_PREMIUM = 150;
const GRADE_PREMIUMS = { '995': 0, '999': 20, '999.9': 10, GIFT: 0, SEZ: 40, LBMA: 0, UAEGD: -30 };
const MONTHLY_DRIFT = 25;
const QUOTE_DISTANCES = [10, 20, 35];

// Each draw has a stream of its own, named after what it decides, so there is no generator to save.
const streamFor = ({ seed }: Exchange, { contract }: Delivery, purpose: string): Random =>
  Random.stream(seed, `delivery/${contract}/${purpose}`);

function fairPremium(drift: Ticks, { purity, location, barType }: Grade): Ticks {
  return USUAL_PREMIUM + drift + GRADE_PREMIUMS[purity] + GRADE_PREMIUMS[location] + GRADE_PREMIUMS[barType];
}

/** Simulated dealers take every order that is at or through the fair premium, then quote afresh around it. */
export function requote(exchange: Exchange, delivery: Delivery): void {
  const drift = streamFor(exchange, delivery, 'drift').integer(-MONTHLY_DRIFT, MONTHLY_DRIFT);
  const sizes = streamFor(exchange, delivery, `sizes/${exchange.clock.now}`);
  const withdraw = (): void => {
    delivery.orders = delivery.orders.filter(({ party }) => party !== null);
  };
  const quote = (distance: Ticks, lots: () => number): void => {
    for (const grade of GRADES) {
      for (const side of SIDES) {
        const premium = fairPremium(drift, grade) - sideOf(side) * distance;
        enterPremiumOrder(exchange, delivery, { ...grade, party: null, side, premium, lots: lots() });
      }
    }
  };
  withdraw();
  quote(0, () => Number.MAX_SAFE_INTEGER);
  withdraw();
  for (const distance of QUOTE_DISTANCES) quote(distance, () => sizes.integer(10, 30));
}

/** How many of a match's lots a simulated counterparty pays in. */
export function simulatedPayIn(exchange: Exchange, delivery: Delivery, { id, lots }: Match): number {
  const random = streamFor(exchange, delivery, `payIn/${id}`);
  const defaults = random.chance(exchange.rules.gold.delivery.counterpartyDefaultPercent / 100);
  return defaults ? random.integer(0, lots - 1) : lots;
}
