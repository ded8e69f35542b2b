import { z } from 'zod';
import { asRefusal } from '#main/session/faults';
import { parseWith } from '#shared/protocol/parse';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { isQuery, type Query } from '#shared/protocol/requests';
import { topic as topicSchema, type HostMessage, type Update } from '#shared/protocol/wire';
import type { Frame } from './feeds/feed';
import type { FollowedQueries } from './feeds/followedQueries';
import { eventsFeed, ordersFeed, tradesFeed } from './feeds/memberFeeds';
import { quotesFeed } from './feeds/quotesFeed';
import type { Gateway } from './gateway';
import {
  QuerySubscription,
  refusedSubscription,
  RowSubscription,
  type Break,
  type Subscription,
} from './subscriptions';

const MAX_SUBSCRIPTIONS = 500;
const HEARTBEAT_MS = 1000;

const subscriptionMessage = z.object({ id: z.number(), topic: z.unknown().optional() });

/** One connected screen or program, whatever carries its messages. */
export class Terminal {
  private readonly subscriptions = new Map<number, Subscription>();
  private updatedAt = performance.now();
  private closed = false;

  constructor(
    private readonly gateway: Gateway,
    private readonly queries: FollowedQueries,
    private readonly send: (message: HostMessage) => void,
  ) {}

  get isClosed(): boolean {
    return this.closed;
  }

  /** Takes a message exactly as it came, unchecked. */
  receive(message: unknown): void {
    if (this.closed) return;
    const type = (message as { type?: unknown } | null | undefined)?.type;
    if (type !== 'subscribe' && type !== 'unsubscribe') {
      void this.gateway.request(message).then((reply) => this.closed || this.send(reply));
      return;
    }
    const parsed = attempt(() => parseWith(subscriptionMessage, message));
    if (parsed instanceof Refusal) return this.send(parsed.toReply());
    this.unsubscribe(parsed.id);
    if (type === 'subscribe') this.subscribe(parsed.id, parsed.topic);
  }

  /** The queries that stand for what this terminal is looking at. */
  looksAt(): Query[] {
    return [...this.subscriptions.values()].flatMap(({ looksAt }) => looksAt ?? []);
  }

  publish(frame: () => Frame, broken: Break | undefined): void {
    const updates: Update[] = [];
    for (const [id, subscription] of this.subscriptions) {
      const update = subscription.poll(frame, broken);
      if (update) updates.push({ subscription: id, ...update });
    }
    if (updates.length === 0 && performance.now() - this.updatedAt < HEARTBEAT_MS) return;
    this.updatedAt = performance.now();
    this.send({ type: 'updates', updates });
  }

  close(): void {
    this.closed = true;
    for (const id of this.subscriptions.keys()) this.unsubscribe(id);
  }

  private subscribe(id: number, topic: unknown): void {
    if (this.subscriptions.size >= MAX_SUBSCRIPTIONS) {
      const refusal = new Refusal(
        'INVALID_COMMAND',
        `A terminal may follow ${MAX_SUBSCRIPTIONS} topics at most.`,
      );
      return this.send({ id, ...refusal.toReply() });
    }
    try {
      const subscription = this.open(topic);
      this.subscriptions.set(id, subscription);
      if (subscription.looksAt) this.gateway.host.lookAt(subscription.looksAt);
    } catch (thrown) {
      this.unsubscribe(id);
      this.subscriptions.set(id, refusedSubscription(asRefusal(thrown).toReply()));
    }
  }

  private unsubscribe(id: number): void {
    this.subscriptions.get(id)?.close?.();
    this.subscriptions.delete(id);
  }

  /** A topic is admitted as the query that shows the same data, so the two can never differ in who may ask. */
  private open(input: unknown): Subscription {
    const { topic } = parseWith(z.object({ topic: topicSchema }), { topic: input });
    switch (topic.name) {
      case 'query':
        return new QuerySubscription(this.queries, this.admit(topic.query));
      case 'quotes': {
        const query = this.admit({ type: 'query.quotes', contracts: topic.contracts });
        return new RowSubscription(() => quotesFeed(topic.contracts), false, query);
      }
      case 'trades':
        this.admit({ type: 'query.trades', member: topic.member });
        return new RowSubscription(() => tradesFeed(topic.member), false);
      case 'orders':
        this.admit({ type: 'query.orders', member: topic.member });
        return new RowSubscription(() => ordersFeed(topic.member), false);
      case 'events':
        this.admit({ type: 'query.orders', member: topic.member });
        return new RowSubscription(() => eventsFeed(topic.member), true);
    }
  }

  private admit(input: unknown): Query {
    const request = this.gateway.admit(input);
    if (isQuery(request)) return request;
    throw new Refusal('INVALID_COMMAND', `Only a query can be followed, and ${request.type} is a command.`);
  }
}
