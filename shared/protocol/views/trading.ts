import * as z from 'zod';
import { cancelReason } from '../events';
import * as f from '../fields';
import { refusalReply } from '../refusal';
import { greeksView } from './contracts';
import { giveUpStatus, tradeStatus } from './corrections';

const text = z.string();
const price = z.string().nullable();

export const orderView = z.object({
  orderId: z.number(),
  ref: text.describe('The legs of a multi-leg order share one'),
  member: text,
  client: text,
  clientType: f.clientType,
  user: text.describe('Empty where the order names none'),
  cpCode: text,
  contract: text,
  side: f.side,
  orderType: f.orderType,
  retention: f.retention,
  price,
  trigger: price,
  lots: z.number(),
  filledLots: z.number(),
  pendingLots: z.number(),
  revealedLots: z.number().nullable(),
  averagePrice: price,
  status: z
    .enum(['resting', 'waiting', 'filled', 'cancelled'])
    .describe('`waiting` is a stop not yet triggered'),
  cancelReason: cancelReason.nullable(),
  enteredAt: text,
  updatedAt: text,
});

/** One side of a trade. A member on both sides has two rows with the same `tradeId`. */
export const tradeView = z.object({
  tradeId: z.number(),
  contract: text,
  side: f.side,
  price: text,
  lots: z.number(),
  client: text,
  ref: text,
  member: text,
  clientType: f.clientType,
  user: text,
  cpCode: text,
  orderId: z.number().describe('Zero for a transfer that the exchange ordered'),
  time: text,
  orderTime: text,
  value: text.describe("In `currency`; an option's is its premium"),
  currency: f.quoteCurrency,
  strategy: text.nullable().describe('The spread, straddle or paired option that this is a leg of'),
  status: tradeStatus,
  originalClient: text.nullable().describe('The code that the order had, if the trade has been modified'),
  originalPrice: price.describe('What it traded at, if its price has been reset'),
  giveUp: z
    .enum([...giveUpStatus.options, 'takenUp'])
    .nullable()
    .describe("`takenUp` marks the clearing member's own row"),
});

export const positionView = z.object({
  contract: text,
  netLots: z.number(),
  averagePrice: text.describe('Of the open lots, as traded; zero when flat'),
  realised: text.describe('Since the first trade in the contract, in `currency`'),
  unrealised: text.describe('Open lots at `mark`, in `currency`'),
  client: text,
  currency: f.quoteCurrency,
  mark: text.describe("Today's last trade, else the base price"),
  openingLots: z.number(),
  boughtLots: z.number(),
  buyAverage: price,
  soldLots: z.number(),
  sellAverage: price,
  dayProfit: text.describe('Since the last settlement, in `settlementCurrency`'),
  settlementCurrency: f.currency,
});

export const queuedOrderView = z.object({
  orderId: z.number(),
  ref: text,
  client: text,
  side: f.side,
  price: text,
  pendingLots: z.number(),
  lotsAhead: z.number().describe('Shown lots at the same price that trade first'),
});

export const marginPreview = z.object({
  currency: f.currency,
  change: text.describe('What filling it would add to the margin; negative where it frees some'),
  totalAfter: text,
  utilisationAfterPercent: text,
});

const verdict = {
  refusal: refusalReply.nullable().describe('What the exchange would answer now; null if it would accept'),
  warnings: z.array(text),
  margin: marginPreview.nullable(),
};

export const orderCheckView = z.object({
  ...verdict,
  value: z.object({ amount: text, currency: f.quoteCurrency }).nullable(),
});

export const basketCheckView = z.object({
  orders: z.array(orderCheckView),
  margins: z.array(marginPreview).describe('One for each currency, over the orders that are well formed'),
  warnings: z.array(text),
});

export const multilegCheckView = z.object({
  ...verdict,
  ratio: z.array(z.number()).describe("The legs' lots in lowest terms; empty until every leg is valid"),
  multiples: z.number().describe('How many times the ratio was asked for'),
  fillableMultiples: z.number().describe('How many would trade now'),
  netPremium: z
    .object({ amount: text, currency: f.currency })
    .nullable()
    .describe('Of the option legs at their limits; positive is received'),
  greeks: greeksView.nullable().describe('Of all legs; null unless they share an underlying'),
});

export type OrderView = z.infer<typeof orderView>;
export type TradeView = z.infer<typeof tradeView>;
export type PositionView = z.infer<typeof positionView>;
export type QueuedOrderView = z.infer<typeof queuedOrderView>;
export type MarginPreview = z.infer<typeof marginPreview>;
export type OrderCheckView = z.infer<typeof orderCheckView>;
export type MultilegCheckView = z.infer<typeof multilegCheckView>;
export type BasketCheckView = z.infer<typeof basketCheckView>;

/** Whether a trade is in the member's positions: not once it is annulled, or taken up by a clearing member. */
export const isHeld = ({ status, giveUp }: TradeView): boolean =>
  status !== 'annulled' && giveUp !== 'approved';
