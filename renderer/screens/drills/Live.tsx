import { useEffect, useRef } from 'react';
import type { DrillView } from '#shared/protocol/views/drills';
import { Button } from '../../components/Button';
import { confirmAction } from '../../components/Dialog';
import { formatProfit, signClass } from '../../components/format';
import { EmptyState, Spacer } from '../../components/Layout';
import { followQuery } from '../../connection';
import { openPanel } from '../../shell/dock';
import { useMember } from '../../state/desk';
import { showDialog, useDialogs } from '../../state/dialogs';
import { selectContract } from '../../state/selection';
import { useSession, useSessionId } from '../../state/session';
import { command } from '../../state/toasts';
import { canSkip, hasClock, togglePause } from '../clock/commands';
import { newList, saveList, watchLists, withContracts } from '../watch/lists';
import { Briefing, showBriefing } from './Briefing';
import { showDebrief, verdictOf } from './Debrief';
import { GoalList, momentIn } from './parts';
import { currentDrill, passedDrills, useDrill } from './state';

const DRILL_LIST = 'drill';

/** Asks first if a goal would be judged on the way, since the clock cannot go back. */
export async function skipToNextStop(): Promise<void> {
  const drill = currentDrill();
  if (!drill?.nextStop) return;
  const { time: to, label } = drill.nextStop;
  const passedBy = drill.goals.find(({ status, due }) => status === 'open' && due < to);
  if (passedBy) {
    const confirmed = await confirmAction({
      title: `Skip to ${label}?`,
      message: `"${passedBy.text}" is still open, and will be judged on the way, at ${momentIn(drill, passedBy.due)}.`,
      action: 'Skip',
    });
    if (!confirmed) return;
  }
  await command({ type: 'clock.advance', to });
}

function setScene({ contracts }: DrillView): void {
  saveList(withContracts(newList(DRILL_LIST, 'Drill'), contracts));
  selectContract(contracts[0] ?? null);
  // A panel takes the keyboard as it opens, so the goals wait until the briefing has been read.
  showDialog((close) => (
    <Briefing
      onClose={() => {
        close();
        openPanel('drill');
      }}
    />
  ));
}

/** A drill's watch list goes with its session. */
function dropWatchList(): void {
  const { active, lists } = watchLists.get();
  const [first, ...rest] = lists.filter(({ id }) => id !== DRILL_LIST);
  if (!first || rest.length + 1 === lists.length) return;
  watchLists.set({ active: active === DRILL_LIST ? first.id : active, lists: [first, ...rest] });
}

function finish({ passed, title }: DrillView): void {
  if (passed) passedDrills.set([...new Set([...passedDrills.get(), title])]);
  showDebrief();
}

/** Follows the member's drill. The briefing comes up at its start and the debrief at its end, once no dialog is open. */
export function DrillFollower() {
  const member = useMember();
  const sessionId = useSessionId();
  const stage = useDrill(({ drill }) => drill && (drill.endedAt === null ? 'running' : 'over'));
  const isFree = useDialogs((dialogs) => dialogs.length === 0);
  /** The session whose briefing has been shown, and whose debrief has not. */
  const briefedFor = useRef<string>(undefined);

  useEffect(() => {
    useDrill.setState({ drill: null });
    if (!member || !sessionId) return;
    return followQuery({ type: 'query.drill', member }, ({ data }) => {
      useDrill.setState({ drill: data ?? null });
      if (data === null) dropWatchList();
    });
  }, [member, sessionId]);

  useEffect(() => {
    const drill = currentDrill();
    const isOver = drill?.endedAt !== null;
    if (!drill || !isFree || isOver !== (briefedFor.current === sessionId)) return;
    briefedFor.current = isOver ? undefined : sessionId;
    if (isOver) finish(drill);
    else setScene(drill);
  }, [stage, isFree, sessionId]);
  return null;
}

export function DrillBanner() {
  const { drill } = useDrill();
  const paused = useSession(({ status }) => status?.paused);
  const skipping = useSession(({ status }) => Boolean(status?.skipping));
  if (!drill) return null;
  const { title, goals, goalsMet, news, nextStop, endedAt, result, currency } = drill;
  const latest = news.at(-1);
  return (
    <aside className="banner notice drill-banner" aria-label="Drill">
      <strong>{title}</strong>
      {endedAt === null ? (
        goals.length > 0 && (
          <button type="button" className="link" onClick={() => openPanel('drill')}>
            {goalsMet} of {goals.length} goals met
          </button>
        )
      ) : (
        <span className={drill.passed ? 'success' : 'warning'}>{verdictOf(drill)}</span>
      )}
      <span>
        <span className="muted">Result</span>{' '}
        <span className={signClass(result)}>{formatProfit(result, currency)}</span>
      </span>
      {latest && endedAt === null && (
        <span className="truncated warning" title={latest.headline}>
          {momentIn(drill, latest.time)} {latest.headline}
        </span>
      )}
      <Spacer />
      <Button onClick={showBriefing}>Briefing</Button>
      {nextStop && hasClock() && (
        <Button
          disabled={skipping || !canSkip()}
          title={momentIn(drill, nextStop.time)}
          onClick={() => void skipToNextStop()}
        >
          Skip to {nextStop.label}
        </Button>
      )}
      {endedAt === null && paused && hasClock() && (
        <Button variant="primary" onClick={() => void togglePause()}>
          Start the clock
        </Button>
      )}
      {endedAt !== null && (
        <Button variant="primary" onClick={showDebrief}>
          Debrief
        </Button>
      )}
    </aside>
  );
}

export function GoalsPanel() {
  const { drill } = useDrill();
  if (!drill)
    return <EmptyState title="No drill is running">Drills are under Training in the menu.</EmptyState>;
  if (drill.goals.length === 0)
    return <EmptyState title="This scenario sets no goals">Trade it as you like.</EmptyState>;
  return (
    <div className="drill-text drill-panel" tabIndex={0} role="group" aria-label={drill.title}>
      <GoalList drill={drill} hints="open" />
    </div>
  );
}
