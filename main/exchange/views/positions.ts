import type { PositionView } from '#shared/protocol/views/trading';
import { Money, moneyText, NO_MONEY, roundMoney } from '#shared/units/money';
import { formatAverage } from '#shared/units/price';
import type { Exchange } from '../exchange';
import type { Position } from '../membership/position';
import { dayProfitOf } from '../risk/valuation';

export function positionView(exchange: Exchange, position: Position): PositionView {
  const { contract, netLots, costTicks, costLots, boughtLots, soldLots } = position;
  const { underlying, mark } = contract;
  const average = (ticks: number, lots: number) =>
    lots > 0 ? formatAverage(ticks, lots, underlying.scale) : null;
  const cost = netLots === 0 ? NO_MONEY : new Money(costTicks).times(netLots).div(costLots);
  const unrealised = roundMoney(underlying.valueOfTicks(cost.neg().plus(netLots * mark)));
  // The total is exact, so taking one part from it keeps the two adding up whatever the average's rounding.
  const total = underlying.valueOfTicks(position.cashTicks + netLots * mark);
  return {
    contract: contract.symbol,
    netLots,
    averagePrice: average(costTicks, costLots) ?? contract.priceText(0),
    realised: moneyText(total.minus(unrealised)),
    unrealised: moneyText(unrealised),
    client: position.account.code,
    currency: underlying.spec.quoteCurrency,
    mark: contract.priceText(mark),
    openingLots: position.openingLots,
    boughtLots,
    buyAverage: average(position.boughtTicks, boughtLots),
    soldLots,
    sellAverage: average(position.soldTicks, soldLots),
    dayProfit: moneyText(dayProfitOf(exchange, position)),
    settlementCurrency: underlying.venue.currency,
  };
}
