import type { Contract } from '#main/exchange/listing/contract';
import { quoteView } from '#main/exchange/views/quotes';
import type { QuoteView } from '#shared/protocol/views/contracts';
import type { Frame, RowFeed } from './feed';

/** However many terminals watch a contract, its row is built once a frame. */
const rowsOfFrame = new WeakMap<Frame, Map<Contract, QuoteView>>();

function rowOf(frame: Frame, contract: Contract): QuoteView {
  const rows = rowsOfFrame.get(frame) ?? new Map<Contract, QuoteView>();
  const row = rows.get(contract) ?? quoteView(contract);
  rowsOfFrame.set(frame, rows.set(contract, row));
  return row;
}

/** Symbols that are not listed are left out until they are. */
export function quotesFeed(symbols: readonly string[]): RowFeed {
  const unlisted = new Set(symbols);
  const versionsSent = new Map<Contract, number | undefined>();
  return {
    next(frame) {
      const { exchange } = frame.session.simulation;
      for (const symbol of unlisted) {
        const contract = exchange.listing.find(symbol);
        if (contract && unlisted.delete(symbol)) versionsSent.set(contract, undefined);
      }

      // An open, a close or an expiry changes a row's state without touching its contract.
      const allChanged = frame.events.public.length > 0;
      const rows: QuoteView[] = [];
      for (const [contract, sent] of versionsSent) {
        if (contract.version === sent && !allChanged) continue;
        versionsSent.set(contract, contract.version);
        rows.push(rowOf(frame, contract));
      }
      return rows;
    },
  };
}
