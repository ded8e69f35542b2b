import type { DeliveryStage } from '#shared/protocol/views/gold';
import { whyIneligible } from '#shared/rulebook/goldDelivery';
import { sumOf } from '#shared/units/counts';
import { formatInstant, type Instant } from '#shared/units/time';
import type { Exchange } from '../exchange';
import { monthlyFutures } from '../listing/listing';
import type { Account } from '../membership/account';
import type { Member } from '../membership/member';
import { goldOf, intentionDayOf, intentionOf, newDelivery, openLots, timesOf } from './delivery';
import type { Delivery, Intention } from './delivery';

export interface NextStep {
  readonly action: string;
  readonly by: Instant | null;
  /** False where the member has only to wait. */
  readonly isDue: boolean;
}

const due = (action: string, by: Instant): NextStep => ({ action, by, isDue: true });
const waiting = (action: string, by: Instant | null): NextStep => ({ action, by, isDue: false });

export function netLotsIn({ listing }: Exchange, account: Account, symbol: string): number {
  const contract = listing.find(symbol);
  return (contract && account.positions.get(contract)?.netLots) ?? 0;
}

/** The delivery that is under way, or else a blank one for the next contract that can still be delivered. */
export function comingDelivery(exchange: Exchange): Delivery | undefined {
  const underWay = exchange.gold.deliveries.all.findLast(({ stage }) => stage !== 'done');
  const future = monthlyFutures(goldOf(exchange)).find((each) => intentionDayOf(each) > exchange.clock.today);
  return underWay ?? (future && newDelivery(exchange, future));
}

export function stageOf(exchange: Exchange, delivery: Delivery): DeliveryStage {
  const { now } = exchange.clock;
  const times = timesOf(exchange, delivery);
  if (delivery.stage === 'payIn') return now > times.fundsDue ? 'payOut' : 'payIn';
  if (delivery.stage !== 'intention' || exchange.gold.deliveries.all.includes(delivery))
    return delivery.stage;
  return now < times.intentionOpens ? 'waiting' : 'done';
}

/** What a member has to do next in a delivery, or what it is waiting for. */
export function nextStep(exchange: Exchange, delivery: Delivery, member: Member): NextStep {
  const { now } = exchange.clock;
  const times = timesOf(exchange, delivery);
  const accounts = [...member.accounts.values()];
  const intentions = accounts.flatMap((account) => intentionOf(delivery, account) ?? []);
  const total = (lotsOf: (intention: Intention) => number): number => sumOf(intentions, lotsOf);
  const owed = (side: Intention['side']): number =>
    total((intention) => (intention.side === side ? intention.matched - intention.paidIn : 0));
  const canIntend = accounts.some((account) => {
    const lots = netLotsIn(exchange, account, delivery.contract);
    return lots !== 0 && whyIneligible(account, lots > 0 ? 'buy' : 'sell') === null;
  });
  const stage = stageOf(exchange, delivery);

  if (stage === 'waiting') {
    if (canIntend)
      return waiting(
        'Hold the position, then submit an intention before the open, two trading days ahead of expiry',
        times.matchingOpens,
      );
    const lastClose = exchange.venues.IIBX.closesOn(
      exchange.venues.IIBX.calendar.previousTradingDay(delivery.intentionDay),
    );
    return waiting(`Buy or sell ${delivery.contract} for a client that may take or give delivery`, lastClose);
  }
  if (stage === 'intention' && intentions.length > 0) {
    return waiting(
      'Intention submitted. It can be changed until the premium book opens',
      times.matchingOpens,
    );
  }
  if (stage === 'intention' && canIntend)
    return due('Submit an intention to give or take delivery', times.matchingOpens);
  if (stage === 'matching') {
    const resting = total((intention) => openLots(delivery, intention));
    const unplaced = total(({ lots, matched }) => lots - matched) - resting;
    if (unplaced > 0) return due(`Enter ${unplaced} kg in the premium book`, times.matchingCloses);
    if (resting > 0)
      return waiting(`${resting} kg awaits a match, or will be settled in cash`, times.matchingCloses);
  }
  if (total(({ matched }) => matched) === 0)
    return waiting('Nothing to deliver: open positions are settled in cash', null);
  const missed = owed('sell') + owed('buy');
  if (stage === 'done') {
    return waiting(
      missed > 0 ? `Delivery is over, and the default on ${missed} kg is charged` : 'Delivery is complete',
      null,
    );
  }
  if (stage === 'penalty') {
    return waiting(
      'Paid out. Penalties for any default are charged once two closing spots are known',
      times.penaltiesDue,
    );
  }
  if (owed('sell') > 0 && now <= times.receiptsDue)
    return due(`Pay in receipts for ${owed('sell')} kg`, times.receiptsDue);
  if (owed('buy') > 0 && now <= times.fundsDue)
    return due(`Pay in funds for ${owed('buy')} kg`, times.fundsDue);
  return waiting(
    `${missed > 0 ? `${missed} kg is in default` : 'All paid in'}. Wait for the pay-out`,
    times.payOut,
  );
}

/** Tells each member what is due from it. The intention window is short, so it is announced a trading day ahead. */
export function remind(exchange: Exchange): void {
  const { clock, members, venues } = exchange;
  const delivery = comingDelivery(exchange);
  if (!delivery || delivery.intentionDay > venues.IIBX.calendar.nextTradingDay(clock.today)) return;
  const { matchingOpens } = timesOf(exchange, delivery);
  for (const member of members.all) {
    const { action, by, isDue } = nextStep(exchange, delivery, member);
    if (by === null || !(isDue || by === matchingOpens)) continue;
    const { contract } = delivery;
    exchange.emit({
      type: 'delivery.due',
      time: clock.text,
      member: member.code,
      contract,
      action,
      by: formatInstant(by),
    });
  }
}
