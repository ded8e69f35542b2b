import type { OptionType } from '#shared/protocol/fields';
import type { Ticks } from '#shared/units/price';
import { expectDefined, pick } from '../collections';
import type { Exchange } from '../exchange';
import { Pairings } from '../matching/pairings';
import { eachInSteps, mapInSteps, type ResultOfSteps, type Steps } from '../steps';
import { deriveFromLegs } from './bands';
import type { Contract, ContractTerms, StrategyKind } from './contract';

/** Tuples, because there are thousands of them in every snapshot. */
type SavedPrices = [base: Ticks, lower: Ticks, upper: Ticks, mark: Ticks, theoreticalAtBase: number];
type SavedContract =
  | [kind: 'future' | OptionType, series: number, strike: Ticks, ...SavedPrices]
  | [kind: StrategyKind, series: number, first: string, second: string];

const SERIES_FIELDS = ['label', 'nominalDay', 'weekly', 'expiry', 'hasOptions', 'expired'] as const;
const ACTIVITY_FIELDS = ['lowerSteps', 'upperSteps', 'previousOpenInterest'] as const;

const hasActivity = (contract: Contract): boolean =>
  contract.stats.day !== undefined || ACTIVITY_FIELDS.some((field) => contract[field] !== 0);

export function* saveListing({ underlyings, listing }: Exchange) {
  const series = underlyings.all.flatMap((underlying) => underlying.series);
  const indexOf = new Map(series.map((each, index) => [each, index]));
  const contracts = [...listing.all()];
  return {
    series: series.map((each) => ({ underlying: each.underlying.symbol, ...pick(each, SERIES_FIELDS) })),
    contracts: yield* mapInSteps(contracts, (contract): SavedContract => {
      const index = expectDefined(indexOf.get(contract.series), `the series of ${contract.symbol}`);
      const { kind, optionType, strike, base, lower, upper, mark, theoreticalAtBase } = contract;
      if (!contract.isStrategy())
        return [optionType ?? 'future', index, strike, base, lower, upper, mark, theoreticalAtBase];
      return [
        kind as StrategyKind,
        index,
        contract.legs[0].contract.symbol,
        contract.legs[1].contract.symbol,
      ];
    }),
    activity: yield* mapInSteps(contracts.filter(hasActivity), (contract) => ({
      contract: contract.symbol,
      ...pick(contract, ACTIVITY_FIELDS),
      stats: contract.stats.save(),
      pairings: contract.pairings?.keys(),
    })),
  };
}

export function* loadListing(
  { underlyings, listing }: Exchange,
  saved: ResultOfSteps<typeof saveListing>,
): Steps {
  const allSeries = saved.series.map((each) => {
    const series = listing.addSeries(underlyings.require(each.underlying), each.label, each);
    series.expired = each.expired;
    return series;
  });
  yield* eachInSteps(saved.contracts, (row) => {
    const series = expectDefined(allSeries[row[1]], 'a saved series');
    if (row.length === 4) {
      const [kind, , first, second] = row;
      const strategy = listing.add(series, {
        kind,
        first: listing.require(first),
        second: listing.require(second),
      });
      if (strategy.isStrategy()) deriveFromLegs(strategy);
    } else {
      const [kind, , strike, base, lower, upper, mark, theoreticalAtBase] = row;
      const terms: ContractTerms =
        kind === 'future' ? { kind } : { kind: 'option', strike, optionType: kind };
      Object.assign(listing.add(series, terms), { base, lower, upper, mark, theoreticalAtBase });
    }
  });
  yield* eachInSteps(saved.activity, (activity) => {
    const contract = Object.assign(listing.require(activity.contract), pick(activity, ACTIVITY_FIELDS));
    if (activity.stats) contract.stats.load(activity.stats);
    contract.pairings = activity.pairings && Pairings.from(activity.pairings);
  });
}
