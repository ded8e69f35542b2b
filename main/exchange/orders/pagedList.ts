import { expectDefined } from '../collections';
import { PAGE_BITS, PAGE_LENGTH } from '../rows';

/** A list that grows a page at a time, where an array would copy all that it holds. */
export class PagedList<Item> {
  private readonly pages: Item[][] = [];
  private lastPage: Item[] = [];
  length = 0;

  get(place: number): Item {
    return expectDefined(this.pages[place >> PAGE_BITS]?.[place & (PAGE_LENGTH - 1)], 'a place in a list');
  }

  push(item: Item): void {
    const offset = this.length++ & (PAGE_LENGTH - 1);
    if (offset === 0) this.pages.push((this.lastPage = new Array<Item>(PAGE_LENGTH)));
    this.lastPage[offset] = item;
  }
}
