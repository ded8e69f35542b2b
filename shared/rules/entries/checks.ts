import { FIGURES } from '../../rulebook/figures';
import { LIMIT_GROUPS, type LimitKey } from '../../rulebook/productFigures';
import { bondSheet, chosen, elsewhere, iibx, master, miborSheet, sebi, type Topic } from '../rule';
import { productRows } from './products';

const limitRow = (key: LimitKey): string[] => {
  const { name, unit } = LIMIT_GROUPS[key];
  const figures = ['clientPercent', 'clientAmount', 'memberPercent', 'memberAmount'];
  return [name, unit.replace(/% /, ''), ...figures.map((figure) => `{limits.${key}.${figure}}`)];
};

export const CHECKS: Topic = {
  title: 'Checks on an order',
  rules: [
    {
      id: 'order-of-checks',
      title: 'The order of the checks',
      refusals: ['INVALID_COMMAND'],
      statements: [
        chosen(
          "The first check that fails is the one reported: form, contract, market hours, client and user, lots, tick, band, trigger, reasonability, the member's own limits, risk reduction mode, position limit, margin. A refused request changes nothing.",
        ),
        chosen(
          'The form check covers missing or unknown fields, and fields that contradict each other, such as a market order with a price.',
        ),
      ],
    },
    {
      id: 'price-bands',
      title: 'Base prices and price bands',
      refusals: ['PRICE_OUTSIDE_BAND'],
      cancellations: ['PRICE_BAND'],
      statements: [
        master(
          '1.6',
          "The base price is the theoretical price on a contract's first day, and the last settlement price after that. A currency future has the narrower band with up to {bands.nearMonths} months to run.",
        ),
        sebi(
          'Annexure 1, paragraph 14',
          "After a trade at an edge of a bond future's band, that edge may widen by {bands.bondStepPercent}% once {bands.bondDelayMinutes} minutes have passed, at most {bands.bondSteps} times a day.",
        ),
        miborSheet(
          'Price Bands',
          "After a trade at an edge of MIBOR's band, that edge may widen by {bands.miborStepPercent}%.",
        ),
        iibx(
          'Permitted Daily Price Band',
          "Gold's band widens in steps of its first size: to the second limit at once, and to the third after {bands.goldCoolingMinutes} minutes. Beyond that only the exchange widens it.",
        ),
        master('1.6', "An option's band depends on its delta, and can be relaxed during the day."),
        chosen(
          "Edges round inward to a tick. Where a circular says that a band may widen, it does. MIBOR's widens at once. Gold's opens on both sides, and trading goes on while it cools off.",
        ),
        chosen(
          "An option's band is its base price ± (|delta| × the futures band + {bands.optionCushionPercent}% of the underlying), and moves out as its theoretical price nears an edge. A spread may trade at any price that its legs can make up. If the operator sets a new base price or overrides a band's width, orders outside the new band are cancelled.",
        ),
      ],
      table: productRows({ 'Band, %': 'bandPercent', 'Far months, %': 'farBandPercent' }),
      notSimulated:
        "The MIBOR OIS curve, from which a new MIBOR contract's base rate is taken. The overnight rate with a gentle slope stands in for it.",
    },
    {
      id: 'price-reasonability',
      title: 'Price reasonability',
      refusals: ['PRICE_NOT_REASONABLE'],
      statements: [
        master(
          '3.6',
          'A new limit order must lie within a range of a reference price that follows the market.',
        ),
        chosen(
          "A buy is refused too far above the reference, and a sell too far below. The reference is the best opposite quote if both sides are quoted within the range; else a trade of the last {reasonability.lastTradeMinutes} minutes; else the base price plus the day's change in theoretical price.",
        ),
        chosen(
          "The range for futures is {reasonability.futuresPercent}%. The check covers BSE's futures and options, but not spreads, straddles, pairs, waiting stops or gold.",
        ),
        elsewhere("For options on rupee pairs the range depends on the order's price, as in the table."),
        chosen("For other options the table is scaled by their underlying's price against USDINR's."),
      ],
      table: [
        ['Option priced up to', 'Range'],
        ...FIGURES.reasonability.optionRanges.map((_, at) =>
          ['upTo', 'range'].map((key) => `{reasonability.optionRanges.${at}.${key}}`),
        ),
        ['Above that', '{reasonability.topOptionRange}'],
      ],
    },
    {
      id: 'self-trade',
      title: 'Self-trade prevention',
      cancellations: ['SELF_TRADE'],
      statements: [
        master(
          '3.5',
          'Two orders of the same PAN do not match, through whichever members and client codes they come.',
        ),
        elsewhere(
          'The incoming order says which is cancelled: its own remainder (active, the default) or the resting order (passive). Earlier fills stand.',
        ),
        chosen('The check covers every leg of a spread or multi-leg order, and gold too.'),
      ],
    },
    {
      id: 'reversal-trade',
      title: 'Reversal trade prevention',
      cancellations: ['REVERSAL_TRADE'],
      statements: [
        master(
          '3.7',
          'The second leg of a trade that reverses one of the same day is cancelled as it matches.',
        ),
        elsewhere(
          "A reversal is between the same two PANs, in the same contract and quantity, the other way round. The incoming order's remainder is cancelled.",
        ),
        chosen(
          'It applies on BSE only. Simulated participants stand for an anonymous crowd, so a trade with one reverses nothing.',
        ),
      ],
    },
    {
      id: 'position-limits',
      title: 'Position limits',
      refusals: ['POSITION_LIMIT'],
      statements: [
        sebi(
          'Annexure 1, paragraph 13',
          "A gross open position may reach a share of open interest or a fixed amount, whichever is higher. Bonds count together within a maturity bucket. Category I and II FPIs, mutual funds, insurers, housing finance companies and pension funds have the member's limit; a Category III FPI or a fund's scheme has the client's.",
        ),
        miborSheet(
          'Position Limits',
          "A client above {limits.mibor.alertPercent}% of MIBOR's open interest at the close is alerted.",
        ),
        iibx('Position Limit', "Gold's limits cover all its futures together."),
        bondSheet(
          'Position Limits',
          "An FPI's short bond futures may not exceed its government securities and long futures, and all FPIs' longs share one ceiling. Open interest in a bond's futures may not pass {bondLimits.exchangePercent}% of the bond's outstanding amount.",
        ),
        elsewhere(
          'The limits for currencies and T-bills are from other notices. Those for bonds of 8 to 11 years are from SEBI/HO/MRD/CIR/P/2019/103, to which the master circular refers.',
        ),
        chosen(
          "Open orders count, and an order that only reduces a position always passes. A client's limit runs across members, by PAN. Own-account and institutional clients have the member's limit. Each bond has Rs {bondLimits.outstandingCrore} crore outstanding, and the FPIs' ceiling is Rs {bondLimits.fpiAggregateCrore} crore.",
        ),
      ],
      table: [
        ['Product', 'Amounts in', 'Client, %', 'or amount', 'Member, %', 'or amount'],
        ...(Object.keys(LIMIT_GROUPS) as LimitKey[]).map(limitRow),
      ],
    },
  ],
};
