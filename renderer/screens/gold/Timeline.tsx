import type { DeliveryStage, DeliveryView } from '#shared/protocol/views/gold';
import { formatInstant, HOUR_MS, MINUTE_MS, parseInstant } from '#shared/units/time';
import { Button } from '../../components/Button';
import { confirmAction } from '../../components/Dialog';
import { Notice, Spacer } from '../../components/Layout';
import { useSession } from '../../state/session';
import { command } from '../../state/toasts';
import { canSkip } from '../clock/commands';
import { dayAndTime } from './format';

const STEP_OF: Record<DeliveryStage, number> = {
  waiting: 0,
  intention: 1,
  matching: 2,
  earlyPayIn: 3,
  payIn: 3,
  payOut: 4,
  penalty: 4,
  done: 4,
};

const clock = (instant: string): string => instant.slice(11, 16);
const before = (instant: string, ms: number): string => formatInstant(parseInstant(instant) - ms);

/** The next moment at which there is something to do or see, with time in hand before its deadline. */
function nextStop(
  { stage, times, next }: DeliveryView,
  now: string,
): { to: string; name: string; forfeits: boolean } | undefined {
  const stops: Record<DeliveryStage, [at: string, name: string] | undefined> = {
    waiting:
      next.by === times.matchingOpens
        ? [before(times.matchingOpens, 30 * MINUTE_MS), 'intentions']
        : [before(next.by ?? now, 3 * HOUR_MS), 'the last day to trade for delivery'],
    intention: [times.matchingOpens, 'matching'],
    matching: [times.matchingCloses, 'the end of matching'],
    earlyPayIn: [before(times.receiptsDue, 3 * HOUR_MS), 'pay-in day'],
    payIn: [times.payOut, 'the pay-out'],
    payOut: [times.payOut, 'the pay-out'],
    penalty: [times.penaltiesDue, 'the penalties'],
    done: undefined,
  };
  const [to, name] = stops[stage] ?? [];
  return to && name && to > now
    ? { to, name, forfeits: next.isDue && next.by !== null && to >= next.by }
    : undefined;
}

function SkipButton({ delivery }: { delivery: DeliveryView }) {
  const now = useSession(({ status }) => (canSkip() ? status?.time.slice(0, 16) : undefined));
  const stop = now === undefined ? undefined : nextStop(delivery, `${now}:00`);
  if (!stop) return null;
  async function skip(to: string, forfeits: boolean) {
    const message = `This is still due, and will be missed: ${delivery.next.action}.`;
    if (forfeits && !(await confirmAction({ title: 'Skip past the deadline?', message, action: 'Skip' })))
      return;
    // A fast clock would run through the step that the skip stops at.
    await command({ type: 'clock.set', speed: 1 });
    await command({ type: 'clock.advance', to });
  }
  return (
    <Button
      title={`Moves the exchange's clock to ${dayAndTime(stop.to)}`}
      onClick={() => void skip(stop.to, stop.forfeits)}
    >
      Skip to {stop.name}
    </Button>
  );
}

/** The steps of a delivery with their times, and under them what is due next. */
export function Timeline({ delivery }: { delivery: DeliveryView }) {
  const { times, stage, next } = delivery;
  const steps = [
    ['Hold a position', `Expires ${dayAndTime(times.expires)}`],
    ['Intend', `${dayAndTime(times.intentionOpens)} to ${clock(times.matchingOpens)}`],
    ['Match', `${dayAndTime(times.matchingOpens)} to ${clock(times.matchingCloses)}`],
    ['Pay in', `Receipts by ${dayAndTime(times.receiptsDue)}, funds by ${clock(times.fundsDue)}`],
    ['Outcome', `Pay-out ${dayAndTime(times.payOut)}`],
  ];
  return (
    <div className="gold-lead">
      <ol className="gold-timeline" aria-label="Timeline">
        {steps.map(([name, when], index) => (
          <li
            key={name}
            aria-current={index === STEP_OF[stage] ? 'step' : undefined}
            data-past={index < STEP_OF[stage] || undefined}
          >
            <strong>
              {index + 1} {name}
            </strong>
            <span>{when}</span>
          </li>
        ))}
      </ol>
      <Notice tone={next.isDue ? 'warning' : 'info'}>
        <span role="status">
          <strong>{next.isDue ? 'Due: ' : ''}</strong>
          {next.action}
          {next.by && (
            <strong>{` (${next.isDue || stage === 'waiting' ? 'by ' : ''}${dayAndTime(next.by)})`}</strong>
          )}
        </span>
        <Spacer />
        <SkipButton delivery={delivery} />
      </Notice>
    </div>
  );
}
