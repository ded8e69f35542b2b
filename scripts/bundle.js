import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { writeLicences } from './licences.js';
import { ROOT } from './setup.js';

/** Bundles the command, Electron's main process and the preload. Node 18 is the oldest that Electron brings. */
export async function bundleMain(outdir = join(ROOT, 'dist/main')) {
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: ROOT,
    entryPoints: {
      cli: 'main/cli/main.ts',
      desktop: 'main/desktop/main.ts',
      preload: 'main/desktop/preload.ts',
    },
    outdir,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node18',
    // The last two are optional native helpers of ws, which works without them.
    external: ['electron', 'libsql', 'bufferutil', 'utf-8-validate'],
    sourcemap: 'linked',
    logLevel: 'warning',
  });
  chmodSync(join(outdir, 'cli.cjs'), 0o755);
}

export async function bundleRenderer() {
  const { build } = await import('vite');
  await build({ configFile: join(ROOT, 'vite.config.ts') });
  writeLicences();
}
