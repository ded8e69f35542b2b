import type { Query } from '#shared/protocol/requests';
import type { Topic } from '#shared/protocol/wire';
import type { RowFeed, Viewer } from './feed';
import { marketDataFeed } from './marketDataFeed';
import { eventsFeed, ordersFeed, tradesFeed } from './memberFeeds';
import { quotesFeed } from './quotesFeed';

export interface RowTopic {
  /** The query that shows the same data. It decides who may follow the topic, and which contracts are looked at. */
  query: Query;
  /** Called again for each snapshot. */
  feed(viewer: Viewer): RowFeed;
  /** A new day does not begin with a new snapshot. */
  spansDays?: boolean;
}

/** Every topic that is a stream of rows. */
export function rowTopic(topic: Exclude<Topic, { name: 'query' }>): RowTopic {
  switch (topic.name) {
    case 'quotes':
      return {
        query: { type: 'query.quotes', contracts: topic.contracts },
        feed: () => quotesFeed(topic.contracts, topic.paced),
      };
    case 'marketData':
      return {
        query: { type: 'query.quotes', contracts: topic.contracts },
        feed: () => marketDataFeed(topic.contracts, topic.detail),
      };
    case 'orders':
      return { query: { type: 'query.orders', member: topic.member }, feed: () => ordersFeed(topic.member) };
    case 'trades':
      return { query: { type: 'query.trades', member: topic.member }, feed: () => tradesFeed(topic.member) };
    case 'events':
      return {
        query: { type: 'query.clients', member: topic.member },
        feed: (viewer) => eventsFeed(topic.member, viewer),
        spansDays: true,
      };
  }
}
