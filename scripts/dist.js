// `npm run dist` makes this system's installers. `npm run dist -- --dir` stops at the unpacked app.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundleMain, bundleRenderer } from './bundle.js';
import { ensureInstalled, ROOT } from './setup.js';

const { dir } = parseArgs({ options: { dir: { type: 'boolean' } } }).values;
const { env } = process;
const testRuntime = env.ELECTRON_OVERRIDE_DIST_PATH;
if (testRuntime && !dir) {
  console.error('ELECTRON_OVERRIDE_DIST_PATH names a runtime for tests, so it may be used only with --dir.');
  process.exit(1);
}

ensureInstalled();
await bundleMain();
await bundleRenderer();

// A workflow passes a secret that is not set as empty text, which electron-builder would take for a file's name.
for (const [name, value] of Object.entries(env)) if (value === '') delete env[name];

const [{ build }, { parse }] = await Promise.all([import('electron-builder'), import('yaml')]);
const config = parse(readFileSync(join(ROOT, 'electron-builder.yml'), 'utf8'));
// Apple's processors run nothing unsigned, so without a certificate the app is signed ad hoc.
if (!env.CSC_LINK && !env.CSC_NAME) config.mac.identity = '-';
if (testRuntime) {
  config.electronDist = testRuntime;
  config.electronVersion = readFileSync(join(testRuntime, 'version'), 'utf8').trim();
  // The test runtime is older than this fuse.
  delete config.electronFuses.grantFileProtocolExtraPrivileges;
}

// As a file, since electron-builder merges any other form with the original and so can leave nothing out.
const configFile = join(ROOT, 'dist/electron-builder.json');
writeFileSync(configFile, JSON.stringify(config));
await build({ projectDir: ROOT, dir, publish: 'never', config: configFile });
