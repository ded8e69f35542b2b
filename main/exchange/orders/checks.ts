import type { OrderType, Retention, SelfTradeChoice, SideName } from '#shared/protocol/fields';
import { Refusal } from '#shared/protocol/refusal';
import { displayLots, groupDigits } from '#shared/units/money';
import { parsePrice, type Ticks } from '#shared/units/price';
import { displayInstant } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Order } from '../matching/order';
import { reaches } from '../matching/stops';
import type { Account } from '../membership/account';
import type { Member } from '../membership/member';

/** Who enters an order, and to whom its trades are given up. */
export interface Origin {
  readonly user?: string;
  readonly cpCode?: string;
}

/** An order as someone asks for it. People write prices as text; simulated participants give ticks. */
export interface OrderTerms extends Origin {
  readonly side: SideName;
  readonly lots: number;
  readonly orderType?: OrderType;
  readonly price?: string | Ticks;
  readonly trigger?: string | Ticks;
  readonly retention?: Retention;
  readonly revealedLots?: number;
  readonly protectionPercent?: number | string;
  readonly selfTrade?: SelfTradeChoice;
  readonly cancelOnDisconnect?: boolean;
}

const TYPE_NAMES: Record<OrderType, string> = {
  limit: 'A limit order',
  market: 'A market order',
  stop: 'A stop loss order',
  oco: 'An OCO order',
  boc: 'A BOC order',
};

const malformed = (message: string, field: string): Refusal => new Refusal('INVALID_COMMAND', message, field);

/** The part of the form check that spans several fields. */
export function checkForm({
  orderType = 'limit',
  price,
  trigger,
  retention,
  protectionPercent,
}: OrderTerms): void {
  const name = TYPE_NAMES[orderType];
  if (orderType === 'market') {
    if (price !== undefined) throw malformed(`${name} takes no price.`, 'price');
  } else if (price === undefined && orderType !== 'stop') {
    throw malformed(`${name} needs a price.`, 'price');
  }
  if (trigger !== undefined && orderType !== 'stop' && orderType !== 'oco') {
    throw malformed(`${name} takes no trigger. Use a stop loss or OCO order.`, 'trigger');
  }
  if (retention === 'ioc' && (orderType === 'boc' || orderType === 'oco')) {
    throw malformed(`${name} is meant to rest, so it cannot be IOC.`, 'retention');
  }
  if (
    protectionPercent !== undefined &&
    !(Number(protectionPercent) >= 0 && Number(protectionPercent) <= 100)
  ) {
    throw malformed('Market protection must be from 0 to 100 percent.', 'protectionPercent');
  }
}

export function checkNotExpired({ symbol, series }: Contract): void {
  if (!series.expired) return;
  throw new Refusal(
    'CONTRACT_EXPIRED',
    `${symbol} expired on ${displayInstant(series.lastTradingTime)}.`,
    'contract',
  );
}

export function checkTrading({ clock }: Exchange, contract: Contract): void {
  if (contract.isTrading) return;
  checkNotExpired(contract);
  const { venue } = contract.underlying;
  if (venue.state !== 'closed') {
    const what = venue.state === 'halted' ? `at ${venue.name}` : `in ${contract.underlying.symbol}`;
    throw new Refusal(
      'MARKET_CLOSED',
      `The exchange has halted trading ${what}. Orders can still be cancelled.`,
    );
  }
  const holiday = venue.calendar.holidayName(clock.today);
  const why = holiday === undefined ? '' : ` today (${holiday})`;
  const message = `${venue.name} is closed${why}. It opens on ${displayInstant(venue.nextOpen(clock.now))}.`;
  throw new Refusal('MARKET_CLOSED', message);
}

export function checkClient(account: Account): void {
  if (!account.debarred) return;
  const message = `Client ${account.code} is debarred for member ${account.member.code}, and cannot enter orders.`;
  throw new Refusal('CLIENT_DEBARRED', message, 'client');
}

export function checkRefUnused(member: Member, ref: string): void {
  const order = member.orders.has(ref) && member.orders.get(ref);
  if (order)
    throw new Refusal('DUPLICATE_REF', `Reference ${ref} already names today's order ${order.id}.`, 'ref');
}

export function checkLots({ symbol, underlying }: Contract, lots: number): void {
  if (!Number.isInteger(lots) || lots < 1) {
    const nearest = [
      ...new Set([Math.floor(lots), Math.ceil(lots)].map((whole) => String(Math.max(1, whole)))),
    ];
    const message = `Lots must be a whole number of at least 1, not ${lots}. Nearest: ${nearest.join(' or ')}.`;
    throw new Refusal('LOTS_INVALID', message, 'lots', nearest);
  }
  const { maxLots } = underlying.figures;
  if (lots > maxLots) {
    const message = `${displayLots(lots)} is over the limit of ${groupDigits(String(maxLots))} for one order in ${symbol}.`;
    throw new Refusal('LOTS_OVER_LIMIT', message, 'lots', [String(maxLots)]);
  }
}

export function checkAboveFilled(lots: number, filled: number): void {
  if (lots <= filled) {
    const message = `Lots is the order's new total, so it must be above the ${displayLots(filled)} already filled.`;
    throw new Refusal('LOTS_INVALID', message, 'lots', [String(filled + 1)]);
  }
}

export function checkRevealed({ rules }: Exchange, lots: number, revealed: number): void {
  const percent = rules.orders.leastRevealedPercent;
  const least = Math.max(1, Math.ceil((lots * percent) / 100));
  if (Number.isInteger(revealed) && revealed >= least && revealed <= lots) return;
  const nearest = Math.min(lots, Math.max(least, Math.round(revealed)));
  const message =
    `Revealed lots must be a whole number from ${percent}% of the order to all of it: ` +
    `${least} to ${lots}, not ${revealed}.`;
  throw new Refusal('REVEALED_INVALID', message, 'revealedLots', [String(nearest)]);
}

/** Reads a price, and refuses one that is not on a tick. */
export function readPrice(contract: Contract, price: string | Ticks, field: string): Ticks {
  const ticks = typeof price === 'string' ? parsePrice(price, contract.underlying.scale) : price;
  if (Number.isInteger(ticks)) return ticks;
  const nearest = [Math.floor(ticks), Math.floor(ticks) + 1].map((whole) => contract.priceText(whole));
  const message = `${price} is not a multiple of the ${contract.priceText(1)} tick. Nearest: ${nearest.join(' or ')}.`;
  throw new Refusal('PRICE_NOT_ON_TICK', message, field, nearest);
}

export function checkBand(contract: Contract, price: Ticks, field: string): void {
  const { lower, upper, base } = contract;
  if (price >= lower && price <= upper) return;
  const text = (ticks: Ticks): string => contract.priceText(ticks);
  const nearest = text(price < lower ? lower : upper);
  const message =
    `${text(price)} is outside today's band of ${text(lower)} to ${text(upper)}, ` +
    `set around the base price of ${text(base)}. Nearest: ${nearest}.`;
  throw new Refusal('PRICE_OUTSIDE_BAND', message, field, [nearest]);
}

/** For an armed stop or OCO order. */
export function checkTrigger(order: Order): void {
  const { contract, side, price, trigger, type } = order;
  const isBuy = side > 0;
  const refuse = (message: string, nearest: Ticks): Refusal => {
    const text = contract.priceText(nearest);
    return new Refusal('TRIGGER_INVALID', `${message} Nearest: ${text}.`, 'trigger', [text]);
  };
  const subject = (): string => `A ${isBuy ? 'buy' : 'sell'} ${type === 'oco' ? 'OCO' : 'stop'}'s trigger`;
  if (type === 'oco' && side * (trigger - price) <= 0) {
    throw refuse(
      `${subject()} must be ${isBuy ? 'above' : 'below'} its limit of ${contract.priceText(price)}.`,
      price + side,
    );
  }
  if (type === 'stop' && order.hasPrice && side * (trigger - price) > 0) {
    throw refuse(
      `${subject()} may not be ${isBuy ? 'above' : 'below'} its price of ${contract.priceText(price)}.`,
      price,
    );
  }
  const last = contract.stats.last?.price;
  if (last !== undefined && reaches(last, order)) {
    const message = `${subject()} must be ${isBuy ? 'above' : 'below'} the last trade, ${contract.priceText(last)}.`;
    throw refuse(message, last + side);
  }
}
