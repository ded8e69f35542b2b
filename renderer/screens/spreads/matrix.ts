import type { SideName } from '#shared/protocol/fields';
import type { ContractView, QuoteView } from '#shared/protocol/views/contracts';
import { formatPrice, parsePrice, scaleOf } from '#shared/units/price';
import { MONTH_NAMES } from '#shared/units/time';

export interface Matrix {
  /** The monthly futures, nearest first. */
  months: ContractView[];
  /** By near month and then far month. There is nothing on or below the diagonal. */
  cells: (ContractView | undefined)[][];
}

export function buildMatrix(futures: readonly ContractView[], spreads: readonly ContractView[]): Matrix {
  const months = futures.filter(({ weekly }) => !weekly);
  const byLegs = new Map(
    spreads.map((spread) => [spread.legs?.map(({ contract }) => contract).join(), spread]),
  );
  const cells = months.map((near) => months.map((far) => byLegs.get([near.contract, far.contract].join())));
  return { months, cells };
}

export interface Place {
  near: number;
  far: number;
}

const MOVES: Partial<Record<string, Place>> = {
  ArrowUp: { near: -1, far: 0 },
  ArrowDown: { near: 1, far: 0 },
  ArrowLeft: { near: 0, far: -1 },
  ArrowRight: { near: 0, far: 1 },
};

/** The spread that an arrow key leads to, sliding along the diagonal rather than stopping at it. */
export function placeAfter(key: string, from: Place, months: number): Place | undefined {
  const move = MOVES[key];
  if (!move) return undefined;
  const near = Math.max(0, Math.min(months - 2, from.near + move.near));
  const far = Math.max(1, Math.min(months - 1, from.far + move.far));
  if (near < far) return { near, far };
  return move.near ? { near, far: near + 1 } : { near: far - 1, far };
}

/** `Oct 23` */
export const monthLabel = ({ expiry }: ContractView): string =>
  `${MONTH_NAMES[Number(expiry.slice(5, 7)) - 1]} ${expiry.slice(2, 4)}`;

/** What an order on `side` would have to pay, or would get. */
export const priceToTrade = (quote: QuoteView | undefined, side: SideName): string | undefined =>
  (side === 'buy' ? quote?.ask : quote?.bid) ?? undefined;

/**
 * Roughly where the legs will print: the near month at its last price, else its base, and the far month the
 * spread's price above it. Undefined while the price is not a whole number of ticks.
 */
export function likelyLegPrices(price: string, near: QuoteView | undefined, tick: string) {
  const scale = scaleOf(tick);
  const nearTicks = near ? parsePrice(near.last ?? near.basePrice, scale) : NaN;
  const farTicks = nearTicks + parsePrice(price, scale);
  return Number.isSafeInteger(farTicks * scale.tickUnits) && Number.isInteger(farTicks)
    ? { near: formatPrice(nearTicks, scale), far: formatPrice(farTicks, scale) }
    : undefined;
}
