import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { Attributed } from '#shared/protocol/roles';
import type { Exchange } from '../exchange';
import type { Account } from './account';
import type { Member } from './member';

type NewClient = Omit<RequestOf<'client.add'>, 'type'> & Attributed;
type ClientChange = Omit<RequestOf<'client.update'>, 'type'>;

function setDetails(account: Account, details: ClientChange): void {
  account.name = details.name ?? account.name;
  account.category = details.category ?? account.category;
  account.compliant = details.compliant ?? account.compliant;
  account.debarred = details.debarred ?? account.debarred;
  account.governmentSecurities = details.governmentSecurities ?? account.governmentSecurities;
}

/**
 * Limits and the dealing-through rule run across members by PAN. So a member that could claim any PAN could read
 * the positions of another's client, use up its limit, or stop it trading.
 */
function checkPanIsFree({ members }: Exchange, member: Member, pan: string): void {
  const accounts = members.accountsWithPan(pan);
  const isKnownHere = accounts.some((account) => account.member === member);
  if (isKnownHere || accounts.every(({ simulated }) => simulated)) return;
  const message = `PAN ${pan} is registered at another member. Only the exchange operator can register it at a second one.`;
  throw new Refusal('NOT_PERMITTED', message, 'pan');
}

/** Returns the client's member, and changes nothing. */
export function checkNewClient(exchange: Exchange, { by, client, pan, ...request }: NewClient): Member {
  const member = exchange.members.require(request.member);
  if (member.accounts.has(client))
    throw new Refusal('ALREADY_EXISTS', `Member ${member.code} already has a client ${client}.`, 'client');
  if (by && by.role !== 'operator') checkPanIsFree(exchange, member, pan);
  return member;
}

export function addClient(exchange: Exchange, request: NewClient): void {
  const account = exchange.members.addAccount(checkNewClient(exchange, request), request.client, request.pan);
  account.clientType = request.clientType ?? account.clientType;
  setDetails(account, request);
}

export function updateClient({ members }: Exchange, request: ClientChange): void {
  setDetails(members.requireAccount(request.member, request.client), request);
}
