import * as z from 'zod';
import * as f from '../fields';
import { marginParts } from './risk';

const text = z.string();

/** How a settlement price was found, in words. */
export const SETTLEMENT_METHODS = {
  lastHalfHour: 'Weighted average of the last 30 minutes',
  lastHour: 'Weighted average of the last 60 minutes',
  theoretical: 'Theoretical price',
  theoreticalNdsOm: 'Theoretical price from NDS-OM trades',
  theoreticalFimmda: 'Theoretical price from the FIMMDA price',
  legs: "From its legs' settlement prices",
  referenceRate: 'Final: reference rate',
  crossRate: 'Final: ratio of the rupee reference rates',
  ndsOmAverage: 'Final: NDS-OM average of the last two hours',
  fimmdaPrice: 'Final: FIMMDA price',
  basketYield: "Final: price at the basket's average yield",
  miborAverage: "Final: the month's average MIBOR",
  auctionYield: 'Final: T-bill auction yield',
  closingSpot: 'Final: closing spot price',
  intrinsic: 'Final: intrinsic value',
  tier1: 'Tier 1: weighted average of the last 30 minutes',
  tier2: 'Tier 2: weighted average of the last 10 trades',
  tier3: "Tier 3: weighted average of the day's trades",
  tier4: 'Tier 4: interpolated from spot and other months',
  tier5: 'Tier 5: moved in step with spot',
  tier6: 'Tier 6: set by the operator',
} as const;
export type SettlementMethod = keyof typeof SETTLEMENT_METHODS;

export const settlementPriceView = z.object({
  contract: text,
  price: text,
  method: z.enum(Object.keys(SETTLEMENT_METHODS) as SettlementMethod[]),
  working: text,
  underlying: text,
  kind: f.contractKind,
  basePrice: text.describe("The day's own base, usually the previous settlement price"),
  tradedLots: z.number(),
  openInterest: z.number(),
});

export const obligationView = z.object({
  member: text,
  client: text,
  contract: text,
  kind: z.enum(['markToMarket', 'premium', 'final', 'exercise']),
  amount: text.describe('Positive is received'),
  currency: f.currency,
  due: text,
  working: text,
});

export const chargeView = z.object({
  member: text,
  client: text,
  category: z.enum(['currencyFutures', 'currencyOptions', 'interestRate']),
  turnover: text,
  amount: text.describe('Payable, in rupees'),
  due: text,
  working: text,
});

/** In one member's view, the other side's member and client are empty. */
export const assignmentView = z.object({
  contract: text,
  lots: z.number(),
  holderMember: text,
  holderClient: text,
  writerMember: text,
  writerClient: text,
});

export const settlementView = z.object({
  date: text,
  provisional: z
    .boolean()
    .describe('True between the close and midnight, while trades can still be corrected'),
  prices: z.array(settlementPriceView),
  obligations: z.array(obligationView),
  charges: z.array(chargeView),
  assignments: z.array(assignmentView),
});

export const ledgerEntryView = z.object({
  time: text,
  member: text,
  currency: f.currency,
  description: text,
  amount: text,
  balance: text,
});

export const pendingPaymentView = z.object({
  member: text,
  currency: f.currency,
  description: text,
  amount: text,
  dueAt: text.nullable().describe('Null for a pay-out that is withheld until a review ends'),
});

export const closingPositionView = z.object({
  member: text,
  client: text,
  contract: text,
  openingLots: z.number(),
  openingValue: text,
  boughtLots: z.number(),
  boughtValue: text,
  soldLots: z.number(),
  soldValue: text,
  closingLots: z.number().describe('Before expiry takes it away'),
  settlementPrice: text,
  conversionRate: text.describe('Settlement currency for one unit of the quote currency'),
  dayProfit: text,
  currency: f.currency,
});

export const closingMarginView = marginParts.extend({
  member: text,
  client: text,
  currency: f.currency,
});

export const profitPointView = z.object({ time: text, profit: text.describe('Since the session began') });

export type SettlementPriceView = z.infer<typeof settlementPriceView>;
export type ObligationView = z.infer<typeof obligationView>;
export type ChargeView = z.infer<typeof chargeView>;
export type AssignmentView = z.infer<typeof assignmentView>;
export type SettlementView = z.infer<typeof settlementView>;
export type LedgerEntryView = z.infer<typeof ledgerEntryView>;
export type PendingPaymentView = z.infer<typeof pendingPaymentView>;
export type ClosingPositionView = z.infer<typeof closingPositionView>;
export type ClosingMarginView = z.infer<typeof closingMarginView>;
export type ProfitPointView = z.infer<typeof profitPointView>;
