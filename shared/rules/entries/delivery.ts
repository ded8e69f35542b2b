import { chosen, iibx, type Topic } from '../rule';

export const DELIVERY: Topic = {
  title: 'Gold delivery and default',
  rules: [
    {
      id: 'delivery-intentions',
      title: 'Delivery intentions and matching',
      refusals: ['POSITION_BLOCKED', 'DELIVERY_QUANTITY', 'OUT_OF_TIME', 'NOT_ELIGIBLE', 'MARGIN_SHORT'],
      statements: [
        iibx(
          'Delivery Intention Submission',
          'An intention to give or take delivery must be in before trading starts two trading days before expiry. It may not exceed the position, and blocks that many lots.',
        ),
        iibx(
          'Delivery Intention Matching',
          'That day, intentions match by premium or discount and then by time, within one purity, location and type of bar. What is left unmatched is freed at the close, and settles in cash.',
        ),
        iibx(
          'BDR and Funds Pay-in for Delivery',
          'Members, non-residents and qualified suppliers may give or take delivery. Qualified jewellers and special category banks may take it. Other residents may do neither.',
        ),
        iibx(
          'Delivery Period Margin',
          'From the moment of the intention, margin is {gold.delivery.marginBasePercent}% plus the 99% VaR of {gold.delivery.varDays} days, and at least {gold.delivery.marginFloorPercent}%.',
        ),
        chosen('That VaR is {gold.delivery.varSigmas} daily sigmas. FPIs count as non-residents.'),
      ],
    },
    {
      id: 'delivery-settlement',
      title: 'Pay-in, pay-out and the value of a delivery',
      refusals: ['DELIVERY_QUANTITY', 'OUT_OF_TIME'],
      statements: [
        iibx(
          'BDR and Funds Pay-in and Pay-out',
          'On the day after expiry, depository receipts are due by 13:00 and funds by 15:00, and both are paid out from 18:00. Paying in early releases margin.',
        ),
        iibx(
          'Quality Specifications; Delivery Settlement Rate',
          'A kilogram is paid for at the final price plus the premium, times the ounces for its purity.',
        ),
      ],
      table: [
        ['Purity', 'Troy ounces'],
        ['995', '{gold.ounces.purity995}'],
        ['999', '{gold.ounces.purity999}'],
        ['999.9', '{gold.ounces.purity9999}'],
      ],
      notSimulated:
        'Vaults, refiners, bar lists and differences in weight, import formalities, and charges for storage, insurance and transport.',
    },
    {
      id: 'delivery-default',
      title: 'Failing to deliver',
      statements: [
        iibx(
          'Handling of Delivery Shortage',
          'What a defaulter did pay in goes to its earliest matches, so a shortage falls on the latest.',
        ),
        iibx(
          'Penalty for Delivery Default',
          'The defaulter pays a share of the final price: {gold.penalty.guaranteeFundPercent}% to the Settlement Guarantee Fund, {gold.penalty.awarenessPercent}% to awareness programmes, {gold.penalty.administrationPercent}% to IIBX and {gold.penalty.counterpartyPercent}% to the other side. If both default, that last share goes to the Fund.',
        ),
        iibx(
          'Penalty for Delivery Default',
          'The other side also gets the replacement cost: how far spot stood against it on the pay-out day or the next, whichever is worse.',
        ),
        chosen('A simulated counterparty fails {gold.delivery.counterpartyDefaultPercent}% of the time.'),
      ],
    },
    {
      id: 'pay-in-default',
      title: 'A missed pay-in, square-off mode and default',
      refusals: ['SQUARE_OFF_MODE', 'NOT_ELIGIBLE'],
      cancellations: ['SQUARE_OFF_MODE'],
      statements: [
        iibx(
          'MTM Settlement',
          'A shortfall is penalised, and repeated ones lead to square-off mode. One that lasts more than {gold.shortfall.graceDays} days in a row is a default.',
        ),
        iibx(
          'Annexure 4',
          'The exchange then tries in turn, recording its reasons: liquidation in the market, an auction, a voluntary tear-up, and a pro rata tear-up. The tear-ups pay compensation of {gold.shortfall.voluntaryLimits} and {gold.shortfall.partialLimits} daily price limits, and a penalty of {gold.shortfall.tearUpPenaltyPercent}%.',
        ),
        chosen(
          'The penalty on a shortfall is {gold.shortfall.penaltyPercent}% a day. After {gold.shortfall.squareOffDays} missed pay-ins in a row, gold orders are cancelled and new ones may only close positions, until the debt is paid.',
        ),
        chosen(
          'The daily price limit for compensation is {gold.shortfall.priceLimitPercent}%. An auction or a voluntary tear-up takes offers for {gold.shortfall.callMinutes} minutes.',
        ),
      ],
      notSimulated: 'Default handling on BSE, for which the circulars give no rules.',
    },
  ],
};
