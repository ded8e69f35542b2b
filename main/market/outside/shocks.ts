import type { Exchange } from '#main/exchange/exchange';
import type { Underlying } from '#main/exchange/listing/underlying';
import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import { MINUTE_MS } from '#shared/units/time';
import { STEP_MS } from '../step';
import { isYield, reachOf, shift } from './moves';

interface Drift {
  readonly underlying: string;
  readonly changePerStep: number;
  readonly stepsLeft: number;
}

function spread(exchange: Exchange, source: Underlying, change: number): void {
  for (const [underlying, share] of reachOf(exchange, source)) shift(exchange, underlying, change * share);
}

export function shockAtOnce(exchange: Exchange, source: Underlying, change: number): void {
  spread(exchange, source, change);
  exchange.underlyings.afterMoves(true);
}

/** Refuses a shock whose size is not in its underlying's own terms. */
export function readShock(
  { underlyings }: Exchange,
  terms: Omit<RequestOf<'market.shock'>, 'type' | 'headline'>,
) {
  const { percent, basisPoints, overMinutes = 0 } = terms;
  const underlying = underlyings.require(terms.underlying);
  const [size, other] = isYield(underlying) ? [basisPoints, percent] : [percent, basisPoints];
  if (size === undefined || other !== undefined) {
    const [what, field] = isYield(underlying) ? ['yield', 'basisPoints'] : ['price', 'percent'];
    const message = `A shock moves the ${what} of ${underlying.symbol}, so give its size as "${field}" alone.`;
    throw new Refusal('INVALID_COMMAND', message, field);
  }
  const change = isYield(underlying) ? size / 100 : Math.log(1 + size / 100);
  return { underlying, change, overMs: overMinutes * MINUTE_MS };
}

/** Moves that news brings on top of the path: at once, or evenly over some trading time. */
export class Shocks {
  private drifts: Drift[] = [];

  constructor(private readonly exchange: Exchange) {}

  /** One that comes while the venue is closed waits for the open, so that it never alters a day's settlement. */
  add(underlying: Underlying, change: number, overMs: number): void {
    if (overMs === 0 && underlying.venue.state !== 'closed') return spread(this.exchange, underlying, change);
    const stepsLeft = Math.max(1, Math.round(overMs / STEP_MS));
    this.drifts.push({ underlying: underlying.symbol, changePerStep: change / stepsLeft, stepsLeft });
  }

  /** Says whether anything moved. */
  step(): boolean {
    let moved = false;
    if (this.drifts.length === 0) return moved;
    this.drifts = this.drifts.flatMap((drift) => {
      const underlying = this.exchange.underlyings.require(drift.underlying);
      if (underlying.venue.state === 'closed') return drift;
      spread(this.exchange, underlying, drift.changePerStep);
      moved = true;
      return drift.stepsLeft > 1 ? { ...drift, stepsLeft: drift.stepsLeft - 1 } : [];
    });
    return moved;
  }

  save(): Drift[] {
    return [...this.drifts];
  }

  load(saved: readonly Drift[]): void {
    this.drifts = [...saved];
  }
}
