import { useContext, useState } from 'react';
import type { QuoteView } from '#shared/protocol/views/contracts';
import { OnScreen, useFeed, useTopic } from '../../connection/hooks';

export type Quotes = ReadonlyMap<string, QuoteView>;

const entries = (rows: QuoteView[]) => rows.map((quote) => [quote.contract, quote] as const);

/** The latest quote of each contract. One that has not changed stays the same object. */
export function useQuotes(contracts: string[]): Quotes {
  const feed = useTopic<'quotes'>({ name: 'quotes', contracts });
  const [quotes, setQuotes] = useState<Quotes>(new Map());
  useFeed(useContext(OnScreen) ? feed : null, {
    snapshot: (rows) => setQuotes(new Map(entries(rows))),
    changes: (rows) => setQuotes((held) => new Map([...held, ...entries(rows)])),
  });
  return quotes;
}
