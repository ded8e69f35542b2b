import * as z from 'zod';
import { defineRequest } from '../define';
import * as f from '../fields';

const bound = z.string().nullable();

export const payoffView = z.object({
  currency: f.quoteCurrency,
  expiry: z.string().describe("The first of the legs' expiries"),
  forward: z.string().describe("Today's theoretical price of the future that expires then"),
  curve: z
    .array(z.object({ price: z.number(), today: z.number(), atExpiry: z.number() }))
    .describe('Profit against the price of that future. `today` is by model'),
  breakEvens: z.array(z.string()).describe('At expiry'),
  bounds: z
    .object({ best: bound, worst: bound })
    .nullable()
    .describe(
      'The highest and lowest profit at expiry, each null if it has no limit. Null if some legs expire later, ' +
        'when `atExpiry` and `breakEvens` are by model too',
    ),
});
export type PayoffView = z.infer<typeof payoffView>;

const leg = z.strictObject({
  contract: f.symbol,
  side: f.side,
  lots: z.int().min(1).max(1_000_000),
  price: f.decimal,
});

export const PAYOFF_REQUESTS = [
  defineRequest(
    'query.payoff',
    'The profit of up to 4 futures and options on one underlying, traded at the given prices, before charges.',
    { legs: z.array(leg).min(1, 'must have a leg').max(4, 'must have at most 4 legs') },
    payoffView,
  ),
] as const;
