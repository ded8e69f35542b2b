import type { Currency } from '#shared/units/money';
import type { Option } from '../../components/Layout';

/** The two venues share no collateral, so a member has an account at each. */
export const ACCOUNTS: Option<Currency>[] = [
  { value: 'INR', label: 'BSE · INR' },
  { value: 'USD', label: 'IIBX · USD' },
];
