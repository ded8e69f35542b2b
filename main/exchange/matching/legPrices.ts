import type { Ticks } from '#shared/units/price';
import type { Exchange } from '../exchange';
import type { Strategy } from '../listing/contract';
import { indicativeTicks } from '../listing/theoretical';

/**
 * The prices at which the legs print when two strategy orders meet. A spread's near leg takes its last price,
 * else its base; a call takes its indicative price, since its last trade may be hours old. Either shifts only
 * as far as keeps both legs inside their bands, and the second leg makes up the traded price exactly.
 */
export function legPrices(exchange: Exchange, strategy: Strategy, price: Ticks): [Ticks, Ticks] {
  const [first, second] = strategy.legs;
  const { stats, base, lower, upper } = first.contract;
  const anchor =
    strategy.kind === 'spread' ? (stats.last?.price ?? base) : indicativeTicks(exchange, first.contract);
  const firstWhenSecondIs = (edge: Ticks): Ticks => first.sign * (price - second.sign * edge);
  const bounds = [firstWhenSecondIs(second.contract.lower), firstWhenSecondIs(second.contract.upper)];
  const least = Math.max(lower, Math.min(...bounds));
  const most = Math.min(upper, Math.max(...bounds));
  const firstPrice = Math.min(most, Math.max(least, anchor));
  return [firstPrice, second.sign * (price - first.sign * firstPrice)];
}
