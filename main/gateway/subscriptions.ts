import { asRefusal } from '#main/session/faults';
import type { RefusalReply } from '#shared/protocol/refusal';
import type { Query } from '#shared/protocol/requests';
import type { FeedUpdate, Frame, RowFeed } from './feeds/feed';
import type { FollowedQueries, FollowedQuery } from './feeds/followedQueries';

/** What has made earlier updates out of date, each implying those after it. */
export type Break = 'session' | 'day';

export interface Subscription {
  /** The query that shows the same data: it says which contracts are being looked at. */
  readonly looksAt?: Query;
  /** `frame` throws a refusal while no session is open. */
  poll(frame: () => Frame, broken: Break | undefined): FeedUpdate | undefined;
  close?(): void;
}

/** A snapshot, then changes, and a new snapshot after each break that concerns it. */
export class RowSubscription implements Subscription {
  private feed: RowFeed | undefined;
  private refusedWith: string | undefined;

  constructor(
    private readonly makeFeed: () => RowFeed,
    private readonly spansDays: boolean,
    readonly looksAt?: Query,
  ) {}

  poll(frame: () => Frame, broken: Break | undefined): FeedUpdate | undefined {
    if (broken === 'session' || (broken === 'day' && !this.spansDays)) this.feed = undefined;
    const kind = this.feed ? 'changes' : 'snapshot';
    try {
      const rows = (this.feed ??= this.makeFeed()).next(frame());
      this.refusedWith = undefined;
      return kind === 'snapshot' || rows.length > 0 ? { kind, rows } : undefined;
    } catch (thrown) {
      const refusal = asRefusal(thrown).toReply();
      const isNews = refusal.message !== this.refusedWith;
      this.feed = undefined;
      this.refusedWith = refusal.message;
      return isNews ? { kind: 'refused', refusal } : undefined;
    }
  }
}

export class QuerySubscription implements Subscription {
  private readonly followed: FollowedQuery;
  private sent: FeedUpdate | undefined;

  constructor(
    private readonly queries: FollowedQueries,
    readonly looksAt: Query,
  ) {
    this.followed = queries.follow(looksAt);
  }

  poll(): FeedUpdate | undefined {
    const { update } = this.followed;
    if (update === this.sent) return undefined;
    this.sent = update;
    return update;
  }

  close(): void {
    this.queries.unfollow(this.followed);
  }
}

/** A topic that can never be answered says so once. */
export function refusedSubscription(refusal: RefusalReply): Subscription {
  const updates: FeedUpdate[] = [{ kind: 'refused', refusal }];
  return { poll: () => updates.pop() };
}
