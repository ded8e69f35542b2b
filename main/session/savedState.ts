import type { Steps } from '#main/exchange/steps';
import { Simulation, type SimulationInput, type SimulationSnapshot } from '#main/market/simulation';
import type { ExchangeEvent } from '#shared/protocol/events';
import type { Instant } from '#shared/units/time';
import { unpacking } from './packing';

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

export function* snapshotOf({ simulation, recentEvents }: LiveState): Steps<Snapshot> {
  return { simulation: yield* simulation.saving(), recentEvents };
}

export function remember({ recentEvents }: LiveState, events: readonly ExchangeEvent[]): void {
  recentEvents.push(...events.slice(-RECENT_EVENTS));
  // Trimmed in bulk, since shifting the list for every event would cost more than the order behind it.
  if (recentEvents.length > 2 * RECENT_EVENTS) recentEvents.splice(0, recentEvents.length - RECENT_EVENTS);
}

export function* rebuilding({ snapshot, journal, time }: SavedState): Steps<LiveState> {
  const stored = yield* unpacking<Snapshot>(snapshot);
  const simulation = yield* Simulation.restoring(stored.simulation);
  const state = { simulation, recentEvents: stored.recentEvents };
  for (const { at, input } of journal) {
    remember(state, yield* simulation.advancing(at));
    const reply = simulation.execute(input);
    if (!reply.ok) throw new Error(`A saved ${input.type} is refused on replay. ${reply.message}`);
    remember(state, reply.events);
  }
  remember(state, yield* simulation.advancing(time));
  // Whoever first crossed those midnights has the records, and they are never worked out twice.
  simulation.takeFinishedDays();
  return state;
}
