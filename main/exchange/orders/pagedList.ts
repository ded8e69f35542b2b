import { expectDefined } from '../collections';

export const PAGE_BITS = 9;
export const PAGE_LENGTH = 1 << PAGE_BITS;

/** A list that grows a page at a time, where an array would copy all that it holds. */
export class PagedList<Item> {
  private readonly pages: Item[][] = [];
  length = 0;

  get(place: number): Item {
    return expectDefined(this.pages[place >> PAGE_BITS]?.[place & (PAGE_LENGTH - 1)], 'a place in a list');
  }

  set(place: number, item: Item): void {
    expectDefined(this.pages[place >> PAGE_BITS], 'a place in a list')[place & (PAGE_LENGTH - 1)] = item;
  }

  /** Returns its place. */
  push(item: Item): number {
    if (this.length % PAGE_LENGTH === 0) this.pages.push(new Array<Item>(PAGE_LENGTH));
    this.set(this.length, item);
    return this.length++;
  }
}
