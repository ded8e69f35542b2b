import type { Contract } from '#main/exchange/listing/contract';
import { quoteView } from '#main/exchange/views/quotes';
import type { QuoteView } from '#shared/protocol/views/contracts';
import { beatAt } from './beat';
import type { Frame, RowFeed } from './feed';

/** A paced row goes out five times a second, as fast as a figure can be read. Blocks of rows take turns. */
const TURNS = 4;
const ROWS_IN_BLOCK = 5;

/** However many terminals watch a contract, its row is built once a frame. */
const rowsOfFrame = new WeakMap<Frame, Map<Contract, QuoteView>>();

function rowOf(frame: Frame, contract: Contract): QuoteView {
  const rows = rowsOfFrame.get(frame) ?? new Map<Contract, QuoteView>();
  const row = rows.get(contract) ?? quoteView(contract);
  rowsOfFrame.set(frame, rows.set(contract, row));
  return row;
}

/** Symbols that are not listed are left out until they are. */
export function quotesFeed(symbols: readonly string[], isPaced = false): RowFeed {
  const unlisted = new Set(symbols);
  const followed: { contract: Contract; turn: number; versionSent: number | undefined }[] = [];
  let lastBeat = -Infinity;
  return {
    next(frame) {
      const { exchange } = frame.session.simulation;
      for (const symbol of unlisted) {
        const contract = exchange.listing.find(symbol);
        const turn = Math.floor(followed.length / ROWS_IN_BLOCK) % TURNS;
        if (contract && unlisted.delete(symbol)) followed.push({ contract, turn, versionSent: undefined });
      }
      // An open, a close or an expiry changes a row's state without touching its contract.
      if (frame.events.public.length > 0) for (const each of followed) each.versionSent = undefined;

      const beat = beatAt(performance.now());
      const beatsPassed = isPaced ? beat - lastBeat : TURNS;
      lastBeat = beat;
      const rows: QuoteView[] = [];
      for (const each of followed) {
        const beatsSinceTurn = (beat + TURNS - each.turn) % TURNS;
        if (beatsSinceTurn >= beatsPassed || each.contract.version === each.versionSent) continue;
        each.versionSent = each.contract.version;
        rows.push(rowOf(frame, each.contract));
      }
      return rows;
    },
  };
}
