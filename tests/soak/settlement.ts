// Usage: npm run soak:settlement -- [seed] [trading days]
import { countOf } from '../support/arguments';
import { runSettlements } from './settlementRun';

const [seed = '1', days = '60'] = process.argv.slice(2);
console.log(`Seed ${seed}, ${days} trading days`);
const { trades, closedPositions, riskReductions, methods } = runSettlements({
  seed,
  start: '2023-10-03',
  days: countOf('number of days', days),
  tradesAtATime: 60,
});
console.log(`Every check held: ${trades} trades, ${closedPositions} positions closed or expired.`);
console.log(
  `Risk reduction mode was entered ${riskReductions} times. Methods used: ${[...methods].sort().join(', ')}.`,
);
