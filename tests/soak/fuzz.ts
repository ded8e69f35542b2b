// Usage: npm run fuzz -- [seed] [inputs for each parser] [parser]
import { countOf } from '../support/arguments';
import { fuzz, PARSERS } from './parsers';

const [seed = String(Date.now()), inputs = '10000', only] = process.argv.slice(2);
console.log(`Seed ${seed}`);
for (const name of only ? [only] : Object.keys(PARSERS)) {
  const { read, refused, findings } = await fuzz(name, {
    seed,
    inputs: countOf('number of inputs', inputs),
    thoroughShare: 0.05,
  });
  console.log(
    [`${name}: ${read} read, ${refused} refused, ${findings.length} faults`, ...findings].join('\n'),
  );
  if (findings.length > 0) process.exitCode = 1;
}
