import type { EXCHANGE_REQUESTS, ExchangeRequest, Handlers, ResultOf } from '#shared/protocol/requests';
import { expectDefined } from './collections';
import { COMPLIANCE_HANDLERS } from './compliance/complianceHandlers';
import type { Exchange } from './exchange';
import { GOLD_HANDLERS } from './gold/goldHandlers';
import { IMPORT_HANDLERS } from './imports/importHandlers';
import { PRICE_HANDLERS } from './listing/priceHandlers';
import { MEMBER_HANDLERS } from './membership/memberHandlers';
import { ORDER_HANDLERS } from './orders/orderHandlers';
import { QUOTE_HANDLERS } from './orders/quoteHandlers';
import { RISK_HANDLERS } from './risk/riskHandlers';
import { CONTRACT_HANDLERS } from './views/contractHandlers';
import { PAYOFF_HANDLERS } from './views/payoff';

const TRADING_HANDLERS = { ...ORDER_HANDLERS, ...QUOTE_HANDLERS };

const HANDLERS: Handlers<typeof EXCHANGE_REQUESTS, Exchange> = {
  ...TRADING_HANDLERS,
  ...CONTRACT_HANDLERS,
  ...PAYOFF_HANDLERS,
  ...MEMBER_HANDLERS,
  ...PRICE_HANDLERS,
  ...RISK_HANDLERS,
  ...GOLD_HANDLERS,
  ...COMPLIANCE_HANDLERS,
  ...IMPORT_HANDLERS,
};

interface Route {
  readonly handle: (exchange: Exchange, request: ExchangeRequest) => ResultOf<ExchangeRequest['type']>;
  /** Trading keeps margins in step as it goes. Any other command may have moved them in any way. */
  readonly kind: 'query' | 'trading' | 'other';
}

const ROUTES = new Map(
  Object.entries(HANDLERS).map(([type, handle]): [string, Route] => [
    type,
    {
      handle: handle as Route['handle'],
      kind: type.startsWith('query.') ? 'query' : type in TRADING_HANDLERS ? 'trading' : 'other',
    },
  ]),
);

const routeNamed = (type: string): Route => expectDefined(ROUTES.get(type), 'a handler');
const [PLACE, CANCEL] = [routeNamed('order.place'), routeNamed('order.cancel')];

/** Text that has just been parsed is quicker to compare than to hash, so the two commonest are tried first. */
export const routeFor = ({ type }: ExchangeRequest): Route =>
  type === 'order.place' ? PLACE : type === 'order.cancel' ? CANCEL : routeNamed(type);
