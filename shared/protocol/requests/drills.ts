import * as z from 'zod';
import { defineRequest, nothing } from '../define';
import * as f from '../fields';
import * as view from '../views/drills';

export const MAX_SCENARIO_LENGTH = 200_000;

const scenarioText = z.string().max(MAX_SCENARIO_LENGTH, `must be at most ${MAX_SCENARIO_LENGTH} characters`);
export const headline = f.label(300);

const within = (limit: number) => {
  const range = `must lie between -${limit} and ${limit}`;
  return z.number().min(-limit, range).max(limit, range);
};

export const shockFields = {
  underlying: f.symbol,
  percent: within(30).optional().describe('For a currency pair or gold'),
  basisPoints: within(500).optional().describe("For a rate product's yield"),
  overMinutes: z
    .number()
    .min(0, 'must not be negative')
    .max(10_000, 'must be at most 10,000')
    .optional()
    .describe('Spreads the move over this much trading time'),
};

/** Answered by the simulation. Those that are not queries are journalled and replayed. */
export const DRILL_INPUTS = [
  defineRequest('news.publish', 'Sends a headline to every terminal.', { headline }, nothing),
  defineRequest(
    'market.shock',
    'Moves an underlying and those that follow it: USDINR takes all the rupee pairs with it, a bond the ' +
      'whole yield curve, and MIBOR or the T-bill its short end. While the venue is closed it waits for the open.',
    { ...shockFields, headline: headline.optional() },
    nothing,
  ),
  defineRequest(
    'drill.begin',
    "Begins a scenario in the open session, which must stand at the scenario's start. `drill.start` does both.",
    { text: scenarioText },
    nothing,
  ),
  defineRequest(
    'query.drill',
    "A desk's briefing, goals and result in the session's drill; null if it is not in one.",
    { member: f.code },
    view.drillView.nullable(),
  ),
  defineRequest(
    'query.drillChart',
    "The drill's price, and a desk's result and fills, so far.",
    { member: f.code },
    view.drillChartView.nullable(),
  ),
  defineRequest(
    'query.drillResults',
    "Every desk's goals and result in the session's drill.",
    {},
    view.drillResultsView.nullable(),
  ),
] as const;

const source = {
  drill: f.code.optional().describe('One of `query.drills`'),
  text: scenarioText.optional().describe("A scenario file's contents"),
  path: f.path.optional().describe('A scenario file'),
};

/** Answered by the host, which has the files. */
export const DRILL_SERVICES = [
  defineRequest(
    'query.drills',
    'The drills that come with the product, in teaching order.',
    {},
    z.array(view.scenarioView.extend({ drill: z.string() })),
  ),
  defineRequest(
    'query.scenario',
    'Checks a scenario, given as one of `drill`, `text` and `path`, and returns it with its text.',
    source,
    view.scenarioView.extend({ text: z.string() }),
  ),
  defineRequest(
    'drill.start',
    'Starts a new session from a scenario, for every desk of a hosted class or else for a desk named DESK. ' +
      'The clock waits, paused. Without `file` the workstation chooses one, and `sauda run` stays in memory.',
    { ...source, file: f.path.optional() },
    nothing,
  ),
] as const;

export const DRILL_REQUESTS = [...DRILL_INPUTS, ...DRILL_SERVICES] as const;
