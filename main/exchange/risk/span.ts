import { displayMoney, Money, moneyText, NO_MONEY, percentOf, sumMoney } from '#shared/units/money';
import { priceNumber } from '#shared/units/price';
import { displayMonth, type Month } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Underlying } from '../listing/underlying';
import type { PositionFigures } from '../membership/position';
import { pairMonths, type SpreadPair } from './calendarSpreads';
import { marginFrom, type PortfolioMargin } from './marginParts';
import { optionRisk, scanPercent, SCENARIOS, weightPercentOf } from './scenarios';
import { conversionRate, markedLotValue } from './valuation';

/** A portfolio added up, in its quote currency. */
function sumUp(exchange: Exchange, positions: readonly PositionFigures[], rangePercent: number) {
  const sums = {
    netFutures: NO_MONEY,
    grossFutures: NO_MONEY,
    futuresProfitTicks: 0,
    optionValueTicks: 0,
    premiumTicks: 0,
    shortOptionLots: 0,
    /** Empty where no option is held. */
    optionLosses: [] as number[],
    deltaByMonth: new Map<Month, number>(),
  };
  for (const position of positions) {
    const { contract, netLots } = position;
    if (contract.kind === 'future') sums.futuresProfitTicks += position.dayProfitTicks(contract.mark);
    else sums.premiumTicks += position.boughtTicks - position.soldTicks;
    if (netLots === 0 || contract.series.expired) continue;
    let delta = 1;
    if (contract.kind === 'future') {
      const value = markedLotValue(contract).times(netLots);
      sums.netFutures = sums.netFutures.plus(value);
      sums.grossFutures = sums.grossFutures.plus(value.abs());
    } else {
      const risk = optionRisk(exchange, contract, rangePercent);
      const units = netLots * contract.underlying.spec.multiplier;
      // Scenarios start from the theoretical price, but a bought option cannot lose more than it is marked at.
      const most = netLots > 0 ? priceNumber(contract.mark, contract.underlying.scale) : Infinity;
      sums.optionLosses = risk.losses.map(
        (loss, i) => (sums.optionLosses[i] ?? 0) + Math.min(loss, most) * units,
      );
      sums.optionValueTicks += netLots * contract.mark;
      sums.shortOptionLots += Math.max(0, -netLots);
      delta = risk.delta;
    }
    const { month } = contract.series;
    sums.deltaByMonth.set(month, (sums.deltaByMonth.get(month) ?? 0) + netLots * delta);
  }
  return sums;
}

const chargeFor = ({ figures: { spreadCharges } }: Underlying, { near, far }: SpreadPair): number =>
  spreadCharges[Math.min(far - near, spreadCharges.length) - 1] ?? 0;

const moveText = (thirds: number): string =>
  `${thirds > 0 ? '+' : ''}${thirds % 3 === 0 ? thirds / 3 : `${thirds}/3`}`;

/** BSE's margin on one client's futures and options in one underlying. */
export function spanMargin(
  exchange: Exchange,
  underlying: Underlying,
  positions: readonly PositionFigures[],
): PortfolioMargin {
  const { extremeLossPercent, optionExtremeLossPercent = 0, marginFloorPercent } = underlying.figures;
  const range = scanPercent(exchange, underlying);
  const rate = conversionRate(exchange, underlying);
  const rupeesOf = (ticks: number): Money =>
    ticks === 0 ? NO_MONEY : underlying.valueOfTicks(ticks).times(rate);
  const sums = sumUp(exchange, positions, range.toNumber());

  const gainInOneRange = percentOf(sums.netFutures, range).times(rate);
  const scenarioLosses = (): Money[] =>
    SCENARIOS.map((scenario, i) => {
      const loss = rate.times(sums.optionLosses[i] ?? 0).minus(gainInOneRange.times(scenario.thirds).div(3));
      return percentOf(loss, weightPercentOf(exchange, scenario));
    });
  // Futures alone lose most at one whole range, unless the extreme scenarios have been given over half their weight.
  const isLinear = sums.optionLosses.length === 0 && exchange.rules.span.extremeWeightPercent <= 50;
  const scanRisk = isLinear ? gainInOneRange.abs() : Money.max(0, ...scenarioLosses());
  const optionValue = rupeesOf(sums.optionValueTicks);

  const pairs = pairMonths(sums.deltaByMonth);
  const chargeOn = (pair: SpreadPair): Money => new Money(pair.lots).times(chargeFor(underlying, pair));
  const grossFutures = sums.grossFutures.times(rate);
  const shortOptions =
    sums.shortOptionLots === 0
      ? NO_MONEY
      : underlying
          .lotValue(new Money(underlying.spotAt(underlying.riskLevel).toFixed(4)))
          .times(sums.shortOptionLots)
          .times(rate);
  const futuresLoss = percentOf(grossFutures, extremeLossPercent);
  const optionsLoss = percentOf(shortOptions, optionExtremeLossPercent);

  const margin = marginFrom({
    initial: Money.max(0, scanRisk.minus(optionValue)),
    spread: sumMoney(pairs.map(chargeOn)),
    extremeLoss: futuresLoss.plus(optionsLoss),
    premium: rupeesOf(Math.max(0, sums.premiumTicks)),
    losses: rupeesOf(Math.max(0, -sums.futuresProfitTicks)),
  });

  function explain() {
    const line = (label: string, amount: Money) => ({ label, value: displayMoney(amount, 'INR') });
    const lineIfAny = (label: string, amount: Money) => (amount.isZero() ? [] : [line(label, amount)]);
    const sigmas = `${exchange.rules.span.scanSigmas} × daily sigma ${(underlying.sigma * 100).toFixed(4)}%`;
    const losses = scenarioLosses();
    const worst = losses.findIndex((loss) => loss.eq(Money.max(...losses)));
    return {
      working: [
        {
          label: `Scan range: the higher of ${sigmas} and the ${marginFloorPercent}% floor`,
          value: `${range.toFixed(4)}%`,
        },
        ...(rate.eq(1)
          ? []
          : [{ label: `Rupees for one ${underlying.spec.quoteCurrency}`, value: rate.toFixed() }]),
        line('Scan risk: the worst of the sixteen scenarios', scanRisk),
        ...lineIfAny('Net option value', optionValue),
        line('Initial margin: scan risk less net option value, never below zero', margin.initial),
        ...pairs.map((pair) => {
          const size = `${Number(pair.lots.toFixed(4))} × Rs ${chargeFor(underlying, pair)}`;
          return line(
            `Calendar spread, ${displayMonth(pair.near)} against ${displayMonth(pair.far)}: ${size}`,
            chargeOn(pair),
          );
        }),
        ...lineIfAny(
          `Extreme loss: ${extremeLossPercent}% of gross futures of ${displayMoney(grossFutures, 'INR')}`,
          futuresLoss,
        ),
        ...lineIfAny(
          `Extreme loss: ${optionExtremeLossPercent}% of short options on ${displayMoney(shortOptions, 'INR')}`,
          optionsLoss,
        ),
        ...lineIfAny("Today's net premium payable", margin.premium),
        ...lineIfAny("Today's loss on futures", margin.losses),
        line('Total', margin.total),
      ],
      scenarios: SCENARIOS.map((scenario, i) => ({
        priceMove: moveText(scenario.thirds),
        volatility: (['down', 'none', 'up'] as const)[scenario.volatility + 1] ?? 'none',
        weightPercent: weightPercentOf(exchange, scenario),
        loss: moneyText(losses[i] ?? NO_MONEY),
        worst: i === worst,
      })),
    };
  }

  return { margin, explain };
}
