import type { SideName } from '#shared/protocol/fields';
import type { DepthView } from '#shared/protocol/views/contracts';

export const LEVELS_SHOWN = 5;

export interface Level {
  price: string;
  /** Real and implied together. */
  lots: number;
  impliedLots: number;
  orders: number;
}

/** The best five prices of one side, with what calendar spreads imply merged in. */
export function levelsOf(depth: DepthView, side: SideName): Level[] {
  const [real, implied] = side === 'buy' ? [depth.bids, depth.impliedBids] : [depth.asks, depth.impliedAsks];
  const levels = new Map(real.map((level) => [level.price, { ...level, impliedLots: 0 }]));
  for (const { price, lots } of implied) {
    const level = levels.get(price) ?? { price, lots: 0, orders: 0, impliedLots: 0 };
    levels.set(price, { ...level, lots: level.lots + lots, impliedLots: level.impliedLots + lots });
  }
  const direction = side === 'buy' ? -1 : 1;
  return [...levels.values()]
    .sort((a, b) => direction * (Number(a.price) - Number(b.price)))
    .slice(0, LEVELS_SHOWN);
}
