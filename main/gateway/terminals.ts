import type { Simulation } from '#main/market/simulation';
import { asRefusal } from '#main/session/faults';
import type { ExchangeEvent } from '#shared/protocol/events';
import { dayOf, type Day } from '#shared/units/time';
import { isSameUser, type UserName } from './class/roster';
import { cancelDisconnected } from './disconnection';
import type { Frame } from './feeds/feed';
import { FollowedQueries } from './feeds/followedQueries';
import { FrameEvents } from './feeds/frameEvents';
import type { Gateway } from './gateway';
import { Lanes } from './lanes';
import type { Break } from './subscriptions';
import { Terminal, type Line } from './terminal';

const FRAME_MS = 16;
/** Market makers stay for half an hour, which at the top speed is three seconds. */
const LOOK_EVERY_MS = 250;
const RECHECK_EVERY_MS = 1000;

/** The connected terminals, and the round that sends out their updates. */
export class Terminals {
  private readonly terminals = new Set<Terminal>();
  private readonly lanes = new Lanes();
  private readonly queries: FollowedQueries;
  private timer: NodeJS.Timeout | undefined;
  private events: ExchangeEvent[] = [];
  private lookedAt = 0;
  private recheckedAt = 0;
  private shown: { simulation?: Simulation; day?: Day } = {};

  constructor(private readonly gateway: Gateway) {
    this.queries = new FollowedQueries(gateway);
    gateway.host.onEvents((events) => {
      if (this.timer) for (const event of events) this.events.push(event);
    });
  }

  connect(line: Line): Terminal {
    const terminal = new Terminal(this.gateway, this.queries, line);
    this.terminals.add(terminal);
    this.lanes.add(terminal);
    this.timer ??= setInterval(() => this.publish(), FRAME_MS);
    return terminal;
  }

  /** One entry for each terminal at which a user has logged in. */
  loggedIn(): (UserName & { address: string })[] {
    return [...this.terminals].flatMap(({ access: { user, address } }) => (user ? { ...user, address } : []));
  }

  recheck(): void {
    this.recheckedAt = performance.now();
    for (const terminal of this.terminals) terminal.recheck();
  }

  /** Called by a terminal as it closes. */
  forget(terminal: Terminal): void {
    this.terminals.delete(terminal);
    this.lanes.remove(terminal);
    const { user, caller } = terminal.access;
    const isOperators = ({ access }: Terminal) => access.caller && !access.user;
    if (user) this.noteDeparture(user);
    else if (caller && ![...this.terminals].some(isOperators))
      cancelDisconnected(this.gateway.host, this.loggedIn());
    if (this.terminals.size > 0) return;
    clearInterval(this.timer);
    this.timer = undefined;
    this.events = [];
  }

  noteDeparture(user: UserName): void {
    const present = this.loggedIn();
    if (!present.some((each) => isSameUser(each, user))) cancelDisconnected(this.gateway.host, present, user);
  }

  /** A frame out of turn for the host's own screens. There is none while a save or a break is waiting. */
  extraFrame(events: readonly ExchangeEvent[]): Frame | undefined {
    if (this.gateway.host.work.isBusy) return undefined;
    const { session } = this.gateway.host;
    const { simulation, day } = this.shown;
    if (!session || session.hasUnsavedFacts || session.simulation !== simulation) return undefined;
    return dayOf(simulation.now) === day ? { session, events: new FrameEvents(events) } : undefined;
  }

  close(): void {
    for (const terminal of this.terminals) terminal.close();
  }

  private publish(): void {
    const { host } = this.gateway;
    if (host.work.isBusy) return this.terminals.forEach((terminal) => terminal.sendUpdates([]));
    const isAnotherSession = host.session?.simulation !== this.shown.simulation;
    if (isAnotherSession || performance.now() - this.recheckedAt >= RECHECK_EVERY_MS) this.recheck();
    this.keepLooking();
    // Nobody is shown an order or a trade that a crash could still take back.
    if (host.session?.hasUnsavedFacts) host.session.save();

    const broken = this.noteBreak();
    const events = broken === 'session' ? [] : this.events;
    this.events = [];
    if (broken) this.queries.reset();
    this.queries.refresh(new FrameEvents(events));

    for (const lane of this.lanes.turn(events, broken)) {
      let frame: Frame | undefined;
      const currentFrame = () =>
        (frame ??= { session: host.requireSession(), events: new FrameEvents(lane.events) });
      for (const terminal of lane.terminals) terminal.publish(currentFrame, lane.broken);
    }
  }

  private keepLooking(): void {
    if (performance.now() - this.lookedAt < LOOK_EVERY_MS) return;
    this.lookedAt = performance.now();
    try {
      const queries = [...this.terminals].flatMap(({ following }) => following.looksAt());
      // A class mostly looks at the same things.
      const distinct = new Map(queries.map((query) => [JSON.stringify(query), query]));
      for (const query of distinct.values()) this.gateway.host.lookAt(query);
    } catch (thrown) {
      // The fault is logged and undone, and the screens still get their updates.
      asRefusal(thrown);
    }
  }

  /** A rolled-back session has a new simulation, and so counts as another session. */
  private noteBreak(): Break | undefined {
    const before = this.shown;
    const simulation = this.gateway.host.session?.simulation;
    this.shown = { simulation, day: simulation && dayOf(simulation.now) };
    if (simulation !== before.simulation) return 'session';
    return this.shown.day === before.day ? undefined : 'day';
  }
}
