import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { bundleMain } from '../../scripts/bundle.js';
import { ROOT } from '../../scripts/setup.js';

/** The path of a `sauda` command built for this test file alone, where it can find the project's packages. */
export function builtCli(): string {
  mkdirSync(join(ROOT, 'dist'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, 'dist', 'test-'));
  beforeAll(() => bundleMain(folder));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, 'cli.cjs');
}
