import { notionalBondValue } from '#shared/pricing/bonds';
import type { Family } from '#shared/protocol/fields';
import { CROSS_RATIOS } from '#shared/rulebook/underlyings';
import { Money, NO_MONEY, sumMoney } from '#shared/units/money';
import { priceDecimal } from '#shared/units/price';
import { displayDate, displayMonth, lastDayOf } from '#shared/units/time';
import { expectDefined } from '../collections';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Series } from '../listing/series';
import { miborFixings } from '../listing/theoretical';
import { basketYield, bondPrice, PUBLISHED_DECIMALS } from './outsideSources';
import { decimalText, type FinalPrice } from './settlementPrice';

/** Names the fixing, and says so where none was given and the market's level stands in. */
function describeFixing({ underlying, expiry }: Series, name: string): string {
  const fixing = underlying.fixingOn(expiry);
  return underlying.fixings.has(expiry)
    ? `The ${name} of ${displayDate(expiry)} is ${fixing}`
    : `No ${name} was set for ${displayDate(expiry)}, so it is the market's last level, ${fixing}`;
}

const BASES: Record<Family, (series: Series, exchange: Exchange) => FinalPrice> = {
  currency: (series) => ({
    price: new Money(series.underlying.fixingOn(series.expiry)),
    method: 'referenceRate',
    working: `${describeFixing(series, 'reference rate')}.`,
  }),

  cross: ({ underlying: { symbol, scale }, expiry }, { underlyings }) => {
    const { over, under, times } = expectDefined(CROSS_RATIOS[symbol], `the rupee pairs of ${symbol}`);
    const top = underlyings.require(over).fixingOn(expiry);
    const bottom = underlyings.require(under).fixingOn(expiry);
    const price = new Money(top).times(times).div(bottom).toDecimalPlaces(scale.decimals);
    const ratio = `${over} ${top} ÷ ${under} ${bottom}${times === 1 ? '' : ` × ${times}`}`;
    return { price, method: 'crossRate', working: `${ratio} = ${decimalText(price, scale)}.` };
  },

  bond: ({ underlying, expiry }, { rules }) => {
    const { clean, fromTrades, working } = bondPrice(underlying, expiry, rules.settlement.ndsOmTrades);
    return { price: clean, method: fromTrades ? 'ndsOmAverage' : 'fimmdaPrice', working: `${working}.` };
  },

  basket: ({ underlying, expiry }, exchange) => {
    const { couponPercent, years } = expectDefined(
      underlying.spec.basket,
      `the terms of ${underlying.symbol}`,
    );
    const { percent, working } = basketYield(exchange, underlying, expiry);
    const { clean } = notionalBondValue(couponPercent, years, percent.toNumber());
    return {
      price: new Money(clean).toDecimalPlaces(PUBLISHED_DECIMALS),
      method: 'basketYield',
      working: `${working}. At that yield a ${years}-year ${couponPercent}% bond is worth ${clean.toFixed(6)}.`,
    };
  },

  mibor: (series) => {
    const rates = miborFixings(series, lastDayOf(series.month));
    const total = sumMoney(rates);
    return {
      price: total.div(rates.length).toDecimalPlaces(PUBLISHED_DECIMALS),
      method: 'miborAverage',
      working:
        `The rates of the ${rates.length} calendar days of ${displayMonth(series.month)} add up to ` +
        `${total.toFixed()}. A day without a fixing takes the latest earlier one.`,
    };
  },

  tbill: (series) => ({
    price: new Money(100).minus(series.underlying.fixingOn(series.expiry)),
    method: 'auctionYield',
    working: `${describeFixing(series, 'auction yield')}. The price is 100 less the yield.`,
  }),

  gold: (series) => ({
    price: new Money(series.underlying.fixingOn(series.expiry)).toDecimalPlaces(
      series.underlying.scale.decimals,
    ),
    method: 'closingSpot',
    working: `${describeFixing(series, 'closing spot price')}.`,
  }),
};

/** The price at which an expiring series' future settles, and its options are exercised. */
export const finalPrice = (exchange: Exchange, series: Series): FinalPrice =>
  BASES[series.underlying.family](series, exchange);

export function intrinsicValue(
  { strike, optionType, underlying: { scale } }: Contract,
  final: Money,
): FinalPrice {
  const gain = final.minus(priceDecimal(strike, scale)).times(optionType === 'call' ? 1 : -1);
  const outcome = gain.gt(0) ? 'in the money, and exercised' : 'not in the money, and lapses';
  return {
    price: gain.gt(0) ? gain : NO_MONEY,
    method: 'intrinsic',
    working: `At the final price of ${decimalText(final, scale)} it is ${outcome}.`,
  };
}
