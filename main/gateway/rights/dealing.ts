import { Refusal } from '#shared/protocol/refusal';
import type { Asker, Rule } from './rule';

function ownName({ user: named }: { user?: string }, { user }: Asker): string | undefined {
  if (user && named !== undefined && named !== user.code) {
    throw new Refusal('NOT_PERMITTED', `User ${user.code} cannot act in another user's name.`, 'user');
  }
  return user?.code ?? named;
}

/** Someone working alone sits at the first dealer's terminal, so that the limits set for it apply. */
function firstDealer({ caller, exchange }: Asker): string | undefined {
  for (const { code, role, active } of exchange.members.require(caller.member).users.values()) {
    if (role === 'dealer' && active) return code;
  }
  return undefined;
}

/** Entering orders, or previewing them. The request must have a `user` field, which is filled in. */
export const entersOrders: Rule<{ user?: string }> = {
  roles: ['dealer'],
  scope: 'own',
  check: (request, asker) => ownName(request, asker) ?? firstDealer(asker),
};

/** Cancelling in bulk, which for a dealer with a login leaves other dealers' orders alone. */
export const cancelsOwnOrders: Rule<{ user?: string }> = { roles: ['dealer'], scope: 'own', check: ownName };

/** Changing one order, which must not be another dealer's. */
export const changesOwnOrder: Rule<{ ref: string }> = {
  roles: ['dealer'],
  scope: 'own',
  check({ ref }, { caller, user, exchange }) {
    const owner = exchange.members.require(caller.member).orders.get(ref)?.user;
    if (!user || !owner || owner === user.code) return;
    const message = `Order ${ref} is user ${owner}'s. Only that dealer can change it; the member admin can cancel it.`;
    throw new Refusal('NOT_PERMITTED', message, 'ref');
  },
};
