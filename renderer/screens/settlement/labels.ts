import type { Currency } from '#shared/units/money';
import type { ChargeView, ObligationView } from '#shared/protocol/views/clearing';
import type { Option } from '../../components/Layout';

export const OBLIGATION_LABELS: Record<ObligationView['kind'], string> = {
  markToMarket: 'Mark to market',
  premium: 'Premium',
  final: 'Final settlement',
  exercise: 'Exercise',
};

export const CHARGE_LABELS: Record<ChargeView['category'], string> = {
  currencyFutures: 'Currency futures',
  currencyOptions: 'Currency options',
  interestRate: 'Interest rate derivatives',
};

export const CURRENCY_TABS: Option<Currency>[] = [
  { value: 'INR', label: 'BSE · INR' },
  { value: 'USD', label: 'IIBX · USD' },
];
