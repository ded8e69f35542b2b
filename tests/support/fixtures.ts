import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FIXTURES = fileURLToPath(new URL('../fixtures', import.meta.url));

export const FIXTURE_LOGIN = { member: 'D01', user: 'DEALER1', password: 'only for this test' };

/** The releases that have left their files. */
export const fixtureVersions = (): string[] => readdirSync(FIXTURES).filter((name) => /^\d/.test(name));

/** Makes `home` the data folder that a release left behind, and returns what its session held. */
export function restoreFixture(version: string, home: string) {
  cpSync(join(FIXTURES, version), home, { recursive: true });
  const read = (name) => JSON.parse(readFileSync(join(home, name), 'utf8'));
  const settings = { ...read('settings.json'), recentSessions: [join(home, 'session.sauda')] };
  writeFileSync(join(home, 'settings.json'), JSON.stringify(settings));
  return read('facts.json');
}
