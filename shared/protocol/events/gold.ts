import * as z from 'zod';
import { defineEvent } from '../define';
import * as f from '../fields';
import { alternative, grade } from '../views/gold';

const text = z.string();
const match = { member: text, client: text, contract: text, matchId: z.number(), side: f.side };

export const GOLD_EVENTS = [
  defineEvent('delivery.due', 'A step of delivery awaits the member.', {
    member: text,
    contract: text,
    action: text,
    by: text,
  }),
  defineEvent('delivery.matched', 'An intention was matched. Each side gets its own event.', {
    ...match,
    ...grade.shape,
    lots: z.number(),
    premium: text,
  }),
  defineEvent(
    'delivery.settled',
    'Receipts and funds were paid out for a match, as far as both had come in.',
    {
      ...match,
      deliveredLots: z.number(),
      undeliveredLots: z.number(),
      value: text,
    },
  ),
  defineEvent('delivery.penalised', 'A delivery default was charged; a positive amount is compensation.', {
    ...match,
    amount: text,
  }),
  defineEvent('collateral.expired', 'A fixed deposit or a letter of credit stopped counting.', {
    member: text,
    description: text,
    amount: text,
  }),
  defineEvent('shortfall.penalised', 'A member was short of dollars at the pay-in.', {
    member: text,
    amount: text,
    penalty: text,
    days: z.number(),
    squareOff: z.boolean(),
    inDefault: z.boolean(),
  }),
  defineEvent('shortfall.cleared', 'A member that had been short of dollars has paid.', { member: text }),
  defineEvent('default.called', "An auction or voluntary tear-up of a defaulter's positions takes offers.", {
    call: z.number(),
    alternative,
    closes: text,
  }),
  defineEvent('default.handled', "The operator acted on the member's default.", {
    member: text,
    action: text,
    outcome: text,
  }),
  defineEvent('gold.marginsSet', "IIBX's additional or special margins changed.", {
    additionalPercent: z.number(),
    specialLongPercent: z.number(),
    specialShortPercent: z.number(),
  }),
] as const;
