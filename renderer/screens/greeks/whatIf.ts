import { readDecimal } from '../../components/format';

/** The three moves, with the bounds that the exchange accepts. */
export const MOVES = {
  movePercent: { label: 'Price, %', least: -50, most: 50, step: 0.25 },
  volatilityPoints: { label: 'Vol. points', least: -50, most: 50, step: 0.5 },
  days: { label: 'Days', least: 0, most: 366, step: 1 },
};
export type Move = keyof typeof MOVES;
export const MOVE_NAMES = Object.keys(MOVES) as Move[];

/** A blank is no move. Null for text that is not a move within bounds. */
export function readMove(move: Move, text: string): number | null {
  const value = text.trim() === '' ? 0 : Number(readDecimal(text) ?? NaN);
  const { least, most } = MOVES[move];
  return value >= least && value <= most && (move !== 'days' || Number.isInteger(value)) ? value : null;
}

export function stepMove(move: Move, text: string, steps: number): string {
  const { least, most, step } = MOVES[move];
  const next = (readMove(move, text) ?? 0) + steps * step;
  return String(Number(Math.max(least, Math.min(most, next)).toFixed(6)));
}

export function moveProblem(move: Move): string {
  const { label, least, most } = MOVES[move];
  return `“${label}” must be a ${move === 'days' ? 'whole ' : ''}number from ${least} to ${most}.`;
}
