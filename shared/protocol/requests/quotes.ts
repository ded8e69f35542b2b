import * as z from 'zod';
import { defineRequest } from '../define';
import * as f from '../fields';
import { refusalReply } from '../refusal';
import { clientFields, senderFields } from './orders';

const MAX_QUOTES = 99;
const listOf = <Item extends z.ZodType>(item: Item) =>
  z.array(item).min(1, 'must not be empty').max(MAX_QUOTES, `must have at most ${MAX_QUOTES} entries`);

const quoteSide = z.strictObject({
  lots: f.lots.describe('The new total, fills included'),
  price: f.decimal,
});
const quote = z
  .strictObject({ contract: f.symbol, bid: quoteSide.optional(), ask: quoteSide.optional() })
  .refine(({ bid, ask }) => bid ?? ask, 'must have a bid, an ask or both');

const quoteFields = {
  ...senderFields,
  ...clientFields,
  quotes: listOf(quote),
  selfTrade: f.selfTrade.optional(),
};

const sideOutcome = z.union([
  z.object({ ok: z.literal(true), orderId: z.number(), ref: z.string() }),
  refusalReply,
]);
const outcomes = z.array(
  z.object({ contract: z.string(), bid: sideOutcome.optional(), ask: sideOutcome.optional() }),
);
export type QuoteOutcome = z.infer<typeof outcomes>[number];

export const QUOTE_REQUESTS = [
  defineRequest(
    'quotes.place',
    "Enters up to 99 quotes for one client in one product. A side replaces the user's live one in that contract " +
      'and keeps its order ID. If a check refuses one side, it refuses both; other contracts are unaffected.',
    quoteFields,
    outcomes,
  ),
  defineRequest(
    'quotes.modify',
    'Changes live quotes. A side that has fully traded is refused, and the other is still changed.',
    quoteFields,
    outcomes,
  ),
  defineRequest(
    'quotes.cancel',
    "Deletes both sides of the user's quotes in these contracts, or without `contracts` in all.",
    { ...senderFields, contracts: listOf(f.symbol).optional() },
    z.object({ cancelled: z.number().describe('Sides') }),
  ),
] as const;
