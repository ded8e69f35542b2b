import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf, ResultOf } from '#shared/protocol/requests';
import { moneyText } from '#shared/units/money';
import { formatTime, MINUTE_MS, type Instant } from '#shared/units/time';
import { expectDefined, groupBy } from '../../collections';
import type { Exchange } from '../../exchange';
import { CROWD } from '../../membership/members';
import { resetPrices } from '../corrections/rebook';
import { annulmentCutOff, justAfter } from '../deadlines';
import { particulars, setStatus, tradesOf, type Annulment, type Counterparty } from './annulment';
import {
  averageWithout,
  eligibilityOf,
  enoughOtherTrades,
  enoughVariation,
  failureText,
  feeFor,
  questionIn,
} from './conditions';

const isAwaited = ({ status }: Counterparty): boolean => status === 'awaited';

/** Members' requests, from submission through the counterparties' answers to the exchange's decision. */
export class Annulments {
  all: Annulment[] = [];

  constructor(private readonly exchange: Exchange) {
    exchange.agenda.define('annulment.followUp', (id) => this.followUp(this.require(Number(id))));
  }

  /** With `member`, only if that member is its applicant. */
  require(id: number, member?: string): Annulment {
    const annulment = this.all[id - 1];
    if (annulment && (member ?? annulment.member) === annulment.member) return annulment;
    const message =
      member === undefined
        ? `There is no annulment ${id}.`
        : `Member ${member} made no annulment request ${id}.`;
    throw new Refusal('NOT_FOUND', message, 'annulmentId');
  }

  request(request: RequestOf<'annulment.request'>): ResultOf<'annulment.request'> {
    const { exchange } = this;
    const { clock, rules, agenda } = exchange;
    const question = questionIn(exchange, request);
    const unmet = eligibilityOf(exchange, question).find(({ holds }) => !holds);
    if (unmet)
      throw new Refusal(
        unmet.reason,
        `The exchange cannot take this request. ${failureText(unmet)}`,
        'tradeId',
      );

    const { member, side, contract, trades } = question;
    const { fee } = feeFor(exchange, question.value);
    const byMember = groupBy(trades, (trade) => trade[side === 'buy' ? 'sell' : 'buy'].booked.member.code);
    const annulment: Annulment = {
      id: this.all.length + 1,
      time: clock.now,
      origin: 'member',
      member: member.code,
      reason: request.reason ?? '',
      fee: moneyText(fee),
      ...particulars(exchange, contract, trades),
      counterparties: [...byMember].map(([code, own]) => ({
        member: code,
        tradeIds: own.map(({ id }) => id),
        status: 'awaited',
        reason: '',
      })),
      answerBy: Math.min(
        clock.now + rules.compliance.annulment.answerMinutes * MINUTE_MS,
        annulmentCutOff(exchange, contract),
      ),
      status: 'awaitingCounterparty',
      examination: [
        enoughOtherTrades(exchange, contract, trades),
        enoughVariation(exchange, contract, trades),
      ],
      resetPrice: null,
      outcome: '',
      review: null,
    };
    this.all.push(annulment);
    exchange.clearing.funds.post(member.margin.INR, fee.neg(), `Fee for annulment request ${annulment.id}`);
    agenda.schedule(this.nextAnswerAt(annulment), 'annulment.followUp', String(annulment.id));
    const outcome = `Requested. The counterparty has until ${formatTime(annulment.answerBy)} to agree to a price reset.`;
    setStatus(exchange, annulment, 'awaitingCounterparty', outcome);
    return { annulmentId: annulment.id, fee: moneyText(fee) };
  }

  answer({ member, annulmentId, agree, reason }: RequestOf<'annulment.answer'>): void {
    const { code } = this.exchange.members.require(member);
    const annulment = this.all[annulmentId - 1];
    const party = annulment?.counterparties.find((each) => each.member === code);
    if (!party || annulment?.origin !== 'member') {
      throw new Refusal(
        'NOT_FOUND',
        `Member ${code} is not a counterparty to request ${annulmentId}.`,
        'annulmentId',
      );
    }
    if (this.exchange.clock.now > annulment.answerBy) {
      throw new Refusal(
        'OUT_OF_TIME',
        `Answers to request ${annulmentId} were due by ${formatTime(annulment.answerBy)}.`,
      );
    }
    if (!isAwaited(party) || annulment.status !== 'awaitingCounterparty') {
      throw new Refusal(
        'NOT_ELIGIBLE',
        `Request ${annulmentId} awaits no answer from ${code}.`,
        'annulmentId',
      );
    }
    party.status = agree ? 'agreed' : 'disagreed';
    party.reason = reason;
    this.afterAnswers(annulment);
  }

  decideNow(id: number): void {
    const annulment = this.require(id);
    if (annulment.status === 'examining') return this.examine(annulment);
    if (annulment.status !== 'awaitingCounterparty') {
      throw new Refusal('NOT_ELIGIBLE', `Annulment ${id} is not waiting to be examined.`, 'annulmentId');
    }
    throw new Refusal(
      'OUT_OF_TIME',
      `The counterparty has until ${formatTime(annulment.answerBy)} to answer.`,
    );
  }

  /** The reset price is the whole day's average, so a request waits for the close. */
  examineWhatIsReady(): void {
    const { venues, clock } = this.exchange;
    if (!venues.BSE.hasClosed(clock.today, clock.now)) return;
    for (const annulment of this.all) if (annulment.status === 'examining') this.examine(annulment);
  }

  /** When the simulated counterparty answers, or failing that when silence becomes rejection. */
  nextAnswerAt({ counterparties, time, answerBy }: Annulment): Instant {
    if (!counterparties.some((party) => party.member === CROWD && isAwaited(party)))
      return justAfter(answerBy);
    return Math.min(answerBy, time + this.exchange.rules.compliance.simulated.answerMinutes * MINUTE_MS);
  }

  private followUp(annulment: Annulment): void {
    const { clock, agenda } = this.exchange;
    if (annulment.status !== 'awaitingCounterparty') return;
    for (const party of annulment.counterparties.filter(isAwaited)) {
      if (party.member === CROWD) {
        const isErroneous = annulment.examination[1]?.holds === true;
        party.status = isErroneous ? 'agreed' : 'disagreed';
        party.reason = isErroneous
          ? 'The price was plainly a mistake.'
          : 'The price was in line with the market.';
      } else if (clock.now > annulment.answerBy) {
        party.status = 'silent';
      }
    }
    if (annulment.counterparties.some(isAwaited)) {
      agenda.schedule(this.nextAnswerAt(annulment), 'annulment.followUp', String(annulment.id));
    }
    this.afterAnswers(annulment);
  }

  private afterAnswers(annulment: Annulment): void {
    const { exchange } = this;
    const { counterparties, examination } = annulment;
    if (counterparties.some(isAwaited)) return;
    // More trades may yet come, but nothing can change the variation.
    const variation = expectDefined(examination[1], 'the variation');
    if (!variation.holds)
      return setStatus(exchange, annulment, 'rejected', `Rejected. ${failureText(variation)}`);
    if (!counterparties.some(({ status }) => status === 'agreed')) {
      const why = counterparties.every(({ status }) => status === 'silent')
        ? 'did not answer in time'
        : 'did not agree';
      return setStatus(exchange, annulment, 'rejected', `Rejected. The counterparty ${why}.`);
    }
    const outcome =
      "A price reset is agreed. The exchange decides at the close, when the day's average is known.";
    setStatus(exchange, annulment, 'examining', outcome);
    this.examineWhatIsReady();
  }

  private examine(annulment: Annulment): void {
    const { exchange } = this;
    const contract = exchange.listing.require(annulment.contract);
    const inQuestion = tradesOf(exchange, annulment);
    const enough = (annulment.examination[0] = enoughOtherTrades(exchange, contract, inQuestion));
    const price = averageWithout(contract, inQuestion);
    if (!enough.holds || price === undefined)
      return setStatus(exchange, annulment, 'rejected', `Rejected. ${failureText(enough)}`);

    const tradeIds = annulment.counterparties.flatMap((party) =>
      party.status === 'agreed' ? party.tradeIds : [],
    );
    const agreed = tradesOf(exchange, { tradeIds });
    resetPrices(exchange, agreed, price);
    annulment.resetPrice = contract.priceText(price);
    const share =
      agreed.length < inQuestion.length
        ? `, for the ${agreed.length} of ${inQuestion.length} trades whose counterparty agreed`
        : '';
    setStatus(
      exchange,
      annulment,
      'priceReset',
      `Price reset to ${annulment.resetPrice}, the average of the day's other trades${share}.`,
    );
  }
}
