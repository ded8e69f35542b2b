import * as z from 'zod';
import { defineRequest, nothing } from '../define';
import * as f from '../fields';
import * as view from '../views/corrections';

const member = f.code;
const tradeId = z.int();
const annulmentId = z.int();
const reason = f.label(500);

const inQuestion = {
  member,
  tradeId,
  side: f.side.optional().describe("Only for a member on both sides; by default the later order's"),
  wholeOrder: z.boolean().optional().describe("False leaves out the order's other trades"),
};

/** What can happen to a trade after it is made: a new client code, a give-up, a price reset, an annulment. */
export const CORRECTION_REQUESTS = [
  defineRequest(
    'trade.modify',
    "Moves one side of today's trade to the right client code, with its position and margin.",
    { member, tradeId, side: f.side, client: f.code },
    nothing,
  ),

  defineRequest(
    'cpCode.add',
    'Registers the participant code of a client whose trades a clearing member settles. Without ' +
      '`clearingMember` a simulated custodian takes them up.',
    { cpCode: f.code, pan: f.pan, name: f.label(100).optional(), clearingMember: f.code.optional() },
    nothing,
  ),
  defineRequest('query.cpCodes', 'The participant codes.', {}, z.array(view.cpCodeView)),
  defineRequest(
    'giveUp.decide',
    'A clearing member takes up, or rejects, a trade that was given up to it.',
    { member, tradeId, side: f.side, approve: z.boolean() },
    nothing,
  ),
  defineRequest(
    'giveUp.simulate',
    'Has a simulated trading member trade the near USDINR future at market, and give it up to this clearing member.',
    { member },
    nothing,
  ),
  defineRequest(
    'query.giveUps',
    "Today's trades that were given up by a member or to it.",
    { member },
    z.array(view.giveUpView),
  ),

  defineRequest(
    'annulment.request',
    'Asks for a trade, and the other trades of its order, to be annulled. The fee is charged at once, and ' +
      'the request cannot be recalled.',
    { ...inQuestion, reason: reason.optional() },
    z.object({ annulmentId: z.number(), fee: z.string() }),
  ),
  defineRequest(
    'query.annulmentCheck',
    'Which conditions of `annulment.request` hold, and what it would cost.',
    inQuestion,
    view.annulmentCheckView,
  ),
  defineRequest(
    'annulment.answer',
    'A counterparty agrees to a price reset, or refuses it.',
    { member, annulmentId, agree: z.boolean(), reason },
    nothing,
  ),
  defineRequest(
    'annulment.decide',
    "Examines a request now rather than at the close, on the day's trades so far.",
    { annulmentId },
    nothing,
  ),
  defineRequest(
    'annulment.requestReview',
    'Takes a rejected request to the oversight committee. The pay-out on its trades is withheld meanwhile.',
    { member, annulmentId, reason },
    nothing,
  ),
  defineRequest(
    'annulment.decideReview',
    "Gives the committee's decision, which is final: a price reset, or the rejection stands.",
    { annulmentId, reset: z.boolean(), reason },
    nothing,
  ),
  defineRequest(
    'annulment.impose',
    "On the exchange's own motion, annuls today's trades in one contract, or resets their price.",
    {
      tradeIds: z.array(tradeId).min(1, 'must name a trade').max(1000, 'must name at most 1000 trades'),
      outcome: z.enum(['annulled', 'priceReset']),
      reason,
    },
    z.object({ annulmentId: z.number() }),
  ),
  defineRequest(
    'query.annulments',
    "The annulments that a member asked for or is a party to, or without `member` everyone's.",
    { member: member.optional() },
    z.array(view.annulmentView),
  ),
  defineRequest(
    'query.publishedAnnulments',
    'Every annulment request, review and decision, as the exchange publishes them.',
    {},
    z.array(view.publishedAnnulmentView),
  ),
  defineRequest(
    'query.exchangeTrades',
    "The latest of today's trades that have a member on either side, newest first.",
    { contract: f.symbol.optional(), limit: z.int().min(1).max(5000).optional().describe('500 by default') },
    z.array(view.exchangeTradeView),
  ),
] as const;
