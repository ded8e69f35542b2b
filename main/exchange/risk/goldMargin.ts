import { initialPercent, varPercent } from '#shared/rulebook/goldMargins';
import { sumOf } from '#shared/units/counts';
import { displayLots, displayMoney, Money, NO_MONEY } from '#shared/units/money';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Underlying } from '../listing/underlying';
import type { Account } from '../membership/account';
import type { PositionFigures } from '../membership/position';
import { pairMonths } from './calendarSpreads';
import type { MarginAccount } from './marginAccount';
import { marginFrom, NO_MARGIN, type Margin, type PortfolioMargin } from './marginParts';
import { markedLotValue } from './valuation';

const HUNDREDTH = new Money('0.01');

/** Most of the parts are usually nothing, and this runs for every client on every trade. */
const share = (value: Money, percent: number): Money =>
  percent === 0 || value.isZero() ? NO_MONEY : value.times(percent).times(HUNDREDTH);

/** What a client's lots are worth, sorted by how they are margined. */
function valuesOf({ gold }: Exchange, account: Account, netLots: ReadonlyMap<Contract, number>) {
  const months = [...netLots]
    .filter(([contract, lots]) => lots !== 0 && !contract.series.expired)
    .map(([contract, lots]) => {
      const held = Math.abs(lots);
      const { matched, receiptsIn } = gold.deliveries.claimOn(account, contract);
      // Lots matched for delivery lose the spread benefit.
      const pairable = Math.sign(lots) * Math.max(0, held - matched);
      return { contract, lots, held, pairable, paidIn: Math.min(held, receiptsIn) };
    });
  const pairs = pairMonths(
    new Map(months.map(({ contract, pairable }) => [contract.series.month, pairable])),
  );
  const values = { long: NO_MONEY, short: NO_MONEY, spread: NO_MONEY, paidIn: NO_MONEY };
  for (const { contract, lots, held, paidIn } of months) {
    const { month } = contract.series;
    const inSpreads = sumOf(pairs, (pair) => (pair.near === month || pair.far === month ? pair.lots : 0));
    const lotValue = markedLotValue(contract);
    const add = (key: keyof typeof values, count: number): void => {
      if (count > 0) values[key] = values[key].plus(lotValue.times(count));
    };
    add(lots > 0 ? 'long' : 'short', held);
    add('spread', inSpreads);
    add('paidIn', paidIn);
  }
  return { ...values, gross: values.long.plus(values.short), months };
}

/** The margins that follow from a client's net lots in each month, at the months' last prices. */
export function marginOnLots(
  exchange: Exchange,
  account: Account,
  underlying: Underlying,
  netLots: ReadonlyMap<Contract, number>,
) {
  const { rules, gold } = exchange;
  const values = valuesOf(exchange, account, netLots);
  const { gross, spread, paidIn } = values;
  const percent = initialPercent(rules, underlying.sigma);
  const { additionalPercent, specialLongPercent, specialShortPercent } = gold.imposed;
  const outright = share(gross.minus(spread).minus(paidIn), percent);
  const onSpreads = share(share(spread, rules.goldMargin.spreadPercent), percent);
  const additional = share(gross.minus(spread), additionalPercent);
  const special = share(values.long, specialLongPercent).plus(share(values.short, specialShortPercent));
  const parts = {
    initial: outright.plus(onSpreads),
    extremeLoss: share(gross.minus(paidIn), underlying.figures.extremeLossPercent),
    additional: additional.plus(special),
  };
  return { parts, values, percent, outright, onSpreads, additional, special };
}

/** What today's closing trades have made, from the average prices of the day's longs and shorts. */
function crystallisedTicks(position: PositionFigures): Money {
  const { openingLots, carriedTicks, boughtLots, boughtTicks, soldLots, soldTicks } = position;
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
  const netLots = new Map(positions.map((position) => [position.contract, position.netLots]));
  const sums = marginOnLots(exchange, account, underlying, netLots);
  const crystallised = positions.reduce((sum, position) => sum.plus(crystallisedTicks(position)), NO_MONEY);
  const concentration = exchange.gold.concentration.onClient(account);
  const margin = marginFrom({
    ...sums.parts,
    losses: crystallised.isNeg() ? underlying.valueOfTicks(crystallised).neg() : undefined,
    concentration: concentration && new Money(concentration.amount),
  });

  function explain() {
    const { sigmas, riskDays, spreadPercent } = exchange.rules.goldMargin;
    const { marginFloorPercent, extremeLossPercent } = underlying.figures;
    const { sigma, spec } = underlying;
    const { values, percent } = sums;
    const rate = (label: string, value: number) => ({ label, value: `${value.toFixed(4)}%` });
    const line = (label: string, amount: Money) => ({ label, value: displayMoney(amount, 'USD') });
    const lineIfAny = (label: string, amount: Money) => (amount.isZero() ? [] : [line(label, amount)]);
    const working = [
      ...values.months.map(({ contract, lots, held }) =>
        line(
          `${contract.symbol}: ${lots > 0 ? 'long' : 'short'} ${displayLots(held)} × ${spec.multiplier} oz × ${contract.priceText(contract.mark)}`,
          markedLotValue(contract).times(held),
        ),
      ),
      rate(`VaR: e^(${sigmas} × σ) − 1, with σ ${(100 * sigma).toFixed(4)}%`, varPercent(sigma, sigmas)),
      rate(`Initial margin rate: VaR × √${riskDays}, at least ${marginFloorPercent}%`, percent),
      ...lineIfAny('Value exempt through early pay-in of receipts', values.paidIn),
      line('Initial margin on outright lots', sums.outright),
      ...lineIfAny(`Initial margin on spread legs, at ${spreadPercent}% of the rate`, sums.onSpreads),
      line(`Extreme loss, ${extremeLossPercent}% of value`, margin.extremeLoss),
      ...lineIfAny(
        `Additional margin, ${exchange.gold.imposed.additionalPercent}% outside spreads`,
        sums.additional,
      ),
      ...lineIfAny('Special margin', sums.special),
      ...lineIfAny(`Concentration: ${concentration?.working}`, margin.concentration),
      ...lineIfAny("Losses crystallised by today's closing trades", margin.losses),
      line('Total', margin.total),
    ];
    return { working, scenarios: [] };
  }
  return { margin, explain };
}

/** What IIBX charges a member itself, beyond its clients' margins. */
export function memberGoldMargin({ gold }: Exchange, { member }: MarginAccount): Margin {
  const charge = gold.concentration.onMember(member);
  return charge ? marginFrom({ concentration: new Money(charge.amount) }) : NO_MARGIN;
}
