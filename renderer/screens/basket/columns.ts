import { ModuleRegistry, SelectEditorModule, TextEditorModule } from 'ag-grid-community';
import type { OrderCheckView } from '#shared/protocol/views/trading';
import { ORDER_TYPE_LABELS, RETENTION_LABELS, SIDE_LABELS } from '../../components/format';
import {
  idColumn,
  labelColumn,
  moneyColumn,
  priceColumn,
  textColumn,
  type Column,
} from '../../components/grid/columns';
import type { BasketFields, Fault } from './rows';
import type { BasketRow } from './store';

ModuleRegistry.registerModules([SelectEditorModule, TextEditorModule]);

export type CheckedRow = BasketRow & {
  number: number;
  fault: Fault | null;
  check: OrderCheckView | undefined;
  /** The fault, the warnings, or that it is ready. */
  verdict: string;
};

const editable = (field: keyof BasketFields, rules: Column<CheckedRow>['cellClassRules'] = {}) =>
  ({
    editable: true,
    cellClassRules: { ...rules, 'basket-fault': ({ data }) => data?.fault?.field === field },
  }) satisfies Column<CheckedRow>;

const choice = (field: keyof BasketFields, header: string, labels: Record<string, string>, width: number) =>
  labelColumn<CheckedRow>(field, header, labels, {
    ...editable(field, { buy: ({ value }) => value === 'buy', sell: ({ value }) => value === 'sell' }),
    width,
    cellEditor: 'agSelectCellEditor',
    cellEditorParams: { values: Object.keys(labels) },
  });

const figure = (field: keyof BasketFields, header: string, width: number) =>
  priceColumn<CheckedRow>(field, header, { ...editable(field), width });

export const COLUMNS: Column<CheckedRow>[] = [
  idColumn<CheckedRow>('number', 'No.', { width: 40 }),
  textColumn<CheckedRow>('client', 'Client', { ...editable('client'), width: 86 }),
  textColumn<CheckedRow>('contract', 'Contract', {
    ...editable('contract'),
    width: 186,
    cellClass: 'grid-symbol',
  }),
  choice('side', 'Side', SIDE_LABELS, 58),
  figure('lots', 'Lots', 56),
  figure('price', 'Price', 78),
  choice('orderType', 'Type', ORDER_TYPE_LABELS, 78),
  figure('trigger', 'Trigger', 78),
  choice('retention', 'Retention', RETENTION_LABELS, 74),
  figure('revealedLots', 'Revealed', 66),
  textColumn<CheckedRow>('cpCode', 'CP code', { ...editable('cpCode'), width: 86 }),
  textColumn<CheckedRow>('ref', 'Reference', { width: 110, hide: true }),
  moneyColumn<CheckedRow>('check.margin.change', 'Margin alone', {
    currency: ({ check }) => check?.margin?.currency ?? 'INR',
  }),
  textColumn<CheckedRow>('verdict', 'Check', {
    flex: 1,
    minWidth: 160,
    tooltipField: 'verdict',
    cellClassRules: {
      error: ({ data }) => Boolean(data?.fault),
      warning: ({ data }) => !data?.fault && Boolean(data?.check?.warnings.length),
      success: ({ data }) => !data?.fault && data?.check?.warnings.length === 0,
    },
  }),
  // The orders go in the order shown.
].map((column) => ({ ...column, sortable: false }));
