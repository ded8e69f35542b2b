import { findTrade } from '#main/exchange/compliance/corrections/findTrade';
import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { COMPLIANCE_REQUESTS } from '#shared/protocol/requests/compliance';
import type { MEMBER_REQUESTS } from '#shared/protocol/requests/members';
import {
  admin,
  anyone,
  clearedData,
  clearingMember,
  instructor,
  operator,
  ownData,
  type Asker,
  type Rule,
  type Rules,
} from './rule';

/** Otherwise a sub-user could make itself, or a login that it controls, a full admin. */
function keepSubUsersToDealers(request: { user: string; role?: string }, asker: Asker): void {
  const { caller, user, exchange } = asker;
  const role = request.role ?? exchange.members.require(caller.member).users.get(request.user)?.role;
  if (!user?.rights || (role ?? 'dealer') === 'dealer') return;
  throw new Refusal('NOT_PERMITTED', 'A sub-user can maintain dealers only. Ask the member admin.', 'user');
}

export const managesUser: Rule<{ user: string }> = { ...admin('users'), check: keepSubUsersToDealers };

function checkNewUser(request: RequestOf<'user.add'>, asker: Asker): void {
  keepSubUsersToDealers(request, asker);
  if (!request.ownAccount) return;
  const message =
    'Only the exchange approves a terminal for own-account orders. Create the user, then apply.';
  throw new Refusal('NOT_PERMITTED', message, 'ownAccount');
}

function checkUserChange(request: RequestOf<'user.update'>, asker: Asker): void {
  keepSubUsersToDealers(request, asker);
  if (request.user !== asker.user?.code || (request.active !== false && !request.rights)) return;
  throw new Refusal('NOT_PERMITTED', 'An admin cannot deactivate itself or give up its own rights.', 'user');
}

function checkAssignedTrader({ tradeId, side }: RequestOf<'trade.modify'>, asker: Asker): void {
  const { caller, user, exchange } = asker;
  const order = findTrade(exchange, tradeId)?.[side].order;
  if (!user?.rights || order?.account.member.code !== caller.member) return;
  if (user.traders.includes(order.user)) return;
  const message = `Trade ${tradeId} was not made by one of the dealers assigned to sub-user ${user.code}.`;
  throw new Refusal('NOT_PERMITTED', message, 'tradeId');
}

export const MEMBER_RULES: Rules<typeof MEMBER_REQUESTS> = {
  'member.add': operator,
  'client.add': admin('clients'),
  'client.update': admin('clients'),
  'query.members': anyone,
  'query.clients': clearedData,
};

export const COMPLIANCE_RULES: Rules<typeof COMPLIANCE_REQUESTS> = {
  'user.add': { ...admin('users'), check: checkNewUser },
  'user.update': { ...admin('users'), check: checkUserChange },
  'query.users': ownData,
  'admin.cancelOrder': admin('cancelOrder'),
  'admin.cancelAll': admin('cancelAll'),
  'query.dealerPositions': admin('dealerPositions'),
  'limit.setUser': admin('limits'),
  'limit.setClient': admin('limits'),
  'query.memberLimits': { ...ownData, right: 'limits' },
  'permission.requestOwnAccount': admin('permissions'),
  'permission.requestDealThrough': admin('permissions'),
  'permission.decide': operator,
  'permission.withdraw': admin('permissions'),
  'query.permissions': admin('permissions'),
  'query.baseCapital': admin('permissions'),
  'audit.note': operator,
  'query.audit': admin('audit'),

  'trade.modify': { ...admin('modifyTrades'), check: checkAssignedTrader },
  'cpCode.add': operator,
  'query.cpCodes': anyone,
  'giveUp.decide': clearingMember,
  'giveUp.simulate': instructor,
  'query.giveUps': { ...ownData, right: 'viewTrades' },
  'annulment.request': admin('annulment'),
  'query.annulmentCheck': admin('annulment'),
  'annulment.answer': admin('annulment'),
  'annulment.decide': operator,
  'annulment.requestReview': admin('annulment'),
  'annulment.decideReview': operator,
  'annulment.impose': operator,
  'query.annulments': { ...ownData, right: 'annulment' },
  'query.publishedAnnulments': anyone,
  'query.exchangeTrades': operator,

  'market.halt': operator,
  'market.resume': operator,
  'market.extend': operator,
  'market.closeEarly': operator,
  'market.cancelOrders': operator,
  'band.relax': operator,
  'query.marketControls': anyone,
  'holiday.set': operator,
  'specialSession.set': operator,
  'specialSession.remove': operator,
  'query.calendar': anyone,
  'bond.add': operator,
  'query.bondCheck': operator,
  'figure.set': operator,
  'query.figures': anyone,
  'notice.broadcast': operator,
  'query.notices': anyone,
};
