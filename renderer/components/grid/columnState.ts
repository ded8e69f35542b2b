import type { GridApi } from 'ag-grid-community';
import * as z from 'zod';
import { defineSetting } from '../../state/settings';
import type { MenuEntry } from '../Menu';

const schema = z.array(
  z.object({
    colId: z.string(),
    width: z.number().positive().optional(),
    flex: z.number().nullish(),
    hide: z.boolean().nullish(),
    sort: z.enum(['asc', 'desc']).nullish(),
    sortIndex: z.number().nullish(),
  }),
);

const settingFor = (gridId: string) =>
  defineSetting({ key: `columns.${gridId}`, version: 1, schema, fallback: [] });

export function saveColumns(gridId: string, api: GridApi): void {
  settingFor(gridId).set(schema.parse(api.getColumnState()));
}

export function restoreColumns(gridId: string, api: GridApi): void {
  const state = settingFor(gridId).get();
  if (state.length > 0) api.applyColumnState({ state, applyOrder: true });
}

/** The part of every grid's menu that shows, hides and resets its columns. */
export function columnEntries(gridId: string, api: GridApi, onChange: () => void): MenuEntry[] {
  const columns = api.getColumns() ?? [];
  const shown = columns.filter((column) => column.isVisible());
  const toggles = columns.map((column) => ({
    label: column.getColDef().headerName ?? column.getColId(),
    checked: column.isVisible(),
    disabled: column.isVisible() && shown.length === 1,
    run() {
      api.setColumnsVisible([column], !column.isVisible());
      saveColumns(gridId, api);
      onChange();
    },
  }));
  const reset = () => {
    api.resetColumnState();
    settingFor(gridId).reset();
  };
  return [
    { label: 'Columns', entries: toggles },
    { label: 'Reset columns and sorting', run: reset },
  ];
}
