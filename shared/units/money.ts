import Decimal from 'decimal.js';

/** Exact decimal arithmetic. Halves round away from zero, so a payer and a receiver round alike. */
export const Money = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP });
export type Money = Decimal;

/** What a venue settles in. */
export type Currency = 'INR' | 'USD';
/** What a price is quoted in. */
export type QuoteCurrency = Currency | 'JPY';

export const NO_MONEY = new Money(0);
export const CRORE = 10_000_000;

export const lakhs = (count: number): Money => new Money(count).times(100_000);

export const roundMoney = (amount: Money): Money => amount.toDecimalPlaces(2);

export const percentOf = (amount: Money, percent: number | Money): Money => amount.times(percent).div(100);

export function sumMoney(amounts: Iterable<Money | string>): Money {
  let total = NO_MONEY;
  for (const amount of amounts) total = total.plus(amount);
  return total;
}

/** The protocol's form: two decimals, no grouping, and never a negative zero. */
export function moneyText(amount: Money): string {
  const rounded = roundMoney(amount);
  return rounded.isZero() ? '0.00' : rounded.toFixed(2);
}

/** Groups decimal text: in lakhs and crores (12,34,567.50) for rupees, in thousands otherwise. */
export function groupDigits(text: string, currency: QuoteCurrency = 'INR'): string {
  const [whole = '', fraction] = text.split('.');
  const grouped = whole.replace(currency === 'INR' ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g, ',');
  return fraction === undefined ? grouped : `${grouped}.${fraction}`;
}

/** For sentences: `Rs 2,55,000.00`, `−USD 60,781.00`. */
export function displayMoney(amount: Money | string, currency: QuoteCurrency): string {
  const text = moneyText(new Money(amount));
  const sign = text.startsWith('-') ? '−' : '';
  return `${sign}${currency === 'INR' ? 'Rs' : currency} ${groupDigits(text.slice(sign.length), currency)}`;
}

/** For sentences: `1 lot`, `10,000 lots`. */
export const displayLots = (lots: number): string =>
  `${groupDigits(String(lots))} ${Math.abs(lots) === 1 ? 'lot' : 'lots'}`;
