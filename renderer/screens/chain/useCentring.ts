import type { GridApi, GridOptions } from 'ag-grid-community';
import { useEffect, useRef, useState } from 'react';
import type { ChainRow } from './cells';

const FIRST_COLUMN = 'call.quote.ask';

/** Selects the strike nearest the forward and puts it in the middle, with `focus` giving it the keyboard. */
function centre(api: GridApi<ChainRow>, focus: boolean): void {
  api.forEachNode((node) => {
    if (node.data?.money !== 'at' || node.rowIndex === null) return;
    api.ensureIndexVisible(node.rowIndex, 'middle');
    node.setSelected(true, true);
    if (focus) api.setFocusedCell(node.rowIndex, FIRST_COLUMN);
  });
}

function keepInView({ api }: { api: GridApi<ChainRow> }): void {
  const [selected] = api.getSelectedNodes();
  if (selected) api.ensureNodeVisible(selected, 'middle');
}

/**
 * Opens each series at the money, without taking the keyboard from the toolbar. `series` names the one whose
 * rows have come, and `frame` goes on an element around the grid.
 */
export function useCentring(series: string | undefined) {
  const [grid, setGrid] = useState<GridApi<ChainRow>>();
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (grid && series && !grid.isDestroyed()) centre(grid, frame.current?.matches(':focus-within') ?? false);
  }, [grid, series]);
  const options: GridOptions<ChainRow> = {
    onGridSizeChanged: keepInView,
    onFirstDataRendered: ({ api }) => centre(api, frame.current?.matches(':focus-within') ?? false),
  };
  return { grid, setGrid, frame, options, goToTheMoney: () => grid && centre(grid, true) };
}
