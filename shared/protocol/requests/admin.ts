import * as z from 'zod';
import { defineRequest, nothing } from '../define';
import * as f from '../fields';
import { right, userRole } from '../roles';
import * as view from '../views/admin';

export const MAX_USERS_TO_CANCEL = 5;

const member = f.code;

const userDetails = {
  name: f.label(100).optional(),
  location: f.label(100).optional().describe('Where the terminal stands; by default the head office'),
  rights: z
    .array(right)
    .max(right.options.length)
    .nullable()
    .optional()
    .describe('Makes an admin a sub-user with only these rights; null gives them all'),
  traders: z.array(f.code).max(1000).optional().describe('The dealers whose trades a sub-user may modify'),
};

const WHOLE_LOTS = 'must be a whole number of lots, zero or more';
const lotsLimit = z.int({ error: WHOLE_LOTS }).min(0, WHOLE_LOTS).nullable().optional();
const valueLimit = f.amount.nullable().optional();

const permissionResult = view.permissionView.pick({ permissionId: true, status: true });
const cancelled = z.object({ cancelled: z.number() });

/** The member's risk terminal. */
export const ADMIN_REQUESTS = [
  defineRequest(
    'user.add',
    'Creates a user of a member: a dealer unless `role` says otherwise.',
    {
      member,
      user: f.code,
      role: userRole.optional(),
      ...userDetails,
      ownAccount: z.boolean().optional().describe('Approves own-account orders outright; operator only'),
    },
    nothing,
  ),
  defineRequest(
    'user.update',
    "Changes a user's details or rights. Deactivating one cancels its pending orders.",
    { member, user: f.code, active: z.boolean().optional(), ...userDetails },
    nothing,
  ),
  defineRequest('query.users', "A member's users.", { member }, z.array(view.userView)),

  defineRequest(
    'admin.cancelOrder',
    "Cancels one pending order of any of the member's users.",
    { member, orderId: z.int() },
    nothing,
  ),
  defineRequest(
    'admin.cancelAll',
    `Cancels the pending orders of up to ${MAX_USERS_TO_CANCEL} users, or without \`users\` all of them.`,
    {
      member,
      users: z
        .array(f.code)
        .min(1, 'must name a user')
        .max(MAX_USERS_TO_CANCEL, `must name at most ${MAX_USERS_TO_CANCEL} users`)
        .optional(),
    },
    cancelled,
  ),
  defineRequest(
    'query.dealerPositions',
    "Today's trading by user and contract.",
    { member },
    z.array(view.dealerPositionView),
  ),

  defineRequest(
    'limit.setUser',
    "Sets a dealer's limits in one product, at once. A field left out stays as it is; null removes that limit.",
    {
      member,
      user: f.code,
      underlying: f.symbol,
      instrument: view.instrument,
      orderLots: lotsLimit,
      spreadOrderLots: lotsLimit,
      orderValue: valueLimit,
      grossBuyValue: valueLimit,
      grossSellValue: valueLimit,
      netValue: valueLimit,
      netBuyLots: lotsLimit,
      netSellLots: lotsLimit,
    },
    nothing,
  ),
  defineRequest(
    'limit.setClient',
    "Sets a client's margin limit at one venue, or with a null amount removes it.",
    { member, client: f.code, currency: f.currency, amount: f.amount.nullable() },
    nothing,
  ),
  defineRequest(
    'query.memberLimits',
    'The limits that a member has set, and how much of each is used.',
    { member },
    z.object({ users: z.array(view.userLimitView), clients: z.array(view.clientLimitView) }),
  ),

  defineRequest(
    'permission.requestOwnAccount',
    "Applies for own-account trading from a dealer's terminal. A second location needs a reason, and the " +
      "operator's decision.",
    { member, user: f.code, algorithmic: z.boolean().optional(), reason: f.label(500).optional() },
    permissionResult,
  ),
  defineRequest(
    'permission.requestDealThrough',
    'Applies to deal as a client of one other member.',
    { member, through: f.code, reason: f.label(500) },
    permissionResult,
  ),
  defineRequest(
    'permission.decide',
    'Approves or rejects a pending application.',
    { permissionId: z.int(), approve: z.boolean() },
    nothing,
  ),
  defineRequest(
    'permission.withdraw',
    'Gives up a permission, or an application for one.',
    { member, permissionId: z.int() },
    nothing,
  ),
  defineRequest(
    'query.permissions',
    "A member's applications and permissions, or without `member` everyone's.",
    { member: member.optional() },
    z.array(view.permissionView),
  ),
  defineRequest(
    'query.baseCapital',
    "A member's rupee collateral against the base capital that own-account trading needs.",
    { member },
    view.baseCapitalView,
  ),

  defineRequest(
    'audit.note',
    'Puts on record an action taken outside the exchange. The gateway sends it for changes to logins.',
    { action: f.label(64), member: member.optional(), user: f.code.optional() },
    nothing,
  ),
  defineRequest(
    'query.audit',
    'Admin, clearing and operator actions, newest first: those by or about a member, or without `member` all.',
    {
      member: member.optional(),
      limit: z.int().min(1).max(5000).optional().describe('1,000 by default'),
      before: z.int().optional().describe('Only entries with a lower `entryId`'),
    },
    z.array(view.auditEntryView),
  ),
] as const;
