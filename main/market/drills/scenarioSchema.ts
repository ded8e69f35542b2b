import * as z from 'zod';
import * as f from '#shared/protocol/fields';
import { headline, shockFields } from '#shared/protocol/requests/drills';
import { MAX_SPEED } from '#shared/protocol/requests/session';

// The scenario file's format, as docs/drills.md describes it.

const prose = z.string().trim().max(10_000, 'must be at most 10,000 characters');
const listOf = <Item extends z.ZodType>(item: Item, most: number) =>
  z.array(item).max(most, `must have at most ${most} entries`);

const MOMENT = 'must be a time such as 10:30, or a date and time such as 2023-10-04 10:30';
const moment = z.string({ error: MOMENT }).regex(/^(\d{4}-\d\d-\d\d[T ])?\d\d:\d\d(:\d\d)?$/, MOMENT);

const wholeLots = z.int({ error: 'must be a whole number of lots' });
const someLots = wholeLots.min(1, 'must be at least 1');
const signedLots = wholeLots
  .refine((lots) => lots !== 0, 'must not be zero')
  .refine((lots) => Math.abs(lots) <= 10_000_000, 'must be at most 1,00,00,000 either way');

const range = { least: z.number().optional(), most: z.number().optional() };
const eventPattern = z.object({ type: z.string() }).catchall(z.string());

export const GOAL_CHECKS = {
  trade: z.strictObject({
    contract: f.symbol,
    client: f.code.optional(),
    side: f.side.optional(),
    orderType: f.orderType.optional(),
    rested: z.boolean().optional(),
    lots: someLots.default(1),
  }),
  event: eventPattern,
  avoid: eventPattern,
  position: z.strictObject({ contract: f.symbol, client: f.code.optional(), ...range }),
  margin: z.strictObject(range),
  hedge: z.strictObject(range),
  result: z.strictObject(range),
};

const goal = z.strictObject({
  text: f.label(200),
  hint: prose.default(''),
  from: moment.optional(),
  by: moment.optional(),
  when: z.enum(['finally', 'ever', 'always']).optional(),
  ...z.object(GOAL_CHECKS).partial().shape,
});

const timedEvent = z.strictObject({
  at: moment,
  news: headline.optional(),
  shock: z.strictObject(shockFields).optional(),
  command: z.looseObject({ type: z.string() }).optional(),
  strayOrder: z
    .strictObject({ client: f.code, contract: f.symbol, side: f.side, lots: someLots, price: f.decimal })
    .optional(),
});

const client = z.strictObject({
  client: f.code,
  name: f.label(100).optional(),
  clientType: f.clientType.optional(),
  category: f.clientCategory.optional(),
});

export const scenarioSchema = z.strictObject({
  title: f.label(100),
  summary: f.label(300).optional(),
  briefing: prose.default(''),
  debrief: prose.default(''),
  date: f.date,
  time: f.time.default('09:00'),
  ends: moment,
  seed: f.label(100).default('1'),
  speed: z.number().min(1, 'must be at least 1').max(MAX_SPEED, `must be at most ${MAX_SPEED}`).default(1),
  market: z.enum(['simulated', 'empty']).default('simulated'),
  checks: z
    .strictObject({ priceReasonability: z.boolean().optional(), reversalTrade: z.boolean().optional() })
    .default({}),
  contracts: listOf(f.symbol, 50).min(1, 'must name at least one contract'),
  collateral: z.strictObject({ INR: f.amount.optional(), USD: f.amount.optional() }),
  clients: listOf(client, 50).min(1, 'must name at least one client'),
  positions: listOf(
    z.strictObject({
      client: f.code,
      contract: f.symbol,
      lots: signedLots,
      price: f.positiveDecimal.optional(),
    }),
    200,
  ).default([]),
  exposures: listOf(z.strictObject({ underlying: f.symbol, lots: signedLots }), 20).default([]),
  events: listOf(timedEvent, 1000).default([]),
  stops: listOf(z.strictObject({ at: moment, label: f.label(60) }), 50).default([]),
  goals: listOf(goal, 20).default([]),
});

export type ScenarioFile = z.infer<typeof scenarioSchema>;
export type GoalTerms = ScenarioFile['goals'][number];
export type EventTerms = ScenarioFile['events'][number];
export type EventPattern = z.infer<typeof eventPattern>;
