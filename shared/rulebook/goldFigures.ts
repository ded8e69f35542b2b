import { circular, simulator } from './figure';

const slab = (whose: string, abovePercent: number, marginPercent: number) => ({
  abovePercent: circular(abovePercent, `${whose} concentration slab starts above this % of open interest`),
  marginPercent: circular(marginPercent, `${whose} concentration margin above ${abovePercent}%, % of value`),
});

/** IIBX's figures for delivery, collateral, concentration and default. */
export const GOLD_FIGURES = {
  ounces: {
    purity995: circular(31.99, 'Troy ounces paid for in a kilogram of 995 fineness'),
    purity999: circular(32.12, 'Troy ounces paid for in a kilogram of 999 fineness'),
    purity9999: circular(32.148, 'Troy ounces paid for in a kilogram of 999.9 fineness'),
  },
  concentration: {
    client: [
      slab('Client', 5, 1),
      slab('Client', 10, 1.5),
      slab('Client', 15, 2.5),
      slab('Client', 20, 3.5),
      slab('Client', 25, 4),
    ],
    member: [slab('Member', 20, 1), slab('Member', 25, 2), slab('Member', 30, 3)],
  },
  collateral: {
    haircutPercent: circular(20, 'Haircut on depository receipts, %'),
    cashPercent: circular(50, 'Least share of cash and its equivalents in liquid assets, %'),
    bankLimit: simulator(10_000_000, "IIBX's exposure to one bank, USD"),
  },
  delivery: {
    marginFloorPercent: circular(20, 'Least delivery margin, % of value'),
    marginBasePercent: circular(3, 'Delivery margin before its VaR, % of value'),
    varDays: circular(5, "Days covered by the delivery margin's VaR"),
    varSigmas: simulator(2.33, "The delivery margin's 99% VaR, in daily sigmas"),
    counterpartyDefaultPercent: simulator(0, 'Chance that a simulated counterparty fails to pay in, %'),
  },
  penalty: {
    guaranteeFundPercent: circular(1, 'Delivery penalty to the Settlement Guarantee Fund, %'),
    awarenessPercent: circular(0.75, 'Delivery penalty to awareness programmes, %'),
    administrationPercent: circular(0.25, 'Delivery penalty kept by IIBX, %'),
    counterpartyPercent: circular(1, 'Delivery penalty to the other side, %'),
  },
  shortfall: {
    penaltyPercent: simulator(0.07, 'Penalty on an unpaid pay-in, % a day'),
    squareOffDays: simulator(2, 'Square-off mode starts at this many missed pay-ins in a row'),
    graceDays: circular(3, 'Default handling starts when a shortfall outlasts this many days'),
    callMinutes: simulator(15, 'Minutes for which an auction or a voluntary tear-up takes offers'),
    priceLimitPercent: simulator(9, 'The daily price limit on which tear-up compensation is based, %'),
    voluntaryLimits: circular(2, 'Compensation for a voluntary tear-up, in daily price limits'),
    partialLimits: circular(3, 'Compensation for a partial tear-up, in daily price limits'),
    tearUpPenaltyPercent: circular(5, 'Penalty on a tear-up, % of value'),
  },
};
