import type { OptionType, SideName } from '#shared/protocol/fields';
import type { ContractView } from '#shared/protocol/views/contracts';
import { formatPrice, parsePrice, scaleOf, type PriceScale, type Ticks } from '#shared/units/price';

/** Lots bought (negative: sold) for each one of the strategy, and the strike in widths from the chosen one. */
type Part = readonly [ratio: number, type: OptionType | 'future', widths: number];

export const TEMPLATES = {
  callVertical: {
    label: 'Call vertical',
    parts: [
      [1, 'call', 0],
      [-1, 'call', 1],
    ],
  },
  putVertical: {
    label: 'Put vertical',
    parts: [
      [1, 'put', 0],
      [-1, 'put', -1],
    ],
  },
  straddle: {
    label: 'Straddle',
    parts: [
      [1, 'call', 0],
      [1, 'put', 0],
    ],
  },
  strangle: {
    label: 'Strangle',
    parts: [
      [1, 'put', -1],
      [1, 'call', 1],
    ],
  },
  butterfly: {
    label: 'Butterfly',
    parts: [
      [1, 'call', -1],
      [-2, 'call', 0],
      [1, 'call', 1],
    ],
  },
  condor: {
    label: 'Condor',
    parts: [
      [1, 'call', -2],
      [-1, 'call', -1],
      [-1, 'call', 1],
      [1, 'call', 2],
    ],
  },
  conversion: {
    label: 'Conversion',
    parts: [
      [1, 'future', 0],
      [1, 'put', 0],
      [-1, 'call', 0],
    ],
  },
} satisfies Record<string, { label: string; parts: Part[] }>;
export type Template = keyof typeof TEMPLATES;

/** What the dealer asked for. A strike or width that is not on offer gives way to the nearest that is. */
export interface Recipe {
  template: Template;
  side: SideName;
  strike: string;
  width: string;
}

export interface TemplateLeg {
  contract: string;
  side: SideName;
  ratio: number;
}

export interface Built {
  /** The strikes and widths at which every leg is listed. There are no widths where they do not apply. */
  strikes: string[];
  widths: string[];
  strike: string;
  width: string;
  legs: TemplateLeg[];
}

/** The width to start with, as a share of the price: 0.25 for USDINR. */
const USUAL_WIDTH = 0.003;

const nearest = (values: Ticks[], target: number): Ticks | undefined =>
  [...values].sort((a, b) => Math.abs(a - target) - Math.abs(b - target))[0];

const ticksOr = (text: string, scale: PriceScale, fallback: number): number =>
  parsePrice(text, scale) || fallback;

/** A template's legs among the contracts of one expiry. Undefined if too few strikes are listed for it. */
export function buildTemplate(
  recipe: Recipe,
  contracts: readonly ContractView[],
  forward: string,
): Built | undefined {
  const future = contracts.find(({ kind }) => kind === 'future');
  if (!future) return undefined;
  const scale = scaleOf(future.tick);
  const text = (ticks: Ticks) => formatPrice(ticks, scale);
  const options = contracts.filter(({ kind }) => kind === 'option');
  const symbols = new Map(
    options.map(({ optionType, strike, contract }) => [`${optionType} ${strike}`, contract]),
  );
  const listed = new Set(options.map(({ strike = '' }) => parsePrice(strike, scale)));
  const parts: Part[] = TEMPLATES[recipe.template].parts;
  const hasWidth = parts.some(([, , widths]) => widths !== 0);

  // USDINR's strikes are unevenly spaced, so wings are a distance apart, never a count of strikes.
  const widthsAt = (strike: Ticks): Ticks[] =>
    [...new Set([...listed].map((other) => Math.abs(other - strike)))]
      .filter((width) => width > 0 && parts.every(([, , widths]) => listed.has(strike + widths * width)))
      .sort((a, b) => a - b);
  const strikes = [...listed]
    .filter((strike) => !hasWidth || widthsAt(strike).length > 0)
    .sort((a, b) => a - b);
  const strike = nearest(strikes, ticksOr(recipe.strike, scale, parsePrice(forward, scale)));
  if (strike === undefined) return undefined;
  const widths = hasWidth ? widthsAt(strike) : [];
  const width = nearest(widths, ticksOr(recipe.width, scale, strike * USUAL_WIDTH)) ?? 0;

  const legs = parts.map(([ratio, type, away]): TemplateLeg => ({
    contract:
      type === 'future' ? future.contract : (symbols.get(`${type} ${text(strike + away * width)}`) ?? ''),
    side: ratio > 0 === (recipe.side === 'buy') ? 'buy' : 'sell',
    ratio: Math.abs(ratio),
  }));
  return {
    strikes: strikes.map(text),
    widths: widths.map(text),
    strike: text(strike),
    width: text(width),
    legs,
  };
}
