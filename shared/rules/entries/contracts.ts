import { UNDERLYINGS } from '../../rulebook/underlyings';
import { formatPrice } from '../../units/price';
import {
  bondSheet,
  chosen,
  elsewhere,
  iibx,
  master,
  miborSheet,
  sebi,
  SPECIFICATIONS,
  type Topic,
} from '../rule';

export const CONTRACTS: Topic = {
  title: 'Contracts and hours',
  rules: [
    {
      id: 'lots-and-ticks',
      title: 'Lots, ticks and the largest order',
      refusals: ['LOTS_INVALID', 'LOTS_OVER_LIMIT', 'PRICE_NOT_ON_TICK'],
      statements: [
        master(
          '1.3, 1.4 and 1.7',
          'An order is for whole lots, up to the largest order size, at a price that is a multiple of the tick.',
        ),
        miborSheet(
          'Maximum Quantity Limit',
          "MIBOR's own largest order applies in place of the general one for interest rate products.",
        ),
        iibx('Trading Unit to Tick Size', 'A gold lot is one kilogram, quoted in US dollars a troy ounce.'),
        chosen(
          'Neither lots nor prices are ever rounded: the order is refused, with the nearest values that would pass.',
        ),
      ],
      table: [
        ['Underlying', 'One lot', 'Tick', 'Largest order, lots'],
        ...UNDERLYINGS.map(({ symbol, lotText, scale, product }) => [
          symbol,
          lotText,
          formatPrice(1, scale),
          `{products.${product}.maxLots}`,
        ]),
      ],
    },
    {
      id: 'currency-contracts',
      title: 'Currency futures and options',
      refusals: ['UNKNOWN_CONTRACT', 'CONTRACT_EXPIRED'],
      cancellations: ['EXPIRY'],
      statements: [
        master(
          SPECIFICATIONS,
          'Futures list twelve months. Options are European, and list three months in a row and then three of the March, June, September and December cycle.',
        ),
        master(
          SPECIFICATIONS,
          'A monthly contract stops trading at 12:30, two working days before the last business day of its month.',
        ),
        master(
          '1.5 and 1.10',
          'Rupee pairs have twelve strikes either side of the money, 0.25 apart. USDINR also has thirty either side, 0.10 apart. Cross pairs have three either side.',
        ),
        elsewhere(
          'All seven pairs have eleven weekly expiries, on Fridays at 12:30. A holiday moves one to the day before, and there is none on the day of a monthly expiry.',
        ),
        chosen(
          'Strikes are added as the underlying moves, and are never taken away. Orders still resting at expiry are cancelled.',
        ),
      ],
    },
    {
      id: 'bond-contracts',
      title: 'Government bond futures and options',
      refusals: ['UNKNOWN_CONTRACT', 'CONTRACT_EXPIRED'],
      statements: [
        bondSheet(
          'Contract trading cycle to Contract Value',
          'Three months in a row are listed, then three quarters. Each expires on its last Thursday, or the trading day before if that is a holiday. A lot is worth 2,000 times the price.',
        ),
        sebi(
          'paragraph 5; Annexure 1, paragraph 1',
          'On the day of expiry the bond must have 4 to 8, 8 to 11, or 11 to 15 years to run. A contract may be on one bond (Option A) or on a notional bond priced from a basket (Option B).',
        ),
        master(
          SPECIFICATIONS,
          'Bond options are European, with eight strikes either side of the money, 0.25 apart.',
        ),
        chosen(
          '726GS2029 stays listed until it matures, under the limits for 4 to 8 years. NGS6Y and NGS13Y are notional 7% bonds whose baskets weigh their bonds equally.',
        ),
      ],
      notSimulated: 'Futures on corporate bond indices.',
    },
    {
      id: 'money-market-contracts',
      title: 'MIBOR and Treasury bill futures',
      refusals: ['UNKNOWN_CONTRACT', 'CONTRACT_EXPIRED'],
      statements: [
        miborSheet(
          'Unit of Trading to Tick Value',
          "MIBOR futures are quoted as a rate, on 30 days' interest on Rs 5 crore. A basis point is worth Rs 411, and a tick Rs 102.75.",
        ),
        miborSheet(
          'Expiry/Last trading day',
          'Three months are listed, then three quarters. Each stops trading at 10:00 on the last working day of its month.',
        ),
        elsewhere(
          '91-day T-bill futures are quoted as 100 less the yield, and a lot is worth 2,000 × (100 − 0.25 × yield). They follow the same cycle, and expire at 13:00 on the last Wednesday.',
        ),
      ],
    },
    {
      id: 'gold-contracts',
      title: 'Gold futures',
      refusals: ['UNKNOWN_CONTRACT', 'CONTRACT_EXPIRED'],
      statements: [
        iibx(
          'Concurrent Contracts; Contract Expiry Day',
          'Eight contracts trade: three months in a row, and each February, April, June, August, October and December within thirteen months. Each expires on the last business day of its month.',
        ),
        chosen(
          "A lot counts as 31.99 troy ounces for value, margin and mark-to-market. IIBX follows BSE's holidays unless it is given its own.",
        ),
      ],
    },
    {
      id: 'hours',
      title: 'Trading hours, holidays and halts',
      refusals: ['MARKET_CLOSED', 'OUT_OF_TIME', 'NOT_ELIGIBLE'],
      cancellations: ['OPERATOR'],
      statements: [
        master(
          '2.1',
          'BSE trades from 09:00 to 17:00, Monday to Friday. Logins start {compliance.hours.loginMinutes} minutes before the open.',
        ),
        iibx('Trading Session', 'IIBX trades from 09:00 to 23:30.'),
        master(
          '2.2 and 2.5',
          "The circular lists the holidays of 2023, a Muhurat session and the year's mock sessions. The exchange may change a holiday.",
        ),
        master(
          '2.3 and 2.4',
          'The exchange may extend the day when {compliance.hours.extendPercent}% of the usual terminals cannot trade, and close the market when {compliance.hours.closePercent}% cannot.',
        ),
        sebi(
          'Annexure 1, paragraph 14',
          'Trading in interest rate futures may be halted in extreme volatility.',
        ),
        chosen(
          "The holidays of 2024 and 2025 are the weekdays without an FBIL rate, and those of 2026 are from summaries of BSE's notices. Any other year has only the fixed-date national holidays.",
        ),
        chosen(
          'The operator can add holidays and special sessions, halt a product or a venue, and cancel pending orders. A new holiday moves the expiries that it affects. Orders can still be cancelled during a halt.',
        ),
      ],
    },
  ],
};
