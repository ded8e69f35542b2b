import { Key } from '../components/Button';
import { useSetting } from '../state/settings';
import { allActions } from './actions';
import { keyChanges, keysOf } from './keyMap';

/** The key that runs an action now, which the dealer may have changed. Nothing if it has none. */
export function ActionKey({ action: id }: { action: string }) {
  const changes = useSetting(keyChanges);
  const action = allActions().find((each) => each.id === id);
  const [chord] = action ? keysOf(action, changes) : [];
  return chord ? <Key chord={chord} /> : null;
}
