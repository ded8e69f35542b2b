import * as z from 'zod';
import { defineEvent } from '../define';
import * as f from '../fields';
import { annulmentStatus } from '../views/corrections';

const text = z.string();
const message = text.describe('What happened, in a sentence');
const marketOrProduct = { venue: f.venue, underlying: text.nullable().describe('Null for the whole venue') };

export const COMPLIANCE_EVENTS = [
  defineEvent('user.changed', 'A user was created, changed or deactivated.', {
    member: text,
    user: text,
    active: z.boolean(),
  }),
  defineEvent('permission.updated', 'An application to the exchange was made or decided.', {
    member: text,
    permissionId: z.number(),
    message,
  }),
  defineEvent('trade.corrected', "A member's row in the trade book changed.", {
    member: text,
    tradeId: z.number(),
    change: z.enum(['modified', 'givenUp', 'giveUpApproved', 'giveUpRejected', 'priceReset', 'annulled']),
    message,
  }),
  defineEvent('annulment.updated', 'An annulment that concerns the member moved on.', {
    member: text,
    annulmentId: z.number(),
    status: annulmentStatus,
    message,
  }),
  defineEvent('market.halted', 'The operator halted a venue or a product.', {
    ...marketOrProduct,
    reason: text,
  }),
  defineEvent('market.resumed', 'A halt ended.', marketOrProduct),
  defineEvent('market.hoursChanged', "The operator moved today's close.", { venue: f.venue, closes: text }),
  defineEvent('calendar.changed', 'A holiday or a special session was added or removed.', { message }),
  defineEvent('bond.added', 'Contracts on another bond were listed.', { underlying: text }),
  defineEvent('figure.changed', 'The operator overrode or restored a rule figure.', {
    figure: text,
    label: text,
    value: z.number(),
  }),
  defineEvent('notice.issued', 'The operator sent a notice to everyone.', { noticeId: z.number(), text }),
] as const;
