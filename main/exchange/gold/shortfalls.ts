import type { ShortfallView } from '#shared/protocol/views/gold';
import { DELIVERY_TIMES } from '#shared/rulebook/goldDelivery';
import { Money, moneyText, percentOf, roundMoney } from '#shared/units/money';
import { instantAt } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Member } from '../membership/member';
import { goldOf } from './delivery';

interface Shortfall {
  /** Missed pay-ins in a row. */
  days: number;
  penalties: string;
  actions: ShortfallView['actions'];
}

const owedBy = ({ margin }: Member): Money => Money.max(0, margin.USD.cash.neg());

/** Members whose dollars did not cover a pay-in. The pay-in is taken whole, so the debt is their negative cash. */
export class Shortfalls {
  private byMember = new Map<string, Shortfall>();

  constructor(private readonly exchange: Exchange) {
    exchange.agenda.define('shortfall.review', () => {
      for (const member of exchange.members.all) this.review(member);
    });
  }

  beginDay(): void {
    const { agenda, clock, venues } = this.exchange;
    if (!venues.IIBX.calendar.isBusinessDay(clock.today)) return;
    // The pay-in's own appointment was made last night, so it runs first.
    agenda.schedule(instantAt(clock.today, DELIVERY_TIMES.funds), 'shortfall.review');
  }

  /** Whose debt keeps this member in square-off mode, if anyone's: its own, or its clearing member's. */
  squaringOff(member: Member): Member | undefined {
    const { squareOffDays } = this.exchange.rules.gold.shortfall;
    return [member, member.clearingMember].find(
      (each) => each && this.daysUnpaid(each) >= Math.max(1, squareOffDays),
    );
  }

  isInDefault(member: Member): boolean {
    return this.daysUnpaid(member) > this.exchange.rules.gold.shortfall.graceDays;
  }

  /** Keeps the operator's written reason, and tells the member. */
  record(member: Member, action: string, reason: string, outcome: string): void {
    const time = this.exchange.clock.text;
    this.byMember.get(member.code)?.actions.push({ time, action, reason, outcome });
    this.exchange.emit({ type: 'default.handled', time, member: member.code, action, outcome });
  }

  view(member: Member): ShortfallView | null {
    const shortfall = this.byMember.get(member.code);
    if (!shortfall) return null;
    const { series } = goldOf(this.exchange);
    return {
      member: member.code,
      ...structuredClone(shortfall),
      amount: moneyText(owedBy(member)),
      squareOff: this.squaringOff(member) !== undefined,
      inDefault: this.isInDefault(member),
      positions: [...member.accounts.values()].flatMap(({ code, positions }) =>
        series.flatMap(({ future }) => {
          const netLots = positions.get(future)?.netLots;
          return netLots ? [{ client: code, contract: future.symbol, netLots }] : [];
        }),
      ),
    };
  }

  /** Paying up lifts every restriction at once. The count of days ends only with a pay-in that is met. */
  private daysUnpaid(member: Member): number {
    const days = this.byMember.get(member.code)?.days;
    return days !== undefined && owedBy(member).gt(0) ? days : 0;
  }

  private review(member: Member): void {
    const { clock, gold, rules, matcher, members } = this.exchange;
    const owed = owedBy(member);
    const about = { time: clock.text, member: member.code };
    if (owed.isZero()) {
      if (this.byMember.delete(member.code)) this.exchange.emit({ type: 'shortfall.cleared', ...about });
      return;
    }
    const shortfall = this.byMember.get(member.code) ?? { days: 0, penalties: '0.00', actions: [] };
    const penalty = roundMoney(percentOf(owed, rules.gold.shortfall.penaltyPercent));
    this.byMember.set(member.code, shortfall);
    shortfall.days++;
    shortfall.penalties = moneyText(penalty.plus(shortfall.penalties));
    gold.funds.pay(
      member,
      'guaranteeFund',
      penalty,
      `Penalty on the pay-in shortfall, day ${shortfall.days}`,
    );
    this.exchange.emit({
      type: 'shortfall.penalised',
      ...about,
      amount: moneyText(owed),
      penalty: moneyText(penalty),
      days: shortfall.days,
      squareOff: this.squaringOff(member) !== undefined,
      inDefault: this.isInDefault(member),
    });
    for (const restricted of members.all.filter((each) => this.squaringOff(each) === member)) {
      for (const order of restricted.liveOrders()) {
        if (order.contract.underlying.family === 'gold') matcher.cancel(order, 'SQUARE_OFF_MODE');
      }
    }
  }

  save() {
    return structuredClone([...this.byMember]);
  }

  load(saved: ReturnType<Shortfalls['save']>): void {
    this.byMember = new Map(structuredClone(saved));
  }
}
