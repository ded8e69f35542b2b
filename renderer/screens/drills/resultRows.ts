import type { DrillResultsView } from '#shared/protocol/views/drills';
import { GOAL_STATUS_LABELS } from './parts';

export type DeskResult = DrillResultsView['desks'][number];

export const outcomeOf = ({ passed }: DeskResult): string =>
  passed === null ? 'Under way' : passed ? 'Passed' : 'Not passed';

/** A row for each desk, with each goal's outcome and the figure that it was judged on. */
export function resultRows({
  title,
  currency,
  goals,
  desks,
}: DrillResultsView): (string | number | null)[][] {
  const money = ['Trading', 'Exposure', 'Result'].map((name) => `${name} ${currency}`);
  const goalHeaders = goals.flatMap((goal, i) => [`${i + 1}. ${goal}`, `${i + 1}. Figure`]);
  return [
    ['Drill', 'Member', 'Name', 'Outcome', 'Goals met', 'Goals', ...money, ...goalHeaders],
    ...desks.map((desk) => [
      ...[title, desk.member, desk.name, outcomeOf(desk), desk.goalsMet, goals.length],
      ...[desk.trading, desk.exposure, desk.result],
      ...desk.goals.flatMap(({ status, progress }) => [GOAL_STATUS_LABELS[status], progress]),
    ]),
  ];
}
