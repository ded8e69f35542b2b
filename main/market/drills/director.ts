import type { Exchange } from '#main/exchange/exchange';
import type { ExchangeEvent } from '#shared/protocol/events';
import { attempt, Refusal } from '#shared/protocol/refusal';
import type { ExchangeRequest, Handlers, Reply, RequestOf } from '#shared/protocol/requests';
import type { DRILL_INPUTS } from '#shared/protocol/requests/drills';
import { displayInstant, type Instant } from '#shared/units/time';
import { contractsIn, liveContracts } from '../attention';
import { PRACTICE_MEMBER } from '../desk';
import type { Market } from '../market';
import { readShock, shockAtOnce } from '../outside/shocks';
import { Drill, type DrillState } from './drill';
import { drillChartView, drillResultsView, drillView } from './drillViews';
import { readScenario, type TimedEvent } from './scenario';
import { checkScenario } from './scenarioChecks';
import { clientCommands, fundDesk } from './setUp';
import { sendStrayOrder } from './strayOrder';

/** Makes things happen on cue: the instructor's news and shocks, and a scenario's timed events. */
export class Director {
  drill: Drill | undefined;
  /** Events that the drill has seen, and nobody else yet. It is empty between inputs. */
  private readonly unread: ExchangeEvent[] = [];

  constructor(
    readonly exchange: Exchange,
    private readonly market: Market | undefined,
    /** Carries out a command as it would be anyone's. */
    private readonly apply: (request: ExchangeRequest) => Reply,
    saved: DrillState | null = null,
  ) {
    this.drill = saved ? new Drill(exchange, structuredClone(saved)) : undefined;
  }

  get nextAt(): Instant {
    return this.drill?.nextAt ?? Infinity;
  }

  publish(headline: string): void {
    this.exchange.emit({ type: 'news', time: this.exchange.clock.text, headline });
  }

  shock({ headline, ...terms }: Omit<RequestOf<'market.shock'>, 'type'>): void {
    const { underlying, change, overMs } = readShock(this.exchange, terms);
    if (headline !== undefined) this.publish(headline);
    if (this.market) this.market.shock(underlying, change, overMs);
    else shockAtOnce(this.exchange, underlying, change);
  }

  /** Every check comes before the first change. */
  begin(text: string): void {
    const { exchange } = this;
    const { scenario, source } = readScenario(text);
    const hasTraded = exchange.members.all.some(({ accounts }) =>
      [...accounts.values()].some(({ positions }) => positions.size > 0),
    );
    if (
      this.drill ||
      hasTraded ||
      exchange.clock.now !== scenario.starts ||
      exchange.market !== scenario.market
    ) {
      const start = displayInstant(scenario.starts);
      throw new Refusal(
        'SCENARIO_INVALID',
        `This scenario needs a fresh session at ${start}. Use drill.start.`,
      );
    }
    checkScenario(exchange, scenario, source);

    if (exchange.members.all.length === 0) {
      this.send({ type: 'member.add', member: PRACTICE_MEMBER, name: 'Practice desk', collateral: {} });
    }
    for (const member of exchange.members.all) {
      for (const command of clientCommands(scenario, member)) this.send(command);
      fundDesk(exchange, scenario, member);
    }
    exchange.monitor.reviewAll();
    // Setting up is no part of what the desks did.
    const settingUp = exchange.takeEvents();
    this.drill = Drill.begin(exchange, scenario);
    this.unread.push(...settingUp);
    this.runNext();
  }

  /** Does what is due at `nextAt`. */
  runNext(): void {
    const { drill, market, exchange } = this;
    if (!drill) return;
    const featured = liveContracts(exchange, drill.state.scenario.contracts);
    market?.floor.watch(featured.filter((contract) => !market.floor.isWatched(contract)));
    for (const event of drill.takeDueEvents()) this.perform(drill, event);
    this.read();
    drill.review();
  }

  /** Everything that has happened since the last call, once the drill has seen it. */
  takeEvents(actor?: string): ExchangeEvent[] {
    this.read();
    if (actor !== undefined) this.drill?.judgeDesk(actor);
    this.read();
    return this.unread.splice(0);
  }

  /** Puts back events that a command's reply took from the exchange. */
  note(events: readonly ExchangeEvent[]): void {
    for (const event of events) this.exchange.emit(event);
  }

  private read(): void {
    const events = this.exchange.takeEvents();
    this.drill?.observe(events);
    for (const event of events) this.unread.push(event);
  }

  private send(request: ExchangeRequest): Refusal | undefined {
    const reply = this.apply(request);
    if (!reply.ok) return new Refusal(reply.reason, reply.message);
    this.note(reply.events);
    return undefined;
  }

  private perform(drill: Drill, { line, news, shock, command, strayOrder }: TimedEvent): void {
    const { market, exchange } = this;
    const report = (outcome: unknown, member = ''): void => {
      if (outcome instanceof Refusal)
        drill.noteProblem(`Line ${line}${member && `, ${member}`}: ${outcome.message}`);
    };
    if (news !== undefined) this.publish(news);
    if (shock) this.shock(shock);
    if (command && !('member' in command)) report(this.send(command));
    for (const { member } of drill.state.desks) {
      const send = (request: ExchangeRequest): void => report(this.send(request), member);
      if (command && 'member' in command) {
        market?.floor.watch(contractsIn(exchange, command));
        send({ ...command, member });
      }
      if (strayOrder && market) {
        report(
          attempt(() => sendStrayOrder(market, strayOrder, { member, ref: `stray-${line}` }, send)),
          member,
        );
      }
    }
  }

  save(): DrillState | null {
    return this.drill ? structuredClone(this.drill.state) : null;
  }
}

export const DIRECTOR_HANDLERS: Handlers<typeof DRILL_INPUTS, Director> = {
  'news.publish': (director, { headline }) => director.publish(headline),
  'market.shock': (director, request) => director.shock(request),
  'drill.begin': (director, { text }) => director.begin(text),
  'query.drill': ({ drill }, { member }) => {
    const desk = drill?.desk(member);
    return drill && desk ? drillView(drill, desk) : null;
  },
  'query.drillChart': ({ drill }, { member }) => {
    const desk = drill?.desk(member);
    return drill && desk ? drillChartView(drill, desk) : null;
  },
  'query.drillResults': ({ drill }) => (drill ? drillResultsView(drill) : null),
};
