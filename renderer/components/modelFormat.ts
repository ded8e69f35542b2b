import { groupDigits, type QuoteCurrency } from '#shared/units/money';
import { withSign } from './format';

/** A model's figure at fixed decimals, never as a negative zero. */
export function fixed(value: number, decimals: number): string {
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace('-', '') : text;
}

/** One option's Greek, per unit of the underlying. */
export const formatGreek = (value: number): string => fixed(value, 4);

/** A model's amount of money, to the whole rupee or dollar and with its sign: `+1,25,000`. */
export const formatEstimate = (value: number, currency: QuoteCurrency = 'INR'): string =>
  withSign(groupDigits(fixed(value, 0), currency));
