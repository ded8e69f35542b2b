import { Refusal } from '#shared/protocol/refusal';
import type { Handlers } from '#shared/protocol/requests';
import type { ADMIN_REQUESTS } from '#shared/protocol/requests/admin';
import type { UserView } from '#shared/protocol/views/admin';
import { sumOf } from '#shared/units/counts';
import { pick } from '../../collections';
import type { Exchange } from '../../exchange';
import type { User } from '../../membership/user';
import { addUser, requireUser, updateUser } from '../../membership/users';
import { finish } from '../../steps';
import { baseCapitalView } from './baseCapital';
import { clientLimitViews } from './clientMargin';
import { dealerPositions } from './dealerPositions';
import { setUserLimits, userLimitViews } from './userLimits';

const userView = (user: User): UserView => ({
  user: user.code,
  ...pick(user, ['name', 'role', 'active', 'location', 'ownAccount']),
  rights: user.rights && [...user.rights],
  traders: [...user.traders],
  pendingOrders: sumOf(user.books.all(), ({ pending }) => pending.size),
});

const OUTCOME = ['permissionId', 'status'] as const;

export const ADMIN_HANDLERS: Handlers<typeof ADMIN_REQUESTS, Exchange> = {
  'user.add': addUser,
  'user.update': updateUser,
  'query.users': ({ members }, { member }) => [...members.require(member).users.values()].map(userView),

  'admin.cancelOrder': ({ members, matcher }, { member, orderId }) => {
    const order = members.require(member).orders.byId(orderId);
    if (order?.isLive) return matcher.cancel(order, 'ADMIN');
    const message = order
      ? `Order ${orderId} is already ${order.status}.`
      : `Member ${member} has no order ${orderId} today.`;
    throw new Refusal('ORDER_NOT_FOUND', message, 'orderId');
  },

  'admin.cancelAll': ({ members, matcher }, request) => {
    const member = members.require(request.member);
    const users = request.users?.map((code) => requireUser(member, code).code);
    const orders = member.liveOrders().filter(({ user }) => !users || users.includes(user));
    for (const order of orders) matcher.cancel(order, 'ADMIN');
    return { cancelled: orders.length };
  },

  'query.dealerPositions': ({ members }, { member }) => finish(dealerPositions(members.require(member))),

  'limit.setUser': setUserLimits,

  'limit.setClient': ({ members }, { member, client, currency, amount }) => {
    const account = members.requireAccount(member, client);
    account.marginLimits = { ...account.marginLimits, [currency]: amount };
  },

  'query.memberLimits': (exchange, request) => {
    const member = exchange.members.require(request.member);
    return { users: userLimitViews(member), clients: clientLimitViews(exchange, member) };
  },

  'permission.requestOwnAccount': ({ compliance }, request) =>
    pick(compliance.permissions.requestOwnAccount(request), OUTCOME),
  'permission.requestDealThrough': ({ compliance }, request) =>
    pick(compliance.permissions.requestDealThrough(request), OUTCOME),
  'permission.decide': ({ compliance }, request) => compliance.permissions.decide(request),
  'permission.withdraw': ({ compliance }, request) => compliance.permissions.withdraw(request),

  'query.permissions': ({ compliance, members }, { member }) => {
    if (member !== undefined) members.require(member);
    return compliance.permissions.all.flatMap((each) =>
      (member ?? each.member) === each.member ? { ...each } : [],
    );
  },

  'query.baseCapital': (exchange, { member }) => baseCapitalView(exchange, exchange.members.require(member)),

  // Like any audited command, it is recorded once it has been accepted.
  'audit.note': () => undefined,
  'query.audit': ({ compliance }, request) => compliance.audit.page(request),
};
