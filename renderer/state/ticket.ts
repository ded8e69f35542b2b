import { create } from 'zustand';
import type { SideName } from '#shared/protocol/fields';
import type { OrderView } from '#shared/protocol/views/trading';

export interface TicketSeed {
  /** Null asks the dealer for one. */
  contract: string | null;
  side: SideName;
  /** Left out, it is the best price on the other side. */
  price?: string;
  lots?: number;
  /** Left out, it is the selected client. */
  client?: string;
}

export type OpenTicket = { serial: number } & ({ seed: TicketSeed } | { order: OrderView });

export const useTicket = create<{ open: OpenTicket | null }>(() => ({ open: null }));
let serial = 0;

/** Opens the order ticket, in place of any that is open. Nothing is sent until the dealer presses Enter. */
export const openTicket = (seed: TicketSeed): void =>
  useTicket.setState({ open: { serial: ++serial, seed } });

export const openModifyTicket = (order: OrderView): void =>
  useTicket.setState({ open: { serial: ++serial, order } });

export const closeTicket = (): void => useTicket.setState({ open: null });
