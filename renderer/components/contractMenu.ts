import { openPanel } from '../shell/dock';
import { keyOfAction } from '../shell/actions';
import { registry } from '../shell/registry';
import { selectContract } from '../state/selection';
import { openTicket } from '../state/ticket';
import type { MenuEntry } from './Menu';

/** What the menu of any row about a contract offers: tickets, depth, and whatever screens have declared. */
export function contractMenu(contract: string, client?: string): MenuEntry[] {
  const showDepth = () => {
    selectContract(contract);
    openPanel('depth');
  };
  return [
    {
      label: 'Buy…',
      key: keyOfAction('ticket.buy'),
      run: () => openTicket({ contract, client, side: 'buy' }),
    },
    {
      label: 'Sell…',
      key: keyOfAction('ticket.sell'),
      run: () => openTicket({ contract, client, side: 'sell' }),
    },
    { label: 'Market depth', key: keyOfAction('panel.depth'), run: showDepth },
    ...registry.contractActions
      .filter((action) => action.applies?.(contract) ?? true)
      .map((action) => ({ label: action.label, run: () => action.run(contract) })),
  ];
}
