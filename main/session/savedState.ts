import { promisify } from 'node:util';
import { constants, deflate, deflateSync, inflateSync } from 'node:zlib';
import { Simulation, type SimulationInput, type SimulationSnapshot } from '#main/market/simulation';
import type { ExchangeEvent } from '#shared/protocol/events';
import type { Instant } from '#shared/units/time';

/** How many events a session remembers, so that a message log is not empty after reopening. */
const RECENT_EVENTS = 1000;

export interface JournalEntry {
  at: Instant;
  input: SimulationInput;
}

export interface Pace {
  speed: number;
  paused: boolean;
}

/** All that is needed to rebuild a session: its latest snapshot, the inputs since, and the time reached. */
export interface SavedState {
  snapshot: Buffer;
  journal: JournalEntry[];
  time: Instant;
  pace: Pace;
}

export interface LiveState {
  simulation: Simulation;
  recentEvents: ExchangeEvent[];
}

interface Snapshot {
  simulation: SimulationSnapshot;
  recentEvents: ExchangeEvent[];
}

const FAST = { level: constants.Z_BEST_SPEED };

/** Compressed JSON. The format carries a checksum, so damage is noticed on reading. */
export const pack = (value: unknown): Buffer => deflateSync(JSON.stringify(value), FAST);
export const unpack = <T>(packed: Buffer): T => JSON.parse(inflateSync(packed).toString()) as T;

const snapshotOf = ({ simulation, recentEvents }: LiveState): Snapshot => ({
  simulation: simulation.snapshot(),
  recentEvents,
});

export const takeSnapshot = (live: LiveState): Buffer => pack(snapshotOf(live));

/** The state is read at once. Compressing it, which is most of the work, is left to another thread. */
export const beginSnapshot = (live: LiveState): Promise<Buffer> =>
  promisify(deflate)(JSON.stringify(snapshotOf(live)), { ...FAST, chunkSize: 2 ** 20 });

export function remember({ recentEvents }: LiveState, events: readonly ExchangeEvent[]): void {
  recentEvents.push(...events.slice(-RECENT_EVENTS));
  // Trimmed in bulk, since shifting the list for every event would cost more than the order behind it.
  if (recentEvents.length > 2 * RECENT_EVENTS) recentEvents.splice(0, recentEvents.length - RECENT_EVENTS);
}

export function rebuild({ snapshot, journal, time }: SavedState): LiveState {
  const stored = unpack<Snapshot>(snapshot);
  const simulation = Simulation.restore(stored.simulation);
  const state = { simulation, recentEvents: stored.recentEvents };
  for (const { at, input } of journal) {
    remember(state, simulation.advance(at));
    const reply = simulation.execute(input);
    if (!reply.ok) throw new Error(`A saved ${input.type} is refused on replay. ${reply.message}`);
    remember(state, reply.events);
  }
  remember(state, simulation.advance(time));
  // Whoever first crossed those midnights has the records, and they are never worked out twice.
  simulation.takeFinishedDays();
  return state;
}
