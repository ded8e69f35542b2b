import { useEffect } from 'react';
import type { SideName } from '#shared/protocol/fields';
import { ErrorBoundary } from '../../components/ErrorBoundary';
import type { Screen } from '../../shell/screen';
import { useDesk } from '../../state/desk';
import { clientOfFocusedRow } from '../../state/row';
import { useSelection } from '../../state/selection';
import { closeTicket, isInTicket, openTicket, useTicket } from '../../state/ticket';
import { ModifyOrder } from './ModifyOrder';
import { NewOrder } from './NewOrder';

/** Esc closes the ticket from anywhere, unless a list, menu or dialog has taken that press. */
function closeOnEscape({ key, defaultPrevented }: KeyboardEvent): void {
  if (key === 'Escape' && !defaultPrevented) closeTicket();
}

function Ticket() {
  const { open } = useTicket();
  useEffect(() => {
    window.addEventListener('keydown', closeOnEscape);
    // A ticket belongs to the member that it was opened for.
    const stop = useDesk.subscribe((now, before) => now.member !== before.member && closeTicket());
    return () => {
      window.removeEventListener('keydown', closeOnEscape);
      stop();
    };
  }, []);
  if (!open) return null;
  return (
    <ErrorBoundary key={open.serial} name="The ticket" compact>
      {'order' in open ? <ModifyOrder {...open} /> : <NewOrder {...open} />}
    </ErrorBoundary>
  );
}

const opening = (side: SideName) => ({
  id: `ticket.${side}`,
  menu: 'Orders' as const,
  keywords: 'order entry ticket',
  available: () => useDesk.getState().member !== '',
  run() {
    const { open } = useTicket.getState();
    // Changing sides keeps the client that the open ticket was for.
    const client =
      clientOfFocusedRow() ?? (open && 'seed' in open && isInTicket() ? open.seed.client : undefined);
    openTicket({ contract: useSelection.getState().contract, side, client });
  },
});

export default {
  actions: [
    { ...opening('buy'), title: 'Buy…', order: 1, keys: ['F1', '+'] },
    { ...opening('sell'), title: 'Sell…', order: 2, keys: ['F2', '-'] },
  ],
  overlays: [{ id: 'ticket', order: 100, component: Ticket }],
} satisfies Screen;
