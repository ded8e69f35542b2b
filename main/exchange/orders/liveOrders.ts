import type { Order } from '../matching/order';

const FIRST_CELLS = 64;

function hashOf(ref: string): number {
  let hash = 0;
  for (let i = 0; i < ref.length; i++) hash = (Math.imul(hash, 31) + ref.charCodeAt(i)) | 0;
  return Math.imul(hash, 0x9e3779b1) >>> 8;
}

/**
 * One member's live orders, by reference. The links are in the orders themselves, whereas a Map with as many
 * deletions as this would be rebuilt every few hundred orders.
 */
export class LiveOrders {
  private cells = new Array<Order | undefined>(FIRST_CELLS).fill(undefined);
  private count = 0;

  add(order: Order): void {
    if (++this.count * 2 > this.cells.length) this.grow();
    order.refHash = hashOf(order.ref);
    this.link(order);
  }

  remove(order: Order): void {
    const cell = order.refHash & (this.cells.length - 1);
    let before = this.cells[cell];
    if (before === order) {
      this.cells[cell] = order.nextInCell;
    } else {
      while (before && before.nextInCell !== order) before = before.nextInCell;
      if (!before) throw new Error(`The exchange lost track of order ${order.id}.`);
      before.nextInCell = order.nextInCell;
    }
    order.nextInCell = undefined;
    this.count--;
  }

  /** The legs of a multi-leg order share a reference. `id` picks one of them, and without it the latest is found. */
  find(ref: string, id?: number): Order | undefined {
    const hash = hashOf(ref);
    let order = this.cells[hash & (this.cells.length - 1)];
    while (order && !(order.refHash === hash && order.ref === ref && (id ?? order.id) === order.id))
      order = order.nextInCell;
    return order;
  }

  /** In order of entry. */
  all(): Order[] {
    const orders: Order[] = [];
    for (let order of this.cells) for (; order; order = order.nextInCell) orders.push(order);
    return orders.sort((a, b) => a.id - b.id);
  }

  private link(order: Order): void {
    const cell = order.refHash & (this.cells.length - 1);
    order.nextInCell = this.cells[cell];
    this.cells[cell] = order;
  }

  private grow(): void {
    const orders = this.all();
    this.cells = new Array<Order | undefined>(4 * this.cells.length).fill(undefined);
    for (const order of orders) this.link(order);
  }
}
