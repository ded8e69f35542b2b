import * as z from 'zod';
import { defineRequest } from '../define';
import * as f from '../fields';
import { bookSnapshot, feedDetail } from '../views/marketData';
import * as view from '../views/contracts';

export const CONTRACT_REQUESTS = [
  defineRequest(
    'query.underlyings',
    'Every underlying with listed contracts.',
    {},
    z.array(view.underlyingView),
  ),
  defineRequest(
    'query.contracts',
    "An underlying's contracts that have not expired, by expiry and then strike.",
    { underlying: f.symbol, kind: f.contractKind.optional(), expiry: f.date.optional() },
    z.array(view.contractView),
  ),
  defineRequest(
    'query.futures',
    'Every future that has not expired, by underlying and then expiry.',
    {},
    z.array(view.contractView),
  ),
  defineRequest(
    'query.search',
    'Contracts that match every word of `text`, such as `usd oct 83.25 ce`, likeliest first.',
    { text: z.string().max(100), limit: z.int().min(1).max(500).optional() },
    z.array(view.contractView),
  ),
  defineRequest(
    'query.contract',
    "A contract's specification, theoretical price and analytics.",
    { contract: f.symbol },
    view.contractDetailView,
  ),
  defineRequest(
    'query.quotes',
    "Best prices and the day's statistics. Symbols that are not listed are left out.",
    { contracts: z.array(f.symbol).max(2000) },
    z.array(view.quoteView),
  ),
  defineRequest(
    'query.depth',
    'The best price levels on each side, five by default. Only revealed lots show.',
    { contract: f.symbol, levels: z.int().min(1).max(1000).optional() },
    view.depthView,
  ),
  defineRequest(
    'query.optionChain',
    'Calls, puts, straddles and paired options of one expiry, by strike.',
    { underlying: f.symbol, expiry: f.date },
    view.optionChainView,
  ),
  defineRequest(
    'query.candles',
    "Today's candles, oldest first: one a minute by default, from `from` if it is given.",
    { contract: f.symbol, minutes: z.int().min(1).max(240).optional(), from: f.instant.optional() },
    z.array(view.candleView),
  ),
  defineRequest(
    'query.tape',
    "Time and sales: a contract's latest trades, newest first.",
    { contract: f.symbol, limit: z.int().min(1).max(200).optional() },
    z.array(view.printView),
  ),
  defineRequest(
    'query.book',
    "A snapshot of a contract's book as one market data feed shows it, for recovering from a gap.",
    { contract: f.symbol, detail: feedDetail },
    bookSnapshot,
  ),
] as const;
