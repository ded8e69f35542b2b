import type { Steps } from '#main/exchange/steps';
import type { ExchangeEvent } from '#shared/protocol/events';
import { Refusal } from '#shared/protocol/refusal';
import type { SessionStatus } from '#shared/protocol/requests/session';
import { dayOf, formatInstant, HOUR_MS, instantAt, SECOND_MS, type Instant } from '#shared/units/time';
import { asRefusal } from './faults';
import type { Session } from './session';

const TICK_MS = 16;
/** How long the simulation may hold the event loop before screens and other commands get their turn. */
const SLICE_MS = 20;
/** A longer gap between ticks is a computer that slept, and the exchange slept with it. */
const MAX_GAP_MS = SECOND_MS;
const SAVE_TIME_EVERY_MS = SECOND_MS;
/** Exchange time between looks at the real clock: short enough that one step is a small part of a slice. */
const STEP_MS = { simulated: 5 * SECOND_MS, empty: HOUR_MS };

const nextMidnight = ({ simulation }: Session): Instant => instantAt(dayOf(simulation.now) + 1);

/** Whether the very next thing on the way to `to` is the end of a day. */
const isAtDayEnd = (session: Session, to: Instant): boolean =>
  to > session.simulation.now && session.simulation.now === nextMidnight(session) - 1;

/** Moves towards `to` for one slice of real time, but stops short of midnight. It adds what happens to `events`. */
function advanceSlice(session: Session, to: Instant, events?: ExchangeEvent[]): void {
  const deadline = performance.now() + SLICE_MS;
  const step = STEP_MS[session.simulation.exchange.market];
  const until = Math.min(to, nextMidnight(session) - 1);
  do {
    for (const event of session.advance(Math.min(until, session.simulation.now + step))) events?.push(event);
  } while (session.simulation.now < until && performance.now() < deadline);
}

/** Settles the day as a job of its own, and tells `then` what happened or why it could not. */
function* endingDay(session: Session, then: (outcome: ExchangeEvent[] | Refusal) => void): Steps {
  let outcome: ExchangeEvent[] | Refusal;
  try {
    // Replies that are waiting for a save must not wait for this as well.
    outcome =
      (session.hasUnsavedFacts && session.save()) || (yield* session.advancing(nextMidnight(session)));
  } catch (thrown) {
    outcome = asRefusal(thrown);
  }
  then(outcome);
}

interface Skip {
  from: Instant;
  to: Instant;
  events: ExchangeEvent[];
  finish: (outcome: ExchangeEvent[] | Refusal) => void;
}

/** Moves one session's time: steadily at its pace, or in a skip as fast as the machine allows. */
export class Clock {
  private ticker: NodeJS.Timeout | undefined;
  private skip: Skip | undefined;
  private tickedAt = performance.now();
  private savedAt = performance.now();
  /** The fraction of a millisecond that earlier ticks could not use. */
  private owedMs = 0;

  constructor(private readonly session: Session) {}

  get skipping(): SessionStatus['skipping'] {
    if (!this.skip) return null;
    const { from, to } = this.skip;
    const percent = Math.floor((100 * (this.session.simulation.now - from)) / (to - from));
    return { to: formatInstant(to), percent };
  }

  /** From now on time passes by itself, unless paused or held. `onFault` hears why it had to pause. */
  run(isHeld: () => boolean, onFault: (message: string) => void): void {
    this.tickedAt = performance.now();
    const pause = ({ message }: Refusal): void => {
      this.session.pace = { ...this.session.pace, paused: true };
      onFault(`The clock has paused. ${message}`);
    };
    this.ticker = setInterval(() => {
      try {
        this.tick(isHeld(), pause);
      } catch (thrown) {
        pause(asRefusal(thrown));
      }
    }, TICK_MS);
  }

  /** Calls `finish` with what happened on the way. A short skip finishes before this returns. */
  skipTo(to: Instant, finish: Skip['finish']): void {
    this.skip = { from: this.session.simulation.now, to, events: [], finish };
    this.continueSkip(this.skip);
  }

  stopSkip(failure?: Refusal): void {
    const { skip } = this;
    this.skip = undefined;
    skip?.finish(failure ?? skip.events);
  }

  stop(): void {
    clearInterval(this.ticker);
    this.stopSkip();
  }

  private tick(isHeld: boolean, pause: (cause: Refusal) => void): void {
    const { session } = this;
    const now = performance.now();
    const gapMs = now - this.tickedAt;
    this.tickedAt = now;
    if (session.pace.paused || isHeld || this.skip || session.work.isBusy) return;

    // What a slow machine cannot do in one slice is dropped: the clock runs slower, and never in bursts.
    this.owedMs += Math.min(gapMs, MAX_GAP_MS) * session.pace.speed;
    const wholeMs = Math.floor(this.owedMs);
    this.owedMs -= wholeMs;
    // What the last tick did is saved first, and so in a task apart from it.
    if (this.saveIfDue()) return;
    const to = session.simulation.now + wholeMs;
    if (!isAtDayEnd(session, to)) advanceSlice(session, to);
    else session.work.begin(endingDay(session, (outcome) => outcome instanceof Refusal && pause(outcome)));
  }

  private continueSkip(skip: Skip): void {
    const { session } = this;
    if (isAtDayEnd(session, skip.to)) {
      const then = (outcome: ExchangeEvent[] | Refusal): void => {
        if (outcome instanceof Refusal) return this.stopSkip(outcome);
        for (const event of outcome) skip.events.push(event);
        this.afterSlice(skip);
      };
      return session.work.begin(endingDay(session, then));
    }
    try {
      advanceSlice(session, skip.to, skip.events);
    } catch (thrown) {
      return this.stopSkip(asRefusal(thrown));
    }
    this.afterSlice(skip);
  }

  private afterSlice(skip: Skip): void {
    if (this.session.simulation.now >= skip.to) return this.stopSkip();
    // Saving has a turn of the event loop to itself.
    this.later(skip, () => {
      const failure = this.saveIfDue();
      if (failure) this.stopSkip(failure);
      else this.later(skip, () => this.continueSkip(skip));
    });
  }

  /** Someone else's save may fail between two steps of a skip, and take its progress with it. */
  private later(skip: Skip, step: () => void): void {
    const { session } = this;
    const { simulation } = session;
    const resume = (): void => {
      if (this.skip !== skip) return;
      if (session.simulation === simulation || session.saveError === null) step();
      else this.stopSkip(new Refusal('FILE_ERROR', session.saveError));
    };
    setImmediate(() => session.work.whenFree(resume));
  }

  private saveIfDue(): Refusal | undefined {
    const now = performance.now();
    if (!this.session.hasUnsavedFacts && now - this.savedAt < SAVE_TIME_EVERY_MS) return undefined;
    this.savedAt = now;
    return this.session.save();
  }
}
