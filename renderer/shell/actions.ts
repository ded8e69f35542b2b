import type { MenuEntry } from '../components/Menu';
import { openPanel } from './dock';
import { keyChanges, keysOf } from './keyMap';
import { orderOf, registry } from './registry';
import type { Action, Panel } from './screen';

const opening = (panel: Panel): Action => ({
  ...panel,
  id: `panel.${panel.id}`,
  run: () => openPanel(panel.id),
});

/** Every declared action, and one named `panel.<id>` for each panel. */
export const allActions = (): Action[] =>
  [...registry.panels.map(opening), ...registry.actions].sort((a, b) => orderOf(a) - orderOf(b));

export const availableActions = (): Action[] => allActions().filter((action) => action.available?.() ?? true);

export function runAction(id: string): void {
  availableActions()
    .find((action) => action.id === id)
    ?.run();
}

/** The key that runs an action now, which the dealer may have changed. */
export function keyOfAction(id: string): string | undefined {
  const action = allActions().find((each) => each.id === id);
  return action && keysOf(action, keyChanges.get())[0];
}

export const isAvailable = (id: string): boolean => availableActions().some((action) => action.id === id);

const sectionOf = (action: Action): number => Math.floor(orderOf(action) / 100);

/** Some of the available actions as a menu. */
export function actionEntries(wanted: (action: Action) => boolean): MenuEntry[] {
  const actions = availableActions().filter(wanted);
  return actions.flatMap((action, index) => {
    const item = { label: action.title, key: keysOf(action, keyChanges.get())[0], run: () => action.run() };
    const previous = actions[index - 1];
    return previous && sectionOf(previous) !== sectionOf(action) ? ['separator' as const, item] : [item];
  });
}
