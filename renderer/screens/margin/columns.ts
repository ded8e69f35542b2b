import type { MarginDetailView } from '#shared/protocol/views/risk';
import { groupDigits, type Currency } from '#shared/units/money';
import { moneyColumn, priceColumn, textColumn, type Column } from '../../components/grid/columns';
import { PART_LABELS, PARTS, type MarginRow } from './rows';

export type TradingMemberRow = MarginDetailView['tradingMembers'][number];

/** The whole screen is in one currency, so its cells do not repeat the name. */
const amountIn = (currency: Currency) => ({
  flex: 1,
  minWidth: 92,
  valueFormatter: ({ value }: { value: unknown }) => groupDigits(String(value), currency),
});

export const clientColumns = (currency: Currency): Column<MarginRow>[] =>
  [
    textColumn<MarginRow>('name', 'Client, underlying', {
      width: 122,
      tooltipField: 'name',
      cellClassRules: { 'margin-underlying': ({ data }) => data?.portfolio !== undefined && !data.isHeading },
    }),
    moneyColumn<MarginRow>('total', 'Margin', { ...amountIn(currency), minWidth: 112 }),
    ...PARTS[currency].map((part) => moneyColumn<MarginRow>(part, PART_LABELS[part], amountIn(currency))),
    // Sorting would part the underlyings from their client.
  ].map((column) => ({ ...column, sortable: false }));

export const tradingMemberColumns = (currency: Currency): Column<TradingMemberRow>[] => [
  textColumn('member', 'Trading member', { width: 122 }),
  priceColumn('utilisationPercent', 'Used %', {
    width: 60,
    cellClassRules: { error: ({ data }) => data?.riskReduction === true },
  }),
  moneyColumn('total', 'Margin', amountIn(currency)),
  moneyColumn('collateral', 'Collateral', amountIn(currency)),
  moneyColumn('free', 'Free', amountIn(currency)),
  textColumn('riskReduction', 'Mode', {
    width: 110,
    valueFormatter: ({ value }) => (value ? 'Risk reduction' : 'Normal'),
    cellClassRules: { error: ({ value }) => value === true },
  }),
];
