/** FNV-1a, and never zero, which marks an empty cell. */
function hashOf(ref: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < ref.length; i++) hash = Math.imul(hash ^ ref.charCodeAt(i), 0x01000193);
  return hash ^ (hash >>> 15) || 1;
}

/**
 * Finds the latest place of a reference in a growing list of them. A Map would do, but once it holds a busy
 * day's references each lookup misses the processor's cache several times, and that cost more than matching.
 */
export class RefIndex {
  private readonly refs: string[] = [];
  /** Open addressing: pairs of a hash and a place. */
  private cells = new Int32Array(64);

  at(place: number): string | undefined {
    return this.refs[place];
  }

  /** -1 if it is not there. */
  placeOf(ref: string): number {
    const cell = this.cellFor(ref, hashOf(ref));
    return this.cells[cell] === 0 ? -1 : (this.cells[cell + 1] ?? -1);
  }

  push(ref: string): void {
    if (this.refs.length * 4 >= this.cells.length) this.grow();
    const hash = hashOf(ref);
    const cell = this.cellFor(ref, hash);
    this.cells[cell] = hash;
    this.cells[cell + 1] = this.refs.push(ref) - 1;
  }

  private cellFor(ref: string | undefined, hash: number): number {
    const { cells, refs } = this;
    const mask = cells.length - 1;
    for (let cell = (hash << 1) & mask; ; cell = (cell + 2) & mask) {
      const found = cells[cell];
      if (found === 0 || (found === hash && ref !== undefined && refs[cells[cell + 1] ?? 0] === ref))
        return cell;
    }
  }

  private grow(): void {
    const old = this.cells;
    this.cells = new Int32Array(4 * old.length);
    for (let from = 0; from < old.length; from += 2) {
      const hash = old[from];
      if (!hash) continue;
      const cell = this.cellFor(undefined, hash);
      this.cells[cell] = hash;
      this.cells[cell + 1] = old[from + 1] ?? 0;
    }
  }
}
