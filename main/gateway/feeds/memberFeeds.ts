import { orderView, tradeViews } from '#main/exchange/views/orders';
import type { ExchangeEvent } from '#shared/protocol/events';
import { maySee } from '../rights/rights';
import type { Frame, RowFeed, Viewer } from './feed';
import { FrameEvents } from './frameEvents';

/** A long book goes out over several frames, so that subscribing to it holds nobody up. */
const ROWS_PER_FRAME = 2000;
const BACKLOG_EVENTS = 200;

const memberIn = ({ session }: Frame, code: string) => session.simulation.exchange.members.require(code);

export function ordersFeed(code: string): RowFeed {
  let ordersSent = 0;
  let tradesSeen: number | undefined;
  return {
    next(frame) {
      const member = memberIn(frame, code);
      const added = member.orders.slice(ordersSent, ordersSent + ROWS_PER_FRAME);
      const changed = new Map(added.map((order) => [order.id, order]));
      ordersSent += changed.size;

      const named = frame.events.seenBy(code).flatMap((event) => ('orderId' in event ? event.orderId : []));
      const filled = member.trades
        .slice(tradesSeen ?? member.trades.length)
        .flatMap((trade) => tradeViews(trade, member).map(({ orderId }) => orderId));
      tradesSeen = member.trades.length;
      for (const orderId of [...named, ...filled]) {
        const order = member.orders.byId(orderId);
        if (order) changed.set(order.id, order);
      }
      return [...changed.values()].map(orderView);
    },
  };
}

export function tradesFeed(code: string): RowFeed {
  let sent = 0;
  let lastId = 0;
  return {
    next(frame) {
      const member = memberIn(frame, code);
      const fresh = member.trades.slice(sent, sent + ROWS_PER_FRAME);
      sent += fresh.length;
      lastId = fresh.at(-1)?.id ?? lastId;
      const corrected = new Set(
        frame.events.seenBy(code).flatMap((event) => (event.type === 'trade.corrected' ? event.tradeId : [])),
      );
      const earlier = [...corrected]
        .filter((id) => id < (fresh[0]?.id ?? lastId + 1))
        .flatMap((id) => member.trades.find(id) ?? []);
      return [...earlier, ...fresh].flatMap((trade) => tradeViews(trade, member));
    },
  };
}

export function eventsFeed(code: string, viewer: Viewer): RowFeed {
  let begun = false;
  function next(frame: Frame): ExchangeEvent[] {
    if (begun) return frame.events.seenBy(code);
    memberIn(frame, code);
    begun = true;
    return new FrameEvents(frame.session.recentEvents).seenBy(code).slice(-BACKLOG_EVENTS);
  }
  return {
    next: (frame) =>
      next(frame).filter((event) => maySee(viewer.requireCaller(), event, frame.session.simulation.exchange)),
  };
}
