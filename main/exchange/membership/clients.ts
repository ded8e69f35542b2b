import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { Exchange } from '../exchange';
import type { Account } from './account';
import type { Member } from './member';

type NewClient = Omit<RequestOf<'client.add'>, 'type'>;
type ClientChange = Omit<RequestOf<'client.update'>, 'type'>;

function setDetails(account: Account, details: ClientChange): void {
  account.name = details.name ?? account.name;
  account.category = details.category ?? account.category;
  account.compliant = details.compliant ?? account.compliant;
  account.debarred = details.debarred ?? account.debarred;
  account.governmentSecurities = details.governmentSecurities ?? account.governmentSecurities;
}

/** Returns the client's member, and changes nothing. */
export function checkNewClient({ members }: Exchange, request: NewClient): Member {
  const member = members.require(request.member);
  if (!member.accounts.has(request.client)) return member;
  throw new Refusal(
    'ALREADY_EXISTS',
    `Member ${member.code} already has a client ${request.client}.`,
    'client',
  );
}

export function addClient(exchange: Exchange, request: NewClient): void {
  const account = exchange.members.addAccount(checkNewClient(exchange, request), request.client, request.pan);
  account.clientType = request.clientType ?? account.clientType;
  setDetails(account, request);
}

export function updateClient({ members }: Exchange, request: ClientChange): void {
  setDetails(members.requireAccount(request.member, request.client), request);
}
