import { Money, moneyText, NO_MONEY } from '#shared/units/money';
import { parsePrice } from '#shared/units/price';
import { expectDefined } from '../collections';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Account } from '../membership/account';
import { requote, REQUOTE_MS } from './counterparties';
import {
  committedLots,
  goldOf,
  intentionDayOf,
  intentionOf,
  marginPerLot,
  newDelivery,
  timesOf,
} from './delivery';
import type { Delivery } from './delivery';
import { trueUpFunds } from './payIn';
import { outcomeOfMatch, payOut, penalise } from './payOut';
import { remind } from './nextStep';

/** Finished deliveries stay this long for their outcomes to be read. The ledger keeps their payments for good. */
const KEPT_DELIVERIES = 12;

/** Takes each expiring contract from intentions to pay-out and penalties. */
export class Deliveries {
  all: Delivery[] = [];

  constructor(private readonly exchange: Exchange) {
    const define = (task: string, run: (delivery: Delivery) => void): void =>
      exchange.agenda.define(task, (symbol) =>
        run(expectDefined(this.find(symbol), `the delivery of ${symbol}`)),
      );
    define('delivery.open', (delivery) => this.openMatching(delivery));
    define('delivery.requote', (delivery) => this.requote(delivery));
    define('delivery.close', (delivery) => this.closeMatching(delivery));
    define('delivery.payOut', (delivery) => this.payOut(delivery));
  }

  find(symbol: string): Delivery | undefined {
    return this.all.find(({ contract }) => contract === symbol);
  }

  /** The lots of a position that its delivery has claimed, and how far along they are. */
  claimOn(account: Account, { symbol }: Contract): { blocked: number; matched: number; receiptsIn: number } {
    const delivery = this.find(symbol);
    const intention = delivery && intentionOf(delivery, account);
    if (!intention) return { blocked: 0, matched: 0, receiptsIn: 0 };
    const { matched, side, paidIn } = intention;
    return { blocked: committedLots(delivery, intention), matched, receiptsIn: side === 'sell' ? paidIn : 0 };
  }

  /** It stays blocked on lots that were never paid in until their penalty is charged. */
  marginIn(delivery: Delivery, account: Account): Money {
    const intention = delivery.stage === 'done' ? undefined : intentionOf(delivery, account);
    if (!intention) return NO_MONEY;
    return new Money(delivery.marginPerLot).times(committedLots(delivery, intention) - intention.paidIn);
  }

  beginDay(): void {
    const { agenda, clock, venues } = this.exchange;
    this.reschedule();
    if (!venues.IIBX.calendar.isBusinessDay(clock.today)) return;
    for (const delivery of this.all) {
      if (delivery.stage !== 'payIn') continue;
      delivery.payOutDay = clock.today;
      agenda.schedule(timesOf(this.exchange, delivery).payOut, 'delivery.payOut', delivery.contract);
    }
    remind(this.exchange);
  }

  /** Fits today's intentions and matching to the calendar, which the operator may change during the day. */
  reschedule(): void {
    const { agenda, clock } = this.exchange;
    for (const { future } of goldOf(this.exchange).series) {
      if (intentionDayOf(future) !== clock.today || this.find(future.symbol)) continue;
      const delivery = newDelivery(this.exchange, future);
      const { matchingOpens } = timesOf(this.exchange, delivery);
      if (clock.now > matchingOpens) continue;
      this.all = [...this.all.filter(({ matches }) => matches.length > 0).slice(-KEPT_DELIVERIES), delivery];
      agenda.schedule(matchingOpens, 'delivery.open', delivery.contract);
    }
    for (const delivery of this.all) {
      if (delivery.stage !== 'intention' && delivery.stage !== 'matching') continue;
      agenda.cancel('delivery.close', delivery.contract);
      agenda.schedule(timesOf(this.exchange, delivery).matchingCloses, 'delivery.close', delivery.contract);
    }
  }

  /** Runs after the day's prices are settled and an expired contract has left the listing. */
  endDay(): void {
    const { clock, listing, venues } = this.exchange;
    const gold = goldOf(this.exchange);
    const spot = moneyText(new Money(gold.fixingOn(clock.today)));
    for (const delivery of this.all) {
      const contract = listing.find(delivery.contract);
      if (contract) {
        delivery.marginPerLot = marginPerLot(this.exchange, contract);
      } else if (delivery.finalPrice === null) {
        this.expire(delivery, parsePrice(spot, gold.scale));
      } else if (delivery.stage === 'penalty' && venues.IIBX.calendar.isBusinessDay(clock.today)) {
        if (delivery.spots.push(spot) < 2) continue;
        for (const match of delivery.matches) penalise(this.exchange, delivery, match);
        delivery.stage = 'done';
      }
    }
  }

  private openMatching(delivery: Delivery): void {
    delivery.stage = 'matching';
    if (this.exchange.market === 'simulated') this.requote(delivery);
    remind(this.exchange);
  }

  private requote(delivery: Delivery): void {
    const { agenda, clock, listing } = this.exchange;
    if (listing.find(delivery.contract)?.isTrading) requote(this.exchange, delivery);
    if (delivery.intentions.length === 0) return;
    agenda.schedule(clock.now + REQUOTE_MS, 'delivery.requote', delivery.contract);
  }

  private closeMatching(delivery: Delivery): void {
    this.exchange.agenda.cancel('delivery.requote', delivery.contract);
    delivery.orders = [];
    delivery.stage = delivery.matches.length > 0 ? 'earlyPayIn' : 'done';
  }

  private expire(delivery: Delivery, finalPrice: number): void {
    delivery.expiry = this.exchange.clock.today;
    delivery.finalPrice = finalPrice;
    if (delivery.stage === 'earlyPayIn') delivery.stage = 'payIn';
    for (const match of delivery.matches) {
      const description = `Early pay-in brought to the final price, match ${match.id} in ${delivery.contract}`;
      trueUpFunds(this.exchange, delivery, match, description);
    }
  }

  private payOut(delivery: Delivery): void {
    for (const match of delivery.matches) payOut(this.exchange, delivery, match);
    const complete = delivery.matches.every((match) => outcomeOfMatch(match).delivered === match.lots);
    delivery.stage = complete ? 'done' : 'penalty';
  }
}
