import { confirmAction } from '../../components/Dialog';
import type { MenuEntry } from '../../components/Menu';
import { askForName } from '../../components/NameDialog';
import {
  activeList,
  addWatchList,
  READY_MADE,
  saveList,
  showList,
  watchLists,
  type WatchList,
} from './lists';

const namesBesides = (list?: WatchList): string[] =>
  watchLists.get().lists.flatMap(({ id, name }) => (id === list?.id ? [] : name));

export const createList = (): void =>
  askForName({
    title: 'New watch list',
    action: 'Create',
    taken: namesBesides(),
    onName: (name) => addWatchList(name, []),
  });

async function deleteList({ id, name }: WatchList): Promise<void> {
  const question = { title: 'Delete watch list', message: `Delete “${name}”?`, action: 'Delete' };
  if (!(await confirmAction(question))) return;
  watchLists.set({ active: '', lists: watchLists.get().lists.filter((each) => each.id !== id) });
}

function restoreReadyMade(): void {
  const { active, lists } = watchLists.get();
  watchLists.set({ active, lists: [...READY_MADE, ...lists.filter(({ preset }) => !preset)] });
}

export function listMenu(): MenuEntry[] {
  const list = activeList();
  const rename = () =>
    askForName({
      title: 'Rename watch list',
      action: 'Rename',
      name: list.name,
      taken: namesBesides(list),
      onName: (name) => saveList({ ...list, name }),
    });
  return [
    ...watchLists.get().lists.map(({ id, name }) => ({ label: name, run: () => showList(id) })),
    'separator',
    { label: 'New list…', run: createList },
    { label: 'Rename…', run: rename },
    { label: 'Delete…', disabled: watchLists.get().lists.length === 1, run: () => deleteList(list) },
    'separator',
    { label: 'Restore the ready-made lists', run: restoreReadyMade },
  ];
}
