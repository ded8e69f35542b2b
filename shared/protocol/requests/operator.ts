import * as z from 'zod';
import { defineRequest, nothing } from '../define';
import * as f from '../fields';
import * as view from '../views/operator';

const marketOrProduct = {
  venue: f.venue.optional(),
  underlying: f.symbol.optional(),
};

const SHARE = 'must be a percentage from 0 to 100';
const affectedPercent = z
  .number({ error: SHARE })
  .min(0, SHARE)
  .max(100, SHARE)
  .describe('The share of normally active terminals that cannot trade');

const bothVenuesByDefault = f.venue.optional().describe('Both by default');
const bondTerms = { couponPercent: f.positiveDecimal, issued: f.date, matures: f.date };

/** The exchange operator's console. */
export const OPERATOR_REQUESTS = [
  defineRequest(
    'market.halt',
    'Halts a product or a venue, or with neither every open venue, until it is resumed or closes. ' +
      'End-of-session orders lapse.',
    { ...marketOrProduct, reason: f.label(200).optional() },
    nothing,
  ),
  defineRequest('market.resume', 'Ends a halt.', marketOrProduct, nothing),
  defineRequest(
    'market.extend',
    "Puts off today's close, when enough terminals have lost access.",
    { venue: f.venue, closes: f.time, affectedPercent },
    nothing,
  ),
  defineRequest(
    'market.closeEarly',
    "Brings today's close forward, when enough terminals have lost access. Without `closes`, trading stops now.",
    { venue: f.venue, closes: f.time.optional(), affectedPercent },
    nothing,
  ),
  defineRequest(
    'market.cancelOrders',
    "Cancels every pending order that matches all the fields given, simulated participants' included.",
    { ...marketOrProduct, contract: f.symbol.optional(), member: f.code.optional() },
    z.object({ cancelled: z.number() }),
  ),
  defineRequest(
    'band.relax',
    "Widens a future's band by its product's step, or an option's by half its width, for the rest of today.",
    { contract: f.symbol, edge: z.enum(['lower', 'upper', 'both']).optional().describe('Both by default') },
    z.object({ lowerBand: z.string(), upperBand: z.string() }),
  ),
  defineRequest(
    'query.marketControls',
    "Today's hours and halts, and the thresholds for changing the hours.",
    {},
    view.marketControlsView,
  ),

  defineRequest(
    'holiday.set',
    'Declares a holiday, or with a null name takes one off the list. The expiries that it affects move.',
    { date: f.date, name: f.label(100).nullable(), venue: bothVenuesByDefault },
    z.object({ moved: z.array(z.object({ contract: z.string(), from: z.string(), to: z.string() })) }),
  ),
  defineRequest(
    'specialSession.set',
    'Opens the market on a later day with hours of its own, as for Muhurat trading or a Saturday mock session.',
    { date: f.date, opens: f.time, closes: f.time, venue: bothVenuesByDefault },
    nothing,
  ),
  defineRequest(
    'specialSession.remove',
    'Calls off a special session on a later day.',
    { date: f.date, venue: bothVenuesByDefault },
    nothing,
  ),
  defineRequest(
    'query.calendar',
    "A year's holidays and special sessions.",
    { year: z.int().min(2000).max(2099) },
    z.array(view.calendarDayView),
  ),

  defineRequest(
    'bond.add',
    'Lists futures and options on a government bond, for each expiry at which it is inside a maturity bucket.',
    { ...bondTerms, yieldPercent: f.positiveDecimal.optional().describe("The nearest bond's by default") },
    z.object({ underlying: z.string() }),
  ),
  defineRequest(
    'query.bondCheck',
    "A bond's symbol, and its maturity bucket at each expiry.",
    bondTerms,
    view.bondCheckView,
  ),

  defineRequest(
    'figure.set',
    'Overrides a rule figure for this session, or with a null value restores it.',
    {
      figure: f.label(200),
      value: z.union([z.number(), f.decimal], { error: 'must be a number' }).nullable(),
    },
    nothing,
  ),
  defineRequest(
    'query.figures',
    'Every rule figure, with its basis and its value in this session.',
    {},
    z.array(view.ruleFigureView),
  ),

  defineRequest('notice.broadcast', 'Sends a notice to every terminal.', { text: f.label(1000) }, nothing),
  defineRequest('query.notices', "The operator's notices, oldest first.", {}, z.array(view.noticeView)),
] as const;
