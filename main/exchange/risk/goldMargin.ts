import { Refusal } from '#shared/protocol/refusal';
import { displayMoney, Money, NO_MONEY, percentOf } from '#shared/units/money';
import type { Exchange } from '../exchange';
import type { Underlying } from '../listing/underlying';
import type { Order } from '../matching/order';
import type { Account } from '../membership/account';
import type { PositionFigures } from '../membership/position';
import { pairMonths } from './calendarSpreads';
import { standingOf } from './margin';
import type { MarginAccount } from './marginAccount';
import { marginFrom, NO_MARGIN, type Margin, type PortfolioMargin } from './marginParts';
import { marginAfter } from './marginPreview';
import { markedLotValue } from './valuation';

/** The higher of the floor and the VaR scaled to the margin period of risk. */
export function goldInitialPercent(
  { rules: { goldMargin } }: Exchange,
  { sigma, figures }: Underlying,
): number {
  return Math.max(
    figures.marginFloorPercent,
    100 * Math.expm1(goldMargin.sigmas * sigma) * Math.sqrt(goldMargin.riskDays),
  );
}

/** What today's closing trades have lost, against the average cost of the lots that they closed. */
function crystallisedProfitTicks({
  openingLots,
  carriedTicks,
  boughtLots,
  boughtTicks,
  soldLots,
  soldTicks,
}: PositionFigures): Money {
  const longLots = boughtLots + Math.max(0, openingLots);
  const shortLots = soldLots + Math.max(0, -openingLots);
  const closed = Math.min(longLots, shortLots);
  if (closed === 0) return NO_MONEY;
  const buyAverage = new Money(boughtTicks + Math.max(0, carriedTicks)).div(longLots);
  return new Money(soldTicks + Math.max(0, -carriedTicks)).div(shortLots).minus(buyAverage).times(closed);
}

/** IIBX's margin on one client's gold futures. */
export function goldMargin(
  exchange: Exchange,
  account: Account,
  underlying: Underlying,
  positions: readonly PositionFigures[],
): PortfolioMargin {
  const open = positions.filter(({ netLots, contract }) => netLots !== 0 && !contract.series.expired);
  const pairs = pairMonths(new Map(open.map(({ contract, netLots }) => [contract.series.month, netLots])));
  const percent = goldInitialPercent(exchange, underlying);
  let gross = NO_MONEY;
  let inSpreads = NO_MONEY;
  for (const { contract, netLots } of open) {
    const { month } = contract.series;
    const spreadLots = pairs.reduce(
      (sum, { near, far, lots }) => sum + (near === month || far === month ? lots : 0),
      0,
    );
    gross = gross.plus(markedLotValue(contract).times(Math.abs(netLots)));
    inSpreads = inSpreads.plus(markedLotValue(contract).times(spreadLots));
  }
  const charged = gross.minus(inSpreads).plus(percentOf(inSpreads, exchange.rules.goldMargin.spreadPercent));
  const crystallised = positions.reduce(
    (sum, position) => sum.plus(crystallisedProfitTicks(position)),
    NO_MONEY,
  );
  const margin = marginFrom({
    initial: percentOf(charged, percent),
    extremeLoss: percentOf(gross, underlying.figures.extremeLossPercent),
    losses: Money.max(0, underlying.valueOfTicks(crystallised).neg()),
  });
  const line = (label: string, amount: Money) => ({ label, value: displayMoney(amount, 'USD') });
  return {
    margin,
    explain: () => ({
      working: [
        line(`Initial margin at ${percent.toFixed(4)}%`, margin.initial),
        line('Extreme loss', margin.extremeLoss),
        line('Crystallised losses', margin.losses),
        line(`Total for ${account.code}`, margin.total),
      ],
      scenarios: [],
    }),
  };
}

/** What IIBX charges a member itself, beyond its clients' margins. */
export const memberGoldMargin: (exchange: Exchange, account: MarginAccount) => Margin = () => NO_MARGIN;

/** Refuses orders that would take a member, or its clearing member, past its collateral. */
export function checkGoldMargin(exchange: Exchange, orders: readonly Order[], replaces?: Order): void {
  const [first] = orders;
  if (!first) return;
  const { account } = first;
  const all = [
    ...account.member.liveOrders().filter((order) => order !== replaces && order.account === account),
    ...orders,
  ];
  const fills = all
    .filter(({ contract }) => contract.underlying === first.contract.underlying)
    .map((order) => ({ order, price: order.contract.base }));
  const added = marginAfter(exchange, account, fills).total.minus(marginAfter(exchange, account, []).total);
  const { margin, collateral } = standingOf(exchange, account.member.margin.USD);
  if (added.lte(0) || margin.total.plus(added).lte(collateral)) return;
  const needed = displayMoney(margin.total.plus(added), 'USD');
  throw new Refusal(
    'MARGIN_SHORT',
    `With open orders this needs ${needed} of margin, against collateral of ${displayMoney(collateral, 'USD')}.`,
  );
}
