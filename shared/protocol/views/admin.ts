import * as z from 'zod';
import * as f from '../fields';
import { right, role, userRole } from '../roles';

const text = z.string();

export const userView = z.object({
  user: text,
  name: text,
  role: userRole,
  active: z.boolean(),
  location: text,
  ownAccount: z.boolean().describe("Approved to enter orders on the member's own account"),
  rights: z.array(right).nullable().describe("A sub-user's assigned rights; null for anyone else"),
  traders: z.array(text).describe('The dealers whose trades a sub-user may modify'),
  pendingOrders: z.number(),
});

/** With an underlying it makes a product. Spreads count as futures, straddles and pairs as options. */
export const instrument = z.enum(['futures', 'options']);

const lotsLimit = z.number().nullable();
const valueLimit = text.nullable();

/** Null where there is no limit. Values are in the product's quote currency. */
export const userLimits = z.object({
  orderLots: lotsLimit,
  spreadOrderLots: lotsLimit,
  orderValue: valueLimit,
  grossBuyValue: valueLimit,
  grossSellValue: valueLimit,
  netValue: valueLimit,
  netBuyLots: lotsLimit,
  netSellLots: lotsLimit,
});

export const userLimitView = userLimits.extend({
  user: text,
  underlying: text,
  instrument,
  currency: f.quoteCurrency,
  used: z
    .object({
      grossBuyValue: text,
      grossSellValue: text,
      netValue: text,
      netBuyLots: z.number(),
      netSellLots: z.number(),
    })
    .describe("Today's trades and the pending orders"),
});

export const clientLimitView = z.object({
  client: text,
  currency: f.currency,
  limit: text.nullable().describe('Null for a client that has margin but no limit'),
  margin: text.describe('On its positions now'),
});

export const dealerPositionView = z.object({
  user: text.describe('Empty for orders that named no user'),
  contract: text,
  boughtLots: z.number(),
  buyAverage: text.nullable(),
  buyValue: text,
  soldLots: z.number(),
  sellAverage: text.nullable(),
  sellValue: text,
  netLots: z.number(),
  netValue: text.describe('Sales less purchases'),
  profit: text.describe('With the net lots at the mark'),
  currency: f.quoteCurrency,
});

export const permissionKind = z.enum(['ownAccount', 'dealThrough']);

export const permissionView = z.object({
  permissionId: z.number(),
  member: text,
  kind: permissionKind,
  subject: text.describe('The dealer whose terminal it is for, or the member to deal through'),
  algorithmic: z.boolean(),
  reason: text,
  status: z.enum(['pending', 'approved', 'rejected', 'withdrawn']),
  time: text,
});

export const baseCapitalView = z.object({
  collateral: text,
  required: text.describe('To trade on its own account as well as whatever it does now'),
  requiredWithAlgorithms: text,
  scale: z.array(z.object({ business: text, amount: text })),
});

export const auditEntryView = z.object({
  entryId: z.number(),
  time: text,
  role,
  byMember: text,
  byUser: text,
  action: text.describe("The command's type"),
  member: text.describe('The member that it concerned, if any'),
  detail: text,
});

export type UserView = z.infer<typeof userView>;
export type Instrument = z.infer<typeof instrument>;
export type UserLimits = z.infer<typeof userLimits>;
export type UserLimitView = z.infer<typeof userLimitView>;
export type ClientLimitView = z.infer<typeof clientLimitView>;
export type DealerPositionView = z.infer<typeof dealerPositionView>;
export type PermissionView = z.infer<typeof permissionView>;
export type BaseCapitalView = z.infer<typeof baseCapitalView>;
export type AuditEntryView = z.infer<typeof auditEntryView>;

export const LIMIT_NAMES: Record<keyof UserLimits, string> = {
  orderLots: 'Single order quantity',
  spreadOrderLots: 'Single spread order quantity',
  orderValue: 'Single order value',
  grossBuyValue: 'Gross buy value',
  grossSellValue: 'Gross sell value',
  netValue: 'Net value',
  netBuyLots: 'Net buy quantity',
  netSellLots: 'Net sell quantity',
};
