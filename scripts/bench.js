// `npm run bench` runs every benchmark, one after another; `npm run bench -- terminals` runs those named.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from './setup.js';

const FOLDER = join(ROOT, 'tests/bench');

// These time the exchange itself, so they are bundled as the product is.
const BUNDLED = ['core', 'scaling', 'market', 'session', 'busyDay'];

function scriptFor(name) {
  const source = join(FOLDER, `${name}.ts`);
  if (!BUNDLED.includes(name)) return ['--import', 'tsx', source];
  const outfile = join(ROOT, 'dist/bench', `${name}.js`);
  buildSync({
    entryPoints: [source],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node18',
    format: 'esm',
    packages: 'external',
    define: { __dirname: JSON.stringify(dirname(outfile)) },
  });
  return [outfile];
}

// A file that exports something is there to serve the others.
const all = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.ts') && !/^export /m.test(readFileSync(join(FOLDER, file), 'utf8')))
  .map((file) => file.slice(0, -'.ts'.length));
const names = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = names.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${all.join(', ')}.`);
  process.exit(1);
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
);
for (const name of names) {
  console.log(`\n== ${name}`);
  const command = ['--expose-gc', ...scriptFor(name)];
  if (spawnSync(process.execPath, command, { cwd: ROOT, stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
