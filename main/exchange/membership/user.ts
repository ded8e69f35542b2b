import type { Right, UserRole } from '#shared/protocol/roles';
import { DealerBooks } from '../compliance/admin/dealerBook';

const HEAD_OFFICE = 'Head office';

export const USER_FIELDS = ['name', 'active', 'location', 'ownAccount', 'rights', 'traders'] as const;

/** One of a member's people, and the terminal at which they sit. Logins are the gateway's business. */
export class User {
  name = '';
  active = true;
  location = HEAD_OFFICE;
  /** Approved by the exchange to enter orders on the member's own account. */
  ownAccount = false;
  /** Set for an admin's sub-user, who has these rights and no others. */
  rights: readonly Right[] | null = null;
  /** The dealers whose trades a sub-user may modify. */
  traders: readonly string[] = [];

  readonly books = new DealerBooks();

  constructor(
    readonly code: string,
    readonly role: UserRole,
  ) {}
}
