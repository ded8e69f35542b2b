import { quoted, Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { Exchange } from '../exchange';
import type { Member } from './member';
import { User } from './user';

type NewUser = Omit<RequestOf<'user.add'>, 'type'>;
type Assignment = Pick<User, 'code' | 'role' | 'active' | 'rights' | 'traders'>;

export function requireUser(member: Member, code: string): User {
  const user = member.users.get(code);
  if (user) return user;
  throw new Refusal('UNKNOWN_USER', `Member ${member.code} has no user ${quoted(code)}.`, 'user');
}

export function requireActiveUser(member: Member, code: string): User {
  const user = requireUser(member, code);
  if (user.active) return user;
  throw new Refusal('UNKNOWN_USER', `User ${code} of member ${member.code} has been deactivated.`, 'user');
}

export function requireDealer(member: Member, code: string, field = 'user'): User {
  const user = requireUser(member, code);
  if (user.role === 'dealer') return user;
  throw new Refusal('NOT_ELIGIBLE', `User ${code} is not a dealer.`, field);
}

const modifiesTrades = ({ active, rights }: Pick<User, 'active' | 'rights'>): boolean =>
  active && rights?.includes('modifyTrades') === true;

/** A few sub-users may modify trades, and no two of them the same dealer's. */
function checkAssignment({ rules }: Exchange, member: Member, user: Assignment): void {
  if (user.rights && user.role !== 'admin') {
    throw new Refusal('INVALID_COMMAND', 'Rights are assigned to sub-users, whose role is admin.', 'rights');
  }
  if (user.traders.length > 0 && !user.rights?.includes('modifyTrades')) {
    throw new Refusal(
      'INVALID_COMMAND',
      'Dealers are assigned only to a sub-user who may modify trades.',
      'traders',
    );
  }
  for (const trader of user.traders) requireDealer(member, trader, 'traders');
  if (!modifiesTrades(user)) return;

  const others = [...member.users.values()].filter(
    (other) => other.code !== user.code && modifiesTrades(other),
  );
  const most = rules.compliance.modifyingSubUsers;
  if (others.length >= most) {
    const message = `At most ${most} sub-users may modify trades, and ${others.map(({ code }) => code).join(', ')} already can.`;
    throw new Refusal('NOT_ELIGIBLE', message, 'rights');
  }
  for (const other of others) {
    const shared = other.traders.find((trader) => user.traders.includes(trader));
    if (shared)
      throw new Refusal('NOT_ELIGIBLE', `Dealer ${shared} is already assigned to ${other.code}.`, 'traders');
  }
}

/** The user that a request would create. It changes nothing. */
export function checkNewUser(exchange: Exchange, request: NewUser): User {
  const member = exchange.members.require(request.member);
  if (member.users.has(request.user)) {
    throw new Refusal('ALREADY_EXISTS', `Member ${member.code} already has a user ${request.user}.`, 'user');
  }
  const user = new User(request.user, request.role ?? 'dealer');
  if (request.ownAccount && user.role !== 'dealer') {
    throw new Refusal('INVALID_COMMAND', 'Only a dealer enters own-account orders.', 'ownAccount');
  }
  user.name = request.name ?? user.name;
  user.location = request.location ?? user.location;
  user.rights = request.rights ? [...new Set(request.rights)] : null;
  user.traders = [...new Set(request.traders)];
  checkAssignment(exchange, member, user);
  return user;
}

function announce(exchange: Exchange, member: Member, { code, active }: User): void {
  exchange.emit({ type: 'user.changed', time: exchange.clock.text, member: member.code, user: code, active });
}

export function addUser(exchange: Exchange, request: NewUser): void {
  const user = checkNewUser(exchange, request);
  const member = exchange.members.require(request.member);
  member.users.set(user.code, user);
  if (request.ownAccount) exchange.compliance.permissions.grantOwnAccount(member, user);
  announce(exchange, member, user);
}

export function updateUser(exchange: Exchange, request: RequestOf<'user.update'>): void {
  const member = exchange.members.require(request.member);
  const user = requireUser(member, request.user);
  const rights = request.rights === undefined ? user.rights : request.rights && [...new Set(request.rights)];
  const keptTraders = rights?.includes('modifyTrades') ? user.traders : [];
  const changes = {
    name: request.name ?? user.name,
    location: request.location ?? user.location,
    active: request.active ?? user.active,
    rights,
    traders: [...new Set(request.traders ?? keptTraders)],
  };
  checkAssignment(exchange, member, { code: user.code, role: user.role, ...changes });

  // The exchange approved a terminal at a place, so the approval does not move with it.
  if (changes.location !== user.location) exchange.compliance.permissions.withdrawOwnAccount(member, user);
  Object.assign(user, changes);
  if (!user.active) {
    for (const order of member.liveOrders())
      if (order.user === user.code) exchange.matcher.cancel(order, 'ADMIN');
  }
  announce(exchange, member, user);
}
