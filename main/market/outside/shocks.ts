import type { Exchange } from '#main/exchange/exchange';
import type { Underlying } from '#main/exchange/listing/underlying';
import { STEP_MS } from '../step';
import { reachOf, shift } from './moves';

interface Drift {
  readonly underlying: string;
  readonly changePerStep: number;
  readonly stepsLeft: number;
}

function spread(exchange: Exchange, source: Underlying, change: number): void {
  for (const [underlying, share] of reachOf(exchange, source)) shift(exchange, underlying, change * share);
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
