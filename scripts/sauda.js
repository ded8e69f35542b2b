// `npm start` and `npm run sauda`: the `sauda` command, built from the source as it is now.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundleMain, bundleRenderer } from './bundle.js';
import { ensureInstalled, ROOT } from './setup.js';

ensureInstalled();
await bundleMain();
if (process.argv[2] !== 'run') await bundleRenderer();

// npm runs scripts from the project's root, but paths should mean what they meant where they were typed.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(join(ROOT, 'dist/main/cli.cjs')).href);
