import { BookFeed } from '#main/exchange/views/marketData';
import type { FeedDetail } from '#shared/protocol/views/marketData';
import type { RowFeed } from './feed';

/** Symbols that are not listed are left out until they are. */
export function marketDataFeed(symbols: readonly string[], detail: FeedDetail): RowFeed {
  const unlisted = new Set(symbols);
  const feeds: BookFeed[] = [];
  return {
    next({ session }) {
      for (const symbol of unlisted) {
        const contract = session.simulation.exchange.listing.find(symbol);
        if (contract && unlisted.delete(symbol)) feeds.push(new BookFeed(contract, detail));
      }
      return feeds.flatMap((feed) => feed.next());
    },
  };
}
