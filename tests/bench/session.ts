// A simulated session saved to its file, day after day: the time of a day, the longest task, memory and opening.
import { copyFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Gateway } from '#main/gateway/gateway';
import { SessionHost } from '#main/session/sessionHost';
import { longest, median, watched } from './timing';

const DAYS = Number(process.argv[2] ?? 20);
const OPENINGS = 5;
const folder = mkdtempSync(join(tmpdir(), 'sauda-bench-'));
const file = join(folder, 'days.sauda');
const gateway = new Gateway(new SessionHost());
const megabytes = (bytes) => Math.round(bytes / 2 ** 20);

async function accept(request) {
  const reply = await gateway.request(request);
  if (!reply.ok) throw new Error(reply.message);
  return reply.result;
}

/** The desk deals in each kind of product every morning, so that there is something to settle. */
async function deal(day) {
  for (const underlying of ['USDINR', 'EURUSD', '718GS2033', 'ONMIBOR', '91DTB', 'GOLD']) {
    const futures = await accept({ type: 'query.contracts', underlying, kind: 'future' });
    const { contract } = futures.filter((each) => /[A-Z]{3}FUT$/.test(each.contract))[1];
    const side = day % 3 === 0 ? 'sell' : 'buy';
    const order = {
      ref: underlying,
      member: 'DESK',
      client: 'OWN',
      contract,
      side,
      lots: 1,
      orderType: 'market',
    };
    await accept({ type: 'order.place', ...order });
  }
}

const start = await watched(() =>
  accept({ type: 'session.start', date: '2023-10-03', time: '10:00:00', desk: {}, file }),
);
const days = [];
const marks = [];
for (let day = 1; day <= DAYS; day++) {
  await deal(day);
  days.push(await watched(() => accept({ type: 'clock.nextDay' })));
  if (day !== 2 && day !== DAYS) continue;
  // The day's snapshot is still being stored, and freed memory goes back to the system a little later.
  for (let pass = 0; pass < 4; pass++) await sleep(500, gc());
  const copy = join(folder, `${day}.sauda`);
  for (const suffix of ['', '-wal']) copyFileSync(file + suffix, copy + suffix);
  marks.push({ day, copy, ...process.memoryUsage(), openings: [] });
}
gateway.host.close();

const openingStretches = [];
for (let round = 0; round <= OPENINGS; round++) {
  for (const { copy, openings } of marks) {
    const { ms, stretches } = await watched(() => accept({ type: 'session.open', file: copy }));
    openingStretches.push(...stretches);
    gateway.host.close();
    // The first opening folds in the copied log.
    if (round > 0) openings.push(ms);
  }
}

const stretches = days.flatMap((day) => day.stretches);
const seconds = days.map(({ ms }) => ms / 1000);
console.log(
  `A saved day: median ${median(seconds).toFixed(1)} s, slowest ${Math.max(...seconds).toFixed(1)} s of ${DAYS}`,
);
console.log(
  `Longest task while skipping, day ends and snapshots included: ${longest(stretches)} ms; ` +
    `${stretches.filter((ms) => ms > 100).length} of ${stretches.length} over 100 ms`,
);
console.log(`Starting a session: ${Math.round(start.ms)} ms, longest task ${longest(start.stretches)} ms`);
console.log(`Longest task while opening: ${longest(openingStretches)} ms`);
console.table(
  marks.map(({ day, rss, heapUsed, copy, openings }) => ({
    days: day,
    'resident MB': megabytes(rss),
    'heap MB': megabytes(heapUsed),
    'file MB': megabytes(statSync(copy).size),
    'opening ms': Math.round(median(openings)),
  })),
);
const [first, last] = [marks[0], marks.at(-1)];
const ratio = (of) => `${(of(last) / of(first)).toFixed(2)}×`;
console.log(
  `After ${DAYS} days against 2: memory ${ratio(({ rss }) => rss)}, opening ${ratio(({ openings }) => median(openings))}`,
);
rmSync(folder, { recursive: true, force: true });
