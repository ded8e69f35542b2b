import * as z from 'zod';
import * as f from '../fields';

const text = z.string();

export const giveUpStatus = z.enum(['pending', 'approved', 'rejected']);
export const tradeStatus = z.enum(['original', 'modified', 'priceReset', 'annulled']);

export const cpCodeView = z.object({
  cpCode: text,
  name: text,
  clearingMember: text.nullable().describe('Null for a simulated custodian'),
});

export const giveUpView = z.object({
  tradeId: z.number(),
  side: f.side,
  time: text,
  tradingMember: text,
  clearingMember: text.nullable(),
  cpCode: text,
  client: text,
  contract: text,
  lots: z.number(),
  price: text,
  value: text,
  currency: f.quoteCurrency,
  status: giveUpStatus,
  until: text.describe('When an unanswered give-up counts as rejected'),
});

export const annulmentStatus = z.enum([
  'awaitingCounterparty',
  'examining',
  'priceReset',
  'rejected',
  'underReview',
  'annulled',
]);

export const condition = z.object({ label: text, holds: z.boolean(), detail: text });

export const annulmentCheckView = z.object({
  tradeIds: z.array(z.number()).describe('The trades in question'),
  lots: z.number(),
  value: text.describe('In rupees'),
  fee: text,
  feeWorking: text,
  eligible: z.boolean(),
  eligibility: z.array(condition).describe('All must hold for the request to be taken'),
  examination: z.array(condition).describe('As they stand now; the counterparty must also agree'),
  resetPrice: text.nullable().describe("The average of the day's other trades so far"),
  gain: text.nullable().describe('What a reset to that price would bring the member, in rupees'),
});

export const answerStatus = z.enum(['awaited', 'agreed', 'disagreed', 'silent']);

/** What the exchange publishes. It names no member. */
export const publishedAnnulmentView = z.object({
  annulmentId: z.number(),
  time: text,
  origin: z.enum(['member', 'exchange']),
  contract: text,
  trades: z.number(),
  lots: z.number(),
  price: text.describe('The average of the trades in question'),
  value: text.describe('In rupees'),
  status: annulmentStatus,
  resetPrice: text.nullable(),
  reviewed: z.boolean(),
  outcome: text.describe('The decision and its grounds, or what it is waiting for'),
});

/** A counterparty sees only its own trades and answer. Neither side learns who the other is. */
export const annulmentView = publishedAnnulmentView.extend({
  part: z.enum(['applicant', 'counterparty', 'operator']),
  member: text.describe('The applicant; empty for a counterparty'),
  tradeIds: z.array(z.number()),
  reason: text,
  reviewReason: text.nullable(),
  fee: text.nullable(),
  examination: z.array(condition),
  answers: z.array(z.object({ member: text, status: answerStatus, reason: text })),
  answerBy: text.nullable().describe("Set while this member's answer, or for the applicant any, is awaited"),
  canAnswer: z.boolean(),
  reviewBy: text.nullable().describe('Set while the applicant can still ask for a review'),
  nextStepAt: text.nullable().describe('When it will move on by itself'),
});

export const exchangeTradeView = z.object({
  tradeId: z.number(),
  time: text,
  contract: text,
  price: text,
  lots: z.number(),
  buyMember: text,
  sellMember: text,
  status: tradeStatus,
});

export type GiveUpStatus = z.infer<typeof giveUpStatus>;
export type TradeStatus = z.infer<typeof tradeStatus>;
export type CpCodeView = z.infer<typeof cpCodeView>;
export type GiveUpView = z.infer<typeof giveUpView>;
export type AnnulmentStatus = z.infer<typeof annulmentStatus>;
export type AnswerStatus = z.infer<typeof answerStatus>;
export type Condition = z.infer<typeof condition>;
export type AnnulmentCheckView = z.infer<typeof annulmentCheckView>;
export type PublishedAnnulmentView = z.infer<typeof publishedAnnulmentView>;
export type AnnulmentView = z.infer<typeof annulmentView>;
export type ExchangeTradeView = z.infer<typeof exchangeTradeView>;
