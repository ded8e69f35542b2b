import * as z from 'zod';
import * as f from '../fields';

/** Order by order, every price-level change, netted price levels, and best-five snapshots. */
export const feedDetail = z.enum(['orders', 'levels', 'netted', 'bestFive']);

const contract = z.string();
const sequence = z.number().describe("How many changes the contract's book has had");
const previous = z
  .number()
  .describe('The sequence that this follows. If it is above the last one applied, there is a gap');

const level = z.object({
  side: f.side,
  price: z.string(),
  lots: z.number().describe('Shown lots; zero when the level has gone'),
  orders: z.number(),
});
const order = z.object({
  orderId: z.number(),
  side: f.side,
  price: z.string(),
  lots: z.number().describe('Shown lots'),
});

export const bookSnapshot = z.object({
  kind: z.literal('snapshot'),
  contract,
  sequence,
  levels: z.array(level).describe('Bids and then asks, best first'),
  orders: z.array(order).optional().describe('In order of priority; only for the `orders` feed'),
});

export const marketDataRow = z.discriminatedUnion('kind', [
  bookSnapshot,
  order.extend({
    kind: z.literal('order'),
    contract,
    sequence,
    previous,
    action: z
      .enum(['added', 'reduced', 'removed'])
      .describe(
        '`added` joins the back of its queue, as a refilled slice does too; `reduced` keeps its place',
      ),
    tradedLots: z.number(),
  }),
  z.object({
    kind: z.literal('levels'),
    contract,
    sequence,
    previous,
    levels: z.array(level),
    tradedLots: z.number(),
  }),
]);

export type FeedDetail = z.infer<typeof feedDetail>;
export type BookSnapshot = z.infer<typeof bookSnapshot>;
export type MarketDataRow = z.infer<typeof marketDataRow>;
