import type { Steps } from '#main/exchange/steps';
import { isSameJson, jsonOf, type Json } from '#main/session/json';
import { isLongQuery, type LongQuery } from '#main/session/longQueries';
import type { Query, QueryType, Reply } from '#shared/protocol/requests';
import { HISTORY_REQUESTS } from '#shared/protocol/requests/history';
import type { Gateway } from '../gateway';
import { onBeat } from './beat';
import type { FeedUpdate } from './feed';
import type { FrameEvents } from './frameEvents';

const LIVELY_INTERVAL_MS = 100;
const USUAL_INTERVAL_MS = 250;
const RARE_INTERVAL_MS = 2000;

const RARE: QueryType[] = [
  ...HISTORY_REQUESTS.map(({ type }) => type),
  'query.state',
  'query.settings',
  'query.sessionFiles',
];

const LIVELY: QueryType[] = ['query.depth', 'query.tape', 'query.queue', 'query.quotes', 'query.status'];

const INTERVAL_MS = new Map<QueryType, number>([
  ...LIVELY.map((type) => [type, LIVELY_INTERVAL_MS] as const),
  ...RARE.map((type) => [type, RARE_INTERVAL_MS] as const),
]);

/** However it is hurried, a query rests for this many times as long as it ran. */
const REST_PER_RUN = 10;
/** What all the queries together may take from one frame. Those left over go first in the next. */
const FRAME_BUDGET_MS = 8;

/** A query and its latest answer, which keeps its identity for as long as it is the same. */
export interface FollowedQuery {
  readonly query: Query;
  update: FeedUpdate | undefined;
}

interface Entry extends FollowedQuery {
  followers: number;
  json: Json;
  dueAt: number;
  restedAt: number;
  /** The run that is waiting or under way. The answer of any other is out of date. */
  job: object | undefined;
}

const UNANSWERED = { update: undefined, json: '', dueAt: 0, restedAt: 0, job: undefined };

/** Re-runs the queries that terminals follow. Terminals that follow the same one share its runs. */
export class FollowedQueries {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly gateway: Gateway) {}

  follow(query: Query): FollowedQuery {
    const key = JSON.stringify(query);
    const entry = this.entries.get(key) ?? { query, followers: 0, ...UNANSWERED };
    entry.followers++;
    // A newcomer may just have changed something, and must not be given an answer from before that.
    Object.assign(entry, UNANSWERED);
    this.entries.set(key, entry);
    return entry;
  }

  unfollow({ query }: FollowedQuery): void {
    const key = JSON.stringify(query);
    const entry = this.entries.get(key);
    if (entry && --entry.followers === 0) this.entries.delete(key);
  }

  /** Drops every answer, because they belong to a session or a day that has gone. */
  reset(): void {
    for (const entry of this.entries.values()) Object.assign(entry, UNANSWERED);
  }

  refresh(events: FrameEvents): void {
    const began = performance.now();
    const due: Entry[] = [];
    for (const entry of this.entries.values()) {
      // A member's own trade should show in its positions and margin at once.
      const news =
        'member' in entry.query && entry.query.member ? events.seenBy(entry.query.member) : events.public;
      if (news.length > 0) entry.dueAt = Math.min(entry.dueAt, entry.restedAt);
      if (entry.dueAt <= began && !entry.job) due.push(entry);
    }
    for (const entry of due.sort((a, b) => a.dueAt - b.dueAt)) {
      this.run(entry);
      if (performance.now() - began > FRAME_BUDGET_MS) break;
    }
  }

  private run(entry: Entry): void {
    const { query } = entry;
    const began = performance.now();
    if (isLongQuery(query)) this.gateway.host.work.queue(this.running(entry, query, (entry.job = {})));
    else this.note(entry, this.gateway.answer(query), began);
  }

  private *running(entry: Entry, query: LongQuery, job: object): Steps {
    if (entry.job !== job || entry.followers === 0) return;
    const began = performance.now();
    const reply = yield* this.gateway.host.answering(query);
    entry.job = undefined;
    this.note(entry, reply, began);
  }

  private note(entry: Entry, reply: Reply, began: number): void {
    const json = jsonOf(reply);
    if (!isSameJson(json, entry.json)) {
      entry.json = json;
      entry.update = reply.ok
        ? { kind: 'result', result: reply.result }
        : { kind: 'refused', refusal: reply };
    }
    const ended = performance.now();
    entry.restedAt = ended + REST_PER_RUN * (ended - began);
    const interval = INTERVAL_MS.get(entry.query.type) ?? USUAL_INTERVAL_MS;
    entry.dueAt = Math.max(entry.restedAt, onBeat(began + interval, interval === LIVELY_INTERVAL_MS ? 1 : 2));
  }
}
