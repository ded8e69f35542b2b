import type { Family } from '#shared/protocol/fields';
import { Refusal } from '#shared/protocol/refusal';
import type { Handlers } from '#shared/protocol/requests';
import type { PRICE_REQUESTS } from '#shared/protocol/requests/prices';
import { CROSS_RATIOS } from '#shared/rulebook/underlyings';
import type { Ticks } from '#shared/units/price';
import { formatInstant, parseDate, type Day } from '#shared/units/time';
import type { Exchange } from '../exchange';
import { checkNotExpired, readPrice } from '../orders/checks';
import type { Contract } from './contract';
import type { Underlying } from './underlying';

const FIXING_SOURCES: Record<Family, string> = {
  currency: 'Reference rate',
  cross: 'Ratio of the rupee reference rates',
  bond: 'FIMMDA price',
  basket: 'Basket yield',
  tbill: 'Auction yield',
  mibor: 'MIBOR fixing',
  gold: 'Closing spot',
};

const MAX_DAILY_SIGMA = 0.25;
/** Wide enough for any real figure, and narrow enough to catch a price given as a yield or a slipped decimal point. */
const YIELD_RANGE = [0.01, 50] as const;
const LEVEL_RANGES: Record<Family, readonly [number, number]> = {
  currency: [10, 500],
  cross: [0.2, 500],
  gold: [100, 100_000],
  bond: YIELD_RANGE,
  basket: YIELD_RANGE,
  tbill: YIELD_RANGE,
  mibor: YIELD_RANGE,
};

export function checkLevel(
  underlying: Underlying,
  level: number | undefined,
  text: string,
  field: string,
): void {
  const range = LEVEL_RANGES[underlying.family];
  const [least, most] = range;
  if (level !== undefined && level >= least && level <= most) return;
  const what = range === YIELD_RANGE ? 'yield in percent' : 'price';
  const message = `${text} is not plausible for ${underlying.symbol}: its ${what} must lie between ${least} and ${most}.`;
  throw new Refusal('INVALID_COMMAND', message, field);
}

/** Refuses a figure that cannot be this underlying's fixing. */
export function checkFixing(underlying: Underlying, day: Day, price: string): void {
  const ratio = CROSS_RATIOS[underlying.symbol];
  if (ratio) {
    const message = `${underlying.symbol} settles on the ratio of two reference rates. Set ${ratio.over} and ${ratio.under}.`;
    throw new Refusal('INVALID_COMMAND', message, 'underlying');
  }
  checkLevel(underlying, underlying.levelOfFixing(price, day), price, 'price');
}

/** Resets a future's or option's band, and cancels the orders that it leaves outside. */
export function setBase(exchange: Exchange, contract: Contract, base: Ticks): void {
  exchange.bands.reset(contract, base);
  cancelOutsideBand(exchange, contract);
}

export function cancelOutsideBand({ matcher }: Exchange, contract: Contract): void {
  for (const each of [contract, ...contract.strategies]) {
    for (const order of each.liveOrders()) {
      if (order.hasPrice && (order.price < each.lower || order.price > each.upper))
        matcher.cancel(order, 'PRICE_BAND');
    }
  }
}

export const PRICE_HANDLERS: Handlers<typeof PRICE_REQUESTS, Exchange> = {
  'price.setBase': (exchange, request) => {
    const contract = exchange.listing.require(request.contract);
    checkNotExpired(contract);
    if (contract.isStrategy()) {
      const message = `${contract.symbol} takes its base price from its legs. Set theirs.`;
      throw new Refusal('INVALID_COMMAND', message, 'contract');
    }
    const base = readPrice(contract, request.price, 'price');
    if (base <= 0) throw new Refusal('INVALID_COMMAND', 'A base price must be above zero.', 'price');
    setBase(exchange, contract, base);
  },

  'underlying.set': ({ underlyings }, request) => {
    const underlying = underlyings.require(request.underlying);
    checkLevel(underlying, Number(request.level), request.level, 'level');
    underlyings.set(underlying, Number(request.level));
  },

  'fixing.set': ({ underlyings }, request) => {
    const underlying = underlyings.require(request.underlying);
    const day = parseDate(request.date);
    checkFixing(underlying, day, request.price);
    underlyings.setFixing(underlying, day, request.price);
  },

  'bondTrades.set': ({ underlyings }, request) => {
    const underlying = underlyings.require(request.underlying);
    if (!underlying.spec.bond) {
      throw new Refusal(
        'INVALID_COMMAND',
        `${underlying.symbol} is not a bond that trades on NDS-OM.`,
        'underlying',
      );
    }
    const day = parseDate(request.date);
    for (const { price } of request.trades) checkFixing(underlying, day, price);
    underlying.bondTrades.set(day, request.trades);
  },

  'volatility.set': ({ underlyings }, request) => {
    const underlying = underlyings.require(request.underlying);
    const sigma = Number(request.daily);
    if (sigma < 0 || sigma > MAX_DAILY_SIGMA) {
      const message = `A daily sigma is a fraction from 0 to ${MAX_DAILY_SIGMA}: write 0.8% as "0.008".`;
      throw new Refusal('INVALID_COMMAND', message, 'daily');
    }
    underlying.sigma = sigma;
  },

  'query.fixings': ({ underlyings, clock }, request) => {
    const day = parseDate(request.date);
    return underlyings.all
      .filter(({ family, series }) => family !== 'cross' && series.length > 0)
      .map((underlying) => {
        const known = clock.now >= underlyings.fixingTime(underlying, day);
        const trades = known ? underlying.bondTrades.get(day) : undefined;
        return {
          underlying: underlying.symbol,
          source: FIXING_SOURCES[underlying.family],
          publishedAt: formatInstant(underlyings.fixingTime(underlying, day)),
          price: (known && underlying.fixings.get(day)) || null,
          ...(trades && { bondTrades: [...trades] }),
        };
      });
  },
};
