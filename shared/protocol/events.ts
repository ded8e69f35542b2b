import * as z from 'zod';
import { defineEvent } from './define';
import { COMPLIANCE_EVENTS } from './events/compliance';
import { DRILL_EVENTS } from './events/drills';
import { GOLD_EVENTS } from './events/gold';
import * as f from './fields';
import { CANCELLATIONS, type CancelReason } from './reasons';

export const cancelReason = z.enum(Object.keys(CANCELLATIONS) as CancelReason[]);

const order = {
  orderId: z.number(),
  ref: z.string(),
  member: z.string(),
  client: z.string(),
  contract: z.string(),
  side: f.side,
};
const terms = {
  orderType: f.orderType,
  lots: z.number(),
  price: z.string().nullable(),
  trigger: z.string().nullable(),
};
const utilisation = { member: z.string(), currency: f.currency, utilisationPercent: z.string() };

/** An event with a `member` is private to that member. A trade is private to its two sides. */
export const EVENTS = [
  defineEvent('order.accepted', 'An order passed every check.', {
    ...order,
    ...terms,
  }),
  defineEvent('order.modified', 'An order has new terms.', { ...order, ...terms }),
  defineEvent('order.triggered', "A trade reached a stop or OCO order's trigger.", { ...order, ...terms }),
  defineEvent('order.cancelled', 'An order left the market; `lots` is what was left of it.', {
    ...order,
    lots: z.number(),
    reason: cancelReason,
    code: z.number().optional(),
  }),
  defineEvent('trade', 'Two orders traded. The fields of an anonymous side are empty.', {
    tradeId: z.number(),
    contract: z.string(),
    price: z.string(),
    lots: z.number(),
    buyRef: z.string(),
    sellRef: z.string(),
    buyMember: z.string(),
    sellMember: z.string(),
    buyClient: z.string(),
    sellClient: z.string(),
  }),
  defineEvent('market.opened', 'Trading began at a venue.', { venue: f.venue }),
  defineEvent('market.closed', 'Trading ended at a venue.', { venue: f.venue }),
  defineEvent('series.expired', "An underlying's contracts of one expiry stopped trading.", {
    underlying: z.string(),
    expiry: z.string(),
  }),
  defineEvent('band.widened', "A trade at an edge, or the operator, widened a future's band.", {
    contract: z.string(),
    lowerBand: z.string(),
    upperBand: z.string(),
  }),
  defineEvent('day.settled', 'A trading day was settled.', { date: z.string() }),
  defineEvent('margin.warning', 'Margin passed a warning level on the way up.', {
    ...utilisation,
    levelPercent: z.number(),
  }),
  defineEvent('riskReduction.entered', 'The member is in risk reduction mode.', utilisation),
  defineEvent('riskReduction.left', 'The member is back in normal mode.', utilisation),
  defineEvent('position.alerted', 'A client ended the day above the alert share of open interest.', {
    member: z.string(),
    client: z.string(),
    group: z.string(),
    grossLots: z.number(),
    sharePercent: z.string(),
  }),
  defineEvent('funds.moved', "A member's cash changed; a positive amount was received.", {
    member: z.string(),
    currency: f.currency,
    amount: z.string(),
    balance: z.string(),
    description: z.string(),
  }),
  ...GOLD_EVENTS,
  ...COMPLIANCE_EVENTS,
  ...DRILL_EVENTS,
] as const;

export type ExchangeEvent = z.infer<(typeof EVENTS)[number]>;
export type EventOf<Type extends ExchangeEvent['type']> = Extract<ExchangeEvent, { type: Type }>;
