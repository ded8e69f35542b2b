import type { QuoteView } from '#shared/protocol/views/contracts';
import type { Feed } from '../../connection';
import { watchedQuotes } from '../../state/quotes';

export type MovingField = 'bid' | 'ask' | 'last';
type Move = 'up' | 'down' | undefined;

/** A quote, with the way that each price last moved. */
export type WatchRow = QuoteView & { moves: Record<MovingField, Move> };

export function withMoves(quote: QuoteView, before: WatchRow | undefined): WatchRow {
  const move = (field: MovingField): Move => {
    const [now, then] = [quote[field], before?.[field]];
    if (!now || !then) return undefined;
    return now === then ? before?.moves[field] : Number(now) > Number(then) ? 'up' : 'down';
  };
  return { ...quote, moves: { bid: move('bid'), ask: move('ask'), last: move('last') } };
}

export const feedWithMoves =
  (quotes: Feed<QuoteView>, onListed: (contracts: string[]) => void): Feed<WatchRow> =>
  (sink) => {
    const latest = new Map<string, WatchRow>();
    const rowOf = (quote: QuoteView) => {
      const row = withMoves(quote, latest.get(quote.contract));
      latest.set(row.contract, row);
      watchedQuotes.set(row.contract, quote);
      return row;
    };
    const stop = quotes({
      snapshot(rows) {
        latest.clear();
        watchedQuotes.clear();
        sink.snapshot(rows.map(rowOf));
        onListed([...latest.keys()]);
      },
      changes: (rows) => sink.changes(rows.map(rowOf)),
      refused: (refusal) => sink.refused?.(refusal),
    });
    return () => {
      stop();
      watchedQuotes.clear();
    };
  };
