import type { Session } from '#main/session/session';
import type { RefusalReply } from '#shared/protocol/refusal';
import type { TopicRows } from '#shared/protocol/wire';
import type { Caller } from '../rights/rights';
import type { FrameEvents } from './frameEvents';

/** What the feeds read in one round of updates. All of it is durable. */
export interface Frame {
  session: Session;
  events: FrameEvents;
}

/** Whoever is at the terminal now. */
export interface Viewer {
  requireCaller(): Caller;
}

export type FeedUpdate =
  | { kind: 'snapshot' | 'changes'; rows: TopicRows[keyof TopicRows][] }
  | { kind: 'result'; result: unknown }
  | { kind: 'refused'; refusal: RefusalReply };

/** A source of rows. It is made anew for each snapshot, so its first rows are all that there are. */
export interface RowFeed {
  /** Rows that are new or changed since the last call. It may throw a refusal. */
  next(frame: Frame): TopicRows[keyof TopicRows][];
}
