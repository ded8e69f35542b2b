import fs from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { CAUSES, guardFile } from '#main/session/fileGuards';
import { readJsonFile, writeJsonFile } from './jsonFile';

const FORMAT = 1;

const windowPlace = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int().positive(),
  height: z.int().positive(),
  maximized: z.boolean(),
});

const settings = z.object({
  format: z.literal(FORMAT),
  recentSessions: z.array(z.string()).default([]),
  window: windowPlace.optional(),
  /** Whatever the screens store, each value as JSON text. */
  screens: z.record(z.string(), z.string()).default({}),
});

const newerSettings = z.object({ format: z.number().gt(FORMAT) });

export type WindowPlace = z.infer<typeof windowPlace>;
export type Settings = z.infer<typeof settings>;

const defaults = (): Settings => settings.parse({ format: FORMAT });

/** settings.json. It is read afresh each time, since the app and `sauda serve` may both be using it. */
export class SettingsFile {
  constructor(private readonly file: string) {}

  read(): Settings {
    const found = this.load();
    return typeof found === 'string' ? defaults() : found;
  }

  /** Why the stored settings cannot be used, if they cannot. A damaged file is set aside, never lost. */
  check(): string | undefined {
    const found = this.load();
    if (typeof found !== 'string') return undefined;
    const note = found === CAUSES.damaged ? ` It will be kept as ${this.damagedFile}.` : '';
    return `Cannot read ${this.file}: ${found}. The default settings are in use.${note}`;
  }

  update(change: (current: Settings) => Partial<Settings>): void {
    guardFile('save', this.file, () => {
      const found = this.load();
      if (found === CAUSES.damaged) fs.renameSync(this.file, this.damagedFile);
      else if (typeof found === 'string') throw new Error(found);
      const current = typeof found === 'string' ? defaults() : found;
      writeJsonFile(this.file, { ...current, ...change(current) });
    });
  }

  private get damagedFile(): string {
    return `${this.file}.damaged`;
  }

  /** The settings, or why there are none to be had. */
  private load(): Settings | string {
    if (!fs.existsSync(this.file)) return defaults();
    try {
      const stored = readJsonFile(this.file);
      if (newerSettings.safeParse(stored).success) return CAUSES.newer;
      return settings.safeParse(stored).data ?? CAUSES.damaged;
    } catch (thrown) {
      return thrown instanceof SyntaxError ? CAUSES.damaged : (thrown as Error).message;
    }
  }
}

export const settingsIn = (folder: string): SettingsFile => new SettingsFile(join(folder, 'settings.json'));
