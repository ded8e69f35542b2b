import type { DockviewGroupPanel } from 'dockview-react';
import { request } from '../../connection';
import {
  activeGroup,
  applyLayout,
  closePanel,
  stepPanel,
  toggleMaximised,
  togglePopout,
} from '../../shell/dock';
import type { Action, Screen } from '../../shell/screen';
import { selectContract } from '../../state/selection';
import { theme } from '../../state/theme';
import { showList, watchLists } from '../watch/lists';
import { LAYOUTS } from './layouts';

const layoutActions = Object.entries(LAYOUTS).map(([id, { title, list, starts, plan }], index): Action => ({
  id: `layout.${id}`,
  title: `${title} layout`,
  menu: 'View',
  order: 100 + index,
  keywords: id === 'futures' ? 'reset default' : undefined,
  async run() {
    if (watchLists.get().lists.some((each) => each.id === list)) showList(list);

    const answer = await request({ type: 'query.underlyings' });
    const found = answer.ok && answer.result.find(({ underlying }) => underlying === starts);
    if (found) selectContract(found.nearMonth);
    // Last, because some panels start from the selected contract.
    applyLayout(plan);
  },
}));

const onGroup = (act: (group: DockviewGroupPanel) => unknown) => () => {
  const group = activeGroup();
  if (group) act(group);
};

export default {
  actions: [
    ...layoutActions,
    {
      id: 'view.next',
      title: 'Next panel',
      menu: 'View',
      order: 200,
      keys: ['Mod+]'],
      run: () => stepPanel(1),
    },
    {
      id: 'view.previous',
      title: 'Previous panel',
      menu: 'View',
      order: 210,
      keys: ['Mod+['],
      run: () => stepPanel(-1),
    },
    {
      id: 'view.maximise',
      title: 'Maximise or restore the panel',
      menu: 'View',
      order: 220,
      keys: ['Alt+Enter'],
      run: onGroup(toggleMaximised),
    },
    {
      id: 'view.popOut',
      title: 'Pop the panel out, or bring it back',
      menu: 'View',
      order: 230,
      keywords: 'window monitor',
      run: onGroup(togglePopout),
    },
    {
      id: 'view.close',
      title: 'Close the panel',
      menu: 'View',
      order: 240,
      keys: ['Alt+W'],
      run: onGroup(closePanel),
    },
    {
      id: 'view.theme',
      title: 'Switch between dark and light',
      menu: 'View',
      order: 300,
      keywords: 'theme colours',
      run: () => theme.set(theme.get() === 'dark' ? 'light' : 'dark'),
    },
  ],
} satisfies Screen;
