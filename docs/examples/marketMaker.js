// Quotes both sides of one contract, leaning against its own position.
// Usage: SAUDA_PASSWORD=… node docs/examples/marketMaker.js LINK MEMBER USER CLIENT CONTRACT
import { once } from 'node:events';
import { WebSocket } from 'ws';

const LOTS = 5;
const HALF_SPREAD_TICKS = 2;
const LOTS_FOR_A_TICK = 10;
const MOST_LOTS = 100;
const PAUSE_MS = 250;

const [link, member, user, client, contract] = process.argv.slice(2);
if (!contract) stop('Usage: SAUDA_PASSWORD=… node marketMaker.js LINK MEMBER USER CLIENT CONTRACT');

function stop(message) {
  console.error(message);
  process.exit(1);
}

const socket = new WebSocket(new URL('/api', link.replace(/^http/, 'ws')));
const waiting = new Map();
let lastId = 0;
socket.on('error', (error) => stop(`Cannot reach the host: ${error.message}`));
socket.on('close', () => stop('The connection closed, so the exchange has deleted the quotes.'));
socket.on('message', (data) => {
  const reply = JSON.parse(data);
  waiting.get(reply.id)?.(reply);
  waiting.delete(reply.id);
});

async function ask(request) {
  const id = ++lastId;
  socket.send(JSON.stringify({ ...request, id }));
  const reply = await new Promise((resolve) => waiting.set(id, resolve));
  return reply.ok ? reply.result : stop(`${reply.reason}: ${reply.message}`);
}

await once(socket, 'open');
await ask({ type: 'terminal.login', member, user, password: process.env.SAUDA_PASSWORD ?? '' });

for (let said; ; await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))) {
  const { theoretical, tick } = await ask({ type: 'query.contract', contract });
  const positions = await ask({ type: 'query.positions', member, client });
  const held = positions.find((position) => position.contract === contract)?.netLots ?? 0;

  const centre = Math.round(theoretical / tick - held / LOTS_FOR_A_TICK);
  const side = (sign) => {
    const price = ((centre - sign * HALF_SPREAD_TICKS) * tick).toFixed(tick.split('.')[1].length);
    return sign * held < MOST_LOTS ? { lots: LOTS, price } : undefined;
  };
  const quote = { contract, bid: side(1), ask: side(-1) };
  const [outcome] = await ask({ type: 'quotes.place', member, client, quotes: [quote] });

  const news =
    (outcome.bid ?? outcome.ask).message ?? `${quote.bid?.price} / ${quote.ask?.price}, holding ${held}`;
  if (news !== said) console.log((said = news));
}
