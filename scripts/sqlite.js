// electron-builder's hooks. npm installs SQLite's binary for this machine only, so each target's is laid out here.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { lockedPackages, ROOT } from './setup.js';

export const SQLITE_BINARIES = {
  'win-x64': '@libsql/win32-x64-msvc',
  'mac-arm64': '@libsql/darwin-arm64',
  'mac-x64': '@libsql/darwin-x64',
  'linux-x64': '@libsql/linux-x64-gnu',
};

/** Fetches a package at its locked version, and unpacks it only if it has the locked checksum. */
function fetchInto(folder, name) {
  const { version, integrity } = lockedPackages()[`node_modules/${name}`];
  mkdirSync(folder, { recursive: true });
  execSync(`npm pack --silent --ignore-scripts ${name}@${version}`, { cwd: folder });
  const [archive] = readdirSync(folder);
  const found = `sha512-${createHash('sha512')
    .update(readFileSync(join(folder, archive)))
    .digest('base64')}`;
  if (found !== integrity) throw new Error(`${name}@${version} does not match package-lock.json.`);
  execSync(`tar -xzf ${archive} --strip-components=1`, { cwd: folder });
  rmSync(join(folder, archive));
}

/** Fills `folder` with the packages that the app loads at run time on one target. */
export function stageSqlite(target, folder = join(ROOT, 'release/sqlite', target)) {
  const binary = SQLITE_BINARIES[target];
  if (!binary) throw new Error(`There is no SQLite binary for ${target}.`);
  rmSync(folder, { recursive: true, force: true });
  const needed = Object.keys(lockedPackages()['node_modules/libsql'].dependencies);
  for (const name of ['libsql', ...needed, binary]) {
    const installed = [`node_modules/libsql/node_modules/${name}`, `node_modules/${name}`]
      .map((path) => join(ROOT, path))
      .find(existsSync);
    // Flat, since electron-builder leaves out any folder of this name.
    const filter = (path) => path !== join(installed, 'node_modules');
    if (installed) cpSync(installed, join(folder, name), { recursive: true, dereference: true, filter });
    else fetchInto(join(folder, name), name);
  }
}

/** False tells electron-builder that the app's packages are supplied from outside. */
export const beforeBuild = () => false;

export async function beforePack({ packager, arch }) {
  const { Arch } = await import('electron-builder');
  stageSqlite(`${packager.platform.buildConfigurationKey}-${Arch[arch]}`);
}
