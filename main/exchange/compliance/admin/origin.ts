import { Refusal } from '#shared/protocol/refusal';
import type { Exchange } from '../../exchange';
import type { Account } from '../../membership/account';
import { requireActiveUser } from '../../membership/users';

export function checkCompliant({ compliant, code }: Account): void {
  if (compliant) return;
  const message = `Client ${code}'s registration is not compliant, and only compliant clients may trade.`;
  throw new Refusal('CLIENT_NOT_COMPLIANT', message, 'client');
}

/** A client whose PAN is another member's own account is that member, dealing through this one. */
function checkDealingThrough({ compliance }: Exchange, { holder, member, code }: Account): void {
  for (const other of holder.accounts) {
    if (other.clientType !== 'OWN' || other.member === member) continue;
    if (compliance.permissions.mayDealThrough(other.member, member)) continue;
    const message =
      `Client ${code} has the PAN of another member of the exchange, which needs the exchange's permission ` +
      `to deal through ${member.code}.`;
    throw new Refusal('NOT_PERMITTED', message, 'client');
  }
}

/** The rules about terminals. An order that names no user comes from the operator, and is not held to them. */
export function checkTerminal(exchange: Exchange, account: Account, userCode: string): void {
  const user = requireActiveUser(account.member, userCode);
  if (user.role !== 'dealer') {
    throw new Refusal('NOT_PERMITTED', `User ${userCode} is not a dealer, and cannot enter orders.`, 'user');
  }
  if (account.clientType !== 'OWN') return checkDealingThrough(exchange, account);
  if (user.ownAccount) return;
  const message =
    `User ${userCode}'s terminal is not approved for own-account orders. ` +
    'The member admin can apply for it under Permissions.';
  throw new Refusal('NOT_PERMITTED', message, 'client');
}
