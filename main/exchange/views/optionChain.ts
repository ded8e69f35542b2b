import { impliedVolatility } from '#shared/pricing/options';
import type { OptionChainView } from '#shared/protocol/views/contracts';
import { priceNumber } from '#shared/units/price';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Series } from '../listing/series';
import { forwardOf, greeksOf, optionInputs, theoreticalOf } from '../listing/theoretical';
import { BUY, SELL } from '../matching/order';
import { spotText } from './contracts';
import { quoteView } from './quotes';

/** From the middle of the quote, else from today's last trade. */
export function impliedVolatilityPercent(
  exchange: Exchange,
  option: Contract,
  forward: number,
): number | null {
  const bid = option.book.best(BUY)?.price;
  const ask = option.book.best(SELL)?.price;
  const price = bid !== undefined && ask !== undefined ? (bid + ask) / 2 : option.stats.last?.price;
  if (price === undefined) return null;
  const volatility = impliedVolatility(
    optionInputs(exchange, option, forward),
    priceNumber(price, option.underlying.scale),
  );
  return volatility === undefined ? null : Math.round(volatility * 10_000) / 100;
}

export function optionChainView(exchange: Exchange, series: Series): OptionChainView {
  const { underlying } = series;
  const { scale } = underlying;
  const forward = forwardOf(exchange, series);
  const side = (option: Contract) => ({
    quote: quoteView(option),
    theoretical: theoreticalOf(exchange, option, forward).toFixed(scale.decimals),
    impliedVolatilityPercent: impliedVolatilityPercent(exchange, option, forward),
    greeks: greeksOf(exchange, option, forward),
  });
  const strikes = [...series.strikes].sort(([a], [b]) => a - b);
  const distance = (strike: number): number => Math.abs(priceNumber(strike, scale) - forward);
  const atTheMoney = strikes.reduce(
    (best, [strike]) => (distance(strike) < distance(best) ? strike : best),
    0,
  );
  return {
    spot: spotText(underlying),
    forward: forward.toFixed(scale.decimals),
    daysToExpiry: series.expiry - exchange.clock.today,
    atTheMoney: underlying.priceText(atTheMoney),
    rows: strikes.flatMap(([strike, { call, put, straddle, paired }]) => {
      if (!call || !put) return [];
      return {
        strike: underlying.priceText(strike),
        call: side(call),
        put: side(put),
        straddle: straddle ? quoteView(straddle) : null,
        paired: paired ? quoteView(paired) : null,
      };
    }),
  };
}
