import { PagedList } from './pagedList';

/** Shorter first, so that `r9` comes before `r10`. */
function isBefore(a: string, b: string): boolean {
  if (a.length !== b.length) return a.length < b.length;
  return a < b;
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
    } else {
      this.strayPlaces.set(ref, place);
      this.strays.set(place, ref);
    }
    this.rising.push(this.highest);
  }
}
