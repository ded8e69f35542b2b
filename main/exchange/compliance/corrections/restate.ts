import type { Ticks } from '#shared/units/price';
import { MINUTE_MS } from '#shared/units/time';
import type { Contract } from '../../listing/contract';
import { DayStats, type Bar } from '../../listing/dayStats';
import type { Trade } from '../../matching/tradeLog';

function setRange(bar: Bar, prices: readonly Ticks[]): void {
  bar.open = prices[0] ?? bar.open;
  bar.close = prices.at(-1) ?? bar.close;
  bar.high = Math.max(...prices);
  bar.low = Math.min(...prices);
}

function setLastPrice(contract: Contract, before: Ticks | undefined): void {
  // A base price set since the last trade stays the mark.
  if (contract.mark === before) contract.mark = contract.stats.last?.price ?? contract.base;
  contract.touch();
}

/**
 * Corrects a contract's statistics for a trade that is about to get a new price, or with null to be annulled.
 * Volumes and averages come out exact. A minute's high and low do too while all its trades are on the tape.
 */
export function restateStatistics(trade: Trade, price: Ticks | null): void {
  const { contract, id, lots } = trade;
  const stats = contract.stats.save();
  const minute = Math.floor(trade.time / MINUTE_MS);
  const bar = stats?.bars.find((each) => each.minute === minute);
  if (!stats || !bar) return;
  const lastPrice = contract.stats.last?.price;

  for (const tally of [bar, stats.day]) {
    tally.valueTicks += ((price ?? 0) - trade.price) * lots;
    if (price !== null) continue;
    tally.trades--;
    tally.lots -= lots;
  }
  const prints = stats.prints.flatMap((print) =>
    print.tradeId !== id ? print : price === null ? [] : { ...print, price },
  );
  const inMinute = prints
    .filter(({ time }) => Math.floor(time / MINUTE_MS) === minute)
    .map((print) => print.price);
  if (inMinute.length === bar.trades) setRange(bar, inMinute);
  else setRange(bar, [bar.open, bar.high, bar.low, price ?? bar.low, bar.close]);

  const bars = stats.bars.filter(({ trades }) => trades > 0);
  const day = { ...stats.day, minute: bars[0]?.minute ?? minute };
  setRange(
    day,
    bars.flatMap(({ open, high, low, close }) => [open, high, low, close]),
  );
  contract.stats = new DayStats();
  if (bars.length > 0) contract.stats.load({ day, bars, prints });
  setLastPrice(contract, lastPrice);
}
