import { useShallow } from 'zustand/react/shallow';
import { displayInstant, parseDate, parseInstant, weekdayOf } from '#shared/units/time';
import { Button, IconButton } from '../../components/Button';
import { Select } from '../../components/Fields';
import { calendarDate, clockTime } from '../../components/format';
import { Icon } from '../../components/Icon';
import { Meter } from '../../components/Layout';
import { Menu } from '../../components/Menu';
import { actionEntries, isAvailable } from '../../shell/actions';
import { useCaller } from '../../state/caller';
import { useSession, useToday } from '../../state/session';
import { setSpeed, SPEEDS, stopSkip, togglePause } from './commands';
import './clock.css';

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

function Time() {
  const time = useSession(({ status }) => status && clockTime(status.time));
  return (
    <strong className="clock-time" role="timer" aria-label="Exchange time">
      {time}
    </strong>
  );
}

function Skipping() {
  const skipping = useSession(({ status }) => status?.skipping);
  if (!skipping) return null;
  return (
    <>
      <span>Skipping to {displayInstant(parseInstant(skipping.to))}</span>
      <Meter label="Skip progress" percent={skipping.percent} tone="warning" />
      {isAvailable('clock.stopSkip') && <Button onClick={() => void stopSkip()}>Stop</Button>}
    </>
  );
}

function Controls({ paused, speed }: { paused: boolean; speed: number }) {
  const speeds = [...new Set([...SPEEDS, speed])].sort((a, b) => a - b);
  if (!isAvailable('clock.pause')) return <span className="muted">{speed}×</span>;
  return (
    <>
      <IconButton
        icon={paused ? 'play' : 'pause'}
        label={paused ? 'Resume the clock' : 'Pause the clock'}
        onClick={() => void togglePause()}
      />
      <Select
        aria-label="Clock speed"
        options={speeds.map((each) => ({ value: String(each), label: `${each}×` }))}
        value={String(speed)}
        onChange={(chosen) => void setSpeed(Number(chosen))}
      />
      <Menu entries={() => actionEntries(({ id }) => id.startsWith('clock.skip.'))}>
        <Button variant="quiet">
          <Icon name="skip" /> Skip
        </Button>
      </Menu>
    </>
  );
}

export function Clock() {
  // Who may move the clock depends on this.
  useCaller();
  const today = useToday();
  const { paused, speed, skipping, note } = useSession(
    useShallow(({ status }) => ({
      paused: status?.paused ?? false,
      speed: status?.speed ?? 1,
      skipping: Boolean(status?.skipping),
      note: status?.calendarNote,
    })),
  );
  if (!today) return null;
  return (
    <div className="status-item clock" data-tour="clock">
      <span>
        {WEEKDAYS[weekdayOf(parseDate(today))]} {calendarDate(today)}
      </span>
      <Time />
      <span className={paused ? 'warning strong' : 'muted'}>{paused ? 'Paused' : 'IST'}</span>
      {skipping ? <Skipping /> : <Controls paused={paused} speed={speed} />}
      {note && (
        <span className="warning" title={note}>
          No holiday list
        </span>
      )}
    </div>
  );
}

export function Venues() {
  // The status is a new object on every tick, while its venues seldom change.
  useSession(({ status }) => JSON.stringify(status?.venues));
  const venues = useSession.getState().status?.venues;
  if (!venues) return null;
  return (
    <div className="status-item venues">
      {venues.map(({ venue, state, nextChange }) => (
        <span
          key={venue}
          data-state={state}
          title={`${state === 'closed' ? 'Opens' : 'Closes'} on ${displayInstant(parseInstant(nextChange))}`}
        >
          {venue} <span className={state === 'open' ? 'muted' : 'warning'}>{state}</span>
        </span>
      ))}
    </div>
  );
}
