import { orderView, tradeViews } from '#main/exchange/views/orders';
import type { Frame, RowFeed } from './feed';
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
      const changed = new Set(member.orders.slice(ordersSent, ordersSent + ROWS_PER_FRAME));
      ordersSent += changed.size;

      const named = frame.events.seenBy(code).flatMap((event) => ('orderId' in event ? event.orderId : []));
      const filled = member.trades
        .slice(tradesSeen ?? member.trades.length)
        .flatMap((trade) => tradeViews(trade, member).map(({ orderId }) => orderId));
      tradesSeen = member.trades.length;
      for (const orderId of [...named, ...filled]) {
        const order = member.orderById(orderId);
        if (order) changed.add(order);
      }
      return [...changed].map(orderView);
    },
  };
}

export function tradesFeed(code: string): RowFeed {
  let sent = 0;
  return {
    next(frame) {
      const member = memberIn(frame, code);
      const trades = member.trades.slice(sent, sent + ROWS_PER_FRAME);
      sent += trades.length;
      return trades.flatMap((trade) => tradeViews(trade, member));
    },
  };
}

export function eventsFeed(code: string): RowFeed {
  let begun = false;
  return {
    next(frame) {
      if (begun) return frame.events.seenBy(code);
      memberIn(frame, code);
      begun = true;
      return new FrameEvents(frame.session.recentEvents).seenBy(code).slice(-BACKLOG_EVENTS);
    },
  };
}
