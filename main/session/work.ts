import type { Steps } from '#main/exchange/steps';

/** How long a job may hold the event loop before the window and the connections get their turn. */
const SLICE_MS = 10;

/**
 * The one long job that a session may be in the middle of: starting, opening, settling a day, taking a snapshot,
 * or reading a whole day for a query or a file.
 *
 * It runs in slices, between which the session is half changed. So requests and updates wait their turn, and
 * anything else that reaches for the session finishes the job first. Nobody ever sees it half done.
 */
export class Work {
  private steps: Steps | undefined;
  private isInStep = false;
  private readers = 0;
  private readonly waiting: (() => void)[] = [];

  get isBusy(): boolean {
    return this.steps !== undefined;
  }

  /** Whether a request made now would be carried out at once. */
  get isFree(): boolean {
    return !this.steps && this.waiting.length === 0;
  }

  /** The first slice runs before this returns. The steps deal with their own failures. */
  begin(steps: Steps): void {
    this.finish();
    this.steps = steps;
    if (this.readers > 0) this.finish();
    else this.runSlice(steps);
  }

  /** Begins a job in its turn, and never inside whatever is happening now. */
  queue(steps: Steps): void {
    if (this.waiting.push(() => this.begin(steps)) === 1) this.admitSoon();
  }

  /** Runs what is left at once, unless it is the job itself that asks. */
  finish(): void {
    const { steps } = this;
    if (!steps || this.isInStep) return;
    while (this.steps === steps) this.step(steps);
  }

  /** Finishes the job and serves all who wait for it, at once. */
  drain(): void {
    while (!this.isInStep && !this.isFree) {
      if (this.steps) this.finish();
      else this.waiting.shift()?.();
    }
  }

  /** For a reader that keeps hold of the exchange across its own pauses. Until it is done, jobs are not sliced. */
  async whileReading<Result>(read: () => Promise<Result>): Promise<Result> {
    this.finish();
    this.readers++;
    try {
      return await read();
    } finally {
      this.readers--;
    }
  }

  /** Calls back when no job is under way, in the order of asking: at once if it can. */
  whenFree(callback: () => void): void {
    if (this.isFree) callback();
    else this.waiting.push(callback);
  }

  private runSlice(steps: Steps): void {
    const deadline = performance.now() + SLICE_MS;
    const resume = () => this.runSlice(steps);
    while (this.steps === steps) {
      if (performance.now() >= deadline) return void setImmediate(resume);
      const wait = this.step(steps);
      if (wait) return void wait().then(resume, resume);
    }
  }

  private step(steps: Steps): void | (() => Promise<unknown>) {
    let isOver = true;
    this.isInStep = true;
    try {
      const { done = false, value } = steps.next();
      isOver = done;
      return value;
    } finally {
      this.isInStep = false;
      if (isOver) this.end();
    }
  }

  private end(): void {
    this.steps = undefined;
    this.admitSoon();
  }

  private admitSoon(): void {
    if (this.steps || this.waiting.length === 0) return;
    setImmediate(() => {
      const deadline = performance.now() + SLICE_MS;
      try {
        while (!this.steps && this.waiting.length > 0 && performance.now() < deadline)
          this.waiting.shift()?.();
      } finally {
        this.admitSoon();
      }
    });
  }
}
