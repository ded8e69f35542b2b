import { priceNumber } from '#shared/units/price';
import { MONTH_NAMES } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { byExpiryAndStrike, describe, KIND_ORDER } from './contracts';

const MONTH_WORDS = MONTH_NAMES.map((name) => name.toLowerCase());
const ALIASES: Record<string, string> = {
  call: 'ce option',
  put: 'pe option',
  straddle: 'std',
  paired: 'cnv',
  spread: 'calendar',
};

const wordsCache = new WeakMap<Contract, { expiry: number; words: string }>();

/** Each word has a space before it, so that a search can ask for words that begin a certain way. */
function wordsOf(contract: Contract): string {
  const { expiry } = contract.series;
  const cached = wordsCache.get(contract);
  if (cached?.expiry === expiry) return cached.words;
  const { name, family } = contract.underlying.spec;
  const aliases = ALIASES[contract.optionType ?? contract.kind] ?? '';
  const words = ` ${describe(contract)} ${aliases} ${name} ${family} `.toLowerCase();
  wordsCache.set(contract, { expiry, words });
  return words;
}

function matches(contract: Contract, word: string): boolean {
  if (wordsOf(contract).includes(` ${word}`)) return true;
  // `83.50` names the strike that symbols write as 83.5.
  if (/^[\d.]+$/.test(word))
    return contract.strike > 0 && priceNumber(contract.strike, contract.underlying.scale) === Number(word);
  return word.length > 2 && !MONTH_WORDS.includes(word) && contract.symbol.toLowerCase().includes(word);
}

/** Futures before options, monthlies before weeklies, the nearest expiry first, and strikes from the money outwards. */
export function searchContracts({ listing, underlyings }: Exchange, text: string, limit: number): Contract[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const exact = listing.find(text.trim().toUpperCase());
  const places = new Map(
    underlyings.all.map((underlying, index) => [underlying, { index, spot: underlying.spot }]),
  );
  const rank = (contract: Contract): number[] => {
    const { index = 0, spot = 0 } = places.get(contract.underlying) ?? {};
    const fromMoney =
      contract.strike && Math.abs(priceNumber(contract.strike, contract.underlying.scale) - spot);
    const { weekly, expiry } = contract.series;
    return [contract === exact ? 0 : 1, KIND_ORDER[contract.kind], index, Number(weekly), expiry, fromMoney];
  };
  return [...listing.all()]
    .filter((contract) => !contract.series.expired && words.every((word) => matches(contract, word)))
    .map((contract) => ({ contract, rank: rank(contract) }))
    .sort(
      (a, b) =>
        a.rank.reduce((order, own, i) => order || own - (b.rank[i] ?? 0), 0) ||
        byExpiryAndStrike(a.contract, b.contract),
    )
    .slice(0, limit)
    .map(({ contract }) => contract);
}
