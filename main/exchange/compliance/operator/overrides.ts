import { quoted, Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { RuleFigureView } from '#shared/protocol/views/operator';
import { figuresIn } from '#shared/rulebook/figure';
import { figureAt, FIGURES, setFigure, type Rules } from '#shared/rulebook/figures';
import type { Exchange } from '../../exchange';
import { withBandsFollowing } from './rebanding';

const STANDARD = new Map(figuresIn(FIGURES));

interface Range {
  readonly least: number;
  readonly most: number;
  readonly whole?: boolean;
}

/** By the end of a figure's name; the first that fits. They keep out what would break the arithmetic. */
const RANGES: [RegExp, Range][] = [
  [/maxLots$/, { least: 1, most: 500_000, whole: true }],
  [/lambda$/, { least: 0, most: 1 }],
  [/andPercent$|StepPercent$|[vV]olatilityPercent$|futuresPercent$/, { least: 0.01, most: 99 }],
  [/Percent$/, { least: 0, most: 100 }],
  [/Minutes$/, { least: 0, most: 1440, whole: true }],
  [/[tT]rades$|Months$|Days$/, { least: 1, most: 365, whole: true }],
  [/Steps$|Users$|Quarter$/, { least: 0, most: 1000, whole: true }],
  [/[sS]igmas$|Points$/, { least: 0, most: 25 }],
];
const ANY_AMOUNT: Range = { least: 0, most: 1_000_000_000 };

function checkRange(path: string, label: string, value: number): void {
  const { least, most, whole } = RANGES.find(([pattern]) => pattern.test(path))?.[1] ?? ANY_AMOUNT;
  if (value >= least && value <= most && (!whole || Number.isInteger(value))) return;
  const message = `"${label}" must be ${whole ? 'a whole number ' : ''}from ${least} to ${most}, not ${value}.`;
  throw new Refusal('INVALID_COMMAND', message, 'value');
}

/** Runs of figures that must not fall from one to the next. */
const ladders = ({ charges, reasonability }: Rules): string[][] => [
  ['riskReduction.leavePercent', 'riskReduction.enterPercent'],
  ['riskReduction.firstWarningPercent', 'riskReduction.secondWarningPercent'],
  ['compliance.annulment.leastFeeLakh', 'compliance.annulment.mostFeeLakh'],
  charges.futuresSlabs.map((_, i) => `charges.futuresSlabs.${i}.fromCrore`),
  reasonability.optionRanges.map((_, i) => `reasonability.optionRanges.${i}.upTo`),
];

function checkOrder(rules: Rules, path: string, value: number): void {
  for (const ladder of ladders(rules).filter((each) => each.includes(path))) {
    const place = ladder.indexOf(path);
    for (const step of [-1, 1]) {
      const other = ladder[place + step];
      if (other === undefined || step * (figureAt(rules, other) - value) >= 0) continue;
      const message = `It may not be ${step > 0 ? 'above' : 'below'} "${STANDARD.get(other)?.label}", which is ${figureAt(rules, other)}.`;
      throw new Refusal('INVALID_COMMAND', message, 'value');
    }
  }
}

export function overrideFigure(exchange: Exchange, { figure, value: given }: RequestOf<'figure.set'>): void {
  const standard = STANDARD.get(figure);
  if (!standard)
    throw new Refusal('NOT_FOUND', `There is no figure ${quoted(figure)}. See query.figures.`, 'figure');
  const { label } = standard;
  const value = Number(given ?? standard.value);
  if (value !== standard.value) checkRange(figure, label, value);
  checkOrder(exchange.rules, figure, value);
  withBandsFollowing(exchange, () => setFigure(exchange.rules, figure, value));
  exchange.emit({ type: 'figure.changed', time: exchange.clock.text, figure, label, value });
}

export const figureViews = ({ rules }: Exchange): RuleFigureView[] =>
  [...STANDARD].map(([figure, { label, basis, value }]) => ({
    figure,
    label,
    basis,
    standard: value,
    value: figureAt(rules, figure),
  }));
