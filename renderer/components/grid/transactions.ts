import type { GridApi } from 'ag-grid-community';
import { flushSync } from 'react-dom';
import type { Feed } from '../../connection';

/** Splits changed rows into new and known ones. Of several versions of one row, the last wins. */
export function toTransaction<Row>(
  rows: Row[],
  rowId: (row: Row) => string,
  isKnown: (id: string) => boolean,
): { add: Row[]; update: Row[] } {
  const transaction = { add: [] as Row[], update: [] as Row[] };
  for (const [id, row] of new Map(rows.map((each) => [rowId(each), each]))) {
    transaction[isKnown(id) ? 'update' : 'add'].push(row);
  }
  return transaction;
}

export function applyChanges<Row>(api: GridApi<Row>, rows: Row[], rowId: (row: Row) => string): void {
  const transaction = toTransaction(rows, rowId, (id) => api.getRowNode(id) !== undefined);
  const mayMoveRows =
    transaction.add.length > 0 || api.isAnyFilterPresent() || api.getColumnState().some(({ sort }) => sort);
  // Left to itself, React would draw a new row a frame later.
  if (mayMoveRows) flushSync(() => api.applyTransaction(transaction));
  // A transaction also lays the whole grid out again, which ticking prices have no need of.
  else for (const row of transaction.update) api.getRowNode(rowId(row))?.updateData(row);
}

const BACKLOG_ROWS = 1000;
const QUIET_MS = 300;
const LONGEST_WAIT_MS = 1500;

/** A long book arrives in large pieces, and redrawing for each would fall behind the host. This joins them up. */
export const gathered =
  <Row>(feed: Feed<Row>): Feed<Row> =>
  (sink) => {
    let pieces: Row[][] = [];
    let since = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const take = () => {
      clearTimeout(timer);
      const rows = pieces.flat();
      pieces = [];
      return rows;
    };
    const stop = feed({
      snapshot(rows) {
        take();
        sink.snapshot(rows);
      },
      changes(rows) {
        if (pieces.push(rows) === 1) since = performance.now();
        clearTimeout(timer);
        if (rows.length < BACKLOG_ROWS || performance.now() - since > LONGEST_WAIT_MS) sink.changes(take());
        else timer = setTimeout(() => sink.changes(take()), QUIET_MS);
      },
      refused(refusal) {
        take();
        sink.refused?.(refusal);
      },
    });
    return () => {
      take();
      stop();
    };
  };
