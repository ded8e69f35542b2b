import type { Ticks } from '#shared/units/price';
import type { Order } from './order';

/** A buy fires on a trade at or above its trigger, a sell at or below. */
export const reaches = (price: Ticks, { side, trigger }: Order): boolean => side * (price - trigger) >= 0;

/** A contract's stop and OCO orders whose triggers have not been reached. */
export class StopList {
  orders: Order[] = [];
  /** No trade strictly between these can fire anything, which spares most trades a search. */
  private lowestBuy = Infinity;
  private highestSell = -Infinity;

  add(order: Order): void {
    this.orders.push(order);
    if (order.side > 0) this.lowestBuy = Math.min(this.lowestBuy, order.trigger);
    else this.highestSell = Math.max(this.highestSell, order.trigger);
  }

  remove(order: Order): void {
    const index = this.orders.indexOf(order);
    if (index >= 0) this.orders.splice(index, 1);
  }

  /** Moves the orders that a trade at `price` sets off into `fired`. */
  collect(price: Ticks, fired: Order[]): void {
    if (price < this.lowestBuy && price > this.highestSell) return;
    const { orders } = this;
    this.orders = [];
    this.lowestBuy = Infinity;
    this.highestSell = -Infinity;
    for (const order of orders) {
      if (reaches(price, order)) fired.push(order);
      else this.add(order);
    }
  }
}
