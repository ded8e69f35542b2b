import type { Exchange } from '#main/exchange/exchange';
import type { ExchangeEvent } from '#shared/protocol/events';
import type { DrillChartView } from '#shared/protocol/views/drills';
import { Money, moneyText, type Currency } from '#shared/units/money';
import { HOUR_MS, MINUTE_MS, parseInstant, SECOND_MS, type Instant } from '#shared/units/time';
import { countOf, judgeGoal, type Evidence, type GoalState } from './goals';
import { exposureValue, tradingProfit } from './measures';
import type { Scenario, TimedEvent } from './scenario';
import { venueOf } from './scenarioChecks';

export interface DeskState {
  readonly member: string;
  /** Its trading profit at the start, and once the drill is over, since the start. */
  readonly openingProfit: string;
  finalProfit: string | null;
  readonly goals: GoalState[];
  /** Its trading profit at each of the drill's samples. */
  readonly profits: number[];
  readonly fills: DrillChartView['fills'];
}

export interface DrillState {
  readonly scenario: Scenario;
  readonly currency: Currency;
  readonly openingExposure: string;
  finalExposure: string | null;
  endedAt: Instant | null;
  nextAt: Instant;
  /** How many of the scenario's events have happened. */
  eventsDone: number;
  readonly samples: { time: Instant; price: string | null; exposure: number }[];
  readonly news: { time: string; headline: string }[];
  readonly problems: string[];
  readonly desks: DeskState[];
}

const CHART_POINTS = 360;
const SAMPLE_INTERVALS_MS = [5, 10, 15, 30, 60, 120, 300, 600, 1800].map((seconds) => seconds * SECOND_MS);
const MOST_FILLS = 200;
const MOST_NOTES = 200;

function membersIn(event: ExchangeEvent): string[] | undefined {
  if (event.type === 'trade') return [...new Set([event.buyMember, event.sellMember])];
  return 'member' in event && typeof event.member === 'string' ? [event.member] : undefined;
}

/** A scenario in play: it keeps the evidence on each desk, and judges the goals. */
export class Drill {
  private readonly byMember: Map<string, DeskState>;
  private readonly sampleMs: number;

  constructor(
    readonly exchange: Exchange,
    readonly state: DrillState,
  ) {
    const { starts, ends } = state.scenario;
    this.byMember = new Map(state.desks.map((desk) => [desk.member, desk]));
    const leastMs = (ends - starts) / CHART_POINTS;
    this.sampleMs = SAMPLE_INTERVALS_MS.find((ms) => ms >= leastMs) ?? Math.ceil(leastMs / HOUR_MS) * HOUR_MS;
  }

  /** For every member, as it stands now. */
  static begin(exchange: Exchange, written: Scenario): Drill {
    const scenario = { ...written, events: [...written.events].sort((a, b) => a.at - b.at) };
    const { currency } = venueOf(exchange, scenario);
    return new Drill(exchange, {
      scenario,
      currency,
      openingExposure: moneyText(exposureValue(exchange, scenario)),
      finalExposure: null,
      endedAt: null,
      nextAt: exchange.clock.now,
      eventsDone: 0,
      samples: [],
      news: [],
      problems: [],
      desks: exchange.members.all.map((member) => ({
        member: member.code,
        openingProfit: moneyText(tradingProfit(exchange, member, currency)),
        finalProfit: null,
        goals: scenario.goals.map(() => ({ status: 'open', count: 0, judgedAt: null, progress: '' })),
        profits: [],
        fills: [],
      })),
    });
  }

  get nextAt(): Instant {
    return this.state.endedAt === null ? this.state.nextAt : Infinity;
  }

  desk(member: string): DeskState | undefined {
    return this.byMember.get(member);
  }

  profitOf({ member, openingProfit, finalProfit }: DeskState): Money {
    if (finalProfit !== null) return new Money(finalProfit);
    return tradingProfit(this.exchange, this.exchange.members.require(member), this.state.currency).minus(
      openingProfit,
    );
  }

  exposureChange(): Money {
    const { finalExposure, openingExposure, scenario } = this.state;
    return new Money(finalExposure ?? exposureValue(this.exchange, scenario)).minus(openingExposure);
  }

  evidenceOn(desk: DeskState): Evidence {
    const { exchange, state } = this;
    const result = (): Money => this.profitOf(desk).plus(this.exposureChange());
    const member = exchange.members.require(desk.member);
    return { exchange, scenario: state.scenario, member, currency: state.currency, result };
  }

  takeDueEvents(): TimedEvent[] {
    const { state } = this;
    const due = state.scenario.events
      .slice(state.eventsDone)
      .filter(({ at }) => at <= this.exchange.clock.now);
    state.eventsDone += due.length;
    return due;
  }

  noteProblem(problem: string): void {
    if (this.state.problems.length < MOST_NOTES) this.state.problems.push(problem);
  }

  /** Only counts. Goals are judged at fixed moments, so that it never matters how events are batched. */
  observe(events: readonly ExchangeEvent[]): void {
    const { state } = this;
    if (state.endedAt !== null) return;
    for (const event of events) {
      if (event.type === 'news' && state.news.length < MOST_NOTES) {
        state.news.push({ time: event.time, headline: event.headline });
      }
      const desks = membersIn(event)?.flatMap((member) => this.desk(member) ?? []) ?? state.desks;
      for (const desk of desks) this.observeFor(desk, event);
    }
  }

  /** After a member's own command, so that it sees a goal ticked off at once. */
  judgeDesk(member: string): void {
    const desk = this.desk(member);
    if (!desk || this.state.endedAt !== null) return;
    if (this.judge(desk)) this.endIfDecided();
  }

  /** Call at `nextAt`, once the events that were due have happened and been observed. */
  review(): void {
    const { state, exchange, sampleMs } = this;
    const { scenario } = state;
    const { now } = exchange.clock;
    for (const desk of state.desks) this.judge(desk);
    const isOpen = Object.values(exchange.venues).some(
      (venue) => venue.currency === state.currency && venue.state !== 'closed',
    );
    const last = state.samples.at(-1);
    if (!last || (isOpen && now >= last.time + sampleMs)) this.sample();
    this.endIfDecided();

    const tickMs = Math.min(sampleMs, MINUTE_MS);
    const moments = [scenario.events[state.eventsDone]?.at ?? Infinity, scenario.ends];
    moments.push(
      ...scenario.goals.flatMap(({ from, by }) => [from, by]),
      (Math.floor(now / tickMs) + 1) * tickMs,
    );
    state.nextAt = Math.min(...moments.filter((at) => at > now));
  }

  private observeFor(desk: DeskState, event: ExchangeEvent): void {
    const member = this.exchange.members.require(desk.member);
    // An event's time is written to the second.
    const time = parseInstant(event.time);
    this.state.scenario.goals.forEach((goal, i) => {
      const state = desk.goals[i];
      if (state?.status !== 'open' || time + SECOND_MS <= goal.from || time > goal.by) return;
      state.count += countOf(goal, member, event);
    });
    if (event.type !== 'trade' || desk.fills.length >= MOST_FILLS) return;
    const { contract, lots, price } = event;
    desk.fills.push({
      time: event.time,
      contract,
      side: event.buyMember === desk.member ? 'buy' : 'sell',
      lots,
      price,
    });
  }

  private judge(desk: DeskState): boolean {
    const evidence = this.evidenceOn(desk);
    let judged = false;
    this.state.scenario.goals.forEach((goal, i) => {
      const state = desk.goals[i];
      if (!state || !judgeGoal(goal, state, evidence)) return;
      const time = this.exchange.clock.text;
      this.exchange.emit({
        type: 'drill.goalJudged',
        time,
        member: desk.member,
        goal: goal.text,
        met: state.status === 'met',
      });
      judged = true;
    });
    return judged;
  }

  private sample(): void {
    const { exchange, state } = this;
    const contract = exchange.listing.find(state.scenario.contracts[0] ?? '');
    const price = contract?.isStrategy() ? (contract.stats.last?.price ?? contract.base) : contract?.mark;
    state.samples.push({
      time: exchange.clock.now,
      price: contract && price !== undefined ? contract.priceText(price) : null,
      exposure: this.exposureChange().toNumber(),
    });
    for (const desk of state.desks) desk.profits.push(this.profitOf(desk).toNumber());
  }

  /** A drill ends early when nothing is left to happen or to judge. */
  private endIfDecided(): void {
    const { exchange, state } = this;
    const { scenario, desks } = state;
    const isDecided =
      scenario.goals.length > 0 &&
      state.eventsDone === scenario.events.length &&
      desks.every(({ goals }) => goals.every(({ status }) => status !== 'open'));
    if (!isDecided && exchange.clock.now < scenario.ends) return;

    this.sample();
    state.finalExposure = moneyText(exposureValue(exchange, scenario));
    state.endedAt = exchange.clock.now;
    for (const desk of desks) {
      const { member, goals } = desk;
      const goalsMet = goals.filter(({ status }) => status === 'met').length;
      desk.finalProfit = moneyText(this.profitOf(desk));
      const passed = goalsMet === goals.length;
      exchange.emit({
        type: 'drill.ended',
        time: exchange.clock.text,
        member,
        passed,
        goalsMet,
        goals: goals.length,
      });
    }
  }
}
