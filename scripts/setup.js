// Runs on a fresh clone, so it may import nothing but Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

export const lockedPackages = () => readJson('package-lock.json').packages;

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  const packages = lockedPackages();
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    return (
      existsSync(join(ROOT, folder, 'package.json')) &&
      readJson(folder, 'package.json').version === packages[folder]?.version
    );
  });
}

/** Installs the locked dependencies, unless they are already there. */
export function ensureInstalled() {
  if (isInstalled()) return;
  console.error('Installing dependencies…');
  // On Windows npm is a batch file, which needs a shell. Standard output is kept for `sauda run`.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: ROOT,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) {
    console.error('The dependencies could not be installed; the messages above say why.');
    process.exit(1);
  }
}
