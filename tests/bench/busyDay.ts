// The longest task in each long job of a session, on a day when members have made a great many trades.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Gateway } from '#main/gateway/gateway';
import { SessionHost } from '#main/session/sessionHost';
import { longDay } from './longDay';
import { longest, watched } from './timing';

const TRADES = Number(process.env.TRADES ?? 100_000);
const folder = mkdtempSync(join(tmpdir(), 'sauda-bench-'));
const [file, copy] = [join(folder, 'busy.sauda'), join(folder, 'copy.sauda')];
const gateway = new Gateway(new SessionHost());

async function accept(request) {
  const reply = await gateway.request(request);
  if (!reply.ok) throw new Error(reply.message);
}

const { commands, ...settings } = longDay(TRADES);
await accept({ type: 'session.start', date: '2023-10-03', time: '10:00:00', desk: {}, file, ...settings });
for (const command of commands) await accept(command);

const jobs = {
  'Save as, with a snapshot': { type: 'session.saveAs', file: copy },
  'Open from that snapshot': { type: 'session.open', file },
  'Open and replay the day': { type: 'session.open', file: copy },
  'Settle and store the day': { type: 'clock.nextDay' },
};
const rows = [];
for (const [job, request] of Object.entries(jobs)) {
  const { ms, stretches } = await watched(() => accept(request));
  rows.push({ job, trades: TRADES, 'whole ms': Math.round(ms), 'longest task ms': longest(stretches) });
}
console.table(rows);
gateway.close();
rmSync(folder, { recursive: true, force: true });
