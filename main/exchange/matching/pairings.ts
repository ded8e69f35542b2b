import type { Account } from '../membership/account';

const FIRST_CELLS = 16;
/** No trade is for no lots, so no key is zero. */
const EMPTY = 0;

/** Packs a buyer, a seller and a size into one exact number: 17 bits for each PAN and 19 for the lots. */
function keyOf({ holder: buyer }: Account, { holder: seller }: Account, lots: number): number {
  const low = (buyer.id & 1023) | ((seller.id & 1023) << 10) | ((lots & 1023) << 20);
  const high = (buyer.id >> 10) | ((seller.id >> 10) << 7) | ((lots >> 10) << 14);
  return high * 2 ** 30 + low;
}

/** The same for a trade and its reverse, so that checking for one brings the other's cell into the cache. */
function hashOf(key: number): number {
  const high = Math.floor(key / 2 ** 30);
  const buyer = (key & 1023) | ((high & 127) << 10);
  const seller = ((key >> 10) & 1023) | (((high >> 7) & 127) << 10);
  const lots = ((key >> 20) & 1023) | ((high >> 14) << 10);
  const pair = Math.imul(Math.min(buyer, seller), 0x85ebca6b) + Math.max(buyer, seller);
  const hash = Math.imul(Math.imul(pair, 0xc2b2ae35) + lots, 0x9e3779b1);
  return hash ^ (hash >>> 15);
}

/** Who has bought what size from whom in one contract today. Its keys are part of the session file's format. */
export class Pairings {
  private cells = new Float64Array(FIRST_CELLS);
  private count = 0;

  static from(keys: readonly number[]): Pairings {
    const pairings = new Pairings();
    for (const key of keys) pairings.put(key);
    return pairings;
  }

  add(buyer: Account, seller: Account, lots: number): void {
    this.put(keyOf(buyer, seller, lots));
  }

  has(buyer: Account, seller: Account, lots: number): boolean {
    return this.cells[this.cellFor(keyOf(buyer, seller, lots))] !== EMPTY;
  }

  /** In ascending order, whatever the order they came in. */
  keys(): number[] {
    return [...this.cells.filter((key) => key !== EMPTY).sort()];
  }

  private put(key: number): void {
    const cell = this.cellFor(key);
    if (this.cells[cell] !== EMPTY) return;
    this.cells[cell] = key;
    if (++this.count * 2 <= this.cells.length) return;
    const before = this.cells;
    this.cells = new Float64Array(2 * before.length);
    for (const each of before) if (each !== EMPTY) this.cells[this.cellFor(each)] = each;
  }

  /** Where a key is, or else where it would go. */
  private cellFor(key: number): number {
    const { cells } = this;
    let cell = hashOf(key) & (cells.length - 1);
    while (cells[cell] !== key && cells[cell] !== EMPTY) cell = (cell + 1) & (cells.length - 1);
    return cell;
  }
}
