import { BUY, opposite, SELL, type Side } from '#main/exchange/matching/order';
import { Refusal } from '#shared/protocol/refusal';
import { clampToBand } from '../../exchange/listing/contract';
import { publicRole, type Crowd, type Role } from './crowd';
import type { Pit } from './pit';

/** Of the visits that find no mispricing. The rest are noise traders who take a price. */
const MOMENTUM_SHARE = 0.1;
const PATIENT_SHARE = 0.3;
/** How often a mispricing is noticed at a visit. */
const VALUE_ALERTNESS = 0.5;
const TREND_WEIGHT = 0.05;
const MOST_RESTING = 10;
/** A typical order, as a share of the makers' best level. */
const ORDER_SHARE = 0.07;
/** At a band's edge with the value beyond it, this share of traders still deal, for this share of their size. */
const LOCKED_SHARE = 0.25;

/** Sizes have a long tail: most are small, and a few clear a level or two. */
const sizeOf = ({ random }: Crowd, { liquidity }: Pit, scale: number): number =>
  scale * liquidity.lots * ORDER_SHARE * Math.exp(1.1 * random.normal());

/** Someone in a hurry takes what is shown, down to a few levels. */
function take(crowd: Crowd, pit: Pit, role: Role, side: Side, scale: number): void {
  const { contract, centre, liquidity } = pit;
  const worst = side * Math.ceil(side * centre + liquidity.halfSpread + 2 * liquidity.gap);
  const limit = clampToBand(contract, worst + 0);
  const isLocked = side * (limit - worst) > 0;
  if (isLocked && !crowd.random.chance(LOCKED_SHARE)) return;
  crowd.send(role, contract, side, sizeOf(crowd, pit, isLocked ? LOCKED_SHARE : scale), limit, 'ioc');
}

/** Buys what is offered below its value, or sells to a bid above it. It says whether there was either. */
function tradeOnValue(crowd: Crowd, pit: Pit, value: number, scale: number): boolean {
  const { contract, liquidity } = pit;
  for (const side of [BUY, SELL] as const) {
    const limit = side * Math.floor(side * value - liquidity.gap);
    const facing = contract.book.best(opposite(side));
    if (!facing || side * (limit - facing.price) < 0 || !crowd.random.chance(VALUE_ALERTNESS)) continue;
    crowd.send('value', contract, side, sizeOf(crowd, pit, 3 * scale), facing.price, 'ioc');
    return true;
  }
  return false;
}

/** Joins the queue at or behind the makers' best price, and gives up when newer orders have come. */
function restOrder(crowd: Crowd, pit: Pit, side: Side): void {
  const { contract, centre, liquidity } = pit;
  pit.resting = pit.resting.filter(({ isLive }) => isLive);
  const oldest = pit.resting.length >= MOST_RESTING ? pit.resting.shift() : undefined;
  if (oldest) crowd.withdraw(oldest);
  const behind = liquidity.halfSpread + crowd.random.exponential(2 * liquidity.gap);
  const price = side * Math.floor(side * centre - behind) + 0;
  if (price !== clampToBand(contract, price)) return;
  const order = crowd.send('patient', contract, side, sizeOf(crowd, pit, 2), price);
  if (!(order instanceof Refusal) && order.isLive) pit.resting.push(order);
}

/** One trader comes to a pit. `scale` enlarges the orders of a pit that is visited less often. */
export function visit(crowd: Crowd, pit: Pit, scale: number): void {
  const { contract, centre, liquidity } = pit;
  const { random } = crowd;
  const value = crowd.fair.of(contract);
  pit.trend += TREND_WEIGHT * (centre - pit.trend);
  if (tradeOnValue(crowd, pit, value, scale)) return;

  const kind = random.uniform();
  if (kind < MOMENTUM_SHARE) return take(crowd, pit, 'momentum', centre > pit.trend ? BUY : SELL, scale);
  // Buyers come more readily to a cheap market, which is how the makers' lean works off their inventory.
  const side = random.chance(0.5 + 0.4 * Math.tanh((value - centre) / liquidity.gap)) ? BUY : SELL;
  if (kind < MOMENTUM_SHARE + PATIENT_SHARE) return restOrder(crowd, pit, side);
  take(crowd, pit, publicRole(side, crowd.opensPosition(contract, pit.usualOpenInterest)), side, scale);
}
