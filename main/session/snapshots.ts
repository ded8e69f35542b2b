import type { Steps } from '#main/exchange/steps';
import { asRefusal } from './faults';
import { compress, encoding } from './packing';
import { snapshotOf, type LiveState } from './savedState';
import type { Work } from './work';

/**
 * During a day a snapshot holds all its orders, and a busy one stops the exchange for a moment. So one is due only
 * once replay would take this long, and snapshots take no more than a fiftieth of the work.
 */
const MIN_REPLAY_MS = 30_000;
const WORK_PER_SNAPSHOT = 50;

export interface SnapshotJob {
  live: LiveState;
  /** Stores the snapshot of `live` as it was, however much has been journalled since. */
  keep(snapshot: Buffer): void;
}

/** Decides when a session's snapshot is renewed, and does so in short tasks of its own. */
export class Snapshots {
  /** How long it would take to replay all that has happened since the last one was begun. */
  private workMs = 0;
  private costMs = 0;
  private isWanted = false;
  /** The attempt under way. One that is no longer this one has been abandoned. */
  private attempt: object | undefined;

  constructor(
    private readonly work: Work,
    private readonly prepare: () => SnapshotJob | undefined,
  ) {}

  noteWork(ms: number): void {
    this.workMs += ms;
  }

  /** After a day's end one is always due, so that the day need not be settled again on opening. */
  takeIfDue(hasDayEnded: boolean): void {
    this.isWanted ||= hasDayEnded;
    const isDue = this.isWanted || this.workMs > Math.max(MIN_REPLAY_MS, WORK_PER_SNAPSHOT * this.costMs);
    if (!isDue || this.attempt) return;
    const attempt = (this.attempt = {});
    // A timer, unlike an immediate, lets waiting messages in first.
    setTimeout(() => this.work.whenFree(() => this.work.begin(this.reading(attempt))));
  }

  abandon(): void {
    this.attempt = undefined;
  }

  /** Requests wait while the state is read, but not while it is compressed. */
  private *reading(attempt: object): Steps {
    try {
      const job = attempt === this.attempt ? this.prepare() : undefined;
      if (!job) return this.end(attempt);
      const began = performance.now();
      const pieces = yield* encoding(yield* snapshotOf(job.live));
      this.costMs = performance.now() - began;
      this.isWanted = false;
      // If storing it fails, the journal still holds everything, and the next try waits for as much work again.
      this.workMs = 0;
      compress(pieces)
        .then((snapshot) => attempt === this.attempt && job.keep(snapshot))
        .then(
          () => this.end(attempt),
          (thrown: unknown) => this.end(attempt, thrown),
        );
    } catch (thrown) {
      this.end(attempt, thrown);
    }
  }

  private end(attempt: object, thrown?: unknown): void {
    if (thrown !== undefined) console.error(asRefusal(thrown).message);
    if (attempt === this.attempt) this.attempt = undefined;
  }
}
