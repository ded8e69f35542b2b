import type { SideName } from '#shared/protocol/fields';
import type { DeliveryTimes, Grade } from '#shared/protocol/views/gold';
import { barValue, DELIVERY_TIMES, INTENTION_DAYS_BEFORE } from '#shared/rulebook/goldDelivery';
import { deliveryPercent } from '#shared/rulebook/goldMargins';
import { sumOf } from '#shared/units/counts';
import { moneyText, percentOf, type Money } from '#shared/units/money';
import { priceDecimal, type Ticks } from '#shared/units/price';
import { instantAt, type Day, type Instant } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Underlying } from '../listing/underlying';
import type { Account } from '../membership/account';

// A delivery is plain data, saved as it stands. It outlives its contract, so it names it by symbol.

/** An account's ID, or null for a simulated counterparty. */
export type PartyId = number | null;

export interface Intention {
  readonly account: number;
  /** A buyer takes delivery and a seller gives it. */
  readonly side: SideName;
  lots: number;
  matched: number;
  paidIn: number;
}

export interface PremiumOrder extends Grade {
  readonly id: number;
  readonly party: PartyId;
  readonly side: SideName;
  readonly premium: Ticks;
  /** Still unmatched. */
  lots: number;
}

export interface MatchSide {
  readonly party: PartyId;
  paidIn: number;
  /** Compensation less penalty, once they are known. */
  penalty: string | null;
}

export interface Match extends Grade, Readonly<Record<SideName, MatchSide>> {
  readonly id: number;
  readonly time: Instant;
  readonly premium: Ticks;
  readonly lots: number;
  /** The dollars that the buyer has paid in. */
  funds: string;
}

export interface Delivery {
  readonly contract: string;
  readonly intentionDay: Day;
  expiry: Day;
  /** Set when the final settlement day dawns. */
  payOutDay: Day | null;
  stage: 'intention' | 'matching' | 'earlyPayIn' | 'payIn' | 'penalty' | 'done';
  marginPerLot: string;
  finalPrice: Ticks | null;
  /** The closing spots of the pay-out day and the next, for replacement cost. */
  spots: string[];
  intentions: Intention[];
  /** In order of entry. */
  orders: PremiumOrder[];
  /** In order of matching. */
  matches: Match[];
  lastId: number;
}

export const SIDES: readonly SideName[] = ['buy', 'sell'];
export const otherSide = (side: SideName): SideName => (side === 'buy' ? 'sell' : 'buy');

export const goldOf = ({ underlyings }: Exchange): Underlying => underlyings.require('GOLD');

export const intentionDayOf = ({ series, underlying }: Contract): Day =>
  underlying.venue.calendar.addBusinessDays(series.expiry, -INTENTION_DAYS_BEFORE);

export function marginPerLot({ rules }: Exchange, { underlying, mark }: Contract): string {
  return moneyText(percentOf(underlying.valueOfTicks(mark), deliveryPercent(rules, underlying.sigma)));
}

export const newDelivery = (exchange: Exchange, contract: Contract): Delivery => ({
  contract: contract.symbol,
  intentionDay: intentionDayOf(contract),
  expiry: contract.series.expiry,
  payOutDay: null,
  stage: 'intention',
  marginPerLot: marginPerLot(exchange, contract),
  finalPrice: null,
  spots: [],
  intentions: [],
  orders: [],
  matches: [],
  lastId: 0,
});

export function timesOf(exchange: Exchange, delivery: Delivery): Record<keyof DeliveryTimes, Instant> {
  const venue = exchange.venues.IIBX;
  const { intentionDay } = delivery;
  const expiry = exchange.listing.find(delivery.contract)?.series.expiry ?? delivery.expiry;
  const payOutDay = delivery.payOutDay ?? venue.calendar.addBusinessDays(expiry, 1);
  return {
    intentionOpens: instantAt(intentionDay),
    matchingOpens: venue.opensOn(intentionDay),
    matchingCloses: venue.closesOn(intentionDay),
    expires: venue.closesOn(expiry),
    receiptsDue: instantAt(payOutDay, DELIVERY_TIMES.receipts),
    fundsDue: instantAt(payOutDay, DELIVERY_TIMES.funds),
    payOut: instantAt(payOutDay, DELIVERY_TIMES.payOut),
    penaltiesDue: instantAt(venue.calendar.addBusinessDays(payOutDay, 1) + 1),
  };
}

export function payInDue(exchange: Exchange, delivery: Delivery, side: SideName): Instant {
  return timesOf(exchange, delivery)[side === 'sell' ? 'receiptsDue' : 'fundsDue'];
}

/** The final settlement price, or until there is one the contract's last price. */
export const priceOf = ({ listing }: Exchange, { finalPrice, contract }: Delivery): Ticks =>
  finalPrice ?? listing.require(contract).mark;

/** What the buyer pays for lots of a match. */
export function matchValue(
  exchange: Exchange,
  delivery: Delivery,
  { premium, purity }: Match,
  lots: number,
): Money {
  const price = priceDecimal(Math.max(1, priceOf(exchange, delivery) + premium), goldOf(exchange).scale);
  return barValue(exchange.rules, price, { purity, lots });
}

export const intentionOf = ({ intentions }: Delivery, account: Account): Intention | undefined =>
  intentions.find((intention) => intention.account === account.id);

/** What is intended until matching ends, and from then on what was matched. */
export const committedLots = ({ stage }: Delivery, { lots, matched }: Intention): number =>
  stage === 'intention' || stage === 'matching' ? lots : matched;

export const openLots = ({ orders }: Delivery, { account }: Intention): number =>
  sumOf(orders, (order) => (order.party === account ? order.lots : 0));

export const accountOf = ({ members }: Exchange, party: PartyId): Account | undefined =>
  party === null ? undefined : members.accountById(party);

/** The fields with which an event tells one side of a match about it. Undefined for a simulated side. */
export function matchEventFields(exchange: Exchange, { contract }: Delivery, match: Match, side: SideName) {
  const account = accountOf(exchange, match[side].party);
  if (!account) return undefined;
  return {
    time: exchange.clock.text,
    member: account.member.code,
    client: account.code,
    contract,
    matchId: match.id,
    side,
  };
}
