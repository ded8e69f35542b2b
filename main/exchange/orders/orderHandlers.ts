import { attempt, Refusal } from '#shared/protocol/refusal';
import type { Handlers } from '#shared/protocol/requests';
import type { ORDER_REQUESTS } from '#shared/protocol/requests/orders';
import type { Exchange } from '../exchange';
import { sideName } from '../matching/order';
import { checkRisk } from '../risk/preTrade';
import { finish } from '../steps';
import { orderBookOf, queuedOrderView, tradeBookOf } from '../views/orders';
import { positionView } from '../views/positions';
import {
  checkChangeForm,
  draftBeforeRisk,
  draftChange,
  draftLegs,
  draftOrder,
  requireLiveOrder,
} from './drafts';
import { previewBasket, previewLegs, previewOrder } from './previews';

export const ORDER_HANDLERS: Handlers<typeof ORDER_REQUESTS, Exchange> = {
  'order.place': (exchange, request) => {
    const order = draftOrder(exchange, request.member, request, request.ref);
    exchange.orders.place(order);
    return { orderId: order.id };
  },

  'order.modify': (exchange, request) => {
    checkChangeForm(request);
    exchange.orders.modify(requireLiveOrder(exchange, request.member, request.ref), request);
  },

  'order.cancel': (exchange, { member, ref }) =>
    exchange.matcher.cancel(requireLiveOrder(exchange, member, ref), 'USER'),

  'order.cancelAll': ({ members, listing, matcher }, { member, user, client, contract, side }) => {
    const only = contract === undefined ? undefined : listing.require(contract);
    const accounts = new Set(members.accountsOf(member, client));
    const orders = members
      .require(member)
      .liveOrders()
      .filter((order) => accounts.has(order.account) && (only ?? order.contract) === order.contract)
      .filter((order) => user === undefined || order.user === '' || order.user === user)
      .filter((order) => side === undefined || sideName(order.side) === side);
    for (const order of orders) matcher.cancel(order, 'USER');
    return { cancelled: orders.length };
  },

  'order.cancelDisconnected': ({ members, matcher }, { member, user = '' }) => {
    const orders = members
      .require(member)
      .liveOrders()
      .filter((order) => order.cancelOnDisconnect && order.user === user);
    for (const order of orders) matcher.cancel(order, 'DISCONNECTED');
    return { cancelled: orders.length };
  },

  'multileg.place': (exchange, request) => {
    const legs = draftLegs(exchange, request, request.ref);
    checkRisk(exchange, legs);
    return { multiples: exchange.orders.placeLegs(legs) };
  },

  'basket.place': (exchange, { member, user, orders: rows }) => {
    const orders = rows.map((row) => ({ ...row, user }));
    const refs = new Set<string>();
    orders.forEach((row, i) => {
      const draft = refs.has(row.ref)
        ? new Refusal('DUPLICATE_REF', `Reference ${row.ref} is used twice in the basket.`, 'ref')
        : attempt(() => draftOrder(exchange, member, row, row.ref));
      if (draft instanceof Refusal) throw draft.within(`Order ${i + 1}`);
      refs.add(row.ref);
    });
    const refused = orders.flatMap((row) => {
      const outcome = attempt(() => exchange.orders.place(draftOrder(exchange, member, row, row.ref)));
      return outcome instanceof Refusal
        ? [{ ref: row.ref, reason: outcome.reason, message: outcome.message }]
        : [];
    });
    return { placed: orders.length - refused.length, refused };
  },

  'query.orderCheck': (exchange, request) =>
    previewOrder(exchange, () => ({ order: draftBeforeRisk(exchange, request.member, request) })),

  'query.modifyCheck': (exchange, request) =>
    previewOrder(exchange, () => {
      const replaces = requireLiveOrder(exchange, request.member, request.ref);
      return { order: draftChange(exchange, replaces, request), replaces };
    }),

  'query.multilegCheck': (exchange, request) => previewLegs(exchange, () => draftLegs(exchange, request)),

  'query.basketCheck': (exchange, { member, user, orders }) =>
    previewBasket(
      exchange,
      orders.map((row) => () => draftBeforeRisk(exchange, member, { ...row, user })),
    ),

  'query.orders': ({ members }, { member }) => finish(orderBookOf(members.require(member))),

  'query.trades': ({ members }, { member }) => finish(tradeBookOf(members.require(member))),

  'query.queue': ({ members, listing }, request) => {
    const member = members.require(request.member);
    const orders = listing.require(request.contract).book.orders();
    return orders.filter(({ account }) => account.member === member).map(queuedOrderView);
  },

  'query.positions': (exchange, { member, client }) =>
    exchange.members
      .accountsOf(member, client)
      .flatMap((account) => account.tradedPositions().map((position) => positionView(exchange, position))),
};
