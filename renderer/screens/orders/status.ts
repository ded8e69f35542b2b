import type { CancelReason } from '#shared/protocol/reasons';
import type { OrderView } from '#shared/protocol/views/trading';

export const isLive = ({ status }: OrderView): boolean => status === 'resting' || status === 'waiting';

const CANCELLED_AS: Partial<Record<CancelReason, string>> = {
  USER: 'Cancelled',
  IOC: 'Cancelled: IOC',
  BOOK_OR_CANCEL: 'Cancelled: BOC',
  NO_OPPOSITE: 'No other side',
  SELF_TRADE: 'Self-trade',
  REVERSAL_TRADE: 'Reversal trade',
  RISK_REDUCTION_MODE: 'Risk reduction',
  END_OF_SESSION: 'Lapsed',
  END_OF_DAY: 'Lapsed',
  EXPIRY: 'Expired',
  PRICE_BAND: 'Outside band',
};

export function statusText({ status, filledLots, cancelReason }: OrderView): string {
  if (status === 'resting') return filledLots > 0 ? 'Part filled' : 'Open';
  if (status === 'waiting') return 'Awaits trigger';
  if (status === 'filled') return 'Filled';
  return (cancelReason && CANCELLED_AS[cancelReason]) ?? 'Cancelled';
}
