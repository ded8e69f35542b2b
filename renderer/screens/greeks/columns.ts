import type { GreeksView } from '#shared/protocol/views/contracts';
import { withSign } from '../../components/format';
import { lotsColumn, moneyColumn, textColumn, type Column } from '../../components/grid/columns';
import { LONG_OR_SHORT } from '../../components/grid/longOrShort';
import { fixed, formatEstimate } from '../../components/modelFormat';
import type { ExposureRow } from './rows';

const greekColumn = (greek: keyof GreeksView, header: string): Column<ExposureRow> =>
  lotsColumn<ExposureRow>(greek, header, {
    flex: 1,
    minWidth: 84,
    valueFormatter: ({ data }) =>
      data?.[greek] === undefined ? '' : formatEstimate(data[greek], data.currency),
  });

export const COLUMNS: Column<ExposureRow>[] = [
  textColumn<ExposureRow>('name', 'Underlying, contract', {
    width: 190,
    tooltipField: 'name',
    cellClassRules: { 'greeks-position': ({ data }) => data?.contract !== undefined },
  }),
  lotsColumn<ExposureRow>('netLots', 'Net lots', { width: 66, signed: true, cellClassRules: LONG_OR_SHORT }),
  lotsColumn<ExposureRow>('deltaLots', 'Delta, lots', {
    width: 80,
    valueFormatter: ({ data }) => (data?.deltaLots === undefined ? '' : withSign(fixed(data.deltaLots, 1))),
  }),
  greekColumn('delta', 'Delta, 1%'),
  greekColumn('gamma', 'Gamma, 1%'),
  greekColumn('vega', 'Vega, 1 point'),
  greekColumn('theta', 'Theta, 1 day'),
  greekColumn('rho', 'Rho, 1 point'),
  moneyColumn<ExposureRow>('profit', 'What-if profit', {
    width: 126,
    signed: true,
    currency: ({ currency }) => currency,
  }),
  // Sorting would part the positions from their underlying.
].map((column) => ({ ...column, sortable: false }));
