import { expectDefined } from './collections';

export const PAGE_BITS = 9;
export const PAGE_LENGTH = 1 << PAGE_BITS;

/** Whether a row can hold a number exactly. */
export const fitsInRow = (value: number): boolean => (value | 0) === value;

/**
 * A growing table of whole numbers. A busy day leaves orders and trades by the hundred thousand, and as objects the
 * garbage collector would copy each of them twice, which costs more than matching them. It never looks at a row.
 */
export class Rows {
  private readonly pages: Int32Array[] = [];
  length = 0;

  constructor(private readonly width: number) {}

  /** Adds a row of zeros, and returns its place. */
  add(): number {
    if (this.length % PAGE_LENGTH === 0) this.pages.push(new Int32Array(PAGE_LENGTH * this.width));
    return this.length++;
  }

  /** A row is written straight into its page, from `startOf(place)` on. */
  pageOf(place: number): Int32Array {
    return expectDefined(this.pages[place >> PAGE_BITS], 'a row');
  }

  startOf(place: number): number {
    return (place & (PAGE_LENGTH - 1)) * this.width;
  }

  get(place: number, column: number): number {
    return this.pageOf(place)[this.startOf(place) + column] ?? 0;
  }

  /** The place of the row that begins with `id`, or -1. For a table whose first column only grows. */
  placeOf(id: number): number {
    for (let low = 0, high = this.length; low < high;) {
      const middle = (low + high) >>> 1;
      const found = this.get(middle, 0);
      if (found === id) return middle;
      if (found < id) low = middle + 1;
      else high = middle;
    }
    return -1;
  }
}

/** Gives things numbers, so that rows can name them. The same thing is often asked for many times running. */
export class Register<Item> {
  private readonly items: Item[] = [];
  private readonly numbers = new Map<Item, number>();
  private last: Item | undefined = undefined;
  private lastNumber = 0;

  numberOf(item: Item): number {
    if (item === this.last) return this.lastNumber;
    this.last = item;
    this.lastNumber = this.numbers.get(item) ?? this.items.push(item) - 1;
    this.numbers.set(item, this.lastNumber);
    return this.lastNumber;
  }

  at(number: number): Item {
    return expectDefined(this.items[number], 'what a row names');
  }
}
