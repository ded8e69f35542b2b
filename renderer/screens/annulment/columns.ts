import type {
  AnnulmentStatus,
  AnnulmentView,
  PublishedAnnulmentView,
} from '#shared/protocol/views/corrections';
import * as column from '../../components/grid/columns';
import type { Tone } from '../../state/toasts';

const STATUS_LABELS: Record<AnnulmentStatus, string> = {
  awaitingCounterparty: 'With counterparty',
  examining: 'Being examined',
  priceReset: 'Price reset',
  rejected: 'Rejected',
  underReview: 'Under review',
  annulled: 'Annulled',
};

export const STATUS_TONES: Record<AnnulmentStatus, Tone> = {
  awaitingCounterparty: 'info',
  examining: 'info',
  priceReset: 'success',
  rejected: 'warning',
  underReview: 'info',
  annulled: 'warning',
};

const COMMON: column.Column<PublishedAnnulmentView>[] = [
  column.idColumn('annulmentId', 'No.', { width: 54, initialSort: 'desc' }),
  column.dateColumn('time', 'Date', { colId: 'date', width: 86 }),
  column.timeColumn('time'),
  column.contractColumn('contract'),
  column.lotsColumn('lots', 'Lots'),
  column.priceColumn('price', 'Traded at', { width: 80 }),
  column.priceColumn('resetPrice', 'Reset to'),
  column.moneyColumn('value', 'Value, Rs', { width: 112 }),
  column.labelColumn('status', 'Status', STATUS_LABELS, { width: 122, cellClass: 'strong' }),
];

export const PUBLISHED_COLUMNS: column.Column<PublishedAnnulmentView>[] = [
  ...COMMON,
  column.textColumn('outcome', 'Decision', { flex: 1, minWidth: 200, tooltipField: 'outcome' }),
];

function raisedBy({ origin, part, member }: AnnulmentView): string {
  if (origin === 'exchange') return 'The exchange';
  return part === 'counterparty' ? 'The other side' : member;
}

export const REQUEST_COLUMNS: column.Column<AnnulmentView>[] = [
  ...(COMMON as column.Column<AnnulmentView>[]),
  {
    colId: 'raisedBy',
    headerName: 'Raised by',
    width: 110,
    valueGetter: ({ data }) => data && raisedBy(data),
  },
];

export const annulmentRowId = ({ annulmentId }: PublishedAnnulmentView) => String(annulmentId);
