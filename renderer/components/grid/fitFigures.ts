import type { GridApi } from 'ag-grid-community';

const CHECK_EVERY_MS = 1000;
const SLACK_PIXELS = 4;

function widenClipped(api: GridApi, root: HTMLElement): void {
  const needed = new Map<string, number>();
  for (const cell of root.querySelectorAll<HTMLElement>('.ag-cell:is(.numeric, .grid-symbol)')) {
    const key = cell.getAttribute('col-id');
    if (key === null || cell.scrollWidth <= cell.clientWidth) continue;
    needed.set(key, Math.max(needed.get(key) ?? 0, cell.scrollWidth + SLACK_PIXELS));
  }
  if (needed.size > 0) api.setColumnWidths([...needed].map(([key, newWidth]) => ({ key, newWidth })));
}

/** Half a price or a symbol is a wrong one, so its column grows to fit. Returns the function that stops this. */
export function keepFiguresWhole(api: GridApi, root: HTMLElement): () => void {
  const check = () => api.isDestroyed() || widenClipped(api, root);
  // Straight after a frame, measuring forces no layout.
  const timer = setInterval(() => requestAnimationFrame(() => setTimeout(check)), CHECK_EVERY_MS);
  return () => clearInterval(timer);
}
