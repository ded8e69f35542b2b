import { FIGURES } from '../../rulebook/figures';
import { chosen, elsewhere, iibx, master, sebi, SPECIFICATIONS, type Topic } from '../rule';
import { productRows } from './products';

const slabRows = (level: 'client' | 'member', name: string): string[][] =>
  FIGURES.gold.concentration[level].map((_, at) => [
    name,
    ...['abovePercent', 'marginPercent'].map((key) => `{gold.concentration.${level}.${at}.${key}}`),
  ]);

export const MARGINS: Topic = {
  title: 'Margin and collateral',
  rules: [
    {
      id: 'bse-margin',
      title: 'Margin on BSE',
      refusals: ['MARGIN_SHORT'],
      statements: [
        master(
          SPECIFICATIONS,
          'Initial margin is by SPAN. Extreme loss margin is added, on the gross value of futures and the notional value of short currency options.',
        ),
        sebi(
          'Annexure 1, paragraph 15',
          "Initial margin is each client's worst loss over a set of scenarios, and is taken from the clearing member's liquid assets in real time.",
        ),
        elsewhere(
          'The sixteen scenarios move the price by 0, ±1/3, ±2/3 and ±1 scan range, each with volatility up and down {span.volatilityPoints} points, and by ±2 ranges counted at {span.extremeWeightPercent}%. The scan range is {span.scanSigmas} daily sigmas, or the floor if that is higher.',
        ),
        chosen(
          'Sigma is an EWMA with a decay of {span.lambda}. Positions net within a client and an underlying, and never across clients. A bought option can lose no more than its last price. Net option value is taken off; premium payable and losses not yet paid are added.',
        ),
        chosen(
          'The circular bases extreme loss margin for bond options on the marked value of open positions. The simulator charges it as for currency options, on the notional value of shorts.',
        ),
        chosen(
          'BSE charges margin after the trade, so the ticket warns but the exchange accepts. Collateral is cash, and can be withdrawn only as far as margin leaves it free. The two venues share none.',
        ),
      ],
      table: productRows(
        {
          'Scan range floor, %': 'marginFloorPercent',
          'Extreme loss on futures, %': 'extremeLossPercent',
          'On short options, %': 'optionExtremeLossPercent',
        },
        'gold',
      ),
      notSimulated:
        "The clearing corporation's own risk parameter files, and collateral other than cash on BSE.",
    },
    {
      id: 'spread-charge',
      title: 'Calendar spread charge',
      statements: [
        master(
          SPECIFICATIONS,
          'Opposite positions in two months pay a fixed charge in rupees for each spread, by how far apart the months are.',
        ),
        chosen('Months are paired by the smallest gap first, and an option counts by its delta.'),
      ],
      table: productRows({
        '1 month': 'spreadCharges.0',
        '2 months': 'spreadCharges.1',
        '3 months': 'spreadCharges.2',
        '4 or more': 'spreadCharges.3',
      }),
    },
    {
      id: 'gold-margin',
      title: 'Margin on gold',
      refusals: ['MARGIN_SHORT'],
      statements: [
        iibx(
          'Risk Management 1 and 2; Annexure 1',
          'VaR is e^({goldMargin.sigmas} sigma) − 1, where sigma is an EWMA with a decay of {goldMargin.lambda}. Initial margin is VaR × √{goldMargin.riskDays} days, and at least {products.gold.marginFloorPercent}%. Losses that have been realised are blocked too.',
        ),
        iibx(
          'Risk Management 3 and 4',
          'Extreme loss margin is {products.gold.extremeLossPercent}%. The exchange can add a margin on both sides, or a special one on either.',
        ),
        iibx(
          'Risk Management 6',
          'Each leg of a calendar spread pays {goldMargin.spreadPercent}% of its initial margin, no additional margin, and full extreme loss margin. Lots matched for delivery lose the benefit.',
        ),
        iibx(
          'Annexure 2',
          "Concentration margin is worked out at each close and stands for the next day. A client's position is netted across months. A member's is the higher of its clients' longs and shorts.",
        ),
        iibx('Risk Reduction Mode', 'A member may never use more than all of its collateral.'),
        chosen(
          'So an order is refused if, with positions and open orders, it could need more. A concentration slab includes its upper bound, and its rate applies to the whole position.',
        ),
      ],
      table: [
        ['Concentration', 'Above this % of open interest', 'Margin, %'],
        ...slabRows('client', 'Client'),
        ...slabRows('member', 'Member'),
      ],
    },
    {
      id: 'gold-collateral',
      title: 'Collateral on IIBX',
      refusals: ['MARGIN_SHORT', 'NOT_ELIGIBLE'],
      statements: [
        iibx(
          'Collaterals; Annexure 5',
          'Cash, fixed deposits and standby letters of credit count in full, within a limit for each bank. Depository receipts are valued daily, less a haircut of {gold.collateral.haircutPercent}%, and count only as far as cash and its equivalents stay {gold.collateral.cashPercent}% of the total.',
        ),
        chosen(
          'The limit for one bank is USD {gold.collateral.bankLimit}, across all members. Receipts are valued at the last closing spot. A withdrawal must leave enough for margin and open orders.',
        ),
      ],
    },
    {
      id: 'risk-reduction-mode',
      title: 'Risk reduction mode',
      refusals: ['RISK_REDUCTION_MODE'],
      cancellations: ['RISK_REDUCTION_MODE'],
      statements: [
        master(
          '1.8',
          'A member that uses {riskReduction.enterPercent}% of its collateral has all its pending orders cancelled. It may then send only square-up orders, one for each client and contract.',
        ),
        iibx(
          'Risk Reduction Mode',
          'On IIBX the mode starts at the same level, for the member or its clearing member. Only IOC orders are taken, each within the collateral. It ends below {riskReduction.leavePercent}%.',
        ),
        chosen(
          "BSE's circular leaves the level at which the mode ends to the clearing corporation, so IIBX's is used. Its sentence that orders which reduce a position are not accepted is read as a slip for increase. A square-up order may be no larger than the position.",
        ),
        chosen(
          'Warnings come at {riskReduction.firstWarningPercent}% and {riskReduction.secondWarningPercent}%.',
        ),
      ],
    },
  ],
};
