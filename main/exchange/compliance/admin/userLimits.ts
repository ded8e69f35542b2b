import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import { LIMIT_NAMES, type UserLimits, type UserLimitView } from '#shared/protocol/views/admin';
import { displayLots, displayMoney, Money, moneyText } from '#shared/units/money';
import type { Exchange } from '../../exchange';
import type { Order } from '../../matching/order';
import type { Member } from '../../membership/member';
import type { User } from '../../membership/user';
import { requireDealer } from '../../membership/users';
import { NO_LIMITS, Turnover, type Amount, type DealerBook } from './dealerBook';

const TRADE_LIMITS = ['grossBuyValue', 'grossSellValue', 'netValue', 'netBuyLots', 'netSellLots'] as const;
type TradeLimit = (typeof TRADE_LIMITS)[number];

/** An option's value is its premium. */
function valueOf({ underlying, instrument }: DealerBook, { lots, ticks }: Amount): Money {
  return underlying
    .valueOfTicks(ticks)
    .plus(instrument === 'futures' ? underlying.spec.valueOffset * lots : 0);
}

/** The figures that a limit caps: net value has one for each side. */
function measures(book: DealerBook, turnover: Turnover, limit: TradeLimit): Money[] {
  switch (limit) {
    case 'grossBuyValue':
      return [valueOf(book, turnover.grossBuy)];
    case 'grossSellValue':
      return [valueOf(book, turnover.grossSell)];
    case 'netValue':
      return [valueOf(book, turnover.netBuy), valueOf(book, turnover.netSell)];
    case 'netBuyLots':
      return [new Money(turnover.netBuy.lots)];
    case 'netSellLots':
      return [new Money(turnover.netSell.lots)];
  }
}

/** `room` is how many more lots than have filled would pass, where that can be said. */
function overLimit(
  order: Order,
  book: DealerBook,
  limit: keyof UserLimits,
  reached: Money,
  room: number,
): Refusal {
  const { underlying, instrument, limits } = book;
  const show = (figure: Money): string =>
    limit.endsWith('Lots')
      ? displayLots(figure.toNumber())
      : displayMoney(figure, underlying.spec.quoteCurrency);
  const isTradeLimit = TRADE_LIMITS.some((each) => each === limit);
  const found = isTradeLimit ? "With today's trades and pending orders this would make it" : 'This order is';
  const most = order.filled + room;
  const message =
    `User ${order.user}'s ${LIMIT_NAMES[limit].toLowerCase()} limit in ${underlying.symbol} ${instrument}, set by ` +
    `the member admin, is ${show(new Money(limits?.[limit] ?? 0))}. ${found} ${show(reached)}.` +
    (room > 0 ? ` Nearest: ${displayLots(most)}.` : '');
  return new Refusal('MEMBER_LIMIT', message, 'lots', room > 0 ? [String(most)] : undefined);
}

function checkSingleOrder(order: Order, book: DealerBook, limits: UserLimits): void {
  const { contract, lots, filled, remaining } = order;
  const quantityLimit = contract.isStrategy() ? 'spreadOrderLots' : 'orderLots';
  const mostLots = limits[quantityLimit];
  if (mostLots !== null && lots > mostLots)
    throw overLimit(order, book, quantityLimit, new Money(lots), mostLots - filled);
  if (limits.orderValue === null) return;
  const { grossBuy, grossSell } = new Turnover().addOrder(order);
  const lotValue = Money.max(valueOf(book, grossBuy), valueOf(book, grossSell)).div(remaining);
  if (lotValue.times(lots).lte(limits.orderValue)) return;
  const room = new Money(limits.orderValue).divToInt(lotValue).toNumber() - filled;
  throw overLimit(order, book, 'orderValue', lotValue.times(lots), room);
}

/** An order that adds nothing to a figure passes even if a lowered limit is already exceeded. */
function checkTradeLimits(
  order: Order,
  book: DealerBook,
  others: readonly Order[],
  replaces: Order | undefined,
): void {
  const before = book.used();
  for (const each of others) before.addOrder(each);
  const without = replaces && book.pending.has(replaces) ? before.copy().addOrder(replaces, -1) : before;
  const after = without.copy().addOrder(order);

  for (const limit of TRADE_LIMITS) {
    const most = book.limits?.[limit] ?? null;
    if (most === null) continue;
    measures(book, after, limit).forEach((reached, i) => {
      if (reached.lte(most) || reached.lte(measures(book, before, limit)[i] ?? 0)) return;
      const rest = measures(book, without, limit)[i] ?? reached;
      const room = new Money(most)
        .minus(rest)
        .times(order.remaining)
        .divToInt(reached.minus(rest))
        .toNumber();
      throw overLimit(order, book, limit, reached, room);
    });
  }
}

/** `orders` are one order, or the legs of one. `replaces` is the live order that a change is to. */
export function checkUserLimits(user: User, orders: readonly Order[], replaces: Order | undefined): void {
  for (const order of orders) {
    const book = user.books.find(order.contract);
    const limits = book?.limits;
    if (!book || !limits) continue;
    // Cutting an order down is always allowed.
    const isCut = replaces && order.lots <= replaces.lots && order.price === replaces.price;
    if (!isCut) checkSingleOrder(order, book, limits);
    if (TRADE_LIMITS.every((limit) => limits[limit] === null)) continue;
    const earlierLegs = orders
      .slice(0, orders.indexOf(order))
      .filter(({ contract }) => user.books.find(contract) === book);
    checkTradeLimits(order, book, earlierLegs, replaces);
  }
}

export function setUserLimits({ members, underlyings }: Exchange, request: RequestOf<'limit.setUser'>): void {
  const user = requireDealer(members.require(request.member), request.user);
  const underlying = underlyings.require(request.underlying);
  if (request.instrument === 'options' && underlying.spec.strikeGrids.length === 0) {
    throw new Refusal('UNKNOWN_CONTRACT', `${underlying.symbol} has no options.`, 'instrument');
  }
  const given = (Object.keys(NO_LIMITS) as (keyof UserLimits)[]).filter(
    (name) => request[name] !== undefined,
  );
  if (given.length === 0)
    throw new Refusal('INVALID_COMMAND', 'Give at least one limit, or null to remove it.');

  const book = user.books.open(underlying, request.instrument);
  const limits = {
    ...NO_LIMITS,
    ...book.limits,
    ...Object.fromEntries(given.map((name) => [name, request[name]])),
  };
  book.limits = Object.values(limits).some((limit) => limit !== null) ? limits : undefined;
}

export function userLimitViews(member: Member): UserLimitView[] {
  return [...member.users.values()].flatMap((user) =>
    user.books.all().flatMap((book) => {
      const { limits, underlying, instrument } = book;
      if (!limits) return [];
      const turnover = book.used();
      const used = (limit: TradeLimit): Money => Money.max(0, ...measures(book, turnover, limit));
      return {
        user: user.code,
        underlying: underlying.symbol,
        instrument,
        currency: underlying.spec.quoteCurrency,
        ...limits,
        used: {
          grossBuyValue: moneyText(used('grossBuyValue')),
          grossSellValue: moneyText(used('grossSellValue')),
          netValue: moneyText(used('netValue')),
          netBuyLots: used('netBuyLots').toNumber(),
          netSellLots: used('netSellLots').toNumber(),
        },
      };
    }),
  );
}
