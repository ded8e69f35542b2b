import { checkLoginTime } from '#main/exchange/compliance/deadlines';
import type { Exchange } from '#main/exchange/exchange';
import { requireActiveUser } from '#main/exchange/membership/users';
import { Refusal } from '#shared/protocol/refusal';
import { ROLE_NAMES, type Actor, type Role } from '#shared/protocol/roles';

/** Whoever is at the other end of a connection. */
export interface Caller extends Actor {
  /** At the machine that hosts the session: free to take any role, and to use its clock and files in all of them. */
  readonly local: boolean;
}

export const LOCAL_OPERATOR: Caller = { role: 'operator', member: '', user: '', local: true };

/** Refuses a user that does not exist or has been deactivated. */
export const roleOf = (exchange: Exchange, member: string, user: string): Role =>
  requireActiveUser(exchange.members.require(member), user).role;

/** For a user whose password has been verified. */
export function logIn(exchange: Exchange, member: string, user: string): Caller {
  const role = roleOf(exchange, member, user);
  checkLoginTime(exchange);
  return { role, member, user, local: false };
}

/** The role that someone at the host machine asks to play, as a named user or as nobody in particular. */
export function actAs(exchange: Exchange, wanted: { role: Role; member?: string; user?: string }): Caller {
  const { role, member, user = '' } = wanted;
  if (role === 'operator') return LOCAL_OPERATOR;
  if (member === undefined) throw new Refusal('INVALID_COMMAND', 'This role needs a "member".', 'member');
  exchange.members.require(member);
  if (user !== '' && roleOf(exchange, member, user) !== role) {
    throw new Refusal('NOT_PERMITTED', `User ${user} does not have the role "${ROLE_NAMES[role]}".`, 'user');
  }
  return { role, member, user, local: true };
}
