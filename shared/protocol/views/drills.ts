import * as z from 'zod';
import * as f from '../fields';

const text = z.string();

/** What anyone may know of a scenario before it runs: neither its seed nor its events. */
export const scenarioOutline = z.object({
  title: text,
  summary: text,
  briefing: text,
  starts: text,
  ends: text,
  speed: z.number().describe('The clock speed that it is meant to be played at'),
  contracts: z.array(text).describe('The first is the one that the debrief charts'),
});

export const scenarioView = scenarioOutline.extend({ goals: z.array(text) });

export const goalView = z.object({
  text,
  hint: text,
  status: z.enum(['open', 'met', 'missed']),
  progress: text.describe('The figure that it is judged on: as it is now, or as it was when judged'),
  due: text,
  judgedAt: text.nullable(),
});

const standing = z.object({
  member: text,
  goals: z.array(goalView),
  goalsMet: z.number(),
  passed: z.boolean().nullable().describe('Null until the drill ends'),
  trading: text.describe('Trading profit since the start, before charges'),
  exposure: text.nullable().describe("The change in value of the scenario's outside exposures"),
  result: text.describe('The two together'),
});

export const drillView = scenarioOutline.extend({
  ...standing.shape,
  currency: f.currency,
  endedAt: text.nullable(),
  news: z.array(z.object({ time: text, headline: text })),
  nextStop: z.object({ time: text, label: text }).nullable().describe('The next moment worth skipping to'),
  debrief: text.nullable().describe('Null until the drill ends'),
});

export const drillChartView = z.object({
  contract: text,
  points: z.array(
    z.object({ time: text, price: text.nullable(), result: z.number(), unhedged: z.number().nullable() }),
  ),
  fills: z.array(z.object({ time: text, contract: text, side: f.side, lots: z.number(), price: text })),
});

export const drillResultsView = z.object({
  title: text,
  currency: f.currency,
  endedAt: text.nullable(),
  goals: z.array(text),
  desks: z.array(standing.extend({ name: text })),
  problems: z.array(text).describe("The scenario's commands that the exchange refused"),
});

export type ScenarioOutline = z.infer<typeof scenarioOutline>;
export type ScenarioView = z.infer<typeof scenarioView>;
export type GoalView = z.infer<typeof goalView>;
export type DrillStanding = z.infer<typeof standing>;
export type DrillView = z.infer<typeof drillView>;
export type DrillChartView = z.infer<typeof drillChartView>;
export type DrillResultsView = z.infer<typeof drillResultsView>;
