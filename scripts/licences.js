import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lockedPackages, ROOT } from './setup.js';

const SOURCE_FOLDERS = ['shared', 'main', 'renderer'];
const PACKAGE_IMPORT = /(?:from|import) '((?:@[\w.-]+\/)?\w[\w.-]*)[/']/g;
const LICENCE_FILE = /^(licen[cs]e|notice|copying)/i;

function importedPackages() {
  const files = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(ROOT, folder, file)),
  );
  const texts = files.filter((file) => /\.(tsx?|css)$/.test(file)).map((file) => readFileSync(file, 'utf8'));
  return texts.flatMap((text) => [...text.matchAll(PACKAGE_IMPORT)].map(([, name]) => name));
}

/** The lock file's paths of all that the product imports, and all that those depend on. Electron brings its own. */
export function shippedPackages() {
  const locked = lockedPackages();
  const paths = new Set(importedPackages().map((name) => `node_modules/${name}`));
  paths.delete('node_modules/electron');
  for (const path of paths) {
    for (const name of Object.keys(locked[path]?.dependencies ?? {})) {
      const nested = `${path}/node_modules/${name}`;
      paths.add(nested in locked ? nested : `node_modules/${name}`);
    }
  }
  return [...paths].filter((path) => path in locked).sort();
}

function entryFor(path) {
  const folder = join(ROOT, path);
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Writes dist/licences.txt: our own licence, then that of each package in the product. */
export function writeLicences() {
  const own = `Sauda TWS\n\n${readFileSync(join(ROOT, 'LICENSE'), 'utf8').trim()}`;
  const others = shippedPackages().filter((path) => existsSync(join(ROOT, path)));
  mkdirSync(join(ROOT, 'dist'), { recursive: true });
  writeFileSync(
    join(ROOT, 'dist/licences.txt'),
    `${[own, ...others.map(entryFor)].join(`\n\n${'='.repeat(80)}\n`)}\n`,
  );
}
