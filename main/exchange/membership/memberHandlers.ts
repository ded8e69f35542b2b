import { Refusal } from '#shared/protocol/refusal';
import type { Handlers } from '#shared/protocol/requests';
import type { MEMBER_REQUESTS } from '#shared/protocol/requests/members';
import { Money } from '#shared/units/money';
import { pick } from '../collections';
import type { Exchange } from '../exchange';
import { ACCOUNT_FIELDS } from './account';
import { addClient, updateClient } from './clients';
import { CLEARING_HOUSE, CROWD } from './members';

export const MEMBER_HANDLERS: Handlers<typeof MEMBER_REQUESTS, Exchange> = {
  'member.add': ({ members, clearing }, request) => {
    const code = request.member;
    if (members.find(code) || code === CROWD || code === CLEARING_HOUSE) {
      throw new Refusal('ALREADY_EXISTS', `There is already a member ${code}.`, 'member');
    }
    const clearer =
      request.clearingMember === undefined ? undefined : members.require(request.clearingMember);
    if (clearer?.clearingMember) {
      const message = `${clearer.code} clears through ${clearer.clearingMember.code}, so it cannot clear for others.`;
      throw new Refusal('INVALID_COMMAND', message, 'clearingMember');
    }
    const member = members.add(code, request.name ?? '', clearer);
    for (const account of Object.values(member.margin)) {
      clearing.funds.post(
        account,
        new Money(request.collateral[account.currency] ?? 0),
        'Opening collateral',
      );
    }
  },

  'client.add': addClient,
  'client.update': updateClient,

  'query.members': ({ members }) =>
    members.all.map(({ code, name, clearingMember }) => ({
      member: code,
      name,
      clearingMember: clearingMember?.code ?? null,
    })),

  'query.clients': ({ members }, request) =>
    members.accountsOf(request.member).map((account) => ({
      client: account.code,
      pan: account.holder.pan,
      ...pick(account, ACCOUNT_FIELDS),
    })),
};
