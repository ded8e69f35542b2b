import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { builtCli } from '../support/builtCli';
import { OCT } from '../support/exchange';
import { FeedBook } from '../support/feedBook';
import { connect, startServe } from '../support/serve';

const cli = builtCli();
const EXAMPLE = fileURLToPath(new URL('../../docs/examples/marketMaker.js', import.meta.url));
const EVENTUALLY = { timeout: 60_000 };

async function hosted(market) {
  const home = mkdtempSync(join(tmpdir(), 'sauda-api-'));
  const { link, stop } = await startServe(cli, home);
  onTestFinished(() => stop().then(() => rmSync(home, { recursive: true, force: true })));
  const { socket, request } = await connect(link);
  const ask = async (command) => {
    const reply = await request(command);
    expect(reply).toMatchObject({ ok: true });
    return reply.result;
  };
  await ask({ type: 'session.start', date: '2023-10-03', time: '10:00:00', seed: 1, market });
  await ask({ type: 'clock.set', paused: true });
  const depth = async (levels = 5) => {
    const { bids, asks } = await ask({ type: 'query.depth', contract: OCT, levels });
    return { bids, asks };
  };
  return { link, socket, ask, depth };
}

it("rebuilds the simulated market's book from each feed, over the WebSocket", async () => {
  const { socket, ask, depth } = await hosted('simulated');
  const details = ['orders', 'levels', 'netted', 'bestFive'];
  const books = details.map(() => new FeedBook());
  let changes = 0;
  socket.on('message', (data) => {
    for (const { subscription, rows } of JSON.parse(data).updates ?? []) {
      for (const row of rows) books[subscription].apply(row);
      changes += rows.filter(({ kind }) => kind === 'order').length;
    }
  });
  details.forEach((detail, id) =>
    socket.send(
      JSON.stringify({ type: 'subscribe', id, topic: { name: 'marketData', contracts: [OCT], detail } }),
    ),
  );

  for (const time of ['10:00:00', '10:00:30', '10:02:00', '10:05:00']) {
    await ask({ type: 'clock.advance', to: `2023-10-03T${time}` });
    const [whole, five] = [await depth(1000), await depth()];
    await expect
      .poll(() => books.map((book) => book.depth()), EVENTUALLY)
      .toEqual([whole, whole, whole, five]);
  }
  expect([changes > 100, books.some(({ hasGap }) => hasGap)]).toEqual([true, false]);
});

it('runs the example market maker, which leans against its position and leaves no quotes behind', async () => {
  const { link, ask, depth } = await hosted('empty');
  const [maker, taker] = await ask({ type: 'class.add', desks: [{ name: 'Maker' }, { name: 'Taker' }] });
  const clientOf = async ({ member }) =>
    (await ask({ type: 'query.clients', member })).find(({ clientType }) => clientType === 'CLIENT').client;
  const example = spawn(
    process.execPath,
    [EXAMPLE, link, maker.member, maker.user, await clientOf(maker), OCT],
    {
      env: { ...process.env, SAUDA_PASSWORD: maker.password },
    },
  );
  onTestFinished(() => void example.kill());
  const offer = async () => Number((await depth()).asks[0]?.price ?? 0);
  await expect.poll(offer, EVENTUALLY).toBeGreaterThan(0);

  const first = await offer();
  const order = { member: taker.member, client: await clientOf(taker), contract: OCT, side: 'buy', lots: 10 };
  await ask({ type: 'order.place', ref: 'lift', ...order, price: first.toFixed(4) });
  await expect.poll(offer, EVENTUALLY).toBeGreaterThan(first);

  example.kill();
  await expect.poll(async () => (await depth()).asks, EVENTUALLY).toEqual([]);
});
