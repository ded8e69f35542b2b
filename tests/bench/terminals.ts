// A full class on loopback: `sauda serve` in one process, and every terminal in this one.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { WebSocket } from 'ws';
import { apiUrl, connect, startServe } from '../support/serve';

const [TERMINALS = 200, SECONDS = 60] = process.argv.slice(2).map(Number);
const CONTRACTS = 30;
const ORDERS_PER_SECOND = 5;
const UPDATES = Buffer.from('{"type":"updates"');

const home = mkdtempSync(join(tmpdir(), 'sauda-bench-'));
const server = await startServe(
  process.env.SAUDA_CLI ?? fileURLToPath(new URL('../../dist/main/cli.cjs', import.meta.url)),
  home,
);
const operator = await connect(server.link);
const waits = [];
const tally = { sent: 0, accepted: 0, trades: 0, bytes: 0, dropped: 0, refused: {} };

async function accept(request) {
  const reply = await operator.request(request);
  if (!reply.ok) throw new Error(reply.message);
  return reply.result;
}

async function openTerminal({ member, user, password }, contracts) {
  const socket = new WebSocket(apiUrl(`${new URL(server.link).origin}/`));
  const send = (message) => socket.send(JSON.stringify(message));
  await once(socket, 'open');
  send({ type: 'terminal.login', member, user, password });
  const dueAt = new Map();
  await new Promise((resolve, reject) =>
    socket.on('message', (data: Buffer) => {
      tally.bytes += data.length;
      // Each real terminal has a machine of its own on which to parse its updates.
      if (UPDATES.equals(data.subarray(0, UPDATES.length))) return;
      const reply = JSON.parse(data.toString());
      if (reply.id === undefined) return reply.ok ? resolve(undefined) : reject(new Error(reply.message));
      waits.push(performance.now() - dueAt.get(reply.id));
      dueAt.delete(reply.id);
      if (!reply.ok) return void (tally.refused[reply.reason] = (tally.refused[reply.reason] ?? 0) + 1);
      tally.accepted++;
      tally.trades += reply.events.filter(({ type }) => type === 'trade').length;
    }),
  );
  socket.on('close', () => tally.dropped++);
  const topics = [
    { name: 'quotes', contracts },
    ...['orders', 'trades', 'events'].map((name) => ({ name, member })),
  ];
  topics.forEach((topic, id) => send({ type: 'subscribe', id, topic }));
  return { socket, member, send, dueAt };
}

try {
  await accept({
    type: 'session.start',
    date: '2023-10-03',
    time: '10:00:00',
    file: join(home, 'class.sauda'),
  });
  const contracts = [];
  for (const underlying of ['USDINR', 'EURINR', 'GBPINR', 'JPYINR', 'EURUSD']) {
    const futures = await accept({ type: 'query.contracts', underlying, kind: 'future' });
    contracts.push(...futures.slice(0, CONTRACTS / 5).map(({ contract }) => contract));
  }
  const desks = Array.from({ length: TERMINALS }, (_, index) => ({ name: `Desk ${index + 1}` }));
  const terminals = [];
  for (const login of await accept({ type: 'class.add', desks }))
    terminals.push(await openTerminal(login, contracts));
  operator.socket.send(
    JSON.stringify({ type: 'subscribe', id: 0, topic: { name: 'query', query: { type: 'query.class' } } }),
  );
  await sleep(2000);
  let quotes = await accept({ type: 'query.quotes', contracts });
  const refresh = setInterval(async () => (quotes = await accept({ type: 'query.quotes', contracts })), 1000);

  // Each order is timed from when it was due, so that a stall cannot hide by also holding up the sending.
  const total = TERMINALS * ORDERS_PER_SECOND * SECONDS;
  const began = performance.now();
  tally.bytes = 0;
  let seed = 1;
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  for (let id = 0; id < total; id++) {
    const due = began + (id * 1000) / (TERMINALS * ORDERS_PER_SECOND);
    if (due > performance.now()) await sleep(due - performance.now());
    const { member, send, dueAt } = terminals[id % TERMINALS];
    const { contract, bid, ask, last, basePrice } = quotes[below(CONTRACTS)];
    const [buys, crosses] = [below(2) === 0, below(5) === 0];
    const price = (buys === crosses ? ask : bid) ?? last ?? basePrice;
    dueAt.set(id, Math.min(due, performance.now()));
    send({
      type: 'order.place',
      id,
      ref: `r${id}`,
      member,
      client: 'C1',
      contract,
      side: buys ? 'buy' : 'sell',
      lots: 1,
      price,
    });
    tally.sent++;
  }
  for (let tries = 0; waits.length < total && tries < 300; tries++) await sleep(100);
  clearInterval(refresh);

  waits.sort((a, b) => a - b);
  const percentile = (share) => waits[Math.ceil(share * waits.length) - 1].toFixed(1);
  const { sent, accepted, trades, refused, dropped, bytes } = tally;
  console.log(
    `${TERMINALS} terminals, each watching ${CONTRACTS} contracts and sending ${ORDERS_PER_SECOND} orders a second for ${SECONDS} s`,
  );
  console.log(`${sent} sent, ${accepted} accepted, ${trades} trades; refused: ${JSON.stringify(refused)}`);
  console.log(
    `${sent - waits.length} replies lost, ${dropped} terminals dropped, ${(bytes / 2 ** 20 / SECONDS).toFixed(1)} MB a second received`,
  );
  console.log(
    `Acknowledgement: median ${percentile(0.5)} ms, 99th percentile ${percentile(0.99)} ms, slowest ${percentile(1)} ms`,
  );
  if (waits.length < sent || dropped > 0) process.exitCode = 1;
} finally {
  process.stderr.write(await server.stop());
  rmSync(home, { recursive: true, force: true });
}
