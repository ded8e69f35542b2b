// Usage: npm run soak -- [seed] [calendar days] [simulated|empty] [first date] [share of odd requests]
import { instantAt, parseDate } from '#shared/units/time';
import { countOf } from '../support/arguments';
import { runSystem } from './systemRun';

const [seed = String(Date.now()), days = '45', market = 'simulated', date = '2023-10-23', odd = '0.02'] =
  process.argv.slice(2);
console.log(`Seed ${seed}: ${days} days of the ${market} market from ${date}`);
const until = instantAt(parseDate(date) + countOf('number of days', days));
const { findings, neverAccepted, ...counts } = await runSystem({
  seed,
  market,
  date,
  until,
  requestsAtATime: 150,
  oddShare: Number(odd),
  onFinding: console.log,
});
console.log(counts);
console.log(`Never accepted: ${neverAccepted.join(', ') || 'none'}`);
console.log(findings.length > 0 ? `Faults found: ${findings.length}.` : 'Every check held.');
process.exitCode = findings.length > 0 ? 1 : 0;
