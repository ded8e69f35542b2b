import type { ColGroupDef } from 'ag-grid-community';
import type { OptionType } from '#shared/protocol/fields';
import { lotsColumn, priceColumn, type Column } from '../../components/grid/columns';
import { LONG_OR_SHORT } from '../../components/grid/longOrShort';
import { fixed } from '../../components/modelFormat';
import type { ChainRow } from './cells';

/** `narrow` is the prices without last and volume, for a panel that has no room for them. */
export type ChainView = 'prices' | 'narrow' | 'greeks';

const SHARED = { flex: 1, minWidth: 57, sortable: false };
const withDecimals = (decimals: number) => ({
  valueFormatter: ({ value }: { value: unknown }) =>
    typeof value === 'number' ? fixed(value, decimals) : '',
});

/** From the strike outward, so that the calls are the mirror of the puts. */
function sideColumns(type: OptionType, view: ChainView): Column<ChainRow>[] {
  const cell = {
    ...SHARED,
    cellClassRules: { 'chain-in-money': ({ data }) => data?.money === type },
  } satisfies Column<ChainRow>;
  const greek = (name: 'gamma' | 'vega' | 'theta', header: string) =>
    priceColumn<ChainRow>(`${type}.greeks.${name}`, header, { ...cell, ...withDecimals(4) });
  const quote = [
    priceColumn<ChainRow>(`${type}.quote.bid`, 'Bid', { ...cell, cellClass: 'buy' }),
    priceColumn<ChainRow>(`${type}.quote.ask`, 'Ask', { ...cell, cellClass: 'sell' }),
  ];
  const volatility = priceColumn<ChainRow>(`${type}.impliedVolatilityPercent`, 'IV %', {
    ...cell,
    ...withDecimals(2),
    flex: 0.75,
    minWidth: 44,
  });
  const delta = priceColumn<ChainRow>(`${type}.greeks.delta`, 'Delta', {
    ...cell,
    ...withDecimals(3),
    flex: 0.85,
  });
  const outward =
    view !== 'greeks'
      ? [
          priceColumn<ChainRow>(`${type}.quote.last`, 'Last', { ...cell, hide: view === 'narrow' }),
          volatility,
          delta,
          lotsColumn<ChainRow>(`${type}.quote.volume`, 'Volume', { ...cell, hide: view === 'narrow' }),
          lotsColumn<ChainRow>(`${type}.quote.openInterest`, 'Open int.', {
            ...cell,
            flex: 1.15,
            minWidth: 64,
          }),
        ]
      : [
          priceColumn<ChainRow>(`${type}.theoretical`, 'Model', cell),
          volatility,
          delta,
          greek('gamma', 'Gamma'),
          greek('vega', 'Vega'),
          greek('theta', 'Theta'),
        ];
  outward.push(
    lotsColumn<ChainRow>(`held.${type}`, 'Held', {
      ...cell,
      colId: `${type}.held`,
      headerTooltip: "The selected client's net lots",
      signed: true,
      cellClass: 'strong',
      cellClassRules: { ...cell.cellClassRules, ...LONG_OR_SHORT },
      flex: 0.85,
    }),
  );
  return type === 'call' ? [...outward.reverse(), ...quote] : [...quote, ...outward];
}

const strategyColumns = (kind: 'straddle' | 'paired'): Column<ChainRow>[] => [
  priceColumn<ChainRow>(`${kind}.bid`, 'Bid', { ...SHARED, cellClass: ['buy', 'chain-edge'] }),
  priceColumn<ChainRow>(`${kind}.ask`, 'Ask', { ...SHARED, cellClass: 'sell' }),
];

const group = (headerName: string, children: Column<ChainRow>[]): ColGroupDef<ChainRow> => ({
  headerName,
  headerClass: 'chain-group',
  marryChildren: true,
  children,
});

const columnsOf = (view: ChainView) => [
  group('Calls', sideColumns('call', view)),
  priceColumn<ChainRow>('strike', 'Strike', {
    width: 72,
    sortable: false,
    headerClass: 'chain-group',
    cellClass: 'chain-strike',
    cellClassRules: { 'chain-at-money': ({ data }) => data?.money === 'at' },
  }),
  group('Puts', sideColumns('put', view)),
  ...(view !== 'greeks'
    ? [group('Straddle', strategyColumns('straddle')), group('Paired', strategyColumns('paired'))]
    : []),
];

export const COLUMNS = {
  prices: columnsOf('prices'),
  narrow: columnsOf('narrow'),
  greeks: columnsOf('greeks'),
};
