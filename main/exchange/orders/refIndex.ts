import { PagedList } from './pagedList';

const RECENT_CELLS = 2048;

/** Shorter first, so that `r9` comes before `r10`. */
function isBefore(a: string, b: string): boolean {
  if (a.length !== b.length) return a.length < b.length;
  for (let i = 0; i < a.length; i++) {
    const difference = a.charCodeAt(i) - b.charCodeAt(i);
    if (difference !== 0) return difference < 0;
  }
  return false;
}

/** References that count upwards differ most at their ends. */
function cellOf(ref: string): number {
  let hash = 0;
  for (let i = Math.max(0, ref.length - 4); i < ref.length; i++) hash = hash * 31 + ref.charCodeAt(i);
  return hash % RECENT_CELLS;
}

/**
 * Finds the latest place of a reference in a growing list of them.
 *
 * Once a Map holds a busy day's references, each lookup misses the processor's cache several times, which costs
 * more than matching. But most programs count upwards, and a reference above all before it needs no lookup to be
 * known as new. Only the strays, which come out of order, go into a Map.
 */
export class RefIndex {
  /** At each place, the highest reference so far. */
  private readonly rising = new PagedList<string>();
  private highest = '';
  /** Where recent references are, to spare most cancels a search. */
  private readonly recent = new Int32Array(RECENT_CELLS);
  private readonly strayPlaces = new Map<string, number>();
  private readonly strays = new Map<number, string>();

  at(place: number): string {
    return this.strays.get(place) ?? this.rising.get(place);
  }

  has(ref: string): boolean {
    return !isBefore(this.highest, ref) && this.placeOf(ref) >= 0;
  }

  /** -1 if it is not there. */
  placeOf(ref: string): number {
    const { rising } = this;
    if (rising.length === 0) return -1;
    const stray = this.strays.size > 0 ? this.strayPlaces.get(ref) : undefined;
    if (stray !== undefined) return stray;
    const guess = this.recent[cellOf(ref)] ?? 0;
    if (rising.get(guess) === ref) return guess;
    let low = 0;
    for (let high = rising.length - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (isBefore(rising.get(middle), ref)) low = middle + 1;
      else high = middle;
    }
    return rising.get(low) === ref ? low : -1;
  }

  push(ref: string): void {
    const place = this.rising.length;
    if (isBefore(this.highest, ref)) {
      this.highest = ref;
      this.recent[cellOf(ref)] = place;
    } else {
      this.strayPlaces.set(ref, place);
      this.strays.set(place, ref);
    }
    this.rising.push(this.highest);
  }
}
