import * as z from 'zod';
import { newRef } from '../../connection/refs';
import { defineSetting } from '../../state/settings';

export const MAX_ROWS = 2000;

const preset = z.enum(['main', 'currency', 'options', 'rates', 'gold']);
export type Preset = z.infer<typeof preset>;

const watchList = z.object({
  id: z.string(),
  name: z.string(),
  /** A ready-made list rolls with the calendar, so it stores only what the dealer has changed. */
  preset: preset.nullable(),
  added: z.array(z.string()),
  removed: z.array(z.string()),
  order: z.array(z.string()),
});
export type WatchList = z.infer<typeof watchList>;

export const newList = (id: string, name: string, preset: Preset | null = null): WatchList => ({
  id,
  name,
  preset,
  added: [],
  removed: [],
  order: [],
});

const PRESET_NAMES: Record<Preset, string> = {
  main: 'Main',
  currency: 'Currency',
  options: 'Options',
  rates: 'Rates',
  gold: 'Gold',
};
export const READY_MADE = preset.options.map((id) => newList(id, PRESET_NAMES[id], id));

export const watchLists = defineSetting({
  key: 'watchLists',
  version: 1,
  schema: z.object({ active: z.string(), lists: z.array(watchList).min(1) }),
  fallback: { active: 'main', lists: READY_MADE },
});

export const showList = (active: string): void => watchLists.set({ ...watchLists.get(), active });

export function activeList({ active, lists } = watchLists.get()): WatchList {
  return lists.find(({ id }) => id === active) ?? lists[0] ?? newList('main', 'Main');
}

/** Stores a new or changed list, and shows it. */
export function saveList(list: WatchList): void {
  const { lists } = watchLists.get();
  const known = lists.some(({ id }) => id === list.id);
  watchLists.set({
    active: list.id,
    lists: known ? lists.map((each) => (each.id === list.id ? list : each)) : [...lists, list],
  });
}

/** A list's rows: those that the dealer has arranged come first. */
export function contractsOf(list: WatchList, fromPreset: string[]): string[] {
  const removed = new Set(list.removed);
  const all = new Set([...fromPreset.filter((each) => !removed.has(each)), ...list.added]);
  return [...new Set([...list.order.filter((each) => all.has(each)), ...all])].slice(0, MAX_ROWS);
}

export const withContracts = (list: WatchList, contracts: string[]): WatchList => ({
  ...list,
  added: [...new Set([...list.added, ...contracts])],
  removed: list.removed.filter((each) => !contracts.includes(each)),
});

export const withoutContracts = (list: WatchList, contracts: string[]): WatchList => ({
  ...list,
  added: list.added.filter((each) => !contracts.includes(each)),
  removed: list.preset ? [...new Set([...list.removed, ...contracts])] : [],
  order: list.order.filter((each) => !contracts.includes(each)),
});

export function withMove(list: WatchList, shown: string[], contract: string, step: 1 | -1): WatchList {
  const from = shown.indexOf(contract);
  if (from < 0 || from + step < 0) return list;
  return { ...list, order: shown.toSpliced(from, 1).toSpliced(from + step, 0, contract) };
}

/** Adds contracts to the list of this name, which is created if need be, and shows it. */
export function addWatchList(name: string, contracts: string[]): void {
  const known = watchLists.get().lists.find((list) => list.name.toLowerCase() === name.toLowerCase());
  saveList(withContracts(known ?? newList(newRef(), name), contracts));
}
