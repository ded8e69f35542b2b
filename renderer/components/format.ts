import type { OrderType, Retention, SideName } from '#shared/protocol/fields';
import { groupDigits, type QuoteCurrency } from '#shared/units/money';
import { displayDate, parseDate } from '#shared/units/time';

export const SIDE_LABELS: Record<SideName, string> = { buy: 'Buy', sell: 'Sell' };

export const ORDER_TYPE_LABELS: Record<OrderType, string> = {
  limit: 'Limit',
  market: 'Market',
  stop: 'Stop loss',
  oco: 'OCO',
  boc: 'BOC',
};

export const RETENTION_LABELS: Record<Retention, string> = { day: 'Day', session: 'Session', ioc: 'IOC' };

export const MARKET_STATE_LABELS = { open: 'Open', closed: 'Closed', halted: 'Halted', expired: 'Expired' };

export const opposite = (side: SideName): SideName => (side === 'buy' ? 'sell' : 'buy');

/** `1,25,000` */
export const formatCount = (count: number): string => groupDigits(String(count));

/** Puts a plus before a number above zero, so that colour is never the only sign of a gain. */
export const withSign = (text: string): string =>
  /^[^-]*[1-9]/.test(text) && !text.includes('-') ? `+${text}` : text;

/** `+12,34,567.50`: a profit or loss, grouped for its currency. */
export const formatProfit = (amount: string, currency: QuoteCurrency = 'INR'): string =>
  withSign(groupDigits(amount, currency));

/** The class that colours a gain or a loss. */
export function signClass(value: string | number | null | undefined): 'up' | 'down' | undefined {
  const number = Number(value);
  return number > 0 ? 'up' : number < 0 ? 'down' : undefined;
}

/** `10:15:30`, from one of the protocol's instants. */
export const clockTime = (instant: string): string => instant.slice(11, 19);

/** `3 Oct 2023`, from one of the protocol's dates or instants. */
export const calendarDate = (dateOrInstant: string): string =>
  displayDate(parseDate(dateOrInstant.slice(0, 10)));

/** A typed or pasted number in the protocol's form, with any digit grouping removed. Null if it is not one. */
export function readDecimal(text: string): string | null {
  // Only commas in a grouping position go: 83,25 is a slip for 83.25, and must not become 8325.
  const match = /^([+-]?)(\d*|\d{1,3}(?:,\d{2,3})*,\d{3})(?:\.(\d*))?$/.exec(text.trim());
  const [, sign, whole = '', fraction = ''] = match ?? [];
  if (!whole && !fraction) return null;
  return `${sign === '-' ? '-' : ''}${whole.replaceAll(',', '') || '0'}${fraction && `.${fraction}`}`;
}
