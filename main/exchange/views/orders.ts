import type { TradeStatus } from '#shared/protocol/views/corrections';
import type { OrderView, QueuedOrderView, TradeView } from '#shared/protocol/views/trading';
import { moneyText } from '#shared/units/money';
import { formatAverage } from '#shared/units/price';
import { formatInstant } from '#shared/units/time';
import { sideName, type Order } from '../matching/order';
import { priceTextOf, triggerTextOf } from '../matching/orderEvents';
import type { Trade } from '../matching/tradeLog';
import type { Member } from '../membership/member';
import { valueAt } from '../orders/previews';
import { flatMapInSteps, mapInSteps, type Steps } from '../steps';

export function orderView(order: Order): OrderView {
  const { account, contract, filled } = order;
  return {
    orderId: order.id,
    ref: order.ref,
    member: account.member.code,
    client: account.code,
    clientType: account.clientType,
    user: order.user,
    cpCode: order.cpCode,
    contract: contract.symbol,
    side: sideName(order.side),
    orderType: order.type,
    retention: order.retention,
    price: priceTextOf(order),
    trigger: triggerTextOf(order),
    lots: order.lots,
    filledLots: filled,
    pendingLots: order.isLive ? order.remaining : 0,
    revealedLots: order.revealed || null,
    averagePrice: filled > 0 ? formatAverage(order.filledTicks, filled, contract.underlying.scale) : null,
    // No view is ever taken of an order in the middle of matching.
    status: order.status as OrderView['status'],
    cancelReason: order.cancelReason,
    enteredAt: order.enteredAt,
    updatedAt: order.updatedAt,
  };
}

export function tradeStatus({ annulled, originalPrice }: Trade, modified: boolean): TradeStatus {
  if (annulled) return 'annulled';
  if (originalPrice !== null) return 'priceReset';
  return modified ? 'modified' : 'original';
}

/** A row for each side of a trade that the member made, or has taken up. */
export function tradeViews(trade: Trade, member: Member): TradeView[] {
  const { contract, price, lots, originalPrice } = trade;
  return (['buy', 'sell'] as const).flatMap((side) => {
    const { order, booked, giveUp, account: settling } = trade[side];
    const made = booked.member === member;
    if (member.simulated || (!made && settling.member !== member)) return [];
    const account = made ? booked : settling;
    const original = made && order && order.account !== booked ? order.account.code : null;
    return {
      tradeId: trade.id,
      contract: contract.symbol,
      side,
      price: contract.priceText(price),
      lots,
      client: account.code,
      ref: (made && order?.ref) || '',
      member: member.code,
      clientType: account.clientType,
      user: (made && order?.user) || '',
      cpCode: order?.cpCode ?? '',
      orderId: order?.id ?? 0,
      time: formatInstant(trade.time),
      orderTime: order?.enteredAt ?? formatInstant(trade.time),
      value: moneyText(valueAt(contract, price, lots)),
      currency: contract.underlying.spec.quoteCurrency,
      strategy: !order || order.contract === contract ? null : order.contract.symbol,
      status: tradeStatus(trade, original !== null),
      originalClient: original,
      originalPrice: originalPrice === null ? null : contract.priceText(originalPrice),
      giveUp: made ? giveUp : 'takenUp',
    };
  });
}

export const orderBookOf = ({ orders }: Member): Steps<OrderView[]> => mapInSteps(orders, orderView);

export const tradeBookOf = (member: Member): Steps<TradeView[]> =>
  flatMapInSteps(member.trades, (trade) => tradeViews(trade, member));

export function queuedOrderView(order: Order): QueuedOrderView {
  let lotsAhead = 0;
  for (let ahead = order.previous; ahead; ahead = ahead.previous) lotsAhead += ahead.shown;
  return {
    orderId: order.id,
    ref: order.ref,
    client: order.account.code,
    side: sideName(order.side),
    price: order.contract.priceText(order.price),
    pendingLots: order.remaining,
    lotsAhead,
  };
}
