import * as z from 'zod';
import { defineRequest, nothing } from '../define';
import * as f from '../fields';

export const MAX_SPEED = 600;

export const venueStatus = z.object({
  venue: f.venue,
  state: z.enum(['open', 'closed', 'halted']),
  nextChange: z.string().describe('When it next opens or closes'),
});

export const sessionStatus = z.object({
  sessionId: z.string().describe('Changes when another session is started or opened'),
  file: z.string().nullable(),
  market: z.enum(['simulated', 'empty']),
  time: z.string(),
  speed: z.number(),
  paused: z.boolean(),
  venues: z.array(venueStatus),
  calendarNote: z.string().nullable().describe('Set in a year that has no holiday list'),
  skipping: z.object({ to: z.string(), percent: z.number() }).nullable(),
  saveError: z.string().nullable().describe('Set while the session cannot be saved'),
});

export type VenueStatus = z.infer<typeof venueStatus>;
export type SessionStatus = z.infer<typeof sessionStatus>;

export const SESSION_REQUESTS = [
  defineRequest(
    'session.start',
    'Starts a new session in place of the open one. Without `file` it lives in memory.',
    {
      date: f.date,
      time: f.time.optional(),
      seed: z.union([z.int(), f.label(100)], { error: 'must be a whole number or a word' }).optional(),
      market: z.enum(['simulated', 'empty']).optional(),
      checks: z
        .strictObject({ priceReasonability: z.boolean().optional(), reversalTrade: z.boolean().optional() })
        .optional(),
      file: f.path.optional(),
      desk: z
        .strictObject({ INR: f.amount.optional(), USD: f.amount.optional() })
        .optional()
        .describe('Registers a practice desk with this collateral and a few clients'),
    },
    nothing,
  ),
  defineRequest('session.open', 'Opens a saved session in place of the open one.', { file: f.path }, nothing),
  defineRequest(
    'session.saveAs',
    'Copies the session to a new file and carries on there.',
    { file: f.path },
    nothing,
  ),
  defineRequest(
    'clock.advance',
    'Moves the clock forward. Everything that falls due up to and at that moment happens.',
    { to: f.instant },
    z.object({ time: z.string().describe('Earlier than `to` if the skip was stopped') }),
  ),
  defineRequest(
    'clock.nextDay',
    "Settles today and moves the clock to the next trading day's open.",
    {},
    z.object({ time: z.string() }),
  ),
  defineRequest(
    'clock.runToExpiry',
    "Moves the clock to the first open after a contract's expiry.",
    { contract: f.symbol },
    z.object({ time: z.string() }),
  ),
  defineRequest('clock.stopSkip', 'Stops a skip where it has got to.', {}, nothing),
  defineRequest(
    'clock.set',
    'Pauses or resumes the running clock, or sets its speed. Under `sauda run` it stands still regardless.',
    { paused: z.boolean().optional(), speed: z.number().min(1).max(MAX_SPEED).optional() },
    nothing,
  ),
  defineRequest(
    'market.watch',
    'Brings market makers to contracts for the next half hour. Looking at a contract does this by itself.',
    { contracts: z.array(f.symbol).max(2000) },
    nothing,
  ),
  defineRequest('query.status', 'The clock, the venues and the session file.', {}, sessionStatus),
  defineRequest('query.state', 'A hash of the whole exchange state.', {}, z.object({ hash: z.string() })),
] as const;
