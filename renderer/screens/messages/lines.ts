import type { EventOf } from '#shared/protocol/events';
import type { SideName } from '#shared/protocol/fields';
import { cancellationInfo } from '#shared/protocol/reasons';
import { displayLots, displayMoney, Money } from '#shared/units/money';
import { calendarDate, ORDER_TYPE_LABELS } from '../../components/format';
import type { EventLines, LogLine } from '../../shell/screen';

function termsText({
  side,
  lots,
  contract,
  price,
  trigger,
  client,
}: Omit<EventOf<'order.modified'>, 'type'>): string {
  const prices = `${price ?? 'market'}${trigger === null ? '' : `, trigger ${trigger},`}`;
  return `${side} ${displayLots(lots)} of ${contract} at ${prices} for ${client}`;
}

function tradeLine(trade: EventOf<'trade'>, member: string): LogLine {
  const what = `${displayLots(trade.lots)} of ${trade.contract} at ${trade.price}`;
  const side: SideName = trade.buyMember === member ? 'buy' : 'sell';
  const crossed = trade.buyMember === trade.sellMember;
  const text = crossed
    ? `${trade.buyClient} bought ${what} from ${trade.sellClient}`
    : `${side === 'buy' ? 'Bought' : 'Sold'} ${what} for ${trade[`${side}Client`]}`;
  return { category: 'trade', tone: crossed ? 'info' : side, text: `${text}. Trade ${trade.tradeId}.` };
}

function cancellationLine(event: EventOf<'order.cancelled'>): LogLine {
  const { orderId, side, lots, contract, client, reason, code } = event;
  const text = `Order ${orderId} cancelled: ${side} ${displayLots(lots)} of ${contract} for ${client}.`;
  if (reason === 'USER') return { category: 'order', text };
  const why = `${cancellationInfo(reason).summary} (${code === undefined ? reason : `${reason} ${code}`})`;
  const expected = reason === 'END_OF_DAY' || reason === 'END_OF_SESSION';
  return { category: 'order', tone: 'warning', text: `${text} ${why}`, announce: !expected };
}

const market = (text: string): LogLine => ({ category: 'market', text });
const risk = (tone: LogLine['tone'], text: string): LogLine => ({
  category: 'risk',
  tone,
  text,
  announce: true,
});
const usage = (event: { currency: string; utilisationPercent: string }) =>
  `${event.currency} margin is at ${event.utilisationPercent}% of collateral`;

export const CORE_LINES: EventLines = {
  'order.accepted': (event) => {
    const kind = ['limit', 'market'].includes(event.orderType)
      ? ''
      : ` (${ORDER_TYPE_LABELS[event.orderType]})`;
    return { category: 'order', text: `Order ${event.orderId} accepted${kind}: ${termsText(event)}.` };
  },
  'order.modified': (event) => ({
    category: 'order',
    text: `Order ${event.orderId} modified: ${termsText(event)}.`,
  }),
  'order.triggered': (event) => ({
    category: 'order',
    tone: 'warning',
    text: `Order ${event.orderId} triggered: ${termsText(event)}.`,
    announce: true,
  }),
  'order.cancelled': cancellationLine,
  trade: tradeLine,
  'market.opened': ({ venue }) => market(`${venue} is open.`),
  'market.closed': ({ venue }) => market(`${venue} is closed.`),
  'series.expired': ({ underlying, expiry }) =>
    market(`${underlying} contracts of ${calendarDate(expiry)} have expired.`),
  'band.widened': ({ contract, lowerBand, upperBand }) =>
    market(`The band of ${contract} is now ${lowerBand} to ${upperBand}.`),
  'day.settled': ({ date }) => ({ category: 'settlement', text: `${calendarDate(date)} is settled.` }),
  'margin.warning': (event) => risk('warning', `${usage(event)}, past the ${event.levelPercent}% warning.`),
  'riskReduction.entered': (event) => risk('error', `Risk reduction mode: ${usage(event)}.`),
  'riskReduction.left': (event) => risk('success', `Risk reduction mode has ended: ${usage(event)}.`),
  'position.alerted': ({ client, group, grossLots, sharePercent }) =>
    risk(
      'warning',
      `${client} holds ${displayLots(grossLots)} of ${group}, ${sharePercent}% of open interest.`,
    ),
  'funds.moved': ({ amount, balance, currency, description }) => {
    const moved = new Money(amount);
    const how = `${displayMoney(moved.abs(), currency)} ${moved.isNegative() ? 'debited' : 'credited'}`;
    return {
      category: 'settlement',
      text: `${description}: ${how}. Cash is now ${displayMoney(balance, currency)}.`,
    };
  },
};
