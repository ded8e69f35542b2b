import { formatInstant, MINUTE_MS, parseInstant } from '#shared/units/time';
import { isLocal, isOperator } from '../../state/caller';
import { useSession } from '../../state/session';
import { command } from '../../state/toasts';

export const SPEEDS = [1, 2, 5, 10, 30, 60, 120, 300, 600];

const status = () => useSession.getState().status;

export const hasClock = (): boolean => status() !== null && (isLocal() || isOperator());
export const isSkipping = (): boolean => hasClock() && Boolean(status()?.skipping);
export const canSkip = (): boolean => hasClock() && !isSkipping();

export const togglePause = () => command({ type: 'clock.set', paused: !status()?.paused });
export const setSpeed = (speed: number) => command({ type: 'clock.set', speed });
export const nextDay = () => command({ type: 'clock.nextDay' });
export const stopSkip = () => command({ type: 'clock.stopSkip' });

export function stepSpeed(step: 1 | -1): void {
  const now = status()?.speed ?? 1;
  const next = step > 0 ? SPEEDS.find((speed) => speed > now) : SPEEDS.findLast((speed) => speed < now);
  if (next) void setSpeed(next);
}

export function skipMinutes(minutes: number): void {
  const now = status()?.time;
  if (now)
    void command({ type: 'clock.advance', to: formatInstant(parseInstant(now) + minutes * MINUTE_MS) });
}

export function skipToClose(): void {
  const closes = status()
    ?.venues.filter(({ state }) => state !== 'closed')
    .map(({ nextChange }) => nextChange);
  const [to] = closes?.sort() ?? [];
  if (to) void command({ type: 'clock.advance', to });
}

export const canSkipToClose = (): boolean =>
  canSkip() && Boolean(status()?.venues.some(({ state }) => state !== 'closed'));
