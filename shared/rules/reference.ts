import { cancellationInfo, refusalInfo } from '../protocol/reasons';
import { figuresIn, type Basis } from '../rulebook/figure';
import { FIGURES } from '../rulebook/figures';
import { groupDigits } from '../units/money';
import { CHECKS } from './entries/checks';
import { CONDUCT } from './entries/conduct';
import { CONTRACTS } from './entries/contracts';
import { DELIVERY } from './entries/delivery';
import { MARGINS } from './entries/margins';
import { ORDERS } from './entries/orders';
import { SETTLEMENT } from './entries/settlement';
import { SIMULATOR } from './entries/simulator';
import { BASES, CIRCULARS, type Rule, type Statement, type Topic } from './rule';

export const TOPICS: readonly Topic[] = [
  CONTRACTS,
  ORDERS,
  CHECKS,
  MARGINS,
  SETTLEMENT,
  DELIVERY,
  CONDUCT,
  SIMULATOR,
];
export const RULES: readonly Rule[] = TOPICS.flatMap(({ rules }) => rules);

const FIGURE_AT = new Map(figuresIn(FIGURES));

export interface ShownFigure {
  readonly path: string;
  readonly text: string;
  /** Set where its basis is not that of the text around it. */
  readonly basis?: Basis;
  /** Set where a session has overridden it. */
  readonly standard?: string;
}

/** A text in pieces, with its figures filled in. A table's text has the basis of a circular. */
export function partsOf(
  text: string,
  around: Basis,
  values?: ReadonlyMap<string, number>,
): (string | ShownFigure)[] {
  return text.split(/\{([\w.]+)\}/).map((piece, at, pieces) => {
    if (at % 2 === 0) return piece;
    const figure = FIGURE_AT.get(piece);
    if (!figure) throw new Error(`The rulebook has no figure ${piece}.`);
    const written = (value: number): string =>
      groupDigits(String(value), pieces[at - 1]?.endsWith('USD ') ? 'USD' : 'INR');
    const value = values?.get(piece) ?? figure.value;
    return {
      path: piece,
      text: written(value),
      basis: figure.basis === around ? undefined : figure.basis,
      standard: value === figure.value ? undefined : written(figure.value),
    };
  });
}

export const plainText = (text: string, around: Basis): string =>
  partsOf(text, around)
    .map((part) =>
      typeof part === 'string' ? part : `${part.text} ${BASES[part.basis ?? 'circular'].mark}`.trim(),
    )
    .join('');

/** `Master Circular, 1.6`, or for a statement that no circular makes, its basis. */
export const citation = ({ basis, source }: Statement): string =>
  source
    ? `${CIRCULARS[source.circular].name}, ${source.section}`
    : `${BASES[basis].label} ${BASES[basis].mark}`;

const withCode = (reason: string, { code }: { code?: number }): string =>
  code === undefined ? reason : `${reason} ${code}`;

/** The reasons that a rule explains, each with BSE's number where it has one. */
export const reasonsOf = ({ refusals = [], cancellations = [] }: Rule) => ({
  refusals: refusals.map((reason) => withCode(reason, refusalInfo(reason))),
  cancellations: cancellations.map((reason) => withCode(reason, cancellationInfo(reason))),
});
