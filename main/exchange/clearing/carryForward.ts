import { CROSS_RATIOS } from '#shared/rulebook/underlyings';
import { addMonths } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { DayStats } from '../listing/dayStats';
import { forwardOf } from '../listing/theoretical';
import type { Underlying } from '../listing/underlying';
import type { Steps } from '../steps';
import type { VenueSession } from '../time/venueSession';
import type { SettlementPrices } from './prices';

/** Carries open positions at their settlement prices, and lets go of the closed and the expired. */
function carryPositions({ members }: Exchange, prices: SettlementPrices): void {
  for (const account of members.accounts) {
    for (const [contract, position] of account.positions) {
      if (!prices.series.has(contract.series)) continue;
      const { price } = prices.of(contract);
      if (typeof price === 'number' && position.netLots !== 0) {
        position.carryForward(price);
      } else {
        position.setNetLots(0);
        account.dropPosition(contract);
      }
    }
  }
  for (const { margin } of members.all) for (const account of Object.values(margin)) account.pruneHoldings();
}

function clearDay(contract: Contract): void {
  if (contract.stats.day) contract.stats = new DayStats();
  contract.pairings = undefined;
  contract.previousOpenInterest = contract.openInterest;
}

/** A strategy's base follows from its legs'. */
function* setBases(exchange: Exchange, prices: SettlementPrices): Steps {
  for (const [series, { isFinal }] of prices.series) {
    if (isFinal) {
      exchange.listing.delist(series);
      continue;
    }
    const forward = forwardOf(exchange, series);
    for (const contract of series.contracts) {
      clearDay(contract);
      if (contract.isStrategy()) continue;
      const { price } = prices.of(contract);
      if (typeof price === 'number') exchange.bands.reset(contract, price, forward);
    }
    yield;
  }
}

/** The level from which today's return is measured. A cross pair's follows the rupee pairs', as its level does. */
function previousClose({ underlyings }: Exchange, underlying: Underlying): number {
  const ratio = CROSS_RATIOS[underlying.symbol];
  if (!ratio) return underlying.previousClose;
  return (
    (underlyings.require(ratio.over).previousClose * ratio.times) /
    underlyings.require(ratio.under).previousClose
  );
}

/** σ² = λσ² + (1 − λ)r², where r is the day's logarithmic return in the underlying's price. */
function updateSigmas(exchange: Exchange, venues: readonly VenueSession[]): void {
  const { underlyings, rules, clock } = exchange;
  const closes = underlyings.all
    .filter(({ venue }) => venues.includes(venue))
    .map((underlying) => ({ underlying, previous: previousClose(exchange, underlying) }));
  for (const { underlying, previous } of closes) {
    const isGold = underlying.family === 'gold';
    const lambda = isGold ? rules.goldMargin.lambda : rules.span.lambda;
    const close = isGold ? Number(underlying.fixingOn(clock.today)) : underlying.level;
    const change = Math.log(underlying.spotAt(close) / underlying.spotAt(previous));
    underlying.sigma = Math.sqrt(lambda * underlying.sigma ** 2 + (1 - lambda) * change ** 2);
    underlying.previousClose = close;
    underlying.riskLevel = underlying.bandLevel = underlying.level;
  }
}

/** Turns a settled day into the start of the next. */
export function* carryForward(
  exchange: Exchange,
  prices: SettlementPrices,
  venues: readonly VenueSession[],
): Steps {
  carryPositions(exchange, prices);
  yield* setBases(exchange, prices);
  updateSigmas(exchange, venues);
  exchange.trades.forgetDay();
  exchange.monitor.invalidateAll();
}

/** Bands are set the night before, so those of a series that is within six months only from today are set again. */
export function narrowBands({ underlyings, bands, clock, rules }: Exchange): void {
  const from = addMonths(clock.today - 1, rules.bands.nearMonths);
  const to = addMonths(clock.today, rules.bands.nearMonths);
  for (const series of underlyings.all.flatMap((underlying) => underlying.series)) {
    if (series.expiry <= from || series.expiry > to || series.underlying.figures.farBandPercent === undefined)
      continue;
    for (const contract of series.contracts) {
      if (contract.isStrategy()) continue;
      const { theoreticalAtBase } = contract;
      bands.reset(contract, contract.base);
      contract.theoreticalAtBase = theoreticalAtBase;
    }
  }
}
