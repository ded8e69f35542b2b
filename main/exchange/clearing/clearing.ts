import type { Exchange } from '../exchange';
import { noteClosingAlerts } from '../risk/positionLimits';
import type { Steps } from '../steps';
import type { VenueSession } from '../time/venueSession';
import { carryForward, narrowBands } from './carryForward';
import type { MonthlyTurnover } from './charges';
import type { DayRecord } from './dayRecord';
import { Funds } from './funds';
import { chargePayments, obligationPayments } from './payments';
import { ProfitLog } from './profitLog';
import { recordCover, recordDay } from './recordDay';
import { workOutSettlement } from './settlement';

/** The clearing house. It settles each day at midnight, when its trades can no longer be corrected. */
export class Clearing {
  readonly funds: Funds;
  readonly profits: ProfitLog;
  private turnover: MonthlyTurnover = { month: 0, totals: {} };
  private finishedDays: DayRecord[] = [];
  /** Kept because a whole class may be reading it. Order entry cannot change a venue that has closed. */
  private provisional: { revision: number; record: DayRecord } | undefined;

  constructor(private readonly exchange: Exchange) {
    this.funds = new Funds(exchange);
    this.profits = new ProfitLog(exchange);
  }

  beginDay(): void {
    narrowBands(this.exchange);
    this.profits.beginDay();
  }

  /** The venues whose trading is over for today. */
  closedVenues(): VenueSession[] {
    const { venues, clock } = this.exchange;
    return Object.values(venues).filter((venue) => venue.hasClosed(clock.today, clock.now));
  }

  /** Today's settlement as it would be with no further correction, at the venues that have closed. */
  *provisionalDay(): Steps<DayRecord | undefined> {
    const { exchange } = this;
    const venues = this.closedVenues();
    if (venues.length === 0) return undefined;
    if (this.provisional?.revision !== exchange.revision) {
      const settlement = yield* workOutSettlement(exchange, venues, this.turnover);
      const record = {
        provisional: true,
        ...(yield* recordDay(exchange, settlement)),
        ...(yield* recordCover(exchange, venues)),
      };
      this.provisional = { revision: exchange.revision, record };
    }
    return this.provisional.record;
  }

  *settleDay(): Steps {
    const { exchange, funds } = this;
    const { clock } = exchange;
    const venues = this.closedVenues();
    const settlement = yield* workOutSettlement(exchange, venues, this.turnover);
    const record = yield* recordDay(exchange, settlement);

    this.provisional = undefined;
    this.turnover = settlement.turnover;
    this.profits.carryForward(record.profits);
    funds.schedule([
      ...obligationPayments(settlement.obligations, clock.today),
      ...chargePayments(settlement.charges, clock.today),
    ]);
    yield* carryForward(exchange, settlement.prices, venues);
    noteClosingAlerts(exchange);
    if (venues.includes(exchange.venues.IIBX)) exchange.gold.endDay();

    this.finishedDays.push({
      provisional: false,
      ...record,
      ...(yield* recordCover(exchange, venues)),
      ledger: funds.ledger,
    });
    funds.ledger = [];
    exchange.emit({ type: 'day.settled', time: clock.text, date: record.date });
  }

  /** Hands over the days settled since the last call. The exchange keeps nothing of them. */
  takeFinishedDays(): DayRecord[] {
    return this.finishedDays.splice(0);
  }

  save() {
    return { funds: this.funds.save(), profits: this.profits.save(), turnover: this.turnover };
  }

  load(saved: ReturnType<Clearing['save']>): void {
    this.funds.load(saved.funds);
    this.profits.load(saved.profits);
    this.turnover = saved.turnover;
  }
}
