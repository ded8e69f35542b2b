import type { Ticks } from '#shared/units/price';
import type { Side } from './order';

/** What the book needs of an order. The links live in the order itself, so a cancel needs no search. */
export interface BookEntry<Entry extends BookEntry<Entry>> {
  readonly side: Side;
  readonly price: Ticks;
  readonly remaining: number;
  readonly revealed: number;
  shown: number;
  level: Level<Entry> | undefined;
  previous: Entry | undefined;
  next: Entry | undefined;
}

/** The queue at one price. */
export class Level<Entry extends BookEntry<Entry>> {
  first: Entry | undefined = undefined;
  last: Entry | undefined = undefined;
  shownLots = 0;
  orders = 0;

  constructor(readonly price: Ticks) {}

  append(entry: Entry): void {
    entry.level = this;
    entry.previous = this.last;
    if (this.last) this.last.next = entry;
    else this.first = entry;
    this.last = entry;
    this.shownLots += entry.shown;
    this.orders++;
  }

  unlink(entry: Entry): void {
    if (entry.previous) entry.previous.next = entry.next;
    else this.first = entry.next;
    if (entry.next) entry.next.previous = entry.previous;
    else this.last = entry.previous;
    entry.level = entry.previous = entry.next = undefined;
    this.shownLots -= entry.shown;
    this.orders--;
  }

  queue(): Entry[] {
    const entries: Entry[] = [];
    for (let entry = this.first; entry; entry = entry.next) entries.push(entry);
    return entries;
  }
}

/** How many lots a resting order shows when it joins a queue. */
export const sliceOf = (revealed: number, remaining: number): number =>
  revealed > 0 && revealed < remaining ? revealed : remaining;

/** `added` joins the back of a queue, as a refilled slice does too. `reduced` keeps its place. */
export type BookAction = 'added' | 'reduced' | 'removed';
export type BookListener<Entry extends BookEntry<Entry>> = (
  action: BookAction,
  entry: Entry,
  level: Level<Entry>,
  tradedLots: number,
) => void;

/** Resting orders in price-time priority. */
export class OrderBook<Entry extends BookEntry<Entry>> {
  /** Sorted with the best price last, where most changes happen and an array is cheapest to change. */
  private readonly bids: Level<Entry>[] = [];
  private readonly asks: Level<Entry>[] = [];
  size = 0;
  /** Counts changes, one for each call of the listener. */
  version = 0;
  listener: BookListener<Entry> | undefined = undefined;

  /** The order that trades next on a side. */
  best(side: Side): Entry | undefined {
    const levels = this.sideLevels(side);
    return levels.length > 0 ? levels[levels.length - 1]?.first : undefined;
  }

  /** Best price first. */
  levels(side: Side, count = Infinity): Level<Entry>[] {
    return this.sideLevels(side).slice(-count).reverse();
  }

  /** Bids and then asks, each in order of priority. */
  orders(): Entry[] {
    return this.size === 0 ? [] : [...this.levels(1), ...this.levels(-1)].flatMap((level) => level.queue());
  }

  /** Joins the back of the queue at its price, showing a fresh slice unless told otherwise. */
  add(entry: Entry, shown = sliceOf(entry.revealed, entry.remaining)): void {
    const levels = this.sideLevels(entry.side);
    const index = indexFor(levels, entry.side, entry.price);
    let level = index < levels.length ? levels[index] : undefined;
    if (level?.price !== entry.price) levels.splice(index, 0, (level = new Level(entry.price)));
    entry.shown = shown;
    level.append(entry);
    this.size++;
    this.version++;
    this.listener?.('added', entry, level, 0);
  }

  remove(entry: Entry, tradedLots = 0): void {
    const { level } = entry;
    if (!level) return;
    level.unlink(entry);
    entry.shown = 0;
    if (level.orders === 0) {
      const levels = this.sideLevels(entry.side);
      levels.splice(indexFor(levels, entry.side, level.price), 1);
    }
    this.size--;
    this.version++;
    this.listener?.('removed', entry, level, tradedLots);
  }

  /**
   * Takes lots off an order's slice, after its `remaining` has been lowered.
   * A spent slice is replaced at the back of the queue, and a spent order leaves the book.
   */
  reduce(entry: Entry, lots: number, tradedLots = 0): void {
    const { level } = entry;
    if (!level) return;
    if (entry.remaining === 0) return this.remove(entry, tradedLots);
    entry.shown -= lots;
    level.shownLots -= lots;
    const isSpent = entry.shown === 0;
    if (isSpent) {
      level.unlink(entry);
      entry.shown = sliceOf(entry.revealed, entry.remaining);
      level.append(entry);
    }
    this.version++;
    this.listener?.(isSpent ? 'added' : 'reduced', entry, level, tradedLots);
  }

  private sideLevels(side: Side): Level<Entry>[] {
    return side > 0 ? this.bids : this.asks;
  }
}

/** The index of the first level that is at least as good as `price`. */
function indexFor(levels: readonly { price: Ticks }[], side: Side, price: Ticks): number {
  let high = levels.length;
  if (high === 0) return 0;
  // Where no tick is missing between this price and the best, counting back finds it. Gaps only bring it nearer.
  const ticksBehind = side * ((levels[high - 1]?.price ?? price) - price);
  if (ticksBehind < 0) return high;
  let low = Math.max(0, high - 1 - ticksBehind);
  if (levels[low]?.price === price) return low;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (side * ((levels[middle]?.price ?? price) - price) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
