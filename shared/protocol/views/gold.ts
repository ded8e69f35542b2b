import * as z from 'zod';
import * as f from '../fields';

const text = z.string();

export const purity = z.enum(['995', '999', '999.9'], {
  error: 'must be "995", "999" or "999.9": gold below 995 fineness is rejected',
});
export const vaultLocation = z.enum(['GIFT', 'SEZ']);
export const barType = z.enum(['LBMA', 'UAEGD']);
/** What a buyer and a seller must agree on, apart from the premium. */
export const grade = z.object({ purity, location: vaultLocation, barType });
export const instrumentKind = z.enum(['fixedDeposit', 'letterOfCredit']);
export const alternative = z.enum(['liquidation', 'auction', 'voluntaryTearUp', 'partialTearUp']);

export const receiptsView = grade.extend({
  client: text,
  lots: z.number().describe('Free receipts, of a kilogram each'),
  forImport: z.boolean().describe("A resident's receipts can only be imported"),
});

export const collateralView = z.object({
  cash: text,
  cashEquivalents: text.describe('Cash, fixed deposits and letters of credit'),
  receiptsValue: text.describe('After the haircut'),
  receiptsCounted: text.describe('After the cash rule'),
  total: text,
  receiptPrice: text.describe('The last closing spot, at which receipts are valued'),
  spot: text,
  concentration: text.nullable().describe("The working of the member's own concentration margin"),
  haircutPercent: z.number(),
  cashPercent: z.number(),
  items: z.array(
    z.object({
      id: z.number(),
      kind: z.enum([...instrumentKind.options, 'receipts']),
      description: text,
      marketValue: text,
      value: text,
      expires: text.nullable(),
    }),
  ),
  banks: z
    .array(z.object({ bank: text, exposure: text, limit: text }))
    .describe("IIBX's exposure, over all members, to the banks that this member uses"),
  receipts: z.array(receiptsView),
  holders: z
    .array(z.object({ client: text, mayDeposit: z.boolean() }))
    .describe('The clients that may hold receipts for delivery or as collateral'),
});

export const deliveryStage = z.enum([
  'waiting',
  'intention',
  'matching',
  'earlyPayIn',
  'payIn',
  'payOut',
  'penalty',
  'done',
]);

export const deliveryTimes = z.object({
  intentionOpens: text,
  matchingOpens: text,
  matchingCloses: text,
  expires: text,
  receiptsDue: text,
  fundsDue: text,
  payOut: text,
  penaltiesDue: text,
});

export const deliveryClientView = z.object({
  client: text,
  side: f.side,
  positionLots: z.number(),
  ineligible: text.nullable().describe('Why the client may not give or take delivery'),
  intendedLots: z.number(),
  openLots: z.number().describe('In the premium book'),
  matchedLots: z.number(),
  paidInLots: z.number(),
  margin: text.describe('Delivery margin now blocked'),
});

export const deliveryOrderView = grade.extend({
  id: z.number(),
  client: text,
  side: f.side,
  premium: text,
  lots: z.number().describe('Still unmatched'),
});

export const deliveryMatchView = grade.extend({
  id: z.number(),
  time: text,
  client: text,
  side: f.side,
  lots: z.number(),
  premium: text,
  value: text.describe('At the last price until the final settlement price is known'),
  working: text,
  paidInLots: z.number(),
  deliveredLots: z.number().nullable(),
  defaultedLots: z.number().nullable(),
  penalty: text.nullable().describe('Positive is compensation received'),
  penaltyWorking: text.nullable(),
  outcome: text,
});

export const deliveryView = z.object({
  contract: text,
  contracts: z.array(text).describe('Those with a delivery to show: past ones, and the next to expire'),
  stage: deliveryStage,
  times: deliveryTimes,
  next: z
    .object({ action: text, by: text.nullable(), isDue: z.boolean() })
    .describe('What comes next, by when, and whether the member has to act'),
  price: text.describe('The final settlement price, or until then the last price'),
  priceIsFinal: z.boolean(),
  marginPercent: text,
  marginPerLot: text,
  clients: z.array(deliveryClientView),
  orders: z.array(deliveryOrderView),
  matches: z.array(deliveryMatchView),
  receipts: z.array(receiptsView),
});

const premiumLevel = z.object({ premium: text, lots: z.number() });
export const deliveryBookView = grade.extend({ bids: z.array(premiumLevel), asks: z.array(premiumLevel) });

export const shortfallView = z.object({
  member: text,
  amount: text.describe('Still unpaid'),
  days: z.number().describe('Missed pay-ins in a row'),
  penalties: text,
  squareOff: z.boolean(),
  inDefault: z.boolean().describe('The operator may now use the four alternatives'),
  positions: z.array(z.object({ client: text, contract: text, netLots: z.number() })),
  actions: z.array(z.object({ time: text, action: text, reason: text, outcome: text })),
});

export const defaultCallView = z.object({
  call: z.number(),
  alternative: alternative.extract(['auction', 'voluntaryTearUp']),
  closes: text,
  compensationPercent: z.number(),
  contracts: z.array(
    z.object({
      contract: text,
      side: f.side.describe('The side that an offer trades'),
      lots: z.number(),
      lowerPrice: text,
      upperPrice: text,
    }),
  ),
  offers: z.array(z.object({ client: text, contract: text, side: f.side, lots: z.number(), price: text })),
});

export const goldClearingView = z.object({
  additionalPercent: z.number(),
  specialLongPercent: z.number(),
  specialShortPercent: z.number(),
  initialPercent: text,
  staffPrices: z.array(z.object({ contract: text, price: text.nullable() })),
  funds: z.object({
    guaranteeFund: text,
    awareness: text,
    administration: text,
    paidIn: text.describe("Buyers' funds awaiting pay-out"),
    outside: text.describe('Net amount paid to simulated participants, less what banks paid in'),
  }),
  receipts: z.object({
    paidIn: z.number(),
    outside: z.number().describe('Net receipts passed to simulated participants'),
  }),
  shortfalls: z.array(shortfallView),
});

export type Purity = z.infer<typeof purity>;
export type Grade = z.infer<typeof grade>;
export type InstrumentKind = z.infer<typeof instrumentKind>;
export type Alternative = z.infer<typeof alternative>;
export type ReceiptsView = z.infer<typeof receiptsView>;
export type CollateralView = z.infer<typeof collateralView>;
export type DeliveryStage = z.infer<typeof deliveryStage>;
export type DeliveryTimes = z.infer<typeof deliveryTimes>;
export type DeliveryClientView = z.infer<typeof deliveryClientView>;
export type DeliveryOrderView = z.infer<typeof deliveryOrderView>;
export type DeliveryMatchView = z.infer<typeof deliveryMatchView>;
export type DeliveryView = z.infer<typeof deliveryView>;
export type DeliveryBookView = z.infer<typeof deliveryBookView>;
export type ShortfallView = z.infer<typeof shortfallView>;
export type DefaultCallView = z.infer<typeof defaultCallView>;
export type GoldClearingView = z.infer<typeof goldClearingView>;
