import { Money, roundMoney } from '#shared/units/money';
import { priceDecimal } from '#shared/units/price';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Underlying } from '../listing/underlying';
import type { PositionFigures } from '../membership/position';

const ONE = new Money(1);

/** Settlement currency for one unit of an underlying's quote currency, at the level that margins now use. */
export function conversionRate({ underlyings }: Exchange, { family, spec }: Underlying): Money {
  if (family !== 'cross') return ONE;
  const rate = new Money(underlyings.require(`${spec.quoteCurrency}INR`).riskLevel.toFixed(4));
  return spec.quoteCurrency === 'JPY' ? rate.div(100) : rate;
}

/** What one lot of a future is worth at its mark, in the quote currency. */
export const markedLotValue = ({ underlying, mark }: Contract): Money =>
  underlying.lotValue(priceDecimal(mark, underlying.scale));

/** Since the last settlement, in the settlement currency. */
export function dayProfitOf(exchange: Exchange, position: PositionFigures): Money {
  const { underlying, mark } = position.contract;
  return roundMoney(
    underlying.valueOfTicks(position.dayProfitTicks(mark)).times(conversionRate(exchange, underlying)),
  );
}
