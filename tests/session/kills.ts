// `npm run test:kills [-- COUNT [FIRST_SEED]]`: the long form of the test of outright kills.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { countOf } from '../support/arguments';
import { killAndReopen } from '../support/killing';

const count = countOf('count', process.argv[2] ?? '200');
const firstSeed = countOf('first seed', process.argv[3] ?? '1');
const cli = fileURLToPath(new URL('../../dist/main/cli.cjs', import.meta.url));

let atDayEnd = 0;
for (let seed = firstSeed; seed < firstSeed + count; seed++) {
  // After a failure the folder stays, with the file that was left behind.
  const folder = mkdtempSync(join(tmpdir(), `sauda-kill-${seed}-`));
  if (await killAndReopen(cli, folder, seed)) atDayEnd++;
  rmSync(folder, { recursive: true, force: true });
}
console.log(
  `${count} kills, ${atDayEnd} of them in a skip that ends a day. Every acknowledged command survived, exactly once.`,
);
