import { useMemo } from 'react';
import { toCsvFile } from '#shared/tables/write';
import { Button } from '../../components/Button';
import { downloadText } from '../../components/download';
import { lotsColumn, moneyColumn, textColumn, type Column } from '../../components/grid/columns';
import { Grid } from '../../components/grid/Grid';
import { Notice, Spacer, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { GOAL_STATUS_LABELS } from './parts';
import { outcomeOf, resultRows, type DeskResult } from './resultRows';

const STATUS_CLASSES = { open: 'muted', met: 'success', missed: 'error' };
const EMPTY = {
  title: 'No drill in this session',
  hint: 'Start one from Drills, under Training in the menu.',
};
const NO_DESKS: DeskResult[] = [];
const rowId = ({ member }: DeskResult): string => member;

const goalColumn = (text: string, index: number): Column<DeskResult> => ({
  colId: `goal${index + 1}`,
  headerName: `Goal ${index + 1}`,
  headerTooltip: text,
  width: 64,
  valueGetter: ({ data }) => GOAL_STATUS_LABELS[data?.goals[index]?.status ?? 'open'],
  tooltipValueGetter: ({ data }) => data?.goals[index]?.progress,
  cellClass: ({ data }) => STATUS_CLASSES[data?.goals[index]?.status ?? 'open'],
});

const columnsFor = (goals: string[], currency: 'INR' | 'USD'): Column<DeskResult>[] => [
  textColumn('member', 'Member', { width: 84 }),
  textColumn('name', 'Name', { width: 130 }),
  textColumn('passed', 'Outcome', { width: 84, valueGetter: ({ data }) => data && outcomeOf(data) }),
  lotsColumn('goalsMet', 'Met', { width: 48 }),
  moneyColumn('result', 'Result', { signed: true, currency: () => currency }),
  ...goals.map(goalColumn),
];

export function Results() {
  const { data, refusal } = useQuery({ type: 'query.drillResults' });
  const goals = JSON.stringify(data?.goals ?? []);
  const currency = data?.currency ?? 'INR';
  const columns = useMemo(() => columnsFor(JSON.parse(goals) as string[], currency), [goals, currency]);
  const passed = data?.desks.filter((desk) => desk.passed).length;
  return (
    <>
      {data && (
        <Toolbar>
          <strong className="truncated">{data.title}</strong>
          <span className="muted">
            {data.endedAt ? `${passed} of ${data.desks.length} passed` : 'Under way'}
          </span>
          <Spacer />
          <Button onClick={() => downloadText('drill-results.csv', toCsvFile(resultRows(data)))}>
            Export results
          </Button>
        </Toolbar>
      )}
      {data?.problems[0] && (
        <Notice tone="warning">
          <span title={data.problems.join('\n')}>
            The exchange refused {data.problems.length} of the scenario's commands. {data.problems[0]}
          </span>
        </Notice>
      )}
      <Grid
        id="drillResults"
        columns={columns}
        rowId={rowId}
        rows={data === null ? NO_DESKS : data?.desks}
        refusal={refusal}
        empty={EMPTY}
      />
    </>
  );
}
