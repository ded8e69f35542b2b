import type { Ticks } from '#shared/units/price';
import { MINUTE_MS, type Instant } from '#shared/units/time';
import type { Side } from '../matching/order';

export interface Print {
  readonly tradeId: number;
  readonly time: Instant;
  readonly price: Ticks;
  readonly lots: number;
  readonly aggressor: Side;
}

/** Trades added up. `valueTicks` is the sum of price × lots. */
export interface Tally {
  trades: number;
  lots: number;
  valueTicks: number;
}

export interface Bar extends Tally {
  /** Minutes since the epoch. */
  readonly minute: number;
  open: Ticks;
  high: Ticks;
  low: Ticks;
  close: Ticks;
}

const TAPE_LENGTH = 200;

const barAt = (minute: number, price: Ticks): Bar => ({
  minute,
  open: price,
  high: price,
  low: price,
  close: price,
  trades: 0,
  lots: 0,
  valueTicks: 0,
});

function extend(bar: Bar, { price, lots }: Print): void {
  if (price > bar.high) bar.high = price;
  if (price < bar.low) bar.low = price;
  bar.close = price;
  bar.trades++;
  bar.lots += lots;
  bar.valueTicks += price * lots;
}

/** One contract's trading today. Its size is bounded by the minutes in a day, however much trades. */
export class DayStats {
  day: Bar | undefined = undefined;
  last: Print | undefined = undefined;
  bars: Bar[] = [];
  private prints: Print[] = [];

  record(print: Print): void {
    const minute = Math.floor(print.time / MINUTE_MS);
    let bar = this.bars.at(-1);
    if (bar?.minute !== minute) this.bars.push((bar = barAt(minute, print.price)));
    extend(bar, print);
    extend((this.day ??= barAt(minute, print.price)), print);
    this.last = print;
    if (this.prints.push(print) >= 2 * TAPE_LENGTH) this.prints = this.tape();
  }

  /** The latest trades, oldest first. */
  tape(count = TAPE_LENGTH): Print[] {
    return this.prints.slice(-count);
  }

  /** Trades from a whole minute onwards. */
  since(start: Instant): Tally {
    const tally = { trades: 0, lots: 0, valueTicks: 0 };
    for (const bar of this.bars) {
      if (bar.minute * MINUTE_MS < start) continue;
      tally.trades += bar.trades;
      tally.lots += bar.lots;
      tally.valueTicks += bar.valueTicks;
    }
    return tally;
  }

  save() {
    return (
      this.day && { day: { ...this.day }, bars: this.bars.map((bar) => ({ ...bar })), prints: this.tape() }
    );
  }

  load(saved: NonNullable<ReturnType<DayStats['save']>>): void {
    this.day = { ...saved.day };
    this.bars = saved.bars.map((bar) => ({ ...bar }));
    this.prints = [...saved.prints];
    this.last = this.prints.at(-1);
  }
}
