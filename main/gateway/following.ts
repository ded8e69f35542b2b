import * as z from 'zod';
import { asRefusal } from '#main/session/faults';
import { parseRequest, parseWith } from '#shared/protocol/parse';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { isQuery, type Query, type QueryType } from '#shared/protocol/requests';
import { topic as topicSchema, type Update } from '#shared/protocol/wire';
import type { Access } from './access';
import type { FeedUpdate, Frame } from './feeds/feed';
import type { FollowedQueries } from './feeds/followedQueries';
import { rowTopic, type RowTopic } from './feeds/topics';
import type { Gateway } from './gateway';
import { authorise, resultFor } from './rights/rights';
import {
  QuerySubscription,
  refusedSubscription,
  RowSubscription,
  type Break,
  type Subscription,
} from './subscriptions';

const MAX_SUBSCRIPTIONS = 500;

const topicMessage = z.object({ topic: topicSchema });

/** A topic is judged as the query that shows the same data, so the two can never differ in who may ask. */
interface Wanted {
  query: Query;
  rows?: RowTopic;
}

interface Entry {
  readonly wanted: Wanted | Refusal;
  /** Who was allowed what, or why not. The subscription starts afresh when this changes. */
  verdict?: string;
  subscription?: Subscription;
}

function parseTopic(input: unknown): Wanted {
  const { topic } = parseWith(topicMessage, { topic: input });
  if (topic.name !== 'query') {
    const rows = rowTopic(topic);
    return { query: rows.query, rows };
  }
  const query = parseRequest(topic.query);
  if (isQuery(query)) return { query };
  throw new Refusal('INVALID_COMMAND', `Only a query can be followed, and ${query.type} is a command.`);
}

/** What one terminal follows, as far as its rights allow. */
export class Following {
  private readonly entries = new Map<number, Entry>();

  constructor(
    private readonly gateway: Gateway,
    private readonly queries: FollowedQueries,
    private readonly access: Access,
  ) {}

  add(id: number, topic: unknown): void {
    if (this.entries.size >= MAX_SUBSCRIPTIONS) {
      throw new Refusal('INVALID_COMMAND', `A terminal may follow ${MAX_SUBSCRIPTIONS} topics at most.`);
    }
    const entry = { wanted: attempt(() => parseTopic(topic)) };
    this.entries.set(id, entry);
    this.judge(entry);
  }

  drop(id: number): void {
    this.entries.get(id)?.subscription?.close?.();
    this.entries.delete(id);
  }

  recheck(): void {
    for (const entry of this.entries.values()) this.judge(entry);
  }

  /** The queries that stand for what this terminal is looking at. */
  looksAt(): Query[] {
    return [...this.entries.values()].flatMap(({ subscription }) => subscription?.looksAt ?? []);
  }

  /** With `only`, just the topics that show the same data as that query. */
  poll(frame: () => Frame, broken: Break | undefined, only?: QueryType): Update[] {
    const updates: Update[] = [];
    for (const [id, { subscription }] of this.entries) {
      if (only && !(subscription instanceof RowSubscription && subscription.looksAt?.type === only)) continue;
      const update = subscription?.poll(frame, broken);
      if (update) updates.push({ subscription: id, ...this.trimmed(update, subscription?.looksAt) });
    }
    return updates;
  }

  close(): void {
    for (const id of this.entries.keys()) this.drop(id);
  }

  private trimmed(update: FeedUpdate, query: Query | undefined): FeedUpdate {
    const { caller } = this.access;
    if (update.kind !== 'result' || !query || !caller) return update;
    return { kind: 'result', result: resultFor(caller, query, update.result) };
  }

  private judge(entry: Entry): void {
    const { wanted } = entry;
    const replace = (verdict: string, open: () => Subscription) => {
      if (verdict === entry.verdict) return;
      entry.subscription?.close?.();
      Object.assign(entry, { verdict, subscription: open() });
    };
    try {
      if (wanted instanceof Refusal) throw wanted;
      const caller = this.access.requireCaller();
      const query = authorise(caller, wanted.query, this.gateway.exchange) as Query;
      // A change of role alone must not blank a screen at the host machine, where nothing is trimmed.
      replace(JSON.stringify([caller.local || caller, query]), () => {
        const { rows } = wanted;
        this.gateway.host.lookAt(query);
        if (!rows) return new QuerySubscription(this.queries, query);
        return new RowSubscription(() => rows.feed(this.access), rows.spansDays ?? false, query);
      });
    } catch (thrown) {
      const refusal = asRefusal(thrown).toReply();
      replace(refusal.message, () => refusedSubscription(refusal));
    }
  }
}
