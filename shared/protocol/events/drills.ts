import * as z from 'zod';
import { defineEvent } from '../define';

export const DRILL_EVENTS = [
  defineEvent('news', 'A headline, from a scenario or the instructor.', { headline: z.string() }),
  defineEvent('drill.goalJudged', "One of a desk's goals was met or missed.", {
    member: z.string(),
    goal: z.string(),
    met: z.boolean(),
  }),
  defineEvent('drill.ended', 'The drill is over. A desk passes if it met every goal.', {
    member: z.string(),
    passed: z.boolean(),
    goalsMet: z.number(),
    goals: z.number(),
  }),
] as const;
