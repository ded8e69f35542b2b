import { Refusal } from '#shared/protocol/refusal';
import type { Handlers } from '#shared/protocol/requests';
import type { CONTRACT_REQUESTS } from '#shared/protocol/requests/contracts';
import { formatDate, parseInstant } from '#shared/units/time';
import type { Exchange } from '../exchange';
import { contractDetailView } from './contractDetail';
import { byExpiryAndStrike, contractView, underlyingView } from './contracts';
import { bookSnapshotOf } from './marketData';
import { optionChainView } from './optionChain';
import { candleViews, depthView, quoteView, tapeView } from './quotes';
import { searchContracts } from './search';

export const CONTRACT_HANDLERS: Handlers<typeof CONTRACT_REQUESTS, Exchange> = {
  'query.underlyings': ({ underlyings }) =>
    underlyings.all.flatMap((underlying) => underlyingView(underlying) ?? []),

  'query.contracts': ({ underlyings }, { underlying, kind, expiry }) =>
    underlyings
      .require(underlying)
      .series.filter(
        (series) => !series.expired && (expiry === undefined || formatDate(series.expiry) === expiry),
      )
      .flatMap(({ contracts }) =>
        contracts.filter((contract) => kind === undefined || contract.kind === kind),
      )
      .sort(byExpiryAndStrike)
      .map(contractView),

  'query.futures': ({ underlyings }) =>
    underlyings.all.flatMap(({ series }) =>
      series
        .flatMap(({ expired, future }) => (expired ? [] : future))
        .sort(byExpiryAndStrike)
        .map(contractView),
    ),

  'query.search': (exchange, { text, limit = 50 }) =>
    searchContracts(exchange, text, limit).map(contractView),

  'query.contract': (exchange, { contract }) =>
    contractDetailView(exchange, exchange.listing.require(contract)),

  'query.quotes': (exchange, { contracts }) =>
    contracts.flatMap((symbol) => exchange.listing.find(symbol) ?? []).map((contract) => quoteView(contract)),

  'query.depth': ({ listing }, { contract, levels = 5 }) => depthView(listing.require(contract), levels),

  'query.optionChain': (exchange, { underlying, expiry }) => {
    const series = exchange.underlyings
      .require(underlying)
      .series.find((each) => each.hasOptions && formatDate(each.expiry) === expiry);
    if (!series)
      throw new Refusal('UNKNOWN_CONTRACT', `No ${underlying} options expire on ${expiry}.`, 'expiry');
    return optionChainView(exchange, series);
  },

  'query.candles': (exchange, { contract, minutes = 1, from }) =>
    candleViews(
      exchange,
      exchange.listing.require(contract),
      minutes,
      from === undefined ? 0 : parseInstant(from),
    ),

  'query.book': ({ listing }, { contract, detail }) => bookSnapshotOf(listing.require(contract), detail),

  'query.tape': ({ listing }, { contract, limit = 100 }) => tapeView(listing.require(contract), limit),
};
