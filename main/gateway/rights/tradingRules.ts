import type { CONTRACT_REQUESTS } from '#shared/protocol/requests/contracts';
import type { ORDER_REQUESTS } from '#shared/protocol/requests/orders';
import type { PAYOFF_REQUESTS } from '#shared/protocol/requests/payoff';
import type { PRICE_REQUESTS } from '#shared/protocol/requests/prices';
import type { RISK_REQUESTS } from '#shared/protocol/requests/risk';
import { cancelsOwnOrders, changesOwnOrder, entersOrders } from './dealing';
import { anyone, clearedData, movesCollateral, operator, ownData, type Rules } from './rule';

export const ORDER_RULES: Rules<typeof ORDER_REQUESTS> = {
  'order.place': entersOrders,
  'order.modify': changesOwnOrder,
  'order.cancel': changesOwnOrder,
  'order.cancelAll': cancelsOwnOrders,
  'order.cancelDisconnected': { ...operator, audited: false },
  'multileg.place': entersOrders,
  'basket.place': entersOrders,
  'query.orderCheck': entersOrders,
  'query.modifyCheck': changesOwnOrder,
  'query.multilegCheck': entersOrders,
  'query.basketCheck': entersOrders,
  'query.orders': { ...ownData, right: 'viewOrders' },
  'query.trades': { ...clearedData, right: 'viewTrades' },
  'query.queue': { ...ownData, right: 'viewOrders' },
  'query.positions': clearedData,
};

export const CONTRACT_RULES: Rules<typeof CONTRACT_REQUESTS | typeof PAYOFF_REQUESTS> = {
  'query.underlyings': anyone,
  'query.futures': anyone,
  'query.contracts': anyone,
  'query.search': anyone,
  'query.contract': anyone,
  'query.quotes': anyone,
  'query.depth': anyone,
  'query.book': anyone,
  'query.optionChain': anyone,
  'query.candles': anyone,
  'query.tape': anyone,
  'query.payoff': anyone,
};

export const PRICE_RULES: Rules<typeof PRICE_REQUESTS> = {
  'price.setBase': operator,
  'underlying.set': operator,
  'fixing.set': operator,
  'bondTrades.set': operator,
  'volatility.set': operator,
  'query.fixings': anyone,
};

export const RISK_RULES: Rules<typeof RISK_REQUESTS> = {
  'collateral.deposit': movesCollateral,
  'collateral.withdraw': movesCollateral,
  'query.margin': clearedData,
  'query.marginDetail': clearedData,
  'query.positionLimits': clearedData,
  'query.exposure': clearedData,
};
