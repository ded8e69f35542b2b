import { attempt, Refusal } from '#shared/protocol/refusal';
import type { Handlers, RequestOf } from '#shared/protocol/requests';
import type { QUOTE_REQUESTS, QuoteOutcome } from '#shared/protocol/requests/quotes';
import type { Exchange } from '../exchange';
import { instrumentOf, type Contract } from '../listing/contract';
import type { Order } from '../matching/order';
import type { Account } from '../membership/account';
import { checkRisk } from '../risk/preTrade';
import { checkAboveFilled, checkRefUnused, checkTrading } from './checks';
import { draftTerms, requireClient } from './drafts';

type QuoteRequest = RequestOf<'quotes.place' | 'quotes.modify'>;
type Quote = QuoteRequest['quotes'][number];
type SideKey = 'bid' | 'ask';

/** A user has one quote in a contract, so each side has a fixed reference. */
const refOf = (contract: string, key: SideKey, user = ''): string =>
  `quote/${contract}/${key}${user && `/${user}`}`;

const productOf = (contract: Contract): string => `${contract.underlying.symbol} ${instrumentOf(contract)}`;

function checkOneProduct({ listing }: Exchange, quotes: readonly Quote[]): void {
  if (new Set(quotes.map(({ contract }) => contract)).size < quotes.length) {
    throw new Refusal('INVALID_COMMAND', 'A request can hold only one quote for a contract.', 'quotes');
  }
  const products = new Set(quotes.flatMap(({ contract }) => listing.find(contract) ?? []).map(productOf));
  if (products.size > 1) {
    throw new Refusal(
      'INVALID_COMMAND',
      `A request's quotes must be in one product, not ${[...products].join(' and ')}.`,
      'quotes',
    );
  }
}

function liveSide({ member }: Account, ref: string): Order | undefined {
  const order = member.orders.get(ref);
  if (order && !order.isQuote) checkRefUnused(member, ref);
  return order?.isLive ? order : undefined;
}

function draftSide(exchange: Exchange, account: Account, request: QuoteRequest, quote: Quote, key: SideKey) {
  const { user, cpCode, selfTrade } = request;
  const contract = exchange.listing.require(quote.contract);
  checkTrading(exchange, contract);
  const ref = refOf(quote.contract, key, user);
  const live = liveSide(account, ref);
  const terms = {
    lots: 0,
    ...quote[key],
    user,
    cpCode,
    selfTrade,
    retention: 'session',
    cancelOnDisconnect: true,
  } as const;
  const draft = draftTerms(exchange, contract, account, ref, {
    ...terms,
    side: key === 'bid' ? 'buy' : 'sell',
  });
  draft.isQuote = true;
  if (live && live.filled > 0) {
    if (live.account !== account || live.cpCode !== draft.cpCode) {
      throw new Refusal(
        'NOT_ELIGIBLE',
        'A quote that has partly traded cannot change its client or CP code.',
        'client',
      );
    }
    checkAboveFilled(draft.lots, (draft.filled = live.filled));
  }
  checkRisk(exchange, [draft], live);
  return { draft, live };
}

function enterQuote(exchange: Exchange, account: Account, request: QuoteRequest, quote: Quote): QuoteOutcome {
  const outcome: QuoteOutcome = { contract: quote.contract };
  const keys = (['bid', 'ask'] as const).filter((key) => {
    if (!quote[key]) return false;
    const isMissing =
      request.type === 'quotes.modify' &&
      !account.member.orders.get(refOf(quote.contract, key, request.user))?.isLive;
    if (isMissing)
      outcome[key] = new Refusal('ORDER_NOT_FOUND', `There is no pending ${key} to modify.`, key).toReply();
    return !isMissing;
  });
  const orders = attempt(() => {
    const sides = keys.map((key) => draftSide(exchange, account, request, quote, key));
    const [bid, ask] = sides;
    if (bid && ask && bid.draft.price >= ask.draft.price) {
      throw new Refusal('INVALID_COMMAND', "A quote's bid must be below its ask.", 'price');
    }
    return exchange.orders.placeQuote(sides);
  });
  if (orders instanceof Refusal) for (const key of keys) outcome[key] = orders.toReply();
  else
    for (const { side, id, ref } of orders)
      outcome[side > 0 ? 'bid' : 'ask'] = { ok: true, orderId: id, ref };
  return outcome;
}

function enterQuotes(exchange: Exchange, request: QuoteRequest): QuoteOutcome[] {
  checkOneProduct(exchange, request.quotes);
  const account = requireClient(exchange, request.member, request, undefined);
  return request.quotes.map((quote) => enterQuote(exchange, account, request, quote));
}

export const QUOTE_HANDLERS: Handlers<typeof QUOTE_REQUESTS, Exchange> = {
  'quotes.place': enterQuotes,
  'quotes.modify': enterQuotes,

  'quotes.cancel': ({ members, listing, matcher }, { member, user = '', contracts }) => {
    const only = contracts && new Set(contracts.map((symbol) => listing.require(symbol)));
    const sides = members
      .require(member)
      .liveOrders()
      .filter((order) => order.isQuote && order.user === user && (only?.has(order.contract) ?? true));
    for (const order of sides) matcher.cancel(order, 'USER');
    return { cancelled: sides.length };
  },
};
