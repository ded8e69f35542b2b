import type { SideName } from '#shared/protocol/fields';
import type { CandleView, ContractView, QuoteView } from '#shared/protocol/views/contracts';
import type { TradeView } from '#shared/protocol/views/trading';
import { formatAverage, parsePrice, scaleOf } from '#shared/units/price';

/** `latest` replaces every candle from its first one on. */
export function mergeCandles(held: readonly CandleView[], latest: readonly CandleView[]): CandleView[] {
  const from = latest[0]?.time;
  return [...held.filter(({ time }) => from === undefined || time < from), ...latest];
}

/** The settled days, and today's candle if it has traded and is not yet among them. */
export function withToday(days: CandleView[], quote: QuoteView | undefined): CandleView[] {
  if (!quote?.open || !quote.high || !quote.low || !quote.last || !quote.lastTime) return days;
  const date = quote.lastTime.slice(0, 10);
  if (days.at(-1)?.time.startsWith(date)) return days;
  const { open, high, low, last: close, volume: lots } = quote;
  return [...days, { time: `${date}T00:00:00`, open, high, low, close, lots }];
}

/** A member's trades on one side within one candle. */
export interface Fill {
  time: string;
  side: SideName;
  lots: number;
  /** Null for a spread, straddle or pair, whose trades are reported leg by leg. */
  averagePrice: string | null;
}

type Charted = Pick<ContractView, 'contract' | 'legs' | 'tick'>;

/** A strategy's fills are counted on a leg that goes the same way as the strategy. */
export function tradesIn({ contract, legs }: Charted, trades: readonly TradeView[]): TradeView[] {
  const leg = legs?.find(({ side }) => side === 'buy');
  return trades.filter((trade) =>
    leg ? trade.strategy === contract && trade.contract === leg.contract : trade.contract === contract,
  );
}

/** Gathers trades into their candles, oldest first. */
export function fillsOn(
  candles: readonly Pick<CandleView, 'time'>[],
  trades: readonly TradeView[],
  on: Charted,
): Fill[] {
  const scale = scaleOf(on.tick);
  const sums = new Map<string, { time: string; side: SideName; lots: number; valueTicks: number }>();
  for (const { time, side, lots, price } of trades) {
    const candle = candles.findLast((each) => each.time <= time);
    if (!candle) continue;
    const key = `${candle.time} ${side}`;
    const sum = sums.get(key) ?? { time: candle.time, side, lots: 0, valueTicks: 0 };
    sum.lots += lots;
    sum.valueTicks += lots * parsePrice(price, scale);
    sums.set(key, sum);
  }
  return [...sums.values()]
    .sort((a, b) => a.time.localeCompare(b.time))
    .map(({ valueTicks, ...fill }) => ({
      ...fill,
      averagePrice: on.legs ? null : formatAverage(valueTicks, fill.lots, scale),
    }));
}

const LABEL_CANDLES = 3;

/** The fills with no other on their side nearby. The labels of the rest would run into each other. */
export function withRoomForLabel(
  candles: readonly Pick<CandleView, 'time'>[],
  fills: readonly Fill[],
): Set<Fill> {
  const places = new Map(candles.map(({ time }, place) => [time, place]));
  const isNear = (a: Fill, b: Fill | undefined): boolean =>
    b !== undefined && Math.abs((places.get(a.time) ?? 0) - (places.get(b.time) ?? 0)) <= LABEL_CANDLES;
  return new Set(
    (['buy', 'sell'] as const).flatMap((side) =>
      fills
        .filter((fill) => fill.side === side)
        .filter((fill, i, same) => !isNear(fill, same[i - 1]) && !isNear(fill, same[i + 1])),
    ),
  );
}
