import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import { Money, moneyText, NO_MONEY, roundMoney } from '#shared/units/money';
import { priceDecimal } from '#shared/units/price';
import { dayOf, displayInstant, instantAt, timeOfDay, type Instant } from '#shared/units/time';
import { SettlementPrices } from '../../clearing/prices';
import { exactPrice } from '../../clearing/settlementPrice';
import { expectDefined } from '../../collections';
import type { Exchange } from '../../exchange';
import type { Trade } from '../../matching/tradeLog';
import type { Member } from '../../membership/member';
import { finish } from '../../steps';
import { resetPrices } from '../corrections/rebook';
import { hourText, reviewCutOff } from '../deadlines';
import { setStatus, tradesOf, type Annulment, type Review } from './annulment';
import { averageWithout, enoughOtherTrades, failureText } from './conditions';

const COMMITTEE_TIME = timeOfDay(11);

const holdKey = ({ id }: Annulment): string => `annulment ${id}`;

/** What each settling member receives, given what the buyer of each trade does. The crowd has no ledger. */
function byMember(trades: readonly Trade[], buyerGets: (trade: Trade) => Money): Map<Member, Money> {
  const totals = new Map<Member, Money>();
  const add = (member: Member, amount: Money): void => {
    if (!member.simulated) totals.set(member, amount.plus(totals.get(member) ?? NO_MONEY));
  };
  for (const trade of trades) {
    const amount = roundMoney(buyerGets(trade));
    add(trade.buy.account.member, amount);
    add(trade.sell.account.member, amount.neg());
  }
  return totals;
}

/** The oversight committee's review of a rejected request. */
export class Reviews {
  constructor(private readonly exchange: Exchange) {
    exchange.agenda.define('annulment.review', (id) => this.simulateCommittee(this.find(Number(id))));
  }

  /** Null once a review can no longer be asked for. */
  deadlineFor(annulment: Annulment): Instant | null {
    const { status, review, time } = annulment;
    const { clock } = this.exchange;
    const deadline = reviewCutOff(this.exchange);
    const isInTime = dayOf(time) === clock.today && clock.now <= deadline;
    return status === 'rejected' && !review && isInTime && !this.isOvertaken(annulment) ? deadline : null;
  }

  request({ member, annulmentId, reason }: RequestOf<'annulment.requestReview'>): void {
    const { exchange } = this;
    const { clock, rules, venues, agenda } = exchange;
    const annulment = exchange.compliance.annulments.require(annulmentId, member);
    if (annulment.status !== 'rejected' || annulment.review) {
      const why = annulment.review ? 'has already gone to the committee' : 'has not been rejected';
      throw new Refusal('NOT_ELIGIBLE', `Request ${annulmentId} ${why}.`, 'annulmentId');
    }
    if (this.isOvertaken(annulment)) {
      const message = `The exchange has since reset or annulled the trades of request ${annulmentId} on its own motion.`;
      throw new Refusal('NOT_ELIGIBLE', message, 'annulmentId');
    }
    if (this.deadlineFor(annulment) === null) {
      throw new Refusal(
        'OUT_OF_TIME',
        `A review must be asked for by ${hourText(reviewCutOff(exchange))} on the day of the trade.`,
      );
    }
    const days = Math.max(1, rules.compliance.simulated.committeeDays);
    const decidesAt = instantAt(venues.BSE.calendar.addBusinessDays(clock.today, days), COMMITTEE_TIME);
    annulment.review = { reason, decidesAt, afterSettlement: null };
    agenda.schedule(decidesAt, 'annulment.review', String(annulmentId));
    const outcome = `Under review. The pay-out on its trades is withheld until the committee decides, on ${displayInstant(decidesAt)}.`;
    setStatus(exchange, annulment, 'underReview', outcome);
  }

  decide({ annulmentId, reset, reason }: RequestOf<'annulment.decideReview'>): void {
    const annulment = this.find(annulmentId);
    if (annulment.status !== 'underReview') {
      throw new Refusal('NOT_ELIGIBLE', `Annulment ${annulmentId} is not under review.`, 'annulmentId');
    }
    if (reset) annulment.resetPrice = this.reset(annulment);
    this.exchange.clearing.funds.release(holdKey(annulment));
    const decision = reset ? `reset the price to ${annulment.resetPrice}` : 'upheld the rejection';
    setStatus(
      this.exchange,
      annulment,
      reset ? 'priceReset' : 'rejected',
      `On review, the committee ${decision}. ${reason}`,
    );
  }

  /** Withholds what today's trades under review would pay out, and notes what a reset would come to. */
  beforeSettlement(): void {
    const { exchange } = this;
    const { clock, compliance, listing, venues, clearing } = exchange;
    const pending = compliance.annulments.all.filter(
      ({ status, time }) => status === 'underReview' && dayOf(time) === clock.today,
    );
    if (pending.length === 0) return;
    const prices = finish(SettlementPrices.finding(exchange, [venues.BSE]));

    for (const annulment of pending) {
      const contract = listing.require(annulment.contract);
      const { scale, spec } = contract.underlying;
      const trades = tradesOf(exchange, annulment);
      const buyerGets = (at: Money) => (trade: Trade) =>
        at
          .minus(priceDecimal(trade.price, scale))
          .times(trade.lots * spec.multiplier)
          .times(prices.rateOf(contract));

      // A future pays out its mark-to-market, and an option its premium.
      const settledAt =
        contract.kind === 'future' ? exactPrice(contract, prices.of(contract).price) : NO_MONEY;
      for (const [member, amount] of byMember(trades, buyerGets(settledAt))) {
        if (amount.gt(0))
          clearing.funds.withhold(
            holdKey(annulment),
            member.margin.INR,
            amount,
            `review of annulment ${annulment.id}`,
          );
      }
      annulment.examination[0] = enoughOtherTrades(exchange, contract, trades);
      const price = averageWithout(contract, trades);
      if (price === undefined) continue;
      const payments = byMember(trades, (trade) => buyerGets(priceDecimal(price, scale))(trade).neg());
      this.reviewOf(annulment).afterSettlement = {
        resetPrice: contract.priceText(price),
        payments: [...payments].map(([{ code }, amount]) => ({ member: code, amount: moneyText(amount) })),
      };
    }
  }

  /** Whether the exchange has dealt with all its trades today, which leaves nothing to review. */
  private isOvertaken(annulment: Annulment): boolean {
    return (
      dayOf(annulment.time) === this.exchange.clock.today &&
      tradesOf(this.exchange, annulment).every(({ originalPrice }) => originalPrice !== null)
    );
  }

  private find(id: number): Annulment {
    return this.exchange.compliance.annulments.require(id);
  }

  private reviewOf({ review, id }: Annulment): Review {
    return expectDefined(review ?? undefined, `the review of annulment ${id}`);
  }

  /** On the trades' own day they are reset. Once they are settled, the difference is paid in cash. */
  private reset(annulment: Annulment): string {
    const { exchange } = this;
    const { clock, listing, members, clearing } = exchange;
    if (dayOf(annulment.time) === clock.today) {
      const contract = listing.require(annulment.contract);
      const trades = tradesOf(exchange, annulment);
      const price = averageWithout(contract, trades);
      if (price !== undefined) {
        resetPrices(exchange, trades, price);
        return contract.priceText(price);
      }
    }
    const { afterSettlement } = this.reviewOf(annulment);
    if (!afterSettlement) {
      throw new Refusal(
        'NOT_ELIGIBLE',
        `${annulment.contract} has no other trades to give a price.`,
        'reset',
      );
    }
    for (const { member, amount } of afterSettlement.payments) {
      clearing.funds.post(
        members.require(member).margin.INR,
        new Money(amount),
        `Price reset on review of annulment ${annulment.id}`,
      );
    }
    return afterSettlement.resetPrice;
  }

  /** It judges by the exchange's own two criteria, and is not bound by the counterparty's refusal. */
  private simulateCommittee(annulment: Annulment): void {
    if (annulment.status !== 'underReview') return;
    const unmet = annulment.examination.find(({ holds }) => !holds);
    const reason = unmet ? failureText(unmet) : 'The trade met both criteria for an erroneous price.';
    this.decide({ type: 'annulment.decideReview', annulmentId: annulment.id, reset: !unmet, reason });
  }
}
