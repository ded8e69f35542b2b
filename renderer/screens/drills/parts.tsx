import type { GoalView, ScenarioOutline } from '#shared/protocol/views/drills';
import { calendarDate } from '../../components/format';
import { Icon } from '../../components/Icon';
import './drills.css';

export const GOAL_STATUS_LABELS: Record<GoalView['status'], string> = {
  open: 'Open',
  met: 'Met',
  missed: 'Missed',
};

/** `10:30`, with its date if that is not the day on which the drill starts. */
export function momentIn({ starts }: Pick<ScenarioOutline, 'starts'>, time: string): string {
  const clock = time.slice(11, 16);
  return time.startsWith(starts.slice(0, 10)) ? clock : `${calendarDate(time).slice(0, -5)} ${clock}`;
}

const spanOf = (outline: ScenarioOutline): string =>
  `${calendarDate(outline.starts)}, ${momentIn(outline, outline.starts)} to ${momentIn(outline, outline.ends)}`;

/** A scenario's plain text: a blank line parts paragraphs. */
export function Prose({ text }: { text: string }) {
  return (
    <div className="drill-prose">
      {text.split(/\n\s*\n/).map((paragraph, index) => (
        <p key={index}>{paragraph}</p>
      ))}
    </div>
  );
}

interface GoalsProps {
  drill: Pick<ScenarioOutline, 'starts'> & { goals: GoalView[] };
  /** Which goals show their hint. */
  hints: GoalView['status'] | 'none';
}

export function GoalList({ drill, hints }: GoalsProps) {
  return (
    <ol className="drill-goals" aria-label="Goals">
      {drill.goals.map(({ text, hint, status, progress, due, judgedAt }, index) => (
        <li key={index} data-status={status}>
          <span className="drill-mark" role="img" aria-label={GOAL_STATUS_LABELS[status]}>
            {status === 'open' ? index + 1 : <Icon name={status === 'met' ? 'check' : 'close'} />}
          </span>
          <div>
            <div>{text}</div>
            <div className="muted">
              {progress} ·{' '}
              {judgedAt ? `${status} at ${momentIn(drill, judgedAt)}` : `due ${momentIn(drill, due)}`}
            </div>
            {hint && status === hints && <div className="drill-hint">{hint}</div>}
          </div>
        </li>
      ))}
    </ol>
  );
}

/** A briefing as it reads before the start. */
export function BriefingText({ outline, goals }: { outline: ScenarioOutline; goals: string[] }) {
  return (
    <>
      <div className="muted">
        {spanOf(outline)} · played at {outline.speed}×
      </div>
      {outline.briefing && <Prose text={outline.briefing} />}
      {goals.length > 0 && (
        <div>
          <strong>Goals</strong>
          <ol className="drill-aims">
            {goals.map((goal, index) => (
              <li key={index}>{goal}</li>
            ))}
          </ol>
        </div>
      )}
    </>
  );
}
