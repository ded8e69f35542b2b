import type { ExchangeEvent } from '#shared/protocol/events';
import type { Break } from './subscriptions';
import type { Terminal } from './terminal';

/** As many terminals as can be sent their updates without holding up an order. */
const TERMINALS_PER_LANE = 16;

/** Terminals that are updated together, and what has happened since they last were. */
export interface Lane {
  readonly terminals: Set<Terminal>;
  events: ExchangeEvent[];
  broken: Break | undefined;
}

const emptyLane = (): Lane => ({ terminals: new Set(), events: [], broken: undefined });

/** Whose turn it is. The host's own screens are updated every frame, and the others one lane to a frame. */
export class Lanes {
  private readonly own = emptyLane();
  private others: Lane[] = [];

  add(terminal: Terminal): void {
    let lane = terminal.access.caller?.local
      ? this.own
      : this.others.find(({ terminals }) => terminals.size < TERMINALS_PER_LANE);
    if (!lane) this.others.push((lane = emptyLane()));
    lane.terminals.add(terminal);
  }

  remove(terminal: Terminal): void {
    for (const lane of [this.own, ...this.others]) lane.terminals.delete(terminal);
    this.others = this.others.filter(({ terminals }) => terminals.size > 0);
  }

  /** Hands one frame's news to every lane, and takes all that is waiting for those whose turn it is. */
  turn(events: readonly ExchangeEvent[], broken: Break | undefined): Lane[] {
    for (const lane of [this.own, ...this.others]) {
      if (broken === 'session') lane.events = [];
      if (lane.broken !== 'session') lane.broken = broken ?? lane.broken;
      for (const event of events) lane.events.push(event);
    }
    const next = this.others.shift();
    if (next) this.others.push(next);
    return (next ? [this.own, next] : [this.own]).map((lane) => {
      const due = { ...lane };
      lane.events = [];
      lane.broken = undefined;
      return due;
    });
  }
}
