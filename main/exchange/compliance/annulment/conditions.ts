import type { SideName } from '#shared/protocol/fields';
import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { Condition } from '#shared/protocol/views/corrections';
import { displayMoney, lakhs, Money, percentOf, roundMoney } from '#shared/units/money';
import { averageTick, percentOfTicks, type Ticks } from '#shared/units/price';
import { dayOf, displayDate, formatTime, MINUTE_MS, monthOf, type Instant } from '#shared/units/time';
import type { Exchange } from '../../exchange';
import type { Contract } from '../../listing/contract';
import type { Trade } from '../../matching/tradeLog';
import type { Member } from '../../membership/member';
import { checkCorrectable, findTrade, requireOwnTrade } from '../corrections/findTrade';
import { annulmentCutOff, hourText } from '../deadlines';
import { isOpen, lotsIn, rupeeValue, ticksIn } from './annulment';

/** What a member would be asking to have annulled. */
export interface Question {
  readonly member: Member;
  readonly side: SideName;
  readonly contract: Contract;
  /** The trade that was named, and with it those of its order, oldest first. */
  readonly named: Trade;
  readonly trades: readonly Trade[];
  readonly value: Money;
}

export interface Requirement extends Condition {
  readonly reason: 'OUT_OF_TIME' | 'NOT_ELIGIBLE';
}

const rupees = (amount: Money): string => displayMoney(amount, 'INR');
const quarterOf = (time: Instant): number => Math.floor(monthOf(dayOf(time)) / 3);

function sideFor({ buy, sell }: Trade, member: Member): SideName {
  if (buy.booked.member !== member) return 'sell';
  return sell.booked.member === member && (sell.order?.id ?? 0) > (buy.order?.id ?? 0) ? 'sell' : 'buy';
}

export function questionIn(
  exchange: Exchange,
  request: Omit<RequestOf<'query.annulmentCheck'>, 'type'>,
): Question {
  const member = exchange.members.require(request.member);
  const named = requireOwnTrade(exchange, member, request.tradeId, request.side);
  const { contract } = named;
  checkCorrectable(named);
  if (contract.underlying.venue.name !== 'BSE') {
    throw new Refusal(
      'NOT_ELIGIBLE',
      "Annulment requests are BSE's procedure, and do not cover gold.",
      'tradeId',
    );
  }
  const side = request.side ?? sideFor(named, member);
  const earliest = exchange.clock.now - exchange.rules.compliance.annulment.requestMinutes * MINUTE_MS;
  const isOfOrder = (trade: Trade): boolean =>
    trade[side].order?.id === named[side].order?.id &&
    trade.contract === contract &&
    !trade.annulled &&
    trade.time >= Math.min(earliest, named.time);
  const trades =
    request.wholeOrder === false
      ? [named]
      : member.trades
          .likelySiblings(named.id, side)
          .filter(isOfOrder)
          .flatMap(({ id }) => findTrade(exchange, id) ?? []);
  return { member, side, contract, named, trades, value: rupeeValue(exchange, trades) };
}

export function feeFor({ rules }: Exchange, value: Money): { fee: Money; working: string } {
  const { feePercent, leastFeeLakh, mostFeeLakh } = rules.compliance.annulment;
  const share = roundMoney(percentOf(value, feePercent));
  const fee = Money.min(lakhs(mostFeeLakh), Money.max(lakhs(leastFeeLakh), share));
  const bound = fee.gt(share)
    ? `, raised to the least fee`
    : fee.lt(share)
      ? `, held to the highest fee`
      : '';
  return { fee, working: `${feePercent}% of ${rupees(value)} is ${rupees(share)}${bound}.` };
}

/** Every one must hold for the exchange to take the request. */
export function eligibilityOf(
  exchange: Exchange,
  { member, contract, named, trades, value }: Question,
): Requirement[] {
  const { clock, rules, compliance } = exchange;
  const { leastValueLakh, requestMinutes, requestsEachQuarter } = rules.compliance.annulment;
  const deadline = Math.min(named.time + requestMinutes * MINUTE_MS, annulmentCutOff(exchange, contract));
  const earlier = compliance.annulments.all.filter(
    (each) => each.member === member.code && quarterOf(each.time) === quarterOf(clock.now),
  );
  const latest = earlier.at(-1);
  const wash = trades.find(({ buy, sell }) => buy.booked.holder === sell.booked.holder);
  const open = compliance.annulments.all.filter(isOpen).flatMap(({ tradeIds }) => tradeIds);
  const taken = trades.find(({ id, originalPrice }) => originalPrice !== null || open.includes(id));
  const worth = trades.length === 1 ? 'The trade is worth' : `The order's ${trades.length} trades are worth`;
  return [
    {
      reason: 'OUT_OF_TIME',
      label: `Asked within ${requestMinutes} minutes of the trade`,
      holds: clock.now <= deadline,
      detail: `Traded at ${formatTime(named.time)}; the last moment ${clock.now <= deadline ? 'is' : 'was'} ${formatTime(deadline)}.`,
    },
    {
      reason: 'NOT_ELIGIBLE',
      label: `${contract.kind === 'option' ? 'Premium' : 'Value'} of at least ${rupees(lakhs(leastValueLakh))}`,
      holds: value.gte(lakhs(leastValueLakh)),
      detail: `${worth} ${rupees(value)}.`,
    },
    {
      reason: 'NOT_ELIGIBLE',
      label:
        requestsEachQuarter === 1
          ? "The member's first request this quarter"
          : `At most ${requestsEachQuarter} requests in a quarter`,
      holds: earlier.length < requestsEachQuarter,
      detail: latest
        ? `Request ${latest.id} was made on ${displayDate(dayOf(latest.time))} at ${hourText(latest.time)}.`
        : 'None so far.',
    },
    {
      reason: 'NOT_ELIGIBLE',
      label: 'Not a wash trade',
      holds: !wash,
      detail: wash
        ? `Both sides of trade ${wash.id} have the same PAN.`
        : 'The two sides have different PANs.',
    },
    {
      reason: 'NOT_ELIGIBLE',
      label: 'Not already reset or in question',
      holds: !taken,
      detail: taken
        ? `Trade ${taken.id} is the subject of another annulment.`
        : 'No other annulment concerns it.',
    },
  ];
}

/** The weighted average of the day's trades in a contract, apart from some, at the nearest tick. */
export function averageWithout({ stats: { day } }: Contract, trades: readonly Trade[]): Ticks | undefined {
  const lots = (day?.lots ?? 0) - lotsIn(trades);
  return day && lots > 0 ? averageTick(day.valueTicks - ticksIn(trades), lots) : undefined;
}

export function enoughOtherTrades(
  { rules }: Exchange,
  contract: Contract,
  trades: readonly Trade[],
): Condition {
  const least = Math.max(1, rules.compliance.annulment.otherTrades);
  const others = (contract.stats.day?.trades ?? 0) - trades.length;
  return {
    label: `At least ${least} other trades in the contract`,
    holds: others >= least,
    detail: `There ${others === 1 ? 'is 1' : `are ${others}`}.`,
  };
}

/** An order's trades are judged together: the furthest of them, against the trade before the first. */
export function enoughVariation(
  { rules, bands }: Exchange,
  contract: Contract,
  trades: readonly Trade[],
): Condition {
  const { kind, base, lower, upper, series } = contract;
  const percent = kind === 'option' ? rules.compliance.annulment.optionBandPercent : bands.percentFor(series);
  const least =
    kind === 'option' ? Math.ceil(((upper - lower) * percent) / 100) : percentOfTicks(base, percent);
  const basis = kind === 'option' ? `${percent}% of the band's width` : `the ${percent}% band`;
  const label = `At least ${contract.priceText(least)} from the trade before (${basis})`;
  const previous = trades[0]?.previousPrice ?? null;
  if (previous === null) return { label, holds: false, detail: "It was the day's first trade." };
  const variation = trades.reduce((most, { price }) => Math.max(most, Math.abs(price - previous)), 0);
  const detail = `It is ${contract.priceText(variation)} from ${contract.priceText(previous)}.`;
  return { label, holds: variation >= least, detail };
}

export const failureText = ({ label, detail }: Condition): string =>
  `Not met: ${label.charAt(0).toLowerCase()}${label.slice(1)}. ${detail}`;
