import * as z from 'zod';
import { defineRequest, nothing } from '../define';
import * as f from '../fields';
import * as view from '../views/gold';

const client = { member: f.code, client: f.code };
const position = { ...client, contract: f.symbol };
const receipts = { ...client, lots: f.lots, ...view.grade.shape };
const id = z.int().positive();
const created = z.object({ id: z.number() });

export const COLLATERAL_REQUESTS = [
  defineRequest(
    'collateral.lodge',
    'Lodges a fixed deposit or a standby letter of credit, in dollars, with IIBX. It counts through `expires`.',
    {
      member: f.code,
      kind: view.instrumentKind,
      bank: f.label(100),
      amount: f.positiveAmount,
      expires: f.date.optional(),
    },
    created,
  ),
  defineRequest('collateral.pledge', "Pledges a client's depository receipts with IIBX.", receipts, created),
  defineRequest(
    'collateral.release',
    'Takes back a deposit, a letter of credit or a pledge, unless that would leave margin uncovered.',
    { member: f.code, id },
    nothing,
  ),
  defineRequest(
    'receipts.deposit',
    'A qualified supplier puts bars into a vault, which creates a depository receipt for each kilogram.',
    receipts,
    nothing,
  ),
  defineRequest(
    'receipts.buy',
    "Buys existing depository receipts at the spot price, with the member's cash.",
    receipts,
    z.object({ cost: z.string() }),
  ),
  defineRequest(
    'query.collateral',
    "A member's collateral with IIBX and how it is valued, and its clients' receipts.",
    { member: f.code },
    view.collateralView,
  ),
] as const;

export const DELIVERY_REQUESTS = [
  defineRequest(
    'delivery.intend',
    'States how many lots of a position a client means to give or take, before the open on E−2. ' +
      'It replaces any earlier intention, and blocks those lots and the delivery margin.',
    { ...position, lots: f.lots },
    z.object({ margin: z.string() }),
  ),
  defineRequest('delivery.withdraw', 'Withdraws an intention, before the open on E−2.', position, nothing),
  defineRequest(
    'delivery.place',
    'Enters intended lots in the premium book during trading on E−2. A negative premium is a discount.',
    { ...position, lots: f.lots, premium: f.decimal, ...view.grade.shape },
    created.extend({ matchedLots: z.number() }),
  ),
  defineRequest(
    'delivery.cancel',
    'Takes what is left of an order out of the premium book.',
    { member: f.code, id },
    nothing,
  ),
  defineRequest(
    'delivery.payIn',
    "Pays in a seller's receipts or a buyer's funds, earliest match first: for `lots`, or for all that is due.",
    { ...position, lots: f.lots.optional() },
    z.object({ lots: z.number(), amount: z.string() }),
  ),
  defineRequest(
    'query.delivery',
    "A member's part in a contract's delivery, and what is due next. By default, the one under way, just over or next.",
    { member: f.code, contract: f.symbol.optional() },
    view.deliveryView,
  ),
  defineRequest(
    'query.deliveryBook',
    'The premium book of each purity, location and bar type, best first.',
    { contract: f.symbol },
    z.array(view.deliveryBookView),
  ),
] as const;

export const DEFAULT_REQUESTS = [
  defineRequest(
    'default.handle',
    "Closes a defaulter's gold positions by one of the four alternatives. All but liquidation need a `reason`.",
    {
      member: f.code,
      alternative: view.alternative,
      reason: f.label(500).optional(),
      relaxBand: z.boolean().optional().describe('Liquidation: first widens the price bands by a step'),
      bandPercent: f.percent
        .optional()
        .describe("Auction: how far from the last price; by default gold's band"),
    },
    z.object({ outcome: z.string() }),
  ),
  defineRequest(
    'default.realiseCollateral',
    "Turns a defaulter's deposits, letters of credit and pledged receipts into cash, until its debt is paid.",
    { member: f.code },
    z.object({ outcome: z.string() }),
  ),
  defineRequest(
    'default.offer',
    "Bids in an auction of a defaulter's positions, or with no price volunteers lots for a tear-up. " +
      "It replaces the client's earlier offer.",
    { ...position, call: id, side: f.side, lots: f.lots, price: f.decimal.optional() },
    nothing,
  ),
  defineRequest(
    'query.defaults',
    "A member's own pay-in shortfall, and the auctions and tear-ups that are open to it.",
    { member: f.code },
    z.object({ shortfall: view.shortfallView.nullable(), calls: z.array(view.defaultCallView) }),
  ),
] as const;

export const GOLD_REQUESTS = [
  ...COLLATERAL_REQUESTS,
  ...DELIVERY_REQUESTS,
  ...DEFAULT_REQUESTS,
  defineRequest(
    'gold.setMargins',
    'Imposes additional margin on both sides, or special margin on one. Zero lifts it.',
    {
      additionalPercent: f.percent.optional(),
      specialLongPercent: f.percent.optional(),
      specialShortPercent: f.percent.optional(),
    },
    nothing,
  ),
  defineRequest(
    'gold.setSettlementPrice',
    "Tier 6: today's settlement price for a gold future, used if it has too few trades. No price takes it back.",
    { contract: f.symbol, price: f.positiveDecimal.optional() },
    nothing,
  ),
  defineRequest(
    'query.goldClearing',
    "The operator's view of IIBX: imposed margins, tier 6 prices, its funds and every shortfall.",
    {},
    view.goldClearingView,
  ),
] as const;
