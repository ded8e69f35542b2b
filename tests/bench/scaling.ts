import { orderFlow } from '../support/orderFlow';
import { core, measure } from './contenders';
import { median } from './timing';

// What a command costs once there is ten times as much of something. Each pair times the same number of commands.

const COMMANDS = 200_000;
const ROUNDS = 3;
const USUAL = { resting: 1000, clients: 100, earlier: 100_000 };

function caseOf(changes) {
  const { resting, clients, earlier } = { ...USUAL, ...changes };
  const { opening, commands } = orderFlow('scaling', earlier + COMMANDS, resting);
  const flow = { opening: opening.concat(commands.slice(0, earlier)), commands: commands.slice(earlier) };
  return { run: () => measure(core({ clients }), flow).perSecond, speeds: [] };
}

const usual = caseOf({});
const tenfold = {
  restingOrders: caseOf({ resting: 10 * USUAL.resting }),
  clients: caseOf({ clients: 10 * USUAL.clients }),
  tradesSoFar: caseOf({ earlier: 10 * USUAL.earlier }),
};
for (let round = 0; round < ROUNDS; round++) {
  for (const each of [usual, ...Object.values(tenfold)]) each.speeds.push(each.run());
}

const costs = Object.entries(tenfold).map(([name, { speeds }]) => [
  name,
  Number((median(usual.speeds) / median(speeds)).toFixed(2)),
]);
for (const [name, cost] of costs)
  console.log(`10× ${name}: ${cost}× the cost of a command (target: at most 1.5×)`);
console.log(JSON.stringify({ usualPerSecond: median(usual.speeds), ...Object.fromEntries(costs) }));
