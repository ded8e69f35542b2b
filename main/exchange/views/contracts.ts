import type { ContractView, UnderlyingView } from '#shared/protocol/views/contracts';
import { strikeText } from '#shared/rulebook/symbols';
import { displayDate, displayMonth, formatDate } from '#shared/units/time';
import type { Contract } from '../listing/contract';
import { nearMonthOf } from '../listing/listing';
import type { Underlying } from '../listing/underlying';
import { sideName } from '../matching/order';

export function describe(contract: Contract): string {
  const { underlying, series, kind } = contract;
  if (kind === 'spread') {
    return `${underlying.symbol} ${contract.legs.map((leg) => displayMonth(leg.contract.series.month)).join(' / ')} spread`;
  }
  const start = `${underlying.symbol} ${displayDate(series.expiry)}${series.weekly ? ' weekly' : ''}`;
  if (kind === 'future') return `${start} future`;
  const what = contract.optionType ?? (kind === 'paired' ? 'paired option' : kind);
  return `${start} ${strikeText(contract.strike, underlying.scale)} ${what}`;
}

export function contractView(contract: Contract): ContractView {
  const { underlying, series, optionType } = contract;
  const { spec } = underlying;
  const legs = contract.legs.map((leg) => ({ contract: leg.contract.symbol, side: sideName(leg.sign) }));
  return {
    contract: contract.symbol,
    kind: contract.kind,
    expiry: formatDate(series.expiry),
    ...(contract.strike > 0 && { strike: contract.priceText(contract.strike) }),
    basePrice: contract.priceText(contract.base),
    lowerBand: contract.priceText(contract.lower),
    upperBand: contract.priceText(contract.upper),
    underlying: spec.symbol,
    description: describe(contract),
    family: spec.family,
    venue: spec.venue,
    weekly: series.weekly,
    ...(optionType && { optionType }),
    ...(contract.isStrategy() && { legs }),
    tick: contract.priceText(1),
    multiplier: String(spec.multiplier),
    quoteCurrency: spec.quoteCurrency,
    maxLots: underlying.figures.maxLots,
  };
}

export const spotText = (underlying: Underlying): string =>
  underlying.spot.toFixed(underlying.scale.decimals);

/** Undefined for an underlying with nothing listed, such as a bond not yet issued. */
export function underlyingView(underlying: Underlying): UnderlyingView | undefined {
  const nearMonth = nearMonthOf(underlying);
  const { symbol, name, family, venue } = underlying.spec;
  return (
    nearMonth && {
      underlying: symbol,
      name,
      family,
      venue,
      spot: spotText(underlying),
      level: underlying.level.toFixed(underlying.scale.decimals),
      dailyVolatility: underlying.sigma.toFixed(8),
      nearMonth: nearMonth.symbol,
      nearMonthExpiry: formatDate(nearMonth.series.expiry),
      optionExpiries: underlying.series
        .filter(({ hasOptions, expired }) => hasOptions && !expired)
        .map(({ expiry }) => formatDate(expiry))
        .sort(),
    }
  );
}

export const KIND_ORDER = { future: 0, spread: 1, option: 2, straddle: 3, paired: 4 } as const;

const lastExpiry = ({ legs }: Contract): number => legs.at(-1)?.contract.series.expiry ?? 0;

export const byExpiryAndStrike = (a: Contract, b: Contract): number =>
  a.series.expiry - b.series.expiry ||
  a.strike - b.strike ||
  KIND_ORDER[a.kind] - KIND_ORDER[b.kind] ||
  lastExpiry(a) - lastExpiry(b);
