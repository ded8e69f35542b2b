import { useEffect, type ReactNode } from 'react';
import type { DrillView } from '#shared/protocol/views/drills';
import { Button } from '../../components/Button';
import { Dialog } from '../../components/Dialog';
import { formatProfit, signClass } from '../../components/format';
import { Figures, Notice } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { showDialog } from '../../state/dialogs';
import { useToasts } from '../../state/toasts';
import { hasClock } from '../clock/commands';
import { DebriefCharts } from './DebriefCharts';
import { showLibrary } from './Library';
import { GoalList, momentIn, Prose } from './parts';
import { useDrill } from './state';

export function verdictOf({ passed, goalsMet, goals }: DrillView): string {
  if (goals.length === 0) return 'Finished';
  return `${passed ? 'Passed' : 'Not passed'}: ${goalsMet} of ${goals.length} goals met`;
}

function figuresOf({ trading, exposure, result, currency }: DrillView): [string, ReactNode][] {
  const figure = (label: string, amount: string): [string, ReactNode] => [
    `${label}, ${currency}`,
    <span className={signClass(amount)}>{formatProfit(amount, currency)}</span>,
  ];
  if (exposure === null) return [figure('Trading profit before charges', trading)];
  return [figure('Trading', trading), figure('Exposure', exposure), figure('Result', result)];
}

function Debrief({ onClose }: { onClose: () => void }) {
  const { drill } = useDrill();
  const chart = useQuery(drill && { type: 'query.drillChart', member: drill.member }).data;
  // The last goals' toasts repeat what is here, and would cover the Close button.
  useEffect(() => useToasts.setState([], true), []);
  if (!drill || drill.debrief === null) return null;
  function chooseAnother() {
    onClose();
    showLibrary();
  }
  return (
    <Dialog
      title={`Debrief: ${drill.title}`}
      width={1120}
      onClose={onClose}
      footer={hasClock() && <Button onClick={chooseAnother}>Choose a drill…</Button>}
    >
      <div className="drill-debrief">
        <div className="drill-text" tabIndex={0} role="group" aria-label="Goals and lessons">
          <Notice tone={drill.passed ? 'success' : 'warning'}>
            <strong>{verdictOf(drill)}</strong>
          </Notice>
          <GoalList drill={drill} hints="missed" />
          <Prose text={drill.debrief} />
        </div>
        <div className="drill-text">
          <Figures items={figuresOf(drill)} columns={drill.exposure === null ? 1 : 3} />
          {chart && <DebriefCharts drill={drill} chart={chart} />}
          {drill.news.length > 0 && (
            <ol className="drill-aims muted" aria-label="News">
              {drill.news.map(({ time, headline }, index) => (
                <li key={index}>
                  {momentIn(drill, time)} · {headline}
                </li>
              ))}
            </ol>
          )}
        </div>
      </div>
    </Dialog>
  );
}

export const showDebrief = (): void => showDialog((close) => <Debrief onClose={close} />);
