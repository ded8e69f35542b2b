// `npm run build` builds everything; `npm run build -- main` or `-- renderer` builds one side.
import { bundleMain, bundleRenderer } from './bundle.js';
import { ensureInstalled } from './setup.js';

const only = process.argv[2];

ensureInstalled();
if (only !== 'renderer') await bundleMain();
if (only !== 'main') await bundleRenderer();
