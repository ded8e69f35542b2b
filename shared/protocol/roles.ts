import * as z from 'zod';

export const userRole = z.enum(['dealer', 'admin', 'clearing']);
export const role = z.enum([...userRole.options, 'operator']);

/** The roles that a member's users can have. */
export type UserRole = z.infer<typeof userRole>;
export type Role = z.infer<typeof role>;

export const ROLE_NAMES: Record<Role, string> = {
  dealer: 'Dealer',
  admin: 'Member admin',
  clearing: 'Clearing member',
  operator: 'Exchange operator',
};

/** What a member's admin can assign to a sub-user. The admin has them all. */
export const RIGHT_NAMES = {
  viewTrades: 'View all trades',
  viewOrders: 'View all pending orders',
  cancelOrder: 'Cancel a single order',
  cancelAll: "Cancel users' orders",
  limits: 'Set limits',
  dealerPositions: 'View dealer positions',
  modifyTrades: 'Modify trades',
  annulment: 'Request and answer annulments',
  clients: 'Maintain clients',
  users: 'Maintain dealers',
  permissions: 'Apply for permissions',
  collateral: 'Move collateral',
  audit: 'View the audit log',
} as const;

export type Right = keyof typeof RIGHT_NAMES;
export const right = z.enum(Object.keys(RIGHT_NAMES) as Right[]);

/** Who sent a command. `member` is empty for the operator, and `user` for someone without a login. */
export interface Actor {
  readonly role: Role;
  readonly member: string;
  readonly user: string;
}

/** The gateway adds `by` to a command that belongs in the audit log. No terminal can send it. */
export interface Attributed {
  readonly by?: Actor;
}
