import type { RequestOf } from '#shared/protocol/requests';
import type {
  AnnulmentCheckView,
  AnnulmentView,
  PublishedAnnulmentView,
} from '#shared/protocol/views/corrections';
import { moneyText } from '#shared/units/money';
import { formatInstant, formatInstantOrNull, type Instant } from '#shared/units/time';
import { pick } from '../../collections';
import type { Exchange } from '../../exchange';
import { sideOf } from '../../matching/order';
import { conversionRate } from '../../risk/valuation';
import { lotsIn, ticksIn, type Annulment } from './annulment';
import {
  averageWithout,
  eligibilityOf,
  enoughOtherTrades,
  enoughVariation,
  feeFor,
  questionIn,
} from './conditions';

export function annulmentCheckView(
  exchange: Exchange,
  request: RequestOf<'query.annulmentCheck'>,
): AnnulmentCheckView {
  const question = questionIn(exchange, request);
  const { contract, trades, value, side } = question;
  const { underlying } = contract;
  const eligibility = eligibilityOf(exchange, question).map((each) =>
    pick(each, ['label', 'holds', 'detail']),
  );
  const { fee, working } = feeFor(exchange, value);
  const price = averageWithout(contract, trades);
  const gainAt = (reset: number) =>
    underlying
      .valueOfTicks(sideOf(side) * (ticksIn(trades) - reset * lotsIn(trades)))
      .times(conversionRate(exchange, underlying));
  return {
    tradeIds: trades.map(({ id }) => id),
    lots: lotsIn(trades),
    value: moneyText(value),
    fee: moneyText(fee),
    feeWorking: working,
    eligible: eligibility.every(({ holds }) => holds),
    eligibility,
    examination: [enoughOtherTrades(exchange, contract, trades), enoughVariation(exchange, contract, trades)],
    resetPrice: price === undefined ? null : contract.priceText(price),
    gain: price === undefined ? null : moneyText(gainAt(price)),
  };
}

export const publishedView = (annulment: Annulment): PublishedAnnulmentView => ({
  annulmentId: annulment.id,
  time: formatInstant(annulment.time),
  ...pick(annulment, ['origin', 'contract', 'lots', 'price', 'value', 'status', 'resetPrice', 'outcome']),
  trades: annulment.tradeIds.length,
  reviewed: annulment.review !== null,
});

function nextStepAt({ compliance, venues, clock }: Exchange, annulment: Annulment): Instant | null {
  switch (annulment.status) {
    case 'awaitingCounterparty':
      return compliance.annulments.nextAnswerAt(annulment);
    case 'examining':
      return venues.BSE.closesOn(clock.today);
    case 'underReview':
      return annulment.review?.decidesAt ?? null;
    default:
      return null;
  }
}

/** Without `viewer`, the operator's view of them all. */
export function annulmentViews(exchange: Exchange, viewer: string | undefined): AnnulmentView[] {
  if (viewer !== undefined) exchange.members.require(viewer);
  return exchange.compliance.annulments.all.flatMap((annulment) => {
    const { member, counterparties, status, origin } = annulment;
    const own = counterparties.find((party) => party.member === viewer);
    const part = viewer === undefined ? 'operator' : viewer === member ? 'applicant' : 'counterparty';
    if (part === 'counterparty' && !own) return [];
    const seen = part === 'counterparty' && own ? [own] : counterparties;
    const isAwaiting = status === 'awaitingCounterparty';
    return {
      ...publishedView(annulment),
      part,
      member: part === 'counterparty' ? '' : member,
      tradeIds: [...(part === 'counterparty' && own ? own : annulment).tradeIds],
      reason: annulment.reason,
      reviewReason: annulment.review?.reason ?? null,
      fee: part === 'counterparty' ? null : annulment.fee,
      examination: [...annulment.examination],
      answers: (origin === 'member' ? seen : []).map((party) => ({
        member: part === 'operator' || party === own ? party.member : '',
        ...pick(party, ['status', 'reason']),
      })),
      answerBy: formatInstantOrNull(isAwaiting ? annulment.answerBy : null),
      canAnswer: isAwaiting && own?.status === 'awaited',
      reviewBy: formatInstantOrNull(
        part === 'counterparty' ? null : exchange.compliance.reviews.deadlineFor(annulment),
      ),
      nextStepAt: formatInstantOrNull(nextStepAt(exchange, annulment)),
    };
  });
}
