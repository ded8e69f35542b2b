import type { DeskRefusalView, DeskView } from '#shared/protocol/views/hosting';
import * as column from '../../components/grid/columns';

export type DeskRow = DeskView & { presence: string; mode: string };

export function deskRow(desk: DeskView): DeskRow {
  const addresses = new Set(desk.logins.flatMap(({ connectedFrom }) => connectedFrom));
  const absence = desk.logins.length > 0 ? 'Away' : 'No login';
  const reduced = (['INR', 'USD'] as const).filter((currency) => desk[currency].riskReduction);
  return { ...desk, presence: [...addresses].join(', ') || absence, mode: reduced.join(', ') };
}

const isPresent = (desk: DeskView | undefined) =>
  Boolean(desk?.logins.some(({ connectedFrom }) => connectedFrom.length > 0));
const profit = { signed: true, width: 100 };
const dollars = { currency: () => 'USD' as const, width: 108 };

export const DESK_COLUMNS: column.Column<DeskRow>[] = [
  column.textColumn('member', 'Member', { width: 70, cellClass: 'strong' }),
  column.textColumn('name', 'Name', { flex: 1, minWidth: 110, tooltipField: 'name' }),
  column.textColumn<DeskRow>('presence', 'Logged in from', {
    width: 104,
    cellClassRules: { success: ({ data }) => isPresent(data), muted: ({ data }) => !isPresent(data) },
  }),
  column.moneyColumn('INR.profit', 'Profit, Rs', profit),
  column.moneyColumn('INR.dayProfit', 'Today, Rs', profit),
  column.moneyColumn('INR.margin', 'Margin, Rs', { width: 100 }),
  column.priceColumn('INR.utilisationPercent', 'Used %', { width: 60 }),
  column.moneyColumn('USD.profit', 'Gold profit', { ...profit, ...dollars }),
  column.moneyColumn('USD.dayProfit', 'Gold today', { ...profit, ...dollars, hide: true }),
  column.moneyColumn('USD.margin', 'Gold margin', { ...dollars, hide: true }),
  column.priceColumn('USD.utilisationPercent', 'Gold used %', { width: 86 }),
  column.textColumn('mode', 'Risk reduction', { width: 96, cellClass: 'error' }),
  column.lotsColumn('orders', 'Orders', { width: 56 }),
  column.lotsColumn('trades', 'Trades', { width: 56 }),
  column.lotsColumn<DeskRow>('refusals', 'Refused', {
    width: 62,
    cellClassRules: { warning: ({ value }) => value > 0 },
  }),
];

export const REFUSAL_COLUMNS: column.Column<DeskRefusalView>[] = [
  column.timeColumn('time'),
  column.textColumn('member', 'Member', { width: 70, cellClass: 'strong' }),
  column.textColumn('user', 'User', { width: 76, hide: true }),
  column.textColumn('request', 'Request', { width: 100, hide: true }),
  column.textColumn('reason', 'Refused as', { width: 170, cellClass: 'warning' }),
  column.textColumn('message', 'What the desk was told', { flex: 1, minWidth: 200, tooltipField: 'message' }),
];
