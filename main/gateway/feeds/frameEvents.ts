import type { Exchange } from '#main/exchange/exchange';
import type { EventOf, ExchangeEvent } from '#shared/protocol/events';
import { maySee, type Caller } from '../rights/rights';

/** A member learns nothing about who was on the other side of its trade. */
function tradeSeenBy(member: string, trade: EventOf<'trade'>): ExchangeEvent {
  return {
    ...trade,
    ...(trade.buyMember !== member && { buyMember: '', buyClient: '', buyRef: '' }),
    ...(trade.sellMember !== member && { sellMember: '', sellClient: '', sellRef: '' }),
  };
}

/** A run of events, sorted once by who may see them, so that each terminal pays only for its own. */
export class FrameEvents {
  readonly public: ExchangeEvent[] = [];
  private readonly byMember = new Map<string, ExchangeEvent[]>();

  constructor(events: readonly ExchangeEvent[]) {
    for (const event of events) {
      if (event.type === 'trade') {
        for (const member of new Set([event.buyMember, event.sellMember])) {
          this.listOf(member).push(tradeSeenBy(member, event));
        }
      } else if ('member' in event) {
        this.listOf(event.member).push(event);
      } else {
        this.public.push(event);
        for (const list of this.byMember.values()) list.push(event);
      }
    }
  }

  /** The member's own events and the public ones, in order. */
  seenBy(member: string): ExchangeEvent[] {
    return this.byMember.get(member) ?? this.public;
  }

  private listOf(member: string): ExchangeEvent[] {
    const list = this.byMember.get(member) ?? [...this.public];
    this.byMember.set(member, list);
    return list;
  }
}

/** What a caller may be told of the events that its own request caused. */
export function eventsSeenBy(
  caller: Caller,
  events: ExchangeEvent[],
  exchange: Exchange | undefined,
): ExchangeEvent[] {
  if (caller.role === 'operator' || !exchange) return events;
  return new FrameEvents(events).seenBy(caller.member).filter((event) => maySee(caller, event, exchange));
}
