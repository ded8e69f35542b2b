import * as z from 'zod';
import { defineRequest } from '../define';
import * as f from '../fields';
import * as view from '../views/clearing';
import { candleView } from '../views/contracts';
import { tradeView } from '../views/trading';

export const statementView = z.object({
  date: z.string(),
  provisional: z.boolean(),
  member: z.string(),
  memberName: z.string(),
  client: z.string(),
  clientName: z.string(),
  pan: z.string(),
  trades: z.array(tradeView),
  positions: z.array(view.closingPositionView),
  obligations: z.array(view.obligationView),
  charges: z.array(view.chargeView),
  margins: z.array(view.closingMarginView),
  totals: z.array(
    z.object({ currency: f.currency, obligations: z.string(), charges: z.string(), net: z.string() }),
  ),
});
export type StatementView = z.infer<typeof statementView>;

/** Queries that read the stored days as well as today. */
export const HISTORY_REQUESTS = [
  defineRequest('query.days', 'The dates that have a settlement, oldest first.', {}, z.array(z.string())),
  defineRequest(
    'query.settlement',
    "A day's settlement prices, obligations and charges, once trading is over. `member` narrows it to one.",
    {
      date: f.date,
      member: f.code.optional(),
      underlying: f.symbol.optional().describe('Only its prices'),
      prices: z
        .enum(['all', 'active', 'none'])
        .optional()
        .describe('`active` is the futures, and whatever else traded or is held'),
    },
    view.settlementView,
  ),
  defineRequest(
    'query.statement',
    "A client's statement for a day.",
    { date: f.date, member: f.code, client: f.code },
    statementView,
  ),
  defineRequest(
    'query.ledger',
    "Every movement of a member's cash, and the payments that are still to come.",
    { member: f.code, currency: f.currency },
    z.object({ entries: z.array(view.ledgerEntryView), pending: z.array(view.pendingPaymentView) }),
  ),
  defineRequest(
    'query.profitHistory',
    "A member's trading profit over the session, before charges.",
    { member: f.code, currency: f.currency },
    z.array(view.profitPointView),
  ),
  defineRequest(
    'query.dailyCandles',
    'One candle for each settled day on which a contract traded.',
    { contract: f.symbol },
    z.array(candleView),
  ),
] as const;
