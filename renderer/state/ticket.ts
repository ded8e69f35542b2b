import { create } from 'zustand';
import type { SideName } from '#shared/protocol/fields';
import type { OrderView } from '#shared/protocol/views/trading';
import { selectContract } from './selection';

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

/** Where the keyboard goes back to. */
let opener: Element | null = null;

function show(ticket: { seed: TicketSeed } | { order: OrderView }, contract: string | null): void {
  if (!useTicket.getState().open) opener = document.activeElement;
  // The key may have been pressed in a pop-out.
  window.focus();
  if (contract) selectContract(contract);
  useTicket.setState({ open: { serial: ++serial, ...ticket } });
}

/** Opens the order ticket, in place of any that is open. Nothing is sent until the dealer presses Enter. */
export const openTicket = (seed: TicketSeed): void => show({ seed }, seed.contract);

export const openModifyTicket = (order: OrderView): void => show({ order }, order.contract);

export const isInTicket = (): boolean => Boolean(document.activeElement?.closest('.ticket'));

/** With `only`, a later ticket that has taken its place stays open. */
export function closeTicket(only?: number): void {
  const { open } = useTicket.getState();
  if (!open || (only !== undefined && only !== open.serial)) return;
  const hadKeyboard = isInTicket();
  useTicket.setState({ open: null });
  // A row or cell may have been redrawn meanwhile, so its grid takes the keyboard and finds the selection.
  const target = opener?.closest('.grid') ?? opener;
  if (hadKeyboard && target instanceof HTMLElement) target.focus();
}
