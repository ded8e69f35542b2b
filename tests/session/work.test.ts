import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { LOCAL_OPERATOR } from '#main/gateway/rights/rights';
import { REPORTS } from '#shared/tables/reportKinds';
import { hosting, opening, order, scratchFolder } from '../support/hosting';

// Each look at the clock finds a slice used up, so that a job stops at every few steps.
beforeEach(() => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 4));
});
afterEach(() => void vi.restoreAllMocks());

const DAY = [...opening(), order('a', 'A', 'buy', 5), order('c', 'C', 'sell', 5)];
const MIDNIGHT = { type: 'clock.advance', to: '2023-10-04T00:00:00' };
const turn = () => new Promise(setImmediate);

async function halfSettled() {
  const exchange = hosting();
  await exchange.accept(...DAY);
  const skipped = exchange.accept(MIDNIGHT);
  while (!exchange.host.work.isBusy) await turn();
  for (let i = 0; i < 20; i++) await turn();
  expect(exchange.host.work.isBusy).toBe(true);
  return { ...exchange, skipped };
}

async function settledState() {
  const { accept, ask } = hosting();
  await accept(...DAY, MIDNIGHT);
  return ask('state');
}

it('carries out requests sent behind a start in their order, once it is ready', async () => {
  const { send, host, ask } = hosting();
  const replies = DAY.map((request) => send(request));
  expect(host.work.isBusy).toBe(true);
  expect((await Promise.all(replies)).filter(({ ok }) => !ok)).toEqual([]);
  expect(await ask('trades', { member: 'M1' })).toMatchObject([{ lots: 5, side: 'buy' }]);
});

it('answers a query that comes in the middle of settlement from the settled day', async () => {
  const { ask, host, skipped } = await halfSettled();
  const days = ask('days');
  expect(host.work.isBusy).toBe(true);
  expect(await days).toEqual(['2023-10-03']);
  await skipped;
  expect(await ask('state')).toEqual(await settledState());
});

it('finishes the job for whoever reaches for the session, with the same result', async () => {
  const { ask, host, skipped } = await halfSettled();
  expect(host.session.simulation.exchange.trades.today).toHaveLength(0);
  expect(host.work.isBusy).toBe(false);
  await skipped;
  expect(await ask('state')).toEqual(await settledState());
});

it.each(['leave', 'close'])(
  'carries out what a terminal sent during a job, even after its %s',
  async (end) => {
    const { accept, ask, gateway } = hosting();
    await accept(...opening());
    const terminal = gateway.terminals.connect({ caller: LOCAL_OPERATOR, send() {} });
    const saved = accept({ type: 'session.saveAs', file: join(scratchFolder(), 'desk.sauda') });
    terminal.receive(order('late', 'A', 'buy', 1));
    terminal[end]();
    await saved;
    expect(await ask('orders', { member: 'M1' })).toMatchObject([{ ref: 'late' }]);
    expect(terminal.isClosed).toBe(true);
  },
);

it('reads a long book in slices, as it stood before an order that came meanwhile', async () => {
  const { accept, send, ask, host } = hosting();
  const refs = Array.from({ length: 3000 }, (_, index) => `r${index}`);
  await accept(...opening());
  await Promise.all(refs.map((ref) => send(order(ref, 'A', 'buy', 1))));
  const book = ask('orders', { member: 'M1' });
  expect(host.work.isBusy).toBe(true);
  const late = accept(order('late', 'C', 'sell', 1));
  expect((await book).map(({ ref, filledLots }) => [ref, filledLots])).toEqual(refs.map((ref) => [ref, 0]));
  await late;
  expect((await ask('orders', { member: 'M1' }))[0]).toMatchObject({ ref: 'r0', filledLots: 1 });
});

it.each(['reply', 'close'])("has written a day's files by the %s of the skip that ends it", async (end) => {
  const folder = scratchFolder();
  const { accept, send, host, gateway } = hosting();
  await accept(...DAY, { type: 'downloads.set', member: 'M1', folder });
  const skipped = send(MIDNIGHT);
  if (end === 'close') {
    while (!host.work.isBusy) await turn();
    gateway.close();
  } else {
    await skipped;
  }
  expect(readdirSync(join(folder, 'M1', '2023-10-03'))).toHaveLength(Object.keys(REPORTS).length + 1);
});

it('counts as busy until the last request that waited for a job has had its turn', async () => {
  const { send, host, gateway } = hosting();
  const replies = opening().map((request) => send(request));
  host.work.finish();
  expect(gateway.isBusy).toBe(true);
  await Promise.all(replies);
  expect(gateway.isBusy).toBe(false);
});

it('settles a day in one piece while someone is reading the exchange', async () => {
  const { accept, host } = hosting();
  await accept(...DAY);
  const wasBusy = await host.work.whileReading(async () => {
    const seen = [];
    let isOver = false;
    void accept(MIDNIGHT).then(() => (isOver = true));
    for (; !isOver; await turn()) seen.push(host.work.isBusy);
    return seen.includes(true);
  });
  expect(wasBusy).toBe(false);
});

it('saves what was waiting for a job when the host closes', async () => {
  const file = join(scratchFolder(), 'desk.sauda');
  const first = hosting();
  for (const request of [...opening({ file }), order('last', 'A', 'buy', 1)]) void first.send(request);
  first.gateway.close();
  const { accept, ask } = hosting();
  await accept({ type: 'session.open', file });
  expect(await ask('orders', { member: 'M1' })).toMatchObject([{ ref: 'last' }]);
});

it('keeps the whole day when the session is closed in the middle of settlement', async () => {
  const file = join(scratchFolder(), 'desk.sauda');
  const { accept, ask, host } = hosting();
  await accept(...DAY, { type: 'session.saveAs', file });
  const skipped = accept(MIDNIGHT);
  while (!host.work.isBusy) await turn();
  host.close();
  await skipped;
  await accept({ type: 'session.open', file });
  expect(await ask('days')).toEqual(['2023-10-03']);
  expect(await ask('state')).toEqual(await settledState());
});
