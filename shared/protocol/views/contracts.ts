import * as z from 'zod';
import * as f from '../fields';

const text = z.string();
const price = z.string().nullable();

export const underlyingView = z.object({
  underlying: text,
  name: text,
  family: f.family,
  venue: f.venue,
  spot: text.describe('In the terms its futures are quoted in: a rate, a clean price, or 100 − yield'),
  level: text.describe(
    'What `underlying.set` sets: the spot price, or for rate products the yield in percent',
  ),
  dailyVolatility: text.describe('The sigma that margins use'),
  nearMonth: text.describe("The nearest monthly future's symbol"),
  nearMonthExpiry: text,
  optionExpiries: z.array(text),
});

export const contractView = z.object({
  contract: text,
  kind: f.contractKind,
  expiry: text,
  strike: text.optional(),
  basePrice: text,
  lowerBand: text,
  upperBand: text,
  underlying: text,
  description: text.describe('In words: `USDINR 27 Oct 2023 83.25 call`'),
  family: f.family,
  venue: f.venue,
  weekly: z.boolean(),
  optionType: f.optionType.optional(),
  legs: z
    .array(z.object({ contract: text, side: f.side }))
    .optional()
    .describe('What buying it does'),
  tick: text,
  multiplier: text.describe('What a price change of 1 is worth on one lot, in `quoteCurrency`'),
  quoteCurrency: f.quoteCurrency,
  maxLots: z.number(),
});

/** Per unit of the underlying for a contract; times lots and multiplier for a position or strategy. */
export const greeksView = z.object({
  delta: z.number(),
  gamma: z.number(),
  vega: z.number().describe('For one point of volatility'),
  theta: z.number().describe('For one calendar day'),
  rho: z.number().describe('For one point of the domestic rate'),
});

export const contractDetailView = contractView.extend({
  lastTradingTime: text,
  daysToExpiry: z.number(),
  spot: text,
  theoretical: text,
  specification: z.array(z.object({ label: text, value: text })),
  option: greeksView.extend({ impliedVolatilityPercent: z.number().nullable() }).optional(),
  bond: z
    .object({
      spotSymbol: text,
      cleanPrice: text,
      accrued: text,
      yieldPercent: text,
      futuresYieldPercent: text.describe("The yield at expiry that the future's price implies"),
      macaulayDuration: text,
      modifiedDuration: text,
      basisPointValue: text.describe('Rupees on one lot'),
    })
    .optional(),
});

export const quoteView = z.object({
  contract: text,
  state: z.enum(['open', 'closed', 'halted', 'expired']),
  bid: price.describe('The best price on offer to a seller, implied orders included'),
  bidLots: z.number(),
  ask: price,
  askLots: z.number(),
  last: price,
  lastLots: z.number(),
  lastTime: text.nullable(),
  change: price.describe('Last less base'),
  changePercent: price,
  open: price,
  high: price,
  low: price,
  averagePrice: price,
  volume: z.number(),
  trades: z.number(),
  openInterest: z.number(),
  basePrice: text,
  lowerBand: text,
  upperBand: text,
});

const level = z.object({ price: text, lots: z.number(), orders: z.number() });
const impliedLevel = z.object({ price: text, lots: z.number() });

export const depthView = z.object({
  bids: z.array(level),
  asks: z.array(level),
  impliedBids: z.array(impliedLevel).describe('Lots that calendar spreads and their legs imply, best first'),
  impliedAsks: z.array(impliedLevel),
  totalBidLots: z.number(),
  totalAskLots: z.number(),
});

const chainSide = z.object({
  quote: quoteView,
  theoretical: text,
  impliedVolatilityPercent: z
    .number()
    .nullable()
    .describe('From the middle of the quote, else the last trade'),
  greeks: greeksView,
});

export const optionChainView = z.object({
  spot: text,
  forward: text,
  daysToExpiry: z.number(),
  atTheMoney: text.describe('The strike nearest the forward'),
  rows: z.array(
    z.object({
      strike: text,
      call: chainSide,
      put: chainSide,
      straddle: quoteView.nullable(),
      paired: quoteView.nullable(),
    }),
  ),
});

export const candleView = z.object({
  time: text.describe('When the interval began'),
  open: text,
  high: text,
  low: text,
  close: text,
  lots: z.number(),
});

export const printView = z.object({
  tradeId: z.number(),
  time: text,
  price: text,
  lots: z.number(),
  aggressor: f.side.describe('The side of the order that took liquidity'),
});

export type UnderlyingView = z.infer<typeof underlyingView>;
export type ContractView = z.infer<typeof contractView>;
export type ContractDetailView = z.infer<typeof contractDetailView>;
export type GreeksView = z.infer<typeof greeksView>;
export type QuoteView = z.infer<typeof quoteView>;
export type DepthView = z.infer<typeof depthView>;
export type OptionChainView = z.infer<typeof optionChainView>;
export type CandleView = z.infer<typeof candleView>;
export type PrintView = z.infer<typeof printView>;
