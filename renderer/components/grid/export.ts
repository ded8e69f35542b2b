import type { Column, GridApi, IRowNode } from 'ag-grid-community';
import { toCsvFile, toTsv } from '#shared/tables/write';
import { counted } from '#shared/units/counts';
import { useSession } from '../../state/session';
import { toast } from '../../state/toasts';
import { downloadText } from '../download';
import type { MenuEntry } from '../Menu';

const isBareNumber = (value: unknown): value is number | string =>
  typeof value === 'number' || (typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value));

/** A figure goes without grouping, so that a spreadsheet can add it up. Anything else goes as it is shown. */
export function exportedText(value: unknown, shown: unknown): string {
  const text = typeof shown === 'string' || typeof shown === 'number' ? String(shown) : '';
  const ungrouped = text.replace(/^\+|,/g, '');
  return isBareNumber(value) && isBareNumber(ungrouped) ? ungrouped : text;
}

function headerOf(column: Column): string {
  const group = column.getOriginalParent()?.getColGroupDef()?.headerName;
  return [group, column.getColDef().headerName].filter(Boolean).join(' ');
}

function cellsOf(api: GridApi, rowNode: IRowNode): string[] {
  return api
    .getAllDisplayedColumns()
    .map((colKey) =>
      exportedText(
        api.getCellValue({ rowNode, colKey }),
        api.getCellValue({ rowNode, colKey, useFormatter: true }),
      ),
    );
}

/** The grid as it stands: its columns, filter and order. */
function tableOf(api: GridApi): string[][] {
  const rows = [api.getAllDisplayedColumns().map(headerOf)];
  api.forEachNodeAfterFilterAndSort((node) => rows.push(cellsOf(api, node)));
  return rows;
}

/** The older way to copy: the newer needs a secure origin, which a classroom's host is not. */
function copy(text: string, what: string, view: Document): void {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  view.addEventListener('copy', fill);
  const copied = view.execCommand('copy');
  view.removeEventListener('copy', fill);
  toast(copied ? `Copied ${what}.` : 'The browser did not allow the copy.', copied ? 'info' : 'warning');
}

export const copyRow = (api: GridApi, node: IRowNode, view: Document): void =>
  copy(toTsv([cellsOf(api, node)]), 'the row', view);

/** The part of every grid's menu that takes its rows elsewhere. */
export function exportEntries(
  gridId: string,
  api: GridApi,
  at: { node?: IRowNode; document: Document },
): MenuEntry[] {
  const { node, document } = at;
  const count = api.getDisplayedRowCount();
  const name = [gridId, useSession.getState().status?.time.slice(0, 10)].filter(Boolean).join('-');
  return [
    { label: 'Copy row', key: 'Mod+C', disabled: !node, run: () => node && copyRow(api, node, document) },
    {
      label: 'Copy all rows',
      disabled: count === 0,
      run: () => copy(toTsv(tableOf(api)), counted(count, 'row'), document),
    },
    {
      label: 'Export as CSV…',
      disabled: count === 0,
      run: () => downloadText(`${name}.csv`, toCsvFile(tableOf(api))),
    },
  ];
}
