import { fork } from 'node:child_process';
import { once } from 'node:events';
import { orderFlow } from '../support/orderFlow';
import { bookAlone, core, measure, peer } from './contenders';
import { median } from './timing';

// Each contender has a process of its own, so that none runs on code compiled for another. They take turns.

const COMMANDS = 1_000_000;
const RESTING = 1000;
const ROUNDS = 5;
const CONTENDERS = { peer, core: core(), coreWithParsing: core({ parse: true }), bookAlone };
const flow = orderFlow('bench', COMMANDS, RESTING);

async function compare() {
  const share = (kind) =>
    Math.round((100 * flow.commands.filter((each) => each.kind === kind).length) / COMMANDS);
  console.log(
    `${COMMANDS} commands: ${share('new')}% new, ${share('cancel')}% cancel, ${share('ioc')}% IOC; ${RESTING}+ resting`,
  );

  const entrants = Object.keys(CONTENDERS).map((name) => ({
    name,
    child: fork(process.argv[1]),
    speeds: [],
  }));
  const volumes = new Set();
  await Promise.all(entrants.map(({ child }) => once(child, 'message')));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { name, child, speeds } of entrants) {
      child.send(name);
      const [{ volume, perSecond }] = await once(child, 'message');
      volumes.add(volume);
      speeds.push(perSecond);
    }
  }
  for (const { child } of entrants) child.disconnect();
  if (volumes.size !== 1)
    throw new Error(`The contenders traded different volumes: ${[...volumes].join(', ')}.`);

  const speedOf = (name) => median(entrants.find((each) => each.name === name).speeds);
  const ratioOf = (name) => Number((speedOf(name) / speedOf('peer')).toFixed(2));
  for (const { name, speeds } of entrants) {
    console.log(`${name.padEnd(16)} ${String(ratioOf(name)).padStart(6)}×  a second: ${speeds.join(' ')}`);
  }
  console.log(
    JSON.stringify({
      commands: COMMANDS,
      volume: [...volumes][0],
      corePerSecond: speedOf('core'),
      peerPerSecond: speedOf('peer'),
      ratioToPeer: ratioOf('core'),
      withParsingRatioToPeer: ratioOf('coreWithParsing'),
      bookAloneRatioToPeer: ratioOf('bookAlone'),
    }),
  );
}

if (process.send) {
  process.on('message', (name) => process.send(measure(CONTENDERS[name], flow)));
  process.send('ready');
} else {
  void compare();
}
