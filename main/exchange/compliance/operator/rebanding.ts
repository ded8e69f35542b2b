import type { Exchange } from '../../exchange';
import { cancelOutsideBand } from '../../listing/priceHandlers';
import type { Series } from '../../listing/series';

/** Runs a change of figures. Where it alters a band's width, that band is set afresh around today's base price. */
export function withBandsFollowing(exchange: Exchange, change: () => void): void {
  const { bands, rules, underlyings } = exchange;
  const live = underlyings.all.flatMap(({ series }) => series).filter(({ expired }) => !expired);
  const before = new Map<Series, number>(live.map((series) => [series, bands.percentFor(series)]));
  const cushion = rules.bands.optionCushionPercent;
  change();

  const affected = live.flatMap((series) => {
    const isWhole = bands.percentFor(series) !== before.get(series);
    if (!isWhole && rules.bands.optionCushionPercent === cushion) return [];
    return series.contracts.filter(({ kind }) => kind === 'option' || (isWhole && kind === 'future'));
  });
  for (const contract of affected) {
    const { mark, theoreticalAtBase } = contract;
    bands.reset(contract, contract.base);
    contract.mark = mark;
    contract.theoreticalAtBase = theoreticalAtBase;
  }
  for (const underlying of new Set(affected.map((contract) => contract.underlying)))
    bands.relaxOptions(underlying);
  for (const contract of affected) cancelOutsideBand(exchange, contract);
}
