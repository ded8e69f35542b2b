/** Copies the named fields. The lists that snapshots pass to it are part of the session file's format. */
export function pick<Item, Key extends keyof Item>(item: Item, keys: readonly Key[]): Pick<Item, Key> {
  const copy = {} as Pick<Item, Key>;
  for (const key of keys) copy[key] = item[key];
  return copy;
}

/** For a value that the exchange's own bookkeeping guarantees. */
export function expectDefined<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Error(`The exchange lost track of ${what}.`);
  return value;
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
