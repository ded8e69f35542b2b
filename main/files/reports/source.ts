import { settledContracts, type DayRecord, type SettledContract } from '#main/exchange/clearing/dayRecord';
import type { Exchange } from '#main/exchange/exchange';
import type { Contract } from '#main/exchange/listing/contract';
import type { Member } from '#main/exchange/membership/member';
import type { Steps } from '#main/exchange/steps';
import { orderView, tradeViews } from '#main/exchange/views/orders';
import { expectDefined } from '#main/exchange/collections';
import type { OrderView, TradeView } from '#shared/protocol/views/trading';
import { formatDate } from '#shared/units/time';

type SeriesTerms =
  'underlying' | 'family' | 'venue' | 'expiry' | 'weekly' | 'scale' | 'quoteCurrency' | 'multiplier';

/** What is known of a contract before it has been settled. */
export type ListedContract = Pick<
  SettledContract,
  'contract' | 'kind' | 'optionType' | 'strike' | 'basePrice' | 'lowerBand' | 'upperBand'
> & { series: Pick<SettledContract['series'], SeriesTerms> };

/** What the files that exist during the day are made from: the stored day, or the exchange as it stands. */
export interface TradingDay {
  readonly date: string;
  contracts(): Iterable<ListedContract>;
  contract(symbol: string): ListedContract;
  trades(): Iterable<TradeView>;
  orders(): Iterable<OrderView>;
  clearingMemberOf(member: string): string;
}

export interface SettledDay extends TradingDay {
  readonly record: DayRecord;
  contracts(): SettledContract[];
  contract(symbol: string): SettledContract;
  /** The lines of a list that the file is to hold: one member's, or everyone's. */
  own<Line extends { member: string }>(lines: readonly Line[]): Line[];
}

export function* settledDay(record: DayRecord, member: string | undefined): Steps<SettledDay> {
  const contracts = yield* settledContracts(record.series);
  const bySymbol = new Map(contracts.map((each) => [each.contract, each]));
  const clearers = new Map(record.clients.map((client) => [client.member, client.clearingMember]));
  const own: SettledDay['own'] = (lines) =>
    lines.filter((line) => member === undefined || line.member === member);
  return {
    date: record.date,
    record,
    own,
    contracts: () => contracts,
    contract: (symbol) => expectDefined(bySymbol.get(symbol), `the settlement of ${symbol}`),
    trades: () => own(record.trades),
    orders: () => own(record.orders),
    clearingMemberOf: (code) => clearers.get(code) ?? code,
  };
}

function listedContract(contract: Contract): ListedContract {
  const { symbol, series, underlying, kind, optionType, strike, base, lower, upper } = contract;
  const { family, venue, scale, quoteCurrency, multiplier } = underlying.spec;
  const expiry = formatDate(series.expiry);
  return {
    contract: symbol,
    series: {
      underlying: underlying.symbol,
      family,
      venue,
      expiry,
      weekly: series.weekly,
      scale,
      quoteCurrency,
      multiplier,
    },
    kind,
    optionType: optionType ?? null,
    strike: strike === 0 ? null : contract.priceText(strike),
    basePrice: contract.priceText(base),
    lowerBand: contract.priceText(lower),
    upperBand: contract.priceText(upper),
  };
}

export function liveDay({ clock, listing, members }: Exchange, member: string | undefined): TradingDay {
  const wanted: readonly Member[] = member === undefined ? members.all : [members.require(member)];
  return {
    date: formatDate(clock.today),
    *contracts() {
      for (const contract of listing.all()) yield listedContract(contract);
    },
    contract: (symbol) => listedContract(listing.require(symbol)),
    *trades() {
      for (const each of wanted) for (const trade of each.trades) yield* tradeViews(trade, each);
    },
    *orders() {
      for (const { orders } of wanted) for (const order of orders) yield orderView(order);
    },
    clearingMemberOf: (code) => members.find(code)?.clearingMember?.code ?? code,
  };
}
