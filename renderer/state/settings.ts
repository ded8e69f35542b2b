import type * as z from 'zod';
import { create } from 'zustand';
import { request } from '../connection';
import { toast } from './toasts';

export interface SettingSpec<Value> {
  key: string;
  /** Raise it when the shape changes, and read the older shapes in `upgrade`. */
  version: number;
  schema: z.ZodType<Value>;
  fallback: Value;
  upgrade?: (value: unknown, version: number) => unknown;
}

export interface Setting<Value> {
  get(): Value;
  set(value: Value): void;
  reset(): void;
  subscribe(listener: () => void): () => void;
}

/** Each setting's JSON text, by key. */
const useStored = create<Partial<Record<string, string>>>(() => ({}));

/** Stored text as a value. Anything damaged, or written by a later release, gives the fallback. */
export function readSetting<Value>(spec: SettingSpec<Value>, text: string | undefined): Value {
  if (text === undefined) return spec.fallback;
  try {
    const { version, value } = JSON.parse(text) as { version: unknown; value: unknown };
    if (version === spec.version) return spec.schema.parse(value);
    if (spec.upgrade && typeof version === 'number' && version < spec.version) {
      return spec.schema.parse(spec.upgrade(value, version));
    }
    return spec.fallback;
  } catch {
    return spec.fallback;
  }
}

async function store(key: string, text: string | undefined): Promise<void> {
  if (useStored.getState()[key] === text) return;
  useStored.setState({ [key]: text });
  const answer = await request({ type: 'settings.save', key, value: text ?? null });
  if (!answer.ok) toast(`Your settings were not saved. ${answer.message}`, 'warning');
}

/** A value that outlives the window and the session. Read it in a component with `useSetting`. */
export function defineSetting<Value>(spec: SettingSpec<Value>): Setting<Value> {
  let cached: { text: string | undefined; value: Value } = { text: undefined, value: spec.fallback };
  return {
    get() {
      const text = useStored.getState()[spec.key];
      if (text !== cached.text) cached = { text, value: readSetting(spec, text) };
      return cached.value;
    },
    set: (value) => void store(spec.key, JSON.stringify({ version: spec.version, value })),
    reset: () => void store(spec.key, undefined),
    subscribe: (listener) =>
      useStored.subscribe((now, before) => {
        if (now[spec.key] !== before[spec.key]) listener();
      }),
  };
}

export const useSetting = <Value>(setting: Setting<Value>): Value => useStored(() => setting.get());

/** False if the connection dropped first. A host that keeps no settings leaves the defaults in place. */
export async function loadSettings(): Promise<boolean> {
  const answer = await request({ type: 'query.settings' });
  if (answer.ok) useStored.setState(answer.result, true);
  return answer.ok || answer.reason !== 'DISCONNECTED';
}
