import { attempt, quoted, Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import { pick } from '../collections';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { Order, SAVED_ORDER_FIELDS, sideOf } from '../matching/order';
import type { Account } from '../membership/account';
import { checkRisk } from '../risk/preTrade';
import * as check from './checks';
import { checkReasonable } from './reasonability';

// A draft is an order that has passed its checks but has not been accepted: making one changes nothing.
// The checks run in the rulebook's order, and the first failure is the one reported.

type OrderRequest = check.OrderTerms & { readonly contract: string; readonly client: string };

/** From lots to reasonability: the checks that need only the order and its contract. */
export function draftTerms(
  exchange: Exchange,
  contract: Contract,
  account: Account,
  ref: string,
  terms: check.OrderTerms,
): Order {
  const { lots, price, trigger, revealedLots, protectionPercent } = terms;
  check.checkLots(contract, lots);
  if (revealedLots !== undefined) check.checkRevealed(exchange, lots, revealedLots);

  const order = new Order(ref, account, contract, sideOf(terms.side), lots);
  order.type = terms.orderType ?? 'limit';
  order.retention = terms.retention ?? 'day';
  order.selfTrade = terms.selfTrade ?? 'active';
  order.cancelOnDisconnect = terms.cancelOnDisconnect ?? false;
  order.user = terms.user ?? '';
  order.cpCode = terms.cpCode ?? '';
  order.revealed = revealedLots ?? 0;
  if (protectionPercent !== undefined) order.protectionPercent = Number(protectionPercent);
  order.armed = order.type === 'stop' || order.type === 'oco';
  setPrices(order, price, trigger);
  if (order.armed && trigger === undefined) {
    throw new Refusal('TRIGGER_INVALID', 'A stop loss or OCO order needs a trigger price.', 'trigger');
  }
  checkPrices(exchange, order);
  return order;
}

function setPrices(
  order: Order,
  priceText: check.OrderTerms['price'],
  triggerText: check.OrderTerms['trigger'],
): void {
  const { contract } = order;
  const price = priceText === undefined ? undefined : check.readPrice(contract, priceText, 'price');
  const trigger = triggerText === undefined ? undefined : check.readPrice(contract, triggerText, 'trigger');
  if (price !== undefined) {
    check.checkBand(contract, price, 'price');
    order.price = price;
    order.hasPrice = true;
  }
  if (trigger !== undefined) {
    check.checkBand(contract, trigger, 'trigger');
    order.trigger = trigger;
  }
}

function checkPrices(exchange: Exchange, order: Order, priceIsNew = true): void {
  if (order.armed) check.checkTrigger(order);
  // A waiting stop's price is meant for a market that has yet to come.
  if (priceIsNew && order.hasPrice && !(order.armed && order.type === 'stop'))
    checkReasonable(exchange, order);
}

/** `ref` is undefined for a check that places nothing. */
export function requireClient(
  exchange: Exchange,
  member: string,
  origin: check.Origin & { readonly client: string },
  ref: string | undefined,
): Account {
  const account = exchange.members.requireAccount(member, origin.client);
  check.checkClient(account);
  exchange.compliance.checkOrigin(account, origin);
  if (ref !== undefined) check.checkRefUnused(account.member, ref);
  return account;
}

/** Everything up to the risk checks, which a preview wants to see past. */
export function draftBeforeRisk(
  exchange: Exchange,
  member: string,
  request: OrderRequest,
  ref?: string,
): Order {
  check.checkForm(request);
  const contract = exchange.listing.require(request.contract);
  check.checkTrading(exchange, contract);
  return draftTerms(exchange, contract, requireClient(exchange, member, request, ref), ref ?? '', request);
}

export function draftOrder(exchange: Exchange, member: string, request: OrderRequest, ref: string): Order {
  const order = draftBeforeRisk(exchange, member, request, ref);
  checkRisk(exchange, [order]);
  return order;
}

export function requireLiveOrder({ members }: Exchange, member: string, ref: string): Order {
  const order = members.require(member).orders.get(ref);
  if (order?.isLive) return order;
  const message = order
    ? `Order ${ref} is already ${order.status}.`
    : `There is no order ${quoted(ref)} today.`;
  throw new Refusal('ORDER_NOT_FOUND', message, 'ref');
}

export interface OrderChange {
  readonly lots?: number;
  readonly price?: check.OrderTerms['price'];
  readonly trigger?: check.OrderTerms['trigger'];
}

export function checkChangeForm({ lots, price, trigger }: OrderChange): void {
  if (lots === undefined && price === undefined && trigger === undefined) {
    throw new Refusal('INVALID_COMMAND', 'A modify needs a new price, lots or trigger.');
  }
}

/** The order as it would be after a change, before the risk checks. */
export function draftChange(
  exchange: Exchange,
  order: Order,
  { lots = order.lots, price, trigger }: OrderChange,
): Order {
  const { contract, account, filled } = order;
  check.checkTrading(exchange, contract);
  check.checkClient(account);
  exchange.compliance.checkOrigin(account, {
    user: order.user || undefined,
    cpCode: order.cpCode || undefined,
  });
  check.checkLots(contract, lots);
  check.checkAboveFilled(lots, filled);
  if (order.revealed > 0) check.checkRevealed(exchange, lots, Math.min(lots, order.revealed));
  const draft = new Order(order.ref, account, contract, order.side, lots);
  Object.assign(draft, pick(order, SAVED_ORDER_FIELDS)).lots = lots;
  setPrices(draft, price, trigger);
  if (trigger !== undefined && !order.armed) {
    throw new Refusal('TRIGGER_INVALID', `Order ${order.ref} has no trigger waiting to change.`, 'trigger');
  }
  checkPrices(exchange, draft, draft.price !== order.price);
  return draft;
}

/** The legs of a multi-leg order, before the risk checks. */
export function draftLegs(
  exchange: Exchange,
  request: Omit<RequestOf<'query.multilegCheck'>, 'type'>,
  ref?: string,
): Order[] {
  const forLeg = <Result>(index: number, action: () => Result): Result => {
    const result = attempt(action);
    if (result instanceof Refusal) throw result.within(`Leg ${index + 1}`);
    return result;
  };
  if (new Set(request.legs.map(({ contract }) => contract)).size < request.legs.length) {
    throw new Refusal('INVALID_COMMAND', 'Each leg must be in a different contract.', 'legs');
  }
  const legs = request.legs.map((leg, i) => ({
    leg,
    contract: forLeg(i, () => exchange.listing.require(leg.contract)),
  }));
  if (legs.some(({ contract }) => contract.isStrategy())) {
    throw new Refusal(
      'INVALID_COMMAND',
      'A leg must be a future or an option, not a spread, straddle or pair.',
      'legs',
    );
  }
  if (new Set(legs.map(({ contract }) => contract.underlying.venue)).size > 1) {
    throw new Refusal('INVALID_COMMAND', 'All legs must be at one venue: BSE or IIBX.', 'legs');
  }
  legs.forEach(({ contract }, i) => forLeg(i, () => check.checkNotExpired(contract)));
  for (const { contract } of legs) check.checkTrading(exchange, contract);
  const account = requireClient(exchange, request.member, request, ref);
  const { selfTrade, user, cpCode } = request;
  return legs.map(({ leg, contract }, i) =>
    forLeg(i, () =>
      draftTerms(exchange, contract, account, ref ?? '', {
        ...leg,
        retention: 'ioc',
        selfTrade,
        user,
        cpCode,
      }),
    ),
  );
}
