import type { RowClassRules } from 'ag-grid-community';
import {
  contractColumn,
  labelColumn,
  lotsColumn,
  priceColumn,
  timeColumn,
} from '../../components/grid/columns';
import type { Column } from '../../components/grid/columns';
import { formatCount, MARKET_STATE_LABELS } from '../../components/format';
import type { MovingField, WatchRow } from './moves';

const ticking = (field: MovingField, header: string, cellClass: string[]): Column<WatchRow> =>
  priceColumn<WatchRow>(field, header, {
    width: 72,
    cellClass,
    enableCellChangeFlash: true,
    cellClassRules: {
      'moved-up': ({ data }) => data?.moves[field] === 'up',
      'moved-down': ({ data }) => data?.moves[field] === 'down',
    },
  });

const size = (field: 'bidLots' | 'askLots', header: string): Column<WatchRow> =>
  lotsColumn<WatchRow>(field, header, {
    width: 55,
    cellClass: 'muted',
    valueFormatter: ({ data }) => (data?.[field] ? formatCount(data[field]) : ''),
  });

const hidden = { hide: true };

export const WATCH_COLUMNS: Column<WatchRow>[] = [
  contractColumn('contract', { width: 152, pinned: 'left' }),
  size('bidLots', 'Bid lots'),
  ticking('bid', 'Bid', ['buy', 'strong']),
  ticking('ask', 'Ask', ['sell', 'strong']),
  size('askLots', 'Ask lots'),
  ticking('last', 'Last', ['watch-last']),
  priceColumn('change', 'Change', { width: 64, signed: true }),
  priceColumn('changePercent', '%', { width: 48, signed: true }),
  lotsColumn('volume', 'Volume', { width: 76 }),
  lotsColumn('openInterest', 'Open int.', { width: 74 }),
  priceColumn('open', 'Open', { width: 70 }),
  priceColumn('high', 'High', { width: 70 }),
  priceColumn('low', 'Low', { width: 70 }),
  priceColumn('averagePrice', 'Average', hidden),
  priceColumn('basePrice', 'Base', hidden),
  priceColumn('lowerBand', 'Lower band', hidden),
  priceColumn('upperBand', 'Upper band', hidden),
  lotsColumn('lastLots', 'Last lots', hidden),
  timeColumn('lastTime', 'Last time', hidden),
  lotsColumn('trades', 'Trades', hidden),
  labelColumn('state', 'State', MARKET_STATE_LABELS, { width: 64, ...hidden }),
];

export const WATCH_ROW_CLASSES: RowClassRules<WatchRow> = {
  'row-inactive': ({ data }) => data !== undefined && data.state !== 'open',
};
