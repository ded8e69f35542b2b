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
