import { groupDigits } from '#shared/units/money';
import { calendarDate, readDecimal } from '../../components/format';

/** For a figure whose heading already says USD. */
export const dollars = (amount: string): string => groupDigits(amount, 'USD');

export const usd = (amount: string): string => `USD ${dollars(amount)}`;

/** `27 Oct 09:00` */
export const dayAndTime = (instant: string): string =>
  `${calendarDate(instant).slice(0, -5)} ${instant.slice(11, 16)}`;

/** Text that is no number goes as zero lots, which the exchange refuses as such. */
export const lotsOf = (text: string): number => Number(readDecimal(text) ?? 0);

export const DELIVERY_SIDES = { buy: 'Take', sell: 'Give' } as const;
