import type { Screen } from '../../shell/screen';
import { useSelection } from '../../state/selection';
import { AlertList } from './AlertList';
import { askForAlert } from './NewAlert';
import { Watcher } from './Watcher';

export default {
  panels: [
    {
      id: 'alerts',
      title: 'Price alerts',
      menu: 'Market',
      order: 800,
      component: AlertList,
      opens: 'orders',
      withoutMember: true,
    },
  ],
  actions: [
    {
      id: 'alerts.new',
      title: 'New price alert…',
      menu: 'Market',
      order: 810,
      run: () => askForAlert(useSelection.getState().contract),
    },
  ],
  contractActions: [{ id: 'alert', label: 'Price alert…', order: 900, run: askForAlert }],
  overlays: [{ id: 'alertWatcher', order: 10, component: Watcher }],
} satisfies Screen;
