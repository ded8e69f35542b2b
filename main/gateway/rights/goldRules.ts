import type { GOLD_REQUESTS } from '#shared/protocol/requests/gold';
import { anyone, clearedData, movesCollateral, operator, ownBusiness, ownData, type Rules } from './rule';

export const GOLD_RULES: Rules<typeof GOLD_REQUESTS> = {
  'collateral.lodge': movesCollateral,
  'collateral.pledge': movesCollateral,
  'collateral.release': movesCollateral,
  'receipts.deposit': ownBusiness,
  'receipts.buy': ownBusiness,
  'query.collateral': clearedData,
  'delivery.intend': ownBusiness,
  'delivery.withdraw': ownBusiness,
  'delivery.place': ownBusiness,
  'delivery.cancel': ownBusiness,
  'delivery.payIn': ownBusiness,
  'query.delivery': clearedData,
  'query.deliveryBook': anyone,
  'default.handle': operator,
  'default.realiseCollateral': operator,
  'default.offer': ownBusiness,
  'query.defaults': ownData,
  'gold.setMargins': operator,
  'gold.setSettlementPrice': operator,
  'query.goldClearing': operator,
};
