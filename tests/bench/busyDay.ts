// The longest task in each long job of a session, on a day when members have made a great many trades.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Gateway } from '#main/gateway/gateway';
import { jsonOf } from '#main/session/json';
import { SessionHost } from '#main/session/sessionHost';
import { longDay } from './longDay';
import { longest, watched } from './timing';

const TRADES = Number(process.env.TRADES ?? 100_000);
const folder = mkdtempSync(join(tmpdir(), 'sauda-bench-'));
const [file, copy] = [join(folder, 'busy.sauda'), join(folder, 'copy.sauda')];
const gateway = new Gateway(new SessionHost());

/** The reply is turned into bytes as well, as it is for a terminal. */
async function accept(request) {
  const reply = await gateway.request(request);
  if (!reply.ok) throw new Error(reply.message);
  await setImmediate();
  jsonOf(reply);
}

const { commands, ...settings } = longDay(TRADES);
await accept({ type: 'session.start', date: '2023-10-03', time: '10:00:00', desk: {}, file, ...settings });
for (const command of commands) await accept(command);

const [member, date] = ['DESK', '2023-10-03'];
const jobs = {
  'Save as, with a snapshot': { type: 'session.saveAs', file: copy },
  'Open from that snapshot': { type: 'session.open', file },
  'Open and replay the day': { type: 'session.open', file: copy },
  'The whole order book': { type: 'query.orders', member },
  'The whole trade book': { type: 'query.trades', member },
  "The dealers' positions": { type: 'query.dealerPositions', member },
  "The state's hash": { type: 'query.state' },
  "Today's trade file": { type: 'file.download', kind: 'trades', date, member },
  'Turn on automatic downloads': { type: 'downloads.set', member, folder },
  "Correct a trade's client code": {
    type: 'trade.modify',
    member,
    tradeId: 2,
    side: 'sell',
    client: 'IMPORTER',
  },
  'Run to the close': { type: 'clock.advance', to: `${date}T18:00:00` },
  'The provisional settlement': { type: 'query.settlement', date, member },
  'Settle and store the day, and write its files': { type: 'clock.nextDay' },
  'A statement, from the stored day': { type: 'query.statement', date, member, client: 'OWN' },
};
const rows = [];
for (const [job, request] of Object.entries(jobs)) {
  const { ms, stretches } = await watched(() => accept(request));
  rows.push({ job, trades: TRADES, 'whole ms': Math.round(ms), 'longest task ms': longest(stretches) });
}
console.table(rows);
gateway.close();
rmSync(folder, { recursive: true, force: true });
