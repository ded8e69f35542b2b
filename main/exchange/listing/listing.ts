import { quoted, Refusal } from '#shared/protocol/refusal';
import { expiryOf, limitKeyOf, seriesListedOn, type SeriesTerms } from '#shared/rulebook/series';
import { seriesInSymbol, seriesLabel, strikeText } from '#shared/rulebook/symbols';
import { sumOf } from '#shared/units/counts';
import { tickSize, type Ticks } from '#shared/units/price';
import { displayDate } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Steps } from '../steps';
import type { VenueSession } from '../time/venueSession';
import { deriveFromLegs } from './bands';
import { Contract, type ContractTerms } from './contract';
import { Series } from './series';
import { forwardOf, theoreticalTicks } from './theoretical';
import type { Underlying } from './underlying';

/** Straddles and paired options list at the money and this many strikes either side. */
const STRATEGY_STRIKES = 2;
const STRIKE_SUFFIXES = { call: 'CE', put: 'PE', straddle: 'STD', paired: 'CNV' } as const;

const spotInTicks = ({ spot, scale }: Underlying): number => spot / tickSize(scale);

/** Which contracts exist. One that has expired stays until its final settlement that night. */
export class Listing {
  private readonly bySymbol = new Map<string, Contract>();
  /** The at-the-money strikes around which each underlying was last listed, to skip the work if they stand. */
  private readonly listedAround = new Map<Underlying, number>();

  /** Orders come in runs for one contract, and a symbol is quicker to compare than to hash. */
  private lastRequired: Contract | undefined = undefined;

  constructor(private readonly exchange: Exchange) {}

  /** In the order of listing, so legs come before their strategies. */
  all(): IterableIterator<Contract> {
    return this.bySymbol.values();
  }

  at(venue: VenueSession): Contract[] {
    return [...this.all()].filter(({ underlying }) => underlying.venue === venue);
  }

  find(symbol: string): Contract | undefined {
    return this.bySymbol.get(symbol);
  }

  require(symbol: string): Contract {
    if (this.lastRequired?.symbol === symbol) return this.lastRequired;
    const contract = (this.lastRequired = this.bySymbol.get(symbol));
    if (contract) return contract;
    throw this.explainUnlisted(symbol);
  }

  /** Lists what the calendar calls for today, at theoretical prices. */
  *beginDay(): Steps {
    this.listedAround.clear();
    const { clock, underlyings } = this.exchange;
    for (const underlying of underlyings.all) {
      const { calendar } = underlying.venue;
      const due = seriesListedOn(underlying.spec, clock.today, calendar);
      // A base price is the theoretical price of the first trading day, even if listed at the weekend before.
      const day = calendar.nextTradingDay(clock.today - 1);
      clock.asOf(day, () => {
        for (const terms of due) {
          const listed = underlying.series.find(
            ({ nominalDay, weekly }) => nominalDay === terms.nominalDay && weekly === terms.weekly,
          );
          (listed ?? this.listSeries(underlying, terms)).hasOptions ||= terms.hasOptions;
        }
      });
      for (const series of clock.asOf(day, () => this.needingStrikes(underlying))) {
        clock.asOf(day, () => this.listAroundSpot(series));
        yield;
      }
    }
  }

  /** Adds strikes around the present spot. None is ever removed. */
  listStrikes(underlying: Underlying): void {
    for (const series of this.needingStrikes(underlying)) this.listAroundSpot(series);
  }

  /** None, if spot is at the same strikes as when this was last asked. */
  private needingStrikes(underlying: Underlying): Series[] {
    const spotTicks = spotInTicks(underlying);
    // Every grid's index moves the same way as spot, so their sum changes whenever one of them does.
    const around = sumOf(underlying.spec.strikeGrids, ({ step }) => Math.round(spotTicks / step));
    if (this.listedAround.get(underlying) === around) return [];
    this.listedAround.set(underlying, around);
    return underlying.series.filter(({ hasOptions, expired }) => hasOptions && !expired);
  }

  private listAroundSpot(series: Series): void {
    const forward = forwardOf(this.exchange, series);
    const spotTicks = spotInTicks(series.underlying);
    for (const { step, eachSide } of series.underlying.spec.strikeGrids) {
      for (let i = -eachSide; i <= eachSide; i++) {
        const strike = (Math.round(spotTicks / step) + i) * step;
        if (strike > 0) this.listStrike(series, strike, Math.abs(i) <= STRATEGY_STRIKES, forward);
      }
    }
  }

  delist(series: Series): void {
    const { underlying } = series;
    this.lastRequired = undefined;
    underlying.series = underlying.series.filter((other) => other !== series);
    for (const { symbol } of series.contracts) this.bySymbol.delete(symbol);
    for (const { future } of underlying.series) {
      future.strategies = future.strategies.filter((spread) => spread.series !== series);
    }
  }

  addSeries(underlying: Underlying, label: string, terms: SeriesTerms): Series {
    const group = this.exchange.limitGroups[limitKeyOf(underlying.spec, terms.expiry)];
    const series = new Series(underlying, label, terms.nominalDay, terms.weekly, terms.expiry, group);
    series.hasOptions = terms.hasOptions;
    underlying.series.push(series);
    return series;
  }

  /** Makes a contract known, with no prices yet. */
  add(series: Series, terms: ContractTerms): Contract {
    const { symbol, scale } = series.underlying;
    const rowKey = terms.kind === 'option' ? terms.optionType : terms.kind;
    let contract: Contract;
    if (rowKey === 'future' || rowKey === 'spread') {
      const far = 'second' in terms ? terms.second.series.label : '';
      contract = new Contract(`${symbol}${series.label}${far}FUT`, series, terms);
    } else {
      const strike = 'first' in terms ? terms.first.strike : 'strike' in terms ? terms.strike : 0;
      const suffix = strikeText(strike, scale) + STRIKE_SUFFIXES[rowKey];
      contract = new Contract(`${symbol}${series.label}${suffix}`, series, terms);
      series.strikes.set(strike, { ...series.strikes.get(strike), [rowKey]: contract });
    }
    if (contract.isStrategy()) for (const leg of contract.legs) leg.contract.strategies.push(contract);
    series.contracts.push(contract);
    this.bySymbol.set(contract.symbol, contract);
    return contract;
  }

  private list(series: Series, terms: ContractTerms, forward?: number): Contract {
    const contract = this.add(series, terms);
    if (contract.isStrategy()) deriveFromLegs(contract);
    else this.exchange.bands.reset(contract, theoreticalTicks(this.exchange, contract, forward), forward);
    return contract;
  }

  private listSeries(underlying: Underlying, terms: SeriesTerms): Series {
    const series = this.addSeries(underlying, seriesLabel(terms.expiry, terms.weekly), terms);
    this.list(series, { kind: 'future' });
    for (const other of underlying.series) {
      if (series.weekly || other.weekly || other === series) continue;
      const [near, far] = other.expiry < series.expiry ? [other, series] : [series, other];
      this.list(near, { kind: 'spread', first: near.future, second: far.future });
    }
    return series;
  }

  listStrike(series: Series, strike: Ticks, withStrategies: boolean, forward: number): void {
    const row = series.strikes.get(strike);
    const first = row?.call ?? this.list(series, { kind: 'option', strike, optionType: 'call' }, forward);
    const second = row?.put ?? this.list(series, { kind: 'option', strike, optionType: 'put' }, forward);
    if (!withStrategies || row?.straddle) return;
    this.list(series, { kind: 'straddle', first, second });
    this.list(series, { kind: 'paired', first, second });
  }

  private explainUnlisted(symbol: string): Refusal {
    const underlying = this.exchange.underlyings.all.find((other) => symbol.startsWith(other.symbol));
    const terms = underlying && seriesInSymbol(symbol.slice(underlying.symbol.length));
    if (underlying && terms) {
      const expiry = expiryOf(underlying.family, terms.nominalDay, terms.weekly, underlying.venue.calendar);
      if (expiry < this.exchange.clock.today) {
        return new Refusal('CONTRACT_EXPIRED', `${symbol} expired on ${displayDate(expiry)}.`, 'contract');
      }
    }
    const nearest = underlying && nearMonthOf(underlying)?.symbol;
    const hint = nearest ? ` The nearest ${underlying.symbol} future is ${nearest}.` : '';
    return new Refusal('UNKNOWN_CONTRACT', `No contract ${quoted(symbol)} is listed.${hint}`, 'contract');
  }
}

/** The monthly futures that have not expired, nearest first. */
export const monthlyFutures = ({ series }: Underlying): Contract[] =>
  series
    .filter(({ weekly, expired }) => !weekly && !expired)
    .sort((a, b) => a.expiry - b.expiry)
    .map(({ future }) => future);

export const nearMonthOf = (underlying: Underlying): Contract | undefined => monthlyFutures(underlying)[0];
