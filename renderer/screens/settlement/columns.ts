import {
  SETTLEMENT_METHODS,
  type AssignmentView,
  type ChargeView,
  type ObligationView,
  type SettlementPriceView,
} from '#shared/protocol/views/clearing';
import {
  contractColumn,
  dateColumn,
  labelColumn,
  lotsColumn,
  moneyColumn,
  priceColumn,
  textColumn,
  type Column,
} from '../../components/grid/columns';
import { CHARGE_LABELS, OBLIGATION_LABELS } from './labels';

export type ObligationRow = Omit<ObligationView, 'kind' | 'due'> & Partial<ObligationView>;
export type ChargeRow = Omit<ChargeView, 'category' | 'due'> & Partial<ChargeView>;
export type PriceRow = SettlementPriceView & { change: string };
export type ExerciseRow = Pick<AssignmentView, 'contract' | 'lots'> & { holder: string; writer: string };

const working = <Row extends { working: string }>(hide = false): Column<Row> => ({
  colId: 'working',
  headerName: 'Working',
  valueGetter: ({ data }) => data?.working,
  cellClass: 'muted',
  flex: 1,
  minWidth: 160,
  hide,
});

export const OBLIGATION_COLUMNS: Column<ObligationRow>[] = [
  textColumn('client', 'Client'),
  contractColumn('contract', { width: 190 }),
  labelColumn('kind', 'Kind', OBLIGATION_LABELS, { width: 110 }),
  moneyColumn<ObligationRow>('amount', 'Receive + / pay −', {
    signed: true,
    currency: (row) => row.currency,
    width: 130,
  }),
  dateColumn('due', 'Due'),
  working(),
];

export const PRICE_COLUMNS: Column<PriceRow>[] = [
  contractColumn('contract', { width: 190 }),
  priceColumn('price', 'Settlement', { width: 84, cellClass: 'strong' }),
  priceColumn('basePrice', 'Base'),
  priceColumn('change', 'Change', { signed: true }),
  lotsColumn('tradedLots', 'Volume', { width: 76 }),
  lotsColumn('openInterest', 'Open interest', { width: 96 }),
  labelColumn('method', 'Method', SETTLEMENT_METHODS, { flex: 1, minWidth: 200 }),
  working(true),
];

export const CHARGE_COLUMNS: Column<ChargeRow>[] = [
  textColumn('client', 'Client'),
  labelColumn('category', 'Product', CHARGE_LABELS, { width: 160 }),
  moneyColumn('turnover', 'Turnover', { width: 140 }),
  moneyColumn('amount', 'Charge', { width: 90 }),
  dateColumn('due', 'Due'),
  working(),
];

export const EXERCISE_COLUMNS: Column<ExerciseRow>[] = [
  contractColumn('contract', { width: 190 }),
  lotsColumn('lots', 'Lots'),
  textColumn('holder', 'Exercised by', { width: 170 }),
  textColumn('writer', 'Assigned to', { width: 170 }),
];
