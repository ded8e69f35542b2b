import type { CandleView, DepthView, PrintView, QuoteView } from '#shared/protocol/views/contracts';
import { sumOf } from '#shared/units/counts';
import { Money, moneyText } from '#shared/units/money';
import { averageTick, type Ticks } from '#shared/units/price';
import { formatInstant, MINUTE_MS, type Instant } from '#shared/units/time';
import { groupBy } from '../collections';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { bestPrice, impliedLevels } from '../matching/implied';
import { BUY, SELL, sideName, type Side } from '../matching/order';

function bestOf(contract: Contract, side: Side): { price: Ticks | undefined; lots: number } {
  const price = bestPrice(contract, side);
  const levels = [contract.book.best(side)?.level, ...impliedLevels(contract, side, 1)];
  const lots = levels.map((level) =>
    level && level.price === price ? ('lots' in level ? level.lots : level.shownLots) : 0,
  );
  return { price, lots: sumOf(lots, (each) => each) };
}

export function quoteView(contract: Contract): QuoteView {
  const { stats, base, series, underlying } = contract;
  const { day, last } = stats;
  const text = (price: Ticks | undefined) => (price === undefined ? null : contract.priceText(price));
  const bid = bestOf(contract, BUY);
  const ask = bestOf(contract, SELL);
  // A spread's or pair's base can be zero or negative, where a percentage means nothing.
  const hasPercent = last && contract.kind !== 'spread' && contract.kind !== 'paired';
  return {
    contract: contract.symbol,
    state: series.expired
      ? 'expired'
      : underlying.halted && underlying.venue.state === 'open'
        ? 'halted'
        : underlying.venue.state,
    bid: text(bid.price),
    bidLots: bid.lots,
    ask: text(ask.price),
    askLots: ask.lots,
    last: text(last?.price),
    lastLots: last?.lots ?? 0,
    lastTime: last ? formatInstant(last.time) : null,
    change: text(last && last.price - base),
    changePercent: hasPercent ? moneyText(new Money((last.price - base) * 100).div(base)) : null,
    open: text(day?.open),
    high: text(day?.high),
    low: text(day?.low),
    averagePrice: text(day && day.lots > 0 ? averageTick(day.valueTicks, day.lots) : undefined),
    volume: day?.lots ?? 0,
    trades: day?.trades ?? 0,
    openInterest: contract.openInterest,
    basePrice: contract.priceText(base),
    lowerBand: contract.priceText(contract.lower),
    upperBand: contract.priceText(contract.upper),
  };
}

export function depthView(contract: Contract, count: number): DepthView {
  const { book } = contract;
  const real = (side: Side) =>
    book
      .levels(side, count)
      .map(({ price, shownLots, orders }) => ({ price: contract.priceText(price), lots: shownLots, orders }));
  const implied = (side: Side) =>
    impliedLevels(contract, side, count).map(({ price, lots }) => ({
      price: contract.priceText(price),
      lots,
    }));
  const total = (side: Side) => sumOf(book.levels(side), ({ shownLots }) => shownLots);
  return {
    bids: real(BUY),
    asks: real(SELL),
    impliedBids: implied(BUY),
    impliedAsks: implied(SELL),
    totalBidLots: total(BUY),
    totalAskLots: total(SELL),
  };
}

/** Intervals are counted from the venue's open. */
export function candleViews(
  { clock }: Exchange,
  contract: Contract,
  minutes: number,
  from: Instant,
): CandleView[] {
  const open = contract.underlying.venue.opensOn(clock.today) / MINUTE_MS;
  const startOf = (minute: number): number => open + Math.floor((minute - open) / minutes) * minutes;
  const first = startOf(Math.floor(from / MINUTE_MS));
  const bars = contract.stats.bars.filter(({ minute }) => minute >= first);
  return [...groupBy(bars, ({ minute }) => startOf(minute))].map(([start, group]) => ({
    time: formatInstant(start * MINUTE_MS),
    open: contract.priceText(group[0]?.open ?? 0),
    high: contract.priceText(Math.max(...group.map(({ high }) => high))),
    low: contract.priceText(Math.min(...group.map(({ low }) => low))),
    close: contract.priceText(group.at(-1)?.close ?? 0),
    lots: sumOf(group, ({ lots }) => lots),
  }));
}

export function tapeView(contract: Contract, limit: number): PrintView[] {
  return contract.stats
    .tape(limit)
    .reverse()
    .map(({ tradeId, time, price, lots, aggressor }) => ({
      tradeId,
      time: formatInstant(time),
      price: contract.priceText(price),
      lots,
      aggressor: sideName(aggressor),
    }));
}
