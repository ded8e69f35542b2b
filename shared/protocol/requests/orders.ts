import * as z from 'zod';
import { defineRequest, nothing } from '../define';
import * as f from '../fields';
import * as view from '../views/trading';

export const senderFields = {
  member: f.code,
  user: f.code.optional().describe("The member's user who sends it, whose limits apply"),
};

export const clientFields = {
  client: f.code,
  cpCode: f.code.optional().describe('The participant to whom an INST or SPLCLI trade is given up'),
};

const orderFields = {
  ...clientFields,
  contract: f.symbol,
  side: f.side,
  lots: f.lots,
  orderType: f.orderType.optional(),
  price: f.decimal.optional(),
  trigger: f.decimal.optional(),
  retention: f.retention.optional(),
  revealedLots: f.lots.optional(),
  protectionPercent: f.percent.optional(),
  selfTrade: f.selfTrade.optional(),
  cancelOnDisconnect: z.boolean().optional(),
};

const changeFields = {
  member: f.code,
  ref: f.ref,
  price: f.decimal.optional(),
  lots: f.lots.optional().describe('The new total, fills included'),
  trigger: f.decimal.optional(),
};

const leg = z.strictObject({ contract: f.symbol, side: f.side, lots: f.lots, price: f.decimal });

const multilegFields = {
  ...senderFields,
  ...clientFields,
  legs: z.array(leg).min(2, 'must have at least 2 legs').max(4, 'must have at most 4 legs'),
  selfTrade: f.selfTrade.optional(),
};

export const MAX_BASKET_ORDERS = 1000;
const basketOf = <Row extends z.ZodType>(row: Row) =>
  z
    .array(row)
    .min(1, 'must have an order')
    .max(MAX_BASKET_ORDERS, `must have at most ${MAX_BASKET_ORDERS} orders`);

export const ORDER_REQUESTS = [
  defineRequest(
    'order.place',
    'Enters an order. `ref` must be unique within the member and the day.',
    { ref: f.ref, ...senderFields, ...orderFields },
    z.object({ orderId: z.number() }),
  ),
  defineRequest(
    'order.modify',
    'Changes a live order. Only fewer lots at the same price keeps its place in the queue.',
    changeFields,
    nothing,
  ),
  defineRequest('order.cancel', 'Cancels a live order.', { member: f.code, ref: f.ref }, nothing),
  defineRequest(
    'order.cancelAll',
    "Cancels a member's live orders, or those of one client, contract or side. With `user` it spares other users' orders.",
    { ...senderFields, client: f.code.optional(), contract: f.symbol.optional(), side: f.side.optional() },
    z.object({ cancelled: z.number() }),
  ),
  defineRequest(
    'order.cancelDisconnected',
    'Cancels quotes and cancel-on-disconnect orders: those of a user, or without `user` those that name none. ' +
      'The host sends it when a terminal drops.',
    { member: f.code, user: f.code.optional() },
    z.object({ cancelled: z.number() }),
  ),
  defineRequest(
    'multileg.place',
    'Trades 2 to 4 limit legs in ratio, or none of them. It never rests.',
    { ref: f.ref, ...multilegFields },
    z.object({ multiples: z.number() }),
  ),
  defineRequest(
    'basket.place',
    'Checks every order, and sends none if any would be refused. Otherwise it sends them in turn; ' +
      'an order that the earlier ones have made unacceptable is listed in `refused`.',
    { ...senderFields, orders: basketOf(z.strictObject({ ref: f.ref, ...orderFields })) },
    z.object({
      placed: z.number(),
      refused: z.array(z.object({ ref: z.string(), reason: z.string(), message: z.string() })),
    }),
  ),
  defineRequest(
    'query.orderCheck',
    'Runs the checks of `order.place` without placing anything, and previews the margin.',
    { ...senderFields, ...orderFields },
    view.orderCheckView,
  ),
  defineRequest(
    'query.modifyCheck',
    'Runs the checks of `order.modify` without changing anything.',
    changeFields,
    view.orderCheckView,
  ),
  defineRequest(
    'query.multilegCheck',
    'Runs the checks of `multileg.place`, and says how much could fill now.',
    multilegFields,
    view.multilegCheckView,
  ),
  defineRequest(
    'query.basketCheck',
    'Runs the checks of `order.place` on each order by itself, and previews the margin of all together.',
    { ...senderFields, orders: basketOf(z.strictObject(orderFields)) },
    view.basketCheckView,
  ),
  defineRequest('query.orders', "A member's orders today.", { member: f.code }, z.array(view.orderView)),
  defineRequest('query.trades', "A member's trades today.", { member: f.code }, z.array(view.tradeView)),
  defineRequest(
    'query.queue',
    "A member's resting orders in a contract, with the lots ahead of each.",
    { member: f.code, contract: f.symbol },
    z.array(view.queuedOrderView),
  ),
  defineRequest(
    'query.positions',
    "A client's positions, or without `client` those of all the member's clients.",
    { member: f.code, client: f.code.optional() },
    z.array(view.positionView),
  ),
] as const;
