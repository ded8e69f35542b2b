import type { ClientCategory } from '#shared/protocol/fields';
import type { TradeStatus } from '#shared/protocol/views/corrections';
import type { TradeView } from '#shared/protocol/views/trading';
import { displayLots } from '#shared/units/money';
import { clockTime, SIDE_LABELS } from '../../components/format';

/** An order that names no user came from the operator, or from a script. */
export const NO_USER = { '': 'Operator' };

export const TRADE_STATUS_LABELS: Record<TradeStatus, string> = {
  original: 'Original',
  modified: 'Modified',
  priceReset: 'Price reset',
  annulled: 'Annulled',
};

export const GIVE_UP_LABELS: Record<NonNullable<TradeView['giveUp']>, string> = {
  pending: 'Pending',
  approved: 'Approved',
  rejected: 'Rejected',
  takenUp: 'Taken up',
};

export const CATEGORY_LABELS: Record<ClientCategory, string> = {
  resident: 'Resident',
  nonResident: 'Non-resident',
  fpi1: 'FPI, category I',
  fpi2: 'FPI, category II',
  fpi3: 'FPI, category III',
  mutualFund: 'Mutual fund',
  mutualFundScheme: 'Mutual fund scheme',
  insurer: 'Insurer',
  housingFinance: 'Housing finance company',
  pensionFund: 'Pension fund',
  qualifiedJeweller: 'Qualified jeweller',
  qualifiedSupplier: 'Qualified supplier',
  specialCategoryBank: 'Special category bank',
};

/** `Buy 10 lots of USDINR23OCTFUT at 83.2500, 10:15:30` */
export const describeTrade = ({ side, lots, contract, price, time }: TradeView): string =>
  `${SIDE_LABELS[side]} ${displayLots(lots)} of ${contract} at ${price}, ${clockTime(time)}`;
