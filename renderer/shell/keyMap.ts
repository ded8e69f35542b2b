import * as z from 'zod';
import { defineSetting } from '../state/settings';
import type { Action } from './screen';

/** The keys that a person has changed, by action. The rest keep the keys that their screens declare. */
export type KeyChanges = Record<string, string[]>;

export const keyChanges = defineSetting<KeyChanges>({
  key: 'keys',
  version: 1,
  schema: z.record(z.string(), z.array(z.string())),
  fallback: {},
});

type Keyed = Pick<Action, 'id' | 'keys'>;

export const keysOf = (action: Keyed, changes: KeyChanges): string[] =>
  changes[action.id] ?? action.keys ?? [];

/** Makes `chord` an action's only key, taking it from any other action that has it. */
export function rebind(actions: Keyed[], changes: KeyChanges, id: string, chord: string): KeyChanges {
  const next = { ...changes };
  for (const action of actions) {
    const keys = keysOf(action, changes);
    if (keys.includes(chord)) next[action.id] = keys.filter((key) => key !== chord);
  }
  return { ...next, [id]: [chord] };
}
