import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import { strikeText } from '#shared/rulebook/symbols';
import { nearestTick, parsePrice, type Ticks } from '#shared/units/price';
import type { Exchange } from '../exchange';
import { checkLevel, setBase } from '../listing/priceHandlers';
import type { Series } from '../listing/series';
import { forwardOf } from '../listing/theoretical';
import type { Underlying } from '../listing/underlying';
import { balanceCrowd, restartDay, underlyingsInUse } from './restart';

type PricesRequest = Pick<RequestOf<'import.prices'>, 'contracts' | 'spots'>;

/** A future, or an option whether or not its strike is listed yet. */
export interface Target {
  readonly series: Series;
  readonly strike?: Ticks;
}

export interface PricesPlan {
  readonly prices: readonly (Target & { contract: string; base: Ticks; openInterest?: number })[];
  readonly levels: ReadonlyMap<Underlying, number>;
}

/** A future's price this many times above or below the present one has a slipped decimal point. */
const IMPLAUSIBLE_RATIO = 8;
const LEVEL_SEARCH_STEPS = 20;

/** Undefined for anything that has expired, is a strategy, or cannot be listed here. */
export function targetOf({ listing, underlyings }: Exchange, symbol: string): Target | undefined {
  const listed = listing.find(symbol);
  if (listed) return listed.isStrategy() || listed.series.expired ? undefined : { series: listed.series };
  const underlying = underlyings.all.find((each) => symbol.startsWith(each.symbol));
  const series = underlying?.series.find(({ label }) => symbol.startsWith(label, underlying.symbol.length));
  if (!underlying || !series?.hasOptions || series.expired || !/[CP]E$/.test(symbol)) return undefined;
  const written = symbol.slice(underlying.symbol.length + series.label.length, -2);
  const strike = parsePrice(written, underlying.scale);
  const isOnGrid = strike > 0 && underlying.spec.strikeGrids.some(({ step }) => strike % step === 0);
  return isOnGrid && strikeText(strike, underlying.scale) === written ? { series, strike } : undefined;
}

/** The level at which a series' theoretical price is `price`, by Newton's method. */
function levelImpliedBy(exchange: Exchange, series: Series, price: number): number {
  let { level } = series.underlying;
  for (let step = 0; step < LEVEL_SEARCH_STEPS; step++) {
    const forward = forwardOf(exchange, series, level);
    level += ((price - forward) * 0.001) / (forwardOf(exchange, series, level + 0.001) - forward);
  }
  return level;
}

const levelOfSpot = (underlying: Underlying, spot: number): number | undefined =>
  underlying.family === 'tbill'
    ? 100 - spot
    : underlying.spec.product === 'bonds'
      ? underlying.yieldAt(spot)
      : spot;

/** Each underlying's level from its own price if that is given, else from its nearest future's. */
function levelsOf(exchange: Exchange, { contracts, spots = {} }: PricesRequest): Map<Underlying, number> {
  const prices = new Map(contracts.map(({ contract, price }) => [contract, Number(price)]));
  const levels = new Map<Underlying, number>();
  for (const underlying of exchange.underlyings.all.filter(({ family }) => family !== 'cross')) {
    const spot = spots[underlying.symbol];
    const [nearest] = underlying.series
      .filter(({ future }) => prices.has(future.symbol))
      .sort((a, b) => a.expiry - b.expiry);
    if (spot === undefined && !nearest) continue;
    const nearPrice = prices.get(nearest?.future.symbol ?? '') ?? NaN;
    const level =
      spot === undefined && nearest
        ? levelImpliedBy(exchange, nearest, nearPrice)
        : levelOfSpot(underlying, Number(spot));
    checkLevel(underlying, level, spot ?? String(nearPrice), 'spots');
    levels.set(underlying, level ?? underlying.level);
  }
  return levels;
}

/** Refuses a figure that cannot be the contract's price. */
export function checkClosingPrice(
  exchange: Exchange,
  symbol: string,
  { series }: Target,
  price: number,
): void {
  const forward = forwardOf(exchange, series);
  const isFuture = symbol === series.future.symbol;
  if (
    isFuture
      ? price > forward / IMPLAUSIBLE_RATIO && price < forward * IMPLAUSIBLE_RATIO
      : price >= 0 && price < forward
  )
    return;
  throw new Refusal('INVALID_COMMAND', `${price} is not plausible for ${symbol}.`, 'price');
}

/** Checks a day's closing prices and works out their effect. Changes nothing. */
export function planPrices(exchange: Exchange, request: PricesRequest): PricesPlan {
  const prices = request.contracts.map(({ contract, price, openInterest }) => {
    const target = targetOf(exchange, contract);
    if (!target)
      throw new Refusal('UNKNOWN_CONTRACT', `${contract} is not a future or option on offer.`, 'contract');
    checkClosingPrice(exchange, contract, target, Number(price));
    const base = Math.max(1, nearestTick(Number(price), target.series.underlying.scale));
    return { ...target, contract, base, openInterest };
  });
  return { prices, levels: levelsOf(exchange, request) };
}

export function applyPrices(exchange: Exchange, { prices, levels }: PricesPlan): void {
  const { underlyings, listing } = exchange;
  const inUse = underlyingsInUse(exchange);
  const affected = new Set(prices.map(({ series }) => series.underlying));
  for (const [underlying, level] of levels) {
    underlyings.move(underlying, level);
    underlying.previousClose = level;
    for (const each of underlyings.withCrosses(underlying)) affected.add(each);
  }
  underlyings.deriveCrosses();
  for (const underlying of affected) if (!inUse.has(underlying)) restartDay(exchange, underlying);
  underlyings.afterMoves(true);

  for (const { contract: symbol, series, strike, base, openInterest } of prices) {
    if (strike !== undefined) listing.listStrike(series, strike, false, forwardOf(exchange, series));
    const contract = listing.require(symbol);
    setBase(exchange, contract, base);
    if (openInterest === undefined) continue;
    balanceCrowd(exchange, contract, openInterest);
    contract.previousOpenInterest = contract.openInterest;
  }
}
