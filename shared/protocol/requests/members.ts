import * as z from 'zod';
import { defineRequest, nothing } from '../define';
import * as f from '../fields';

const clientView = z.object({
  client: z.string(),
  name: z.string(),
  pan: z.string(),
  clientType: f.clientType,
  category: f.clientCategory,
  compliant: z.boolean(),
  debarred: z.boolean(),
  governmentSecurities: z.string(),
});

const memberView = z.object({
  member: z.string(),
  name: z.string(),
  clearingMember: z.string().nullable(),
});

export type ClientView = z.infer<typeof clientView>;
export type MemberView = z.infer<typeof memberView>;

const clientDetails = {
  name: f.label(100).optional(),
  category: f.clientCategory.optional(),
  compliant: z.boolean().optional().describe('Whether its registration is complete; true for a new client'),
  debarred: z.boolean().optional(),
  governmentSecurities: f.amount.optional().describe("Face value held, in rupees; it covers an FPI's shorts"),
};

export const MEMBER_REQUESTS = [
  defineRequest(
    'member.add',
    'Registers a trading member with cash collateral. Without `clearingMember` it clears for itself.',
    {
      member: f.code,
      collateral: z.strictObject({ INR: f.amount.optional(), USD: f.amount.optional() }),
      name: f.label(100).optional(),
      clearingMember: f.code.optional(),
    },
    nothing,
  ),
  defineRequest(
    'client.add',
    'Registers a client code under a member.',
    { member: f.code, client: f.code, pan: f.pan, clientType: f.clientType.optional(), ...clientDetails },
    nothing,
  ),
  defineRequest(
    'client.update',
    "Changes a client's details. A client that is debarred or not compliant can cancel orders but not enter or modify them.",
    { member: f.code, client: f.code, ...clientDetails },
    nothing,
  ),
  defineRequest('query.members', 'The registered members.', {}, z.array(memberView)),
  defineRequest('query.clients', "A member's clients.", { member: f.code }, z.array(clientView)),
] as const;
