import type { EventOf } from '#shared/protocol/events';
import { cancellationInfo, type CancelReason } from '#shared/protocol/reasons';
import type { Exchange } from '../exchange';
import { sideName, type Order } from './order';

// Each event is written out as one literal: spreading shared fields into it would cost more than the matching.

export const priceTextOf = (order: Order): string | null =>
  order.hasPrice ? order.contract.priceText(order.price) : null;

export const triggerTextOf = ({ type, contract, trigger }: Order): string | null =>
  type === 'stop' || type === 'oco' ? contract.priceText(trigger) : null;

export function announceTerms(
  exchange: Exchange,
  type: 'order.accepted' | 'order.modified' | 'order.triggered',
  order: Order,
): void {
  if (order.account.simulated) return;
  exchange.emit({
    type,
    time: exchange.clock.text,
    orderId: order.id,
    ref: order.ref,
    member: order.account.member.code,
    client: order.account.code,
    contract: order.contract.symbol,
    side: sideName(order.side),
    orderType: order.type,
    lots: order.lots,
    price: priceTextOf(order),
    trigger: triggerTextOf(order),
  });
}

export function announceCancelled(exchange: Exchange, order: Order, reason: CancelReason): void {
  if (order.account.simulated) return;
  const event: EventOf<'order.cancelled'> = {
    type: 'order.cancelled',
    time: exchange.clock.text,
    orderId: order.id,
    ref: order.ref,
    member: order.account.member.code,
    client: order.account.code,
    contract: order.contract.symbol,
    side: sideName(order.side),
    lots: order.remaining,
    reason,
  };
  const { code } = cancellationInfo(reason);
  if (code !== undefined) event.code = code;
  exchange.emit(event);
}
