import type { Exchange } from '#main/exchange/exchange';
import type { User } from '#main/exchange/membership/user';
import type { RequestOf, RequestType } from '#shared/protocol/requests';
import type { Right, UserRole } from '#shared/protocol/roles';
import type { Caller } from './caller';

/** A caller in a member's role. `user` is undefined for someone at the host machine who has named none. */
export interface Asker {
  readonly caller: Caller;
  readonly user: User | undefined;
  readonly exchange: Exchange;
}

/** Who may send a request. The operator may send any, unless `local` requires the host machine. */
export interface Rule<Request = unknown> {
  readonly roles: readonly UserRole[];
  /** What an admin's sub-user must have been assigned. */
  readonly right?: Right;
  /**
   * Whose `member` the request may name: the caller's own, or for a clearing member also those it clears for.
   * A `member` that is left out becomes the caller's. Without a scope the request must have no such field.
   */
  readonly scope?: 'own' | 'cleared';
  /** Whether being at the host machine is enough whatever the role, or is needed even by the operator. */
  readonly local?: 'enough' | 'required';
  /** Whether a command goes to the audit log. A query never does. */
  readonly audited?: boolean;
  /** A last check of a member's user. It may return the `user` in whose name the request is to run. */
  readonly check?: (request: Request, asker: Asker) => string | void;
}

/** A rule for each request in a list, so that a request without one fails to compile. */
export type Rules<List extends readonly { type: RequestType }[]> = {
  readonly [Type in List[number]['type']]: Rule<RequestOf<Type>>;
};

const EVERY_ROLE = ['dealer', 'admin', 'clearing'] as const;

/** Market data, and whatever else the exchange publishes. */
export const anyone: Rule = { roles: EVERY_ROLE };

/** A member's private data, for all its users. */
export const ownData: Rule = { roles: EVERY_ROLE, scope: 'own' };

/** A member's private data, for all its users and for its clearing member. */
export const clearedData: Rule = { roles: EVERY_ROLE, scope: 'cleared' };

/** The member's admin, or a sub-user with this right. */
export const admin = (right: Right): Rule => ({ roles: ['admin'], right, scope: 'own', audited: true });

/** Any of the member's users, for business that is neither an order nor the admin's alone. */
export const ownBusiness: Rule = { roles: EVERY_ROLE, scope: 'own', audited: true };

export const clearingMember: Rule = { roles: ['clearing'], scope: 'own', audited: true };

export const operator: Rule = { roles: [], audited: true };

/** Running the session, such as its clock: the operator, or whoever is at the host machine. */
export const instructor: Rule = { roles: [], local: 'enough' };

/** The host machine's own files and settings. */
export const hostMachine: Rule = { roles: [], local: 'required' };

/** The member's admin or its clearing member. Someone practising alone may top up a desk in any role. */
export const movesCollateral: Rule = {
  roles: ['admin', 'clearing'],
  right: 'collateral',
  scope: 'cleared',
  local: 'enough',
  audited: true,
};
