import { cancellationInfo } from '#shared/protocol/reasons';
import type { OrderView } from '#shared/protocol/views/trading';
import { ORDER_TYPE_LABELS, RETENTION_LABELS } from '../../components/format';
import * as column from '../../components/grid/columns';
import { isLive, statusText } from './status';

const hidden = { hide: true };

export const ORDER_COLUMNS: column.Column<OrderView>[] = [
  column.idColumn('orderId', 'Order', { width: 62, initialSort: 'desc' }),
  column.timeColumn('enteredAt', 'Time', { width: 65 }),
  column.contractColumn('contract', { width: 152 }),
  column.sideColumn('side', { width: 40 }),
  column.lotsColumn('lots', 'Lots', { width: 46 }),
  column.priceColumn<OrderView>('price', 'Price', {
    width: 72,
    cellClass: 'strong',
    // A market order has no price of its own until it trades.
    valueGetter: ({ data }) => data?.price ?? data?.averagePrice,
  }),
  column.lotsColumn('filledLots', 'Filled', { width: 46 }),
  {
    colId: 'status',
    headerName: 'Status',
    width: 88,
    valueGetter: ({ data }) => data && statusText(data),
    tooltipValueGetter: ({ data }) => data?.cancelReason && cancellationInfo(data.cancelReason).summary,
    cellClassRules: {
      warning: ({ data }) => data !== undefined && isLive(data),
      success: ({ data }) => data?.status === 'filled',
      muted: ({ data }) => data?.status === 'cancelled',
    },
  },
  column.textColumn('client', 'Client', { width: 78 }),
  column.labelColumn('orderType', 'Type', { ...ORDER_TYPE_LABELS, stop: 'Stop' }, { width: 52 }),
  column.priceColumn('trigger', 'Trigger', { width: 70 }),
  column.priceColumn('averagePrice', 'Average', { width: 80 }),
  column.lotsColumn('pendingLots', 'Pending', hidden),
  column.labelColumn('retention', 'Retention', RETENTION_LABELS, { width: 68, ...hidden }),
  column.lotsColumn('revealedLots', 'Revealed', { width: 66, ...hidden }),
  column.textColumn('user', 'User', hidden),
  column.textColumn('cpCode', 'CP code', hidden),
  column.textColumn('clientType', 'Client type', hidden),
  column.timeColumn('updatedAt', 'Updated', hidden),
  column.textColumn('ref', 'Reference', { width: 110, ...hidden }),
];
