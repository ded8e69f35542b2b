import { FIGURES } from '../../rulebook/figures';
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
import { productRows } from './products';

export const SETTLEMENT: Topic = {
  title: 'Settlement',
  rules: [
    {
      id: 'daily-price',
      title: 'Daily settlement price on BSE',
      statements: [
        master(
          SPECIFICATIONS,
          'It is the weighted average of the last half hour, or the theoretical price if nothing traded in it.',
        ),
        miborSheet(
          'Daily settlement rate',
          'MIBOR needs {settlement.miborTrades} trades in the last 30 minutes, or else in the last 60, before the theoretical rate is used.',
        ),
        bondSheet(
          'Closing Price',
          "A bond future's theoretical price starts from the bond's average on NDS-OM in the last two hours, or without a trade there from FIMMDA's price.",
        ),
        chosen('It is rounded to the nearest tick, halves up.'),
      ],
    },
    {
      id: 'theoretical-prices',
      title: 'Theoretical prices',
      statements: [
        master(
          SPECIFICATIONS,
          'A currency future is worth S·e^((r − rf)·T), and a currency option is priced by Black-Scholes.',
        ),
        elsewhere(
          'A bond future is the clean price, plus accrued interest and financing, less coupons and the interest accrued at expiry. Bond options are priced by Black-76.',
        ),
        chosen(
          "The circular's option formula leaves out the foreign interest rate. The simulator uses S·e^(−rf·T) for S, so that options agree with futures. T is calendar days over 365. Volatility has a smile around the figures in the table.",
        ),
      ],
      table: productRows({ 'Volatility at the money, % a year': 'impliedVolatilityPercent' }),
      notSimulated: 'MIFOR and LIBOR. Each currency has one synthetic interest rate.',
    },
    {
      id: 'gold-daily-price',
      title: 'Daily settlement price of gold',
      statements: [
        iibx(
          'Annexure 3, tiers 1 to 3',
          'It is the weighted average of the last 30 minutes if they had {settlement.goldTrades} trades; else of that many last trades; else of the whole day, given {settlement.goldDayTrades} trades.',
        ),
        iibx(
          'Annexure 3, tiers 4 to 6',
          "Failing those, it lies on a line through the months that did trade, or through spot and the only one. If none traded, yesterday's price moves by spot's percentage. Last of all the exchange sets it.",
        ),
        chosen('The line runs by days to expiry, with spot at day 0.'),
      ],
    },
    {
      id: 'final-price',
      title: 'Final settlement and exercise',
      statements: [
        master(
          SPECIFICATIONS,
          'Rupee pairs settle in cash at the reference rate of the day of expiry. Every option in the money is exercised, and assigned at random.',
        ),
        sebi(
          'Annexure 1, paragraph 12',
          "A bond settles at its average on NDS-OM in the last two hours, or with fewer than {settlement.ndsOmTrades} trades at FIMMDA's price. A notional bond settles at its price for the basket's average yield.",
        ),
        miborSheet(
          'Final Settlement Rate',
          "MIBOR settles at the month's simple average, in which a rate also counts for the holidays and weekends after it.",
        ),
        iibx('Final Settlement Price', 'Gold settles at the closing spot price of the day of expiry.'),
        elsewhere("T-bill futures settle at the yield of that day's auction."),
        chosen(
          "A cross pair settles at the ratio of the two rupee reference rates, and its profits convert to rupees at each day's reference rate. MIBOR's average is rounded to four decimals, halves up. Where no fixing has been set or imported, the market's level stands in.",
        ),
      ],
      notSimulated:
        'Live feeds from RBI, FBIL, NDS-OM, FIMMDA and Bloomberg. Their figures are simulated, entered or imported.',
    },
    {
      id: 'payments',
      title: 'Obligations and payments',
      refusals: ['NOT_SETTLED'],
      statements: [
        master(
          SPECIFICATIONS,
          'Mark-to-market and premium are paid on T+1. The final settlement of currencies is on T+2, and of interest rate products on T+1.',
        ),
        iibx(
          'MTM Settlement',
          "Gold's pay-in is at 15:00 on T+1 and its pay-out at 18:00, in US dollars. A loss stays blocked until it is paid.",
        ),
        chosen(
          "BSE's payments are made at 08:30. A day's settlement is provisional from the close and final at midnight. Each obligation is rounded once, and any remainder goes to the clearing house, so that a contract's obligations sum to zero.",
        ),
      ],
    },
    {
      id: 'charges',
      title: 'Transaction charges',
      statements: [
        master(
          '1.10 Transaction Charges',
          "Both sides pay. Currency futures pay by slabs of the month's turnover, currency options Rs {charges.optionsPerCrore} a crore of premium, and interest rate products Rs {charges.interestRatePerCrore} a crore.",
        ),
        chosen(
          "The circular gives the interest rate charge for 2018 only, and it is used for every year. A month's charges are paid on the first business day of the next.",
        ),
      ],
      table: [
        ["Month's futures turnover from, Rs crore", 'Rs a crore'],
        ...FIGURES.charges.futuresSlabs.map((_, at) =>
          ['fromCrore', 'rupeesPerCrore'].map((key) => `{charges.futuresSlabs.${at}.${key}}`),
        ),
      ],
      notSimulated: "Brokerage, taxes, stamp duty, SEBI's fees and IIBX's charges.",
    },
  ],
};
