import * as z from 'zod';
import * as f from '../fields';
import { greeksView } from './contracts';

const text = z.string();

/** The parts of a margin. They add up to `total`. */
export const marginParts = z.object({
  initial: text.describe('On BSE the scan risk less net option value; on IIBX after the spread benefit'),
  spread: text.describe("BSE's calendar spread charge"),
  extremeLoss: text,
  premium: text.describe('Option premium not yet paid'),
  losses: text.describe("Today's losses, and earlier ones not yet paid"),
  additional: text.describe("IIBX's additional and special margins"),
  concentration: text,
  delivery: text,
  total: text,
});

export const marginView = marginParts.extend({
  collateral: text,
  utilisationPercent: text,
  riskReduction: z.boolean(),
  free: text,
  dayProfit: text.describe("Of all the member's clients since the last settlement"),
});

const portfolioView = marginParts.extend({
  underlying: text,
  working: z.array(z.object({ label: text, value: text })).describe('The sum, line by line'),
  scenarios: z
    .array(
      z.object({
        priceMove: text.describe('In scan ranges, such as `+2/3`'),
        volatility: z.enum(['up', 'down', 'none']),
        weightPercent: z.number(),
        loss: text,
        worst: z.boolean(),
      }),
    )
    .describe('The sixteen SPAN scenarios; empty for gold'),
});

export const marginDetailView = z.object({
  clients: z.array(marginParts.extend({ client: text, portfolios: z.array(portfolioView) })),
  tradingMembers: z
    .array(marginView.extend({ member: text }))
    .describe('Those that clear through this member; its own figures include theirs'),
  thresholds: z.object({
    warnPercents: z.array(z.number()),
    enterPercent: z.number(),
    leavePercent: z.number(),
  }),
});

export const limitUsageView = z.object({
  group: text.describe('A currency pair, a maturity bucket, or another underlying'),
  client: text.nullable().describe("Null for the member's own limit"),
  grossLots: z.number(),
  withOrdersLots: z.number().describe('If the open orders on the worse side all filled'),
  limitLots: z.number(),
  usedPercent: text,
  openInterest: z.number(),
  working: text,
  alert: z.boolean().describe('Above the alert share of open interest at the last close'),
});

export const exposureView = z.object({
  underlying: text,
  currency: f.currency,
  spot: text,
  deltaLots: z.number().describe('The number of futures lots that moves alike'),
  greeks: greeksView.describe('In `currency`: delta and gamma for a 1% move'),
  profit: text.describe('Under the what-if move'),
  curve: z.array(z.object({ movePercent: z.number(), profit: text })),
  positions: z.array(z.object({ contract: text, netLots: z.number(), greeks: greeksView, profit: text })),
});

export type MarginParts = z.infer<typeof marginParts>;
export type MarginView = z.infer<typeof marginView>;
export type PortfolioView = z.infer<typeof portfolioView>;
export type MarginDetailView = z.infer<typeof marginDetailView>;
export type LimitUsageView = z.infer<typeof limitUsageView>;
export type ExposureView = z.infer<typeof exposureView>;
