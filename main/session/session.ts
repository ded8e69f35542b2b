import { randomUUID } from 'node:crypto';
import { finish, type Steps } from '#main/exchange/steps';
import { Simulation, type SimulationInput } from '#main/market/simulation';
import type { ExchangeEvent } from '#shared/protocol/events';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { isQuery, type Reply, type Request, type RequestOf } from '#shared/protocol/requests';
import type { Instant } from '#shared/units/time';
import { asRefusal } from './faults';
import { CAUSES, fileRefusal } from './fileGuards';
import type { History } from './history';
import { packing } from './packing';
import {
  rebuilding,
  remember,
  snapshotOf,
  type JournalEntry,
  type LiveState,
  type Pace,
  type SavedState,
} from './savedState';
import { Snapshots, type SnapshotJob } from './snapshots';
import { packingDay, SessionStore, type PackedDay } from './store';
import type { Work } from './work';

/** Hears of events and finished days once they are durable, and not before. */
export type EventListener = (events: readonly ExchangeEvent[], dates: readonly string[]) => void;

interface Unsaved {
  journal: JournalEntry[];
  days: PackedDay[];
  events: ExchangeEvent[];
  waiting: ((failure: Refusal | undefined) => void)[];
}

const nothingUnsaved = (): Unsaved => ({ journal: [], days: [], events: [], waiting: [] });

/**
 * A simulation and its store. Inputs apply at once and are saved in groups. If a save fails, the simulation
 * goes back to what was last saved, so what it holds is always either durable or about to be.
 */
export class Session {
  id = randomUUID();
  pace: Pace;
  /** Why the last save failed, until one succeeds. */
  saveError: string | null = null;

  private unsaved = nothingUnsaved();
  private hasChanged = false;
  private readonly snapshots: Snapshots;

  private constructor(
    private store: SessionStore,
    /** A copy of what the store holds, because a disk that cannot be written may not be readable either. */
    private saved: SavedState,
    private live: LiveState,
    private readonly listener: EventListener,
    readonly work: Work,
  ) {
    this.snapshots = new Snapshots(work, () => this.prepareSnapshot());
    this.pace = saved.pace;
  }

  static *starting(
    request: RequestOf<'session.start'>,
    file: string | null,
    listener: EventListener,
    work: Work,
  ): Steps<Session> {
    const live = { simulation: yield* Simulation.starting(request), recentEvents: [] };
    const snapshot = yield* packing(yield* snapshotOf(live));
    const saved = { snapshot, journal: [], time: live.simulation.now, pace: { speed: 1, paused: false } };
    return new Session(
      SessionStore.create(file, { ...saved, days: [] }, snapshot),
      saved,
      live,
      listener,
      work,
    );
  }

  static *opening(file: string, listener: EventListener, work: Work): Steps<Session> {
    const store = SessionStore.open(file);
    try {
      const saved = yield* store.loading();
      return new Session(store, saved, yield* rebuilding(saved), listener, work);
    } catch (thrown) {
      store.close();
      if (thrown instanceof Refusal) throw thrown;
      throw fileRefusal('open', file, new Error(`${CAUSES.damaged} (${(thrown as Error).message})`));
    }
  }

  /** Replaced whenever the session is rolled back, so hold on to nothing inside it. */
  get simulation(): Simulation {
    this.work.finish();
    return this.live.simulation;
  }

  get recentEvents(): readonly ExchangeEvent[] {
    return this.live.recentEvents;
  }

  /** The stored days, which include every day that has finished. */
  history(): History {
    this.work.finish();
    const failure = this.unsaved.days.length > 0 ? this.save() : undefined;
    if (failure) throw failure;
    return this.store;
  }

  get file(): string | null {
    return this.store.file;
  }

  /** True while something has happened that nobody may be shown yet. The mere passing of time is not such. */
  get hasUnsavedFacts(): boolean {
    const { journal, days, events, waiting } = this.unsaved;
    return journal.length + days.length + events.length + waiting.length > 0;
  }

  isAt(file: string): boolean {
    return this.store.isAt(file);
  }

  execute(input: SimulationInput): Reply {
    if (isQuery(input)) return this.simulation.execute(input);
    const reply = this.change(() => this.simulation.execute(input));
    if (reply.ok) {
      this.unsaved.journal.push({ at: this.simulation.now, input });
      this.record(reply.events);
    }
    return reply;
  }

  /** Brings market makers to the contracts that `request` concerns. That is an input, so replay stays exact. */
  wake(request: Request): ExchangeEvent[] {
    const contracts = this.simulation.asleep(request);
    if (contracts.length === 0) return [];
    const reply = this.execute({ type: 'market.watch', contracts });
    return reply.ok ? reply.events : [];
  }

  advance(to: Instant): ExchangeEvent[] {
    const events = this.change(() => this.simulation.advance(to));
    for (const day of this.simulation.takeFinishedDays()) this.unsaved.days.push(finish(packingDay(day)));
    this.record(events);
    return events;
  }

  /** The same in steps, for a stretch in which a day ends. */
  *advancing(to: Instant): Steps<ExchangeEvent[]> {
    const { simulation } = this;
    const time = simulation.now;
    this.hasChanged = true;
    try {
      const events = yield* simulation.advancing(to);
      const days: PackedDay[] = [];
      for (const day of simulation.takeFinishedDays()) days.push(yield* packingDay(day));
      this.unsaved.days.push(...days);
      this.record(events);
      return events;
    } catch (thrown) {
      throw this.replayAway(thrown, time);
    }
  }

  /** Calls back once all that has happened so far is saved or undone. Callers in one turn share one save. */
  afterSave(callback: (failure: Refusal | undefined) => void): void {
    const { unsaved } = this;
    if (unsaved.waiting.push(callback) > 1) return;
    setImmediate(() => {
      if (this.unsaved === unsaved) this.save();
    });
  }

  /** Saves now. If that fails, it undoes what was unsaved, pauses the clock and returns the reason. */
  save(): Refusal | undefined {
    this.work.finish();
    const { unsaved } = this;
    this.unsaved = nothingUnsaved();
    let failure: Refusal | undefined;
    try {
      this.write(unsaved);
    } catch (thrown) {
      failure = this.rollBack(asRefusal(thrown));
    }
    const dates = unsaved.days.map(({ summary }) => summary.date);
    if (!failure && unsaved.events.length + dates.length > 0) this.listener(unsaved.events, dates);
    for (const callback of unsaved.waiting) callback(failure);
    return failure;
  }

  /** Reads the session back from its own file, whose lock it never lets go of. */
  *reopening(): Steps {
    this.save();
    this.snapshots.abandon();
    const saved = yield* this.store.loading();
    this.live = yield* rebuilding(saved);
    this.saved = saved;
    this.pace = saved.pace;
    this.id = randomUUID();
  }

  /** The way out of a full disk as well, so it works even when the present file cannot be written. */
  *savingAs(file: string): Steps {
    this.save();
    if (this.isAt(file)) return;
    const copy = this.store.copyTo(file);
    yield* this.closing();
    this.store = copy;
    yield;
    this.saved = yield* copy.loading();
    this.saveError = null;
  }

  /** Leaves a snapshot where it can, so that no later release has to replay this one's inputs. */
  *closing(): Steps {
    this.save();
    this.snapshots.abandon();
    if (this.file !== null && (this.hasChanged || this.saved.journal.length > 0)) {
      const snapshot = yield* packing(yield* snapshotOf(this.live));
      attempt(() => this.store.writeSnapshot(snapshot, 0));
    }
    this.store.close();
  }

  private record(events: readonly ExchangeEvent[]): void {
    for (const event of events) this.unsaved.events.push(event);
    remember(this.live, events);
  }

  private change<T>(step: () => T): T {
    const time = this.simulation.now;
    this.hasChanged = true;
    const began = performance.now();
    try {
      return step();
    } catch (thrown) {
      throw this.replayAway(thrown, time);
    } finally {
      this.snapshots.noteWork(performance.now() - began);
    }
  }

  /** A change that throws may have stopped halfway, so the session is rebuilt as it was at `time`. */
  private replayAway(thrown: unknown, time: Instant): Refusal {
    const journal = [...this.saved.journal, ...this.unsaved.journal];
    this.live = finish(rebuilding({ ...this.saved, journal, time }));
    return asRefusal(thrown);
  }

  private write({ journal, days }: Unsaved): void {
    const { saved, pace } = this;
    const time = this.simulation.now;
    if (journal.length === 0 && time === saved.time && pace === saved.pace) return;
    this.store.write({ journal, days, time, pace });
    this.saveError = null;
    for (const entry of journal) saved.journal.push(entry);
    this.saved = { ...saved, time, pace };
    this.snapshots.takeIfDue(days.length > 0);
  }

  /** A snapshot must be of a state that has been saved, and no later one. */
  private prepareSnapshot(): SnapshotJob | undefined {
    if (this.save()) return undefined;
    const included = this.saved.journal.length;
    return {
      live: this.live,
      keep: (snapshot) => {
        const journal = this.saved.journal.slice(included);
        this.store.writeSnapshot(snapshot, journal.length);
        this.saved = { ...this.saved, snapshot, journal };
      },
    };
  }

  private rollBack(cause: Refusal): Refusal {
    this.live = finish(rebuilding(this.saved));
    this.saved.pace = this.pace = { ...this.saved.pace, paused: true };
    this.saveError = cause.message;
    return new Refusal(cause.reason, `${cause.message} The session is back where it was last saved.`);
  }
}
