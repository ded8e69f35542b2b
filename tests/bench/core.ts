import { orderFlow } from '../support/orderFlow';
import { bookAlone, core, measure, median, peer } from './contenders';

const COMMANDS = Number(process.argv[2] ?? 1_000_000);
const RESTING = 1000;
const ROUNDS = 3;

const flow = orderFlow('bench', COMMANDS, RESTING);
const share = (kind) =>
  Math.round((100 * flow.commands.filter((each) => each.kind === kind).length) / COMMANDS);
console.log(
  `${COMMANDS} commands: ${share('new')}% new, ${share('cancel')}% cancel, ${share('ioc')}% IOC; ${RESTING}+ resting`,
);

const contenders = { peer, core: core(), coreWithParsing: core({ parse: true }), bookAlone };
const runs = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, contender] of Object.entries(contenders)) runs[name].push(measure(contender, flow));
}

const volumes = new Set(Object.values(runs).flatMap((each) => each.map(({ volume }) => volume)));
if (volumes.size !== 1)
  throw new Error(`The contenders traded different volumes: ${[...volumes].join(', ')}.`);

const speedOf = (name) => median(runs[name].map(({ perSecond }) => perSecond));
const ratioOf = (name) => Number((speedOf(name) / speedOf('peer')).toFixed(2));
for (const name of Object.keys(runs)) {
  console.log(`${name.padEnd(16)} ${String(speedOf(name)).padStart(9)} a second  ${ratioOf(name)}×`);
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
