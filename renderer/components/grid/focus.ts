import type { GridApi } from 'ag-grid-community';

/** Gives a row the keyboard, which selects it. Without an index, the selected row or else the first. */
export function focusRow(api: GridApi, index = api.getSelectedNodes()[0]?.rowIndex ?? 0): void {
  const row = Math.min(index, api.getDisplayedRowCount() - 1);
  const last = api.getFocusedCell()?.column;
  const column = last?.isVisible() ? last : api.getAllDisplayedColumns()[0];
  if (row < 0 || !column) return;
  api.ensureIndexVisible(row);
  api.setFocusedCell(row, column);
}

/** The row that has the cell cursor; undefined on a header or a totals row. */
export function focusedNode<Row>(api: GridApi<Row>) {
  const cell = api.getFocusedCell();
  return cell && !cell.rowPinned ? api.getDisplayedRowAtIndex(cell.rowIndex) : undefined;
}

/**
 * The grid keeps its cursor at a row number, so rows that arrive above it would put another order under the
 * dealer's hand. Call this before rows change, and the function that it returns afterwards.
 */
export function holdCursor(api: GridApi | null, root: HTMLElement | null): () => void {
  const active = root?.ownerDocument.activeElement;
  const node = api && active?.matches('.ag-cell') && root?.contains(active) ? focusedNode(api) : undefined;
  const cell = api?.getFocusedCell();
  return () => {
    const index = node?.displayed ? node.rowIndex : null;
    if (cell && index !== null && index !== cell.rowIndex) api?.setFocusedCell(index, cell.column);
  };
}
