import type { ReactNode } from 'react';
import type { AnnulmentView, AnswerStatus } from '#shared/protocol/views/corrections';
import { displayMoney } from '#shared/units/money';
import { Button } from '../../components/Button';
import { calendarDate, clockTime } from '../../components/format';
import { Figures, Notice } from '../../components/Layout';
import { SwitchRoleButton, useHasRole } from '../../components/RoleGate';
import { useCaller } from '../../state/caller';
import { useMember } from '../../state/desk';
import { useToday } from '../../state/session';
import { command } from '../../state/toasts';
import { STATUS_TONES } from './columns';
import { Conditions } from './Conditions';
import { askReason } from './ReasonDialog';

const ANSWERS: Record<AnswerStatus, string> = {
  awaited: 'Answer awaited',
  agreed: 'Agreed',
  disagreed: 'Disagreed',
  silent: 'No answer in time',
};

function MemberActions({ annulment }: { annulment: AnnulmentView }) {
  const { annulmentId, canAnswer, answerBy, reviewBy } = annulment;
  const member = useMember();
  const isAdmin = useHasRole('admin');
  if (!isAdmin) return (canAnswer || reviewBy) && <SwitchRoleButton role="admin" />;
  const answer = (agree: boolean) =>
    askReason({
      title: `Answer annulment request ${annulmentId}`,
      action: agree ? 'Agree' : 'Disagree',
      explanation: agree
        ? "If the exchange's criteria are met, your side of the trade moves to the day's average price."
        : 'Your trade keeps its price, unless the committee decides otherwise on review.',
      command: (reason) => ({ type: 'annulment.answer', member, annulmentId, agree, reason }),
    });
  const review = () =>
    askReason({
      title: `Ask for a review of request ${annulmentId}`,
      action: 'Ask for review',
      explanation:
        'The pay-out on the trades is withheld until the oversight committee decides. Its decision is final.',
      command: (reason) => ({ type: 'annulment.requestReview', member, annulmentId, reason }),
    });
  return (
    <>
      {canAnswer && answerBy && (
        <>
          <Button variant="primary" onClick={() => answer(true)}>
            Agree…
          </Button>
          <Button onClick={() => answer(false)}>Disagree…</Button>
          <span className="warning">Silence after {clockTime(answerBy)} counts as disagreement.</span>
        </>
      )}
      {reviewBy && <Button onClick={review}>Ask for review, by {clockTime(reviewBy).slice(0, 5)}…</Button>}
    </>
  );
}

function OperatorActions({ annulment: { annulmentId, status } }: { annulment: AnnulmentView }) {
  const decide = (reset: boolean) =>
    askReason({
      title: `The committee's decision on request ${annulmentId}`,
      action: reset ? 'Reset the price' : 'Uphold the rejection',
      explanation: 'The decision is final and is published, and the withheld pay-out is released.',
      command: (reason) => ({ type: 'annulment.decideReview', annulmentId, reset, reason }),
    });
  if (status === 'examining') {
    return (
      <Button onClick={() => void command({ type: 'annulment.decide', annulmentId })}>
        Decide now, on the trades so far
      </Button>
    );
  }
  if (status !== 'underReview') return null;
  return (
    <>
      <Button onClick={() => decide(true)}>Reset the price…</Button>
      <Button onClick={() => decide(false)}>Uphold the rejection…</Button>
    </>
  );
}

/** Someone who controls the clock need not sit through the wait. */
function Skip({ to }: { to: string }) {
  const today = useToday();
  if (!useCaller((caller) => caller?.local)) return null;
  const when = today && to.startsWith(today) ? clockTime(to) : calendarDate(to);
  return (
    <Button onClick={() => void command({ type: 'clock.advance', to })}>Skip to the next step, {when}</Button>
  );
}

export function Detail({ annulment }: { annulment: AnnulmentView }) {
  const {
    annulmentId,
    status,
    outcome,
    examination,
    tradeIds,
    reason,
    reviewReason,
    fee,
    answers,
    part,
    nextStepAt,
  } = annulment;
  const facts: [string, ReactNode][] = [
    [tradeIds.length === 1 ? 'Trade' : 'Trades', tradeIds.join(', ')],
    ['Reason', reason || null],
    ...answers.map((answer, index): [string, ReactNode] => [
      `Counterparty ${answer.member || (answers.length > 1 ? index + 1 : '')}`,
      `${ANSWERS[answer.status]}${answer.reason && `: ${answer.reason}`}`,
    ]),
  ];
  if (fee) facts.push(['Fee paid', displayMoney(fee, 'INR')]);
  if (reviewReason) facts.push(['Grounds for review', reviewReason]);
  return (
    <div className="annulment-detail" role="group" aria-label={`Annulment ${annulmentId}`} tabIndex={0}>
      <Notice tone={STATUS_TONES[status]}>{outcome}</Notice>
      <div className="annulment-columns">
        <Figures items={facts} />
        {examination.length > 0 && <Conditions title="The exchange's criteria" items={examination} />}
      </div>
      <div className="annulment-actions">
        {part === 'operator' ? (
          <OperatorActions annulment={annulment} />
        ) : (
          <MemberActions annulment={annulment} />
        )}
        {nextStepAt && <Skip to={nextStepAt} />}
      </div>
    </div>
  );
}
