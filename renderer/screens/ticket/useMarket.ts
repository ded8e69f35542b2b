import { useQuery } from '../../connection/hooks';
import { watchedQuotes } from '../../state/quotes';

/** A ticket's contract and its live quote. */
export function useMarket(symbol: string | null) {
  const contract = useQuery(symbol ? { type: 'query.contract', contract: symbol } : null).data;
  const quote = useQuery(symbol ? { type: 'query.quotes', contracts: [symbol] } : null).data?.[0];
  return { contract, quote: quote ?? watchedQuotes.get(symbol ?? '') };
}
