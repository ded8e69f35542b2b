import { create } from 'zustand';
import { newRef } from '../../connection/refs';
import { openPanel } from '../../shell/dock';
import { useDesk } from '../../state/desk';
import { toast } from '../../state/toasts';
import type { BasketFields } from './rows';

export type { BasketFields };

const MOST_ORDERS = 1000;

/** The order is sent under `ref`, so that sending again after a lost answer cannot place it twice. */
export type BasketRow = BasketFields & { id: number; ref: string };

/** It outlives its panel, so that closing the panel loses nothing. */
export const useBasket = create<{ rows: BasketRow[] }>(() => ({ rows: [] }));
let nextId = 1;

export const changeBasket = (change: (rows: BasketRow[]) => BasketRow[]): void =>
  useBasket.setState(({ rows }) => ({ rows: change(rows) }));

const newRow = (fields: Partial<BasketFields> & { ref?: string }): BasketRow => ({
  ...{ contract: '', side: '', lots: '', price: '', trigger: '', revealedLots: '' },
  ...fields,
  client: fields.client || useDesk.getState().client,
  orderType: fields.orderType || 'limit',
  retention: fields.retention || 'day',
  ref: fields.ref || newRef(),
  id: nextId++,
});

/** Adds orders at the end and shows the basket. If they would not all fit, none is added. */
export function addToBasket(orders: (Partial<BasketFields> & { ref?: string })[]): void {
  const total = useBasket.getState().rows.length + orders.length;
  if (total > MOST_ORDERS) {
    toast(
      `A basket holds up to ${MOST_ORDERS} orders, and these would make ${total}. None was added.`,
      'error',
    );
  } else {
    changeBasket((rows) => [...rows, ...orders.map(newRow)]);
  }
  openPanel('basket');
}
