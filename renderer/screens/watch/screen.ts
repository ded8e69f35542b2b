import type { Screen } from '../../shell/screen';
import { useSelection } from '../../state/selection';
import { toast } from '../../state/toasts';
import { createList } from './listMenu';
import { activeList, saveList, withContracts } from './lists';
import { MarketWatch } from './MarketWatch';

function addSelected(): void {
  const { contract } = useSelection.getState();
  if (!contract) return;
  saveList(withContracts(activeList(), [contract]));
  toast(`${contract} is in the watch list “${activeList().name}”.`);
}

export default {
  panels: [
    {
      id: 'watch',
      title: 'Market watch',
      menu: 'Market',
      order: 10,
      keys: ['F4'],
      keywords: 'quotes prices touchline',
      component: MarketWatch,
      opens: 'watch',
      withoutMember: true,
      mountsEarly: true,
    },
  ],
  actions: [
    { id: 'watch.newList', title: 'New watch list…', menu: 'Market', order: 900, run: createList },
    {
      id: 'watch.addSelected',
      title: 'Watch the selected contract',
      menu: 'Market',
      order: 910,
      run: addSelected,
    },
  ],
} satisfies Screen;
