import type { ColGroupDef, GetRowIdParams, GridApi, GridOptions, IRowNode } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { FocusEvent, KeyboardEvent, MouseEvent, ReactNode } from 'react';
import type { Feed, Refused } from '../../connection';
import { useFeed } from '../../connection/hooks';
import { chordOf } from '../../shell/chords';
import { EmptyState } from '../Layout';
import { ContextMenu, type MenuEntry, type MenuPoint } from '../Menu';
import type { Column } from './columns';
import { columnEntries, restoreColumns, saveColumns } from './columnState';
import { copyRow, exportEntries } from './export';
import { keepFiguresWhole } from './fitFigures';
import { focusedNode, focusRow, holdCursor } from './focus';
import { GRID_DEFAULTS } from './setup';
import { stretched } from './stretch';
import { applyChanges, gathered } from './transactions';
import './grid.css';

const NO_ROWS: never[] = [];

export interface GridProps<Row> {
  /** Its columns are stored under this name. */
  id: string;
  /** Keep it, `rowId` and `filter` constant or memoised. */
  columns: (Column<Row> | ColGroupDef<Row>)[];
  rowId: (row: Row) => string;
  /** Either a whole list, such as a query's result (undefined while it loads), … */
  rows?: Row[];
  /** … or a stream, which reaches the grid as transactions without passing through React. */
  feed?: Feed<Row> | null;
  /** Shown in place of the empty state: why there are no `rows`. */
  refusal?: Refused | null;
  empty: { title: string; hint?: ReactNode };
  filter?: (row: Row) => boolean;
  /** Words that a row must contain. */
  search?: string;
  /** Rows pinned at the foot. */
  totals?: Row[];
  /** The dealer moved to a row, by key or click. */
  onSelect?: (row: Row, grid: Element) => void;
  /** The selected row as it is now, whenever it changes or goes: for a toolbar's buttons. */
  onCurrentRow?: (row: Row | undefined) => void;
  /** How many rows pass the filters. */
  onRowCount?: (count: number) => void;
  /** Enter, or a double click. */
  onActivate?: (row: Row) => void;
  /** A row's context menu. An item's `key` works on the row without opening the menu. */
  menu?: (row: Row) => MenuEntry[];
  onReady?: (api: GridApi<Row>) => void;
  /** Anything else that AG Grid takes. Register any further module that it needs in your own screen. */
  options?: GridOptions<Row>;
}

/** The workstation's table. It fills what is left of its panel, and the selection follows the keyboard. */
export function Grid<Row>(props: GridProps<Row>) {
  const { id, rowId, rows, feed, filter, empty } = props;
  const [api, setApi] = useState<GridApi<Row> | null>(null);
  const [fed, setFed] = useState<{ refusal: Refused | null } | null>(null);
  const [isEmpty, setEmpty] = useState(true);
  const [menuAt, setMenuAt] = useState<(MenuPoint & { node?: IRowNode<Row> }) | null>(null);
  const root = useRef<HTMLDivElement>(null);
  const current = useRef<Row>(undefined);

  const joined = useMemo(() => (api && feed ? gathered(feed) : null), [api, feed]);
  useFeed(joined, {
    snapshot(all) {
      const release = holdCursor(api, root.current);
      api?.setGridOption('rowData', all);
      release();
      setFed({ refusal: null });
    },
    changes(changed) {
      const release = holdCursor(api, root.current);
      if (api) applyChanges(api, changed, rowId);
      release();
      if (api) reportCurrentRow(api);
    },
    refused(refusal) {
      api?.setGridOption('rowData', []);
      setFed({ refusal });
    },
  });

  // The grid takes new `rows` between these two effects.
  const releaseCursor = useRef<() => void>(undefined);
  useLayoutEffect(() => void (releaseCursor.current = holdCursor(api, root.current)), [api, rows]);
  useEffect(() => releaseCursor.current?.(), [api, rows]);

  const getRowId = useCallback(
    ({ data, rowPinned }: GetRowIdParams<Row>) => `${rowPinned ?? ''}${rowId(data)}`,
    [rowId],
  );
  const columns = useMemo(() => stretched(props.columns), [props.columns]);
  const hasFilter = useCallback(() => filter !== undefined, [filter]);
  const passes = useCallback(({ data }: IRowNode<Row>) => !data || !filter || filter(data), [filter]);
  useEffect(() => api?.onFilterChanged(), [api, filter]);
  useEffect(() => (api && root.current ? keepFiguresWhole(api, root.current) : undefined), [api]);

  /** A selected row that a filter has hidden does not count: no key may act on what cannot be seen. */
  function reportCurrentRow(grid: GridApi<Row>) {
    const node = grid.getSelectedNodes()[0];
    const row = node?.displayed ? node.data : undefined;
    if (row === current.current) return;
    current.current = row;
    props.onCurrentRow?.(row);
  }

  function selectFocusedRow(grid: GridApi<Row>) {
    const node = focusedNode(grid);
    // The grid also reports the cursor when rows move under it while the keyboard is elsewhere.
    if (!node?.data || !root.current?.matches(':focus-within')) return;
    node.setSelected(true, true);
    reportCurrentRow(grid);
    props.onSelect?.(node.data, root.current);
  }

  function onModelUpdated(grid: GridApi<Row>) {
    setEmpty(grid.getDisplayedRowCount() === 0);
    props.onRowCount?.(grid.getDisplayedRowCount());
    // The keyboard may have come here before the rows did.
    if (root.current?.matches(':focus')) focusRow(grid);
    reportCurrentRow(grid);
  }

  const nodeAt = (target: EventTarget) => {
    const key = (target as Element).closest('[row-id]')?.getAttribute('row-id');
    return key ? api?.getRowNode(key) : undefined;
  };

  function onFocus({ target, currentTarget }: FocusEvent) {
    if (!api) return;
    if (target === currentTarget) focusRow(api);
    // The grid reports its cursor a moment later, and a quick key must not act on the row before.
    else if (nodeAt(target) === focusedNode(api)) selectFocusedRow(api);
  }

  function onKeyDown(event: KeyboardEvent) {
    const node = nodeAt(event.target);
    const row = node?.data;
    const chord = chordOf(event);
    if (!row || !chord || (event.target as Element).matches('input, select, button')) return;
    if (chord === 'Mod+C' && api) return void copyRow(api, node, event.currentTarget.ownerDocument);
    const item = props
      .menu?.(row)
      .find((each) => typeof each === 'object' && 'run' in each && each.key === chord);
    const run =
      chord === 'Enter' && props.onActivate
        ? () => props.onActivate?.(row)
        : typeof item === 'object' && 'run' in item && !item.disabled && item.run;
    if (!run) return;
    event.preventDefault();
    event.stopPropagation();
    // Holding Delete must not work its way down the book.
    if (!event.repeat || chord.includes('Arrow')) run();
  }

  function onContextMenu(event: MouseEvent) {
    event.preventDefault();
    const { ownerDocument } = event.currentTarget;
    setMenuAt({ x: event.clientX, y: event.clientY, document: ownerDocument, node: nodeAt(event.target) });
  }

  function menuEntries(): MenuEntry[] {
    const row = menuAt?.node?.data;
    const own = row && props.menu ? [...props.menu(row), 'separator' as const] : [];
    if (!api || !menuAt) return [];
    const redraw = () => setMenuAt((at) => at && { ...at });
    return [...own, ...exportEntries(id, api, menuAt), 'separator', ...columnEntries(id, api, redraw)];
  }

  const saveIfByHand = (event: { api: GridApi<Row>; source: string; finished?: boolean }) => {
    if (event.source.startsWith('ui') && event.finished !== false) saveColumns(id, event.api);
  };

  const refusal = props.refusal ?? fed?.refusal;
  const loaded = rows !== undefined || fed !== null;
  return (
    <>
      <div
        ref={root}
        className="grid"
        data-autofocus
        tabIndex={-1}
        onFocus={onFocus}
        onKeyDownCapture={onKeyDown}
        onContextMenu={onContextMenu}
      >
        <AgGridReact<Row>
          {...GRID_DEFAULTS}
          columnDefs={columns}
          rowData={feed === undefined ? (rows ?? NO_ROWS) : undefined}
          getRowId={getRowId}
          pinnedBottomRowData={props.totals}
          quickFilterText={props.search}
          isExternalFilterPresent={hasFilter}
          doesExternalFilterPass={passes}
          getDocument={() => root.current?.ownerDocument ?? document}
          onGridReady={(event) => {
            restoreColumns(id, event.api);
            setApi(event.api);
            props.onReady?.(event.api);
          }}
          onModelUpdated={(event) => onModelUpdated(event.api)}
          onRowDataUpdated={(event) => onModelUpdated(event.api)}
          onSelectionChanged={(event) => reportCurrentRow(event.api)}
          onCellFocused={(event) => selectFocusedRow(event.api)}
          onRowDoubleClicked={({ data, rowPinned }) => data && !rowPinned && props.onActivate?.(data)}
          onBodyScroll={({ left }) => root.current?.toggleAttribute('data-scrolled', left > 0)}
          onColumnMoved={saveIfByHand}
          onColumnResized={saveIfByHand}
          onSortChanged={saveIfByHand}
          {...props.options}
        />
        {isEmpty && (loaded || refusal) && (
          <div className="grid-empty">
            <EmptyState title={refusal?.message ?? empty.title}>{!refusal && empty.hint}</EmptyState>
          </div>
        )}
      </div>
      {menuAt && (
        <ContextMenu
          key={`${menuAt.x} ${menuAt.y}`}
          at={menuAt}
          entries={menuEntries}
          onClosed={() => {
            setMenuAt((at) => (at?.x === menuAt.x && at.y === menuAt.y ? null : at));
            if (menuAt.document.activeElement === menuAt.document.body) root.current?.focus();
          }}
        />
      )}
    </>
  );
}
