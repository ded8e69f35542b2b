import type { Exchange } from '#main/exchange/exchange';
import { requireActiveUser } from '#main/exchange/membership/users';
import { Refusal } from '#shared/protocol/refusal';
import { isQuery, type Request } from '#shared/protocol/requests';
import { RIGHT_NAMES, ROLE_NAMES, type Attributed } from '#shared/protocol/roles';
import type { Caller } from './caller';
import { managesUser } from './complianceRules';
import type { Asker, Rule } from './rule';
import { RULES } from './rules';

const notPermitted = (message: string, field?: string) => new Refusal('NOT_PERMITTED', message, field);

const namesFile = (request: Request): boolean =>
  ('path' in request && request.path !== undefined) || ('file' in request && request.file !== undefined);

function wrongRole({ roles }: Rule<never>, { role, local }: Caller): Refusal {
  const allowed = roles.length > 0 ? roles : (['operator'] as const);
  const names = allowed.map((each) => ROLE_NAMES[each].toLowerCase()).join(' or ');
  const hint = local ? ' Switch role from the title bar.' : '';
  return notPermitted(`This is for the ${names}, and you are the ${ROLE_NAMES[role].toLowerCase()}.${hint}`);
}

/** The same refusal whether or not the other member exists. */
function checkScope({ scope }: Rule<never>, member: string, { caller, exchange }: Asker): void {
  if (member === caller.member) return;
  const clears = exchange.members.find(member)?.clearingMember?.code === caller.member;
  if (scope === 'cleared' && caller.role === 'clearing' && clears) return;
  throw notPermitted(
    `A user of member ${caller.member} has no access to another member's business.`,
    'member',
  );
}

/** Returns the request as it is to run: for the caller's member, and in the caller's name. */
function applyRule<Asked extends object>(
  rule: Rule<Asked>,
  caller: Caller,
  request: Asked,
  exchange: Exchange | undefined,
): Asked {
  if (caller.role === 'operator' || (caller.local && rule.local)) return request;
  if (!rule.roles.includes(caller.role)) throw wrongRole(rule, caller);
  // Published data stays open to the host machine while its role is left over from another session.
  if (caller.local && !rule.scope) return request;
  if (!exchange) throw new Refusal('NO_SESSION', 'No session is open.');

  const user =
    caller.user === '' ? undefined : requireActiveUser(exchange.members.require(caller.member), caller.user);
  if (user && user.role !== caller.role)
    throw notPermitted(`User ${user.code} now has another role. Log in again.`);
  if (rule.right && user?.rights?.includes(rule.right) === false) {
    throw notPermitted(`Sub-user ${user.code} has not been assigned the right "${RIGHT_NAMES[rule.right]}".`);
  }
  const asker = { caller, user, exchange };
  let scoped = request;
  if (rule.scope) {
    const { member } = request as { member?: string };
    if (member === undefined) scoped = { ...request, member: caller.member };
    else checkScope(rule, member, asker);
  }
  const name = rule.check?.(scoped, asker);
  return name === undefined ? scoped : { ...scoped, user: name };
}

/**
 * The one check of rights, for every request and subscription. What it returns is what must be run and
 * journalled: it may have gained a `member`, a `user`, and `by` for the audit log.
 */
export function authorise(
  caller: Caller,
  request: Request,
  exchange: Exchange | undefined,
): Request & Attributed {
  const rule = RULES[request.type] as Rule<Request>;
  if (!caller.local && (rule.local === 'required' || namesFile(request))) {
    throw notPermitted("This uses the host machine's files or settings, so it can only be done there.");
  }
  const allowed = applyRule(rule, caller, request, exchange);
  if (!rule.audited || isQuery(allowed)) return allowed;
  const { role, member, user } = caller;
  return { ...allowed, by: { role, member, user } };
}

/** For setting or removing a user's login. */
export function requireUserManager(caller: Caller, member: string, user: string, exchange: Exchange): void {
  applyRule<{ member: string; user: string }>(managesUser, caller, { member, user }, exchange);
}
