import { yearsIn } from '#shared/pricing/carry';
import { optionPrice } from '#shared/pricing/options';
import { payoffShape, zeroCrossings, type PayoffLeg } from '#shared/pricing/payoff';
import { Refusal } from '#shared/protocol/refusal';
import type { Handlers, RequestOf } from '#shared/protocol/requests';
import type { PAYOFF_REQUESTS, PayoffView } from '#shared/protocol/requests/payoff';
import { sumOf } from '#shared/units/counts';
import { moneyText } from '#shared/units/money';
import { priceNumber, tickSize, type Ticks } from '#shared/units/price';
import { formatDate, type Day } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { forwardOf, optionInputs } from '../listing/theoretical';
import { sideOf } from '../matching/order';
import { checkNotExpired, readPrice } from '../orders/checks';

const SAMPLES = 80;
/** The curve reaches at least this share of the price beyond the strikes and break-evens. */
const LEAST_MARGIN = 0.01;
/** A break-even further than this share of the price is listed, but does not stretch the curve. */
const FURTHEST_SHOWN = 0.1;

type Leg = PayoffLeg & { readonly contract: Contract };

function readLegs({ listing }: Exchange, request: RequestOf<'query.payoff'>): Leg[] {
  return request.legs.map(({ side, lots, ...leg }) => {
    const contract = listing.require(leg.contract);
    if (contract.isStrategy())
      throw new Refusal('INVALID_COMMAND', 'A leg must be a future or an option.', 'legs');
    checkNotExpired(contract);
    const option = contract.optionType && { type: contract.optionType, strike: contract.strike };
    return { contract, option, lots: sideOf(side) * lots, price: readPrice(contract, leg.price, 'price') };
  });
}

/** A leg's model value in ticks on `day`, if its future has moved by `shift`. Its volatility stays as it is. */
function valuer(exchange: Exchange, contract: Contract): (shift: number, day: Day) => number {
  const forward = forwardOf(exchange, contract.series);
  const tick = tickSize(contract.underlying.scale);
  if (contract.kind === 'future') return (shift) => (forward + shift) / tick;
  const inputs = optionInputs(exchange, contract, forward);
  return (shift, day) => {
    const years = yearsIn(contract.series.expiry - day);
    const spot = Math.max(tick, forward + shift);
    return optionPrice({ ...inputs, spot, foreignRate: inputs.rate, years }) / tick;
  };
}

/** Even steps across every price of interest, with the strikes among them so that corners stay sharp. */
function samplePrices(forward: Ticks, strikes: Ticks[], breakEvens: Ticks[]): Ticks[] {
  const near = breakEvens.filter((price) => Math.abs(price - forward) < forward * FURTHEST_SHOWN);
  const wanted = [forward, ...strikes, ...near];
  const [low, high] = [Math.min(...wanted), Math.max(...wanted)];
  const margin = Math.max((high - low) / 2, forward * LEAST_MARGIN);
  const step = (high - low + 2 * margin) / SAMPLES;
  const even = Array.from({ length: SAMPLES + 1 }, (_, i) =>
    Math.max(1, Math.round(low - margin + i * step)),
  );
  return [...new Set([...even, ...strikes])].sort((a, b) => a - b);
}

function payoffView(exchange: Exchange, legs: Leg[]): PayoffView {
  const { series, underlying } = legs
    .map(({ contract }) => contract)
    .reduce((a, b) => (b.series.expiry < a.series.expiry ? b : a));
  if (legs.some(({ contract }) => contract.underlying !== underlying)) {
    throw new Refusal('INVALID_COMMAND', 'A payoff needs every leg to be on one underlying.', 'legs');
  }
  const { scale, spec } = underlying;
  const forward = forwardOf(exchange, series);
  const valued = legs.map((leg) => ({ ...leg, valueAt: valuer(exchange, leg.contract) }));
  const profitOn = (day: Day, price: Ticks): number =>
    sumOf(valued, (leg) => leg.lots * (leg.valueAt(priceNumber(price, scale) - forward, day) - leg.price));
  const amount = (tickLots: number) =>
    Math.round(tickLots * tickSize(scale) * spec.multiplier * 100) / 100 + 0;
  const bound = (tickLots: number) =>
    Number.isFinite(tickLots) ? moneyText(underlying.valueOfTicks(tickLots)) : null;

  const shape = legs.every(({ contract }) => contract.series === series) ? payoffShape(legs) : undefined;
  const strikes = legs.flatMap(({ option }) => option?.strike ?? []);
  const prices = samplePrices(forward / tickSize(scale), strikes, shape?.breakEvens ?? []);
  // Rounded first, so that the flat line of a calendar spread at no profit is not crossed by noise.
  const breakEvens =
    shape?.breakEvens ?? zeroCrossings(prices, (price) => amount(profitOn(series.expiry, price)));
  return {
    currency: spec.quoteCurrency,
    expiry: formatDate(series.expiry),
    forward: forward.toFixed(scale.decimals),
    curve: prices.map((price) => ({
      price: priceNumber(price, scale),
      today: amount(profitOn(exchange.clock.today, price)),
      atExpiry: amount(profitOn(series.expiry, price)),
    })),
    breakEvens: breakEvens.map((price) => priceNumber(price, scale).toFixed(scale.decimals)),
    bounds: shape ? { best: bound(shape.best), worst: bound(shape.worst) } : null,
  };
}

export const PAYOFF_HANDLERS: Handlers<typeof PAYOFF_REQUESTS, Exchange> = {
  'query.payoff': (exchange, request) => payoffView(exchange, readLegs(exchange, request)),
};
