import type { GreeksView } from '#shared/protocol/views/contracts';
import { withSign } from '../../components/format';
import { lotsColumn, moneyColumn, textColumn, type Column } from '../../components/grid/columns';
import { LONG_OR_SHORT } from '../../components/grid/longOrShort';
import { fixed, formatEstimate } from '../../components/modelFormat';
import type { ExposureRow } from './rows';

const greekColumn = (greek: keyof GreeksView, header: string, headerTooltip: string): Column<ExposureRow> =>
  lotsColumn<ExposureRow>(greek, header, {
    flex: 1,
    minWidth: 78,
    headerTooltip,
    valueFormatter: ({ data }) =>
      data?.[greek] === undefined ? '' : formatEstimate(data[greek], data.currency),
  });

export const COLUMNS: Column<ExposureRow>[] = [
  textColumn<ExposureRow>('name', 'Underlying, contract', {
    width: 176,
    tooltipField: 'name',
    cellClassRules: { 'greeks-position': ({ data }) => data?.contract !== undefined },
  }),
  lotsColumn<ExposureRow>('netLots', 'Net lots', { width: 60, signed: true, cellClassRules: LONG_OR_SHORT }),
  moneyColumn<ExposureRow>('profit', 'What-if profit', {
    width: 116,
    signed: true,
    currency: ({ currency }) => currency,
  }),
  lotsColumn<ExposureRow>('deltaLots', 'Delta, lots', {
    width: 70,
    valueFormatter: ({ data }) => (data?.deltaLots === undefined ? '' : withSign(fixed(data.deltaLots, 1))),
  }),
  greekColumn('delta', 'Delta', 'Profit on a 1% rise'),
  greekColumn('gamma', 'Gamma', 'Change in delta over a 1% rise'),
  greekColumn('vega', 'Vega', 'Profit on one more point of volatility'),
  greekColumn('theta', 'Theta', 'Profit from one day passing'),
  greekColumn('rho', 'Rho', 'Profit on one more point of interest'),
  // Sorting would part the positions from their underlying.
].map((column) => ({ ...column, sortable: false }));
