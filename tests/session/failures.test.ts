import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Simulation } from '#main/market/simulation';
import { SessionStore } from '#main/session/store';
import { hosting, opening, order, scratchFolder } from '../support/hosting';

afterEach(() => vi.restoreAllMocks());

async function onDisk() {
  const file = join(scratchFolder(), 'desk.sauda');
  const exchange = hosting();
  await exchange.accept(...opening({ file }), order('kept', 'A', 'buy', 5));
  const refs = async () => (await exchange.ask('orders', { member: 'M1' })).map(({ ref }) => ref);
  // SQLite reports a file that may grow no further exactly as it reports a full disk.
  const limitPages = (pages) =>
    exchange.host.session.store.db.exec(`PRAGMA session.max_page_count = ${pages}`);
  return { ...exchange, file, refs, fillDisk: () => limitPages(1), freeDisk: () => limitPages(1e6) };
}

/** More than the file's spare pages can hold. */
const flood = () =>
  Array.from({ length: 2000 }, (_, index) => order(`lost${index}`, 'B', 'sell', 1, '83.3000'));

describe('on a full disk', () => {
  it('acknowledges nothing, shows nothing and keeps nothing of what it could not save', async () => {
    const { host, send, ask, fillDisk } = await onDisk();
    const before = await ask('state');
    const heard = vi.fn();
    host.onEvents(heard);
    fillDisk();

    const commands = [order('hit', 'C', 'sell', 5), ...flood()].map(send);
    const query = send({ type: 'query.trades', member: 'M1' });
    for (const reply of await Promise.all(commands)) {
      expect(reply).toMatchObject({ reason: 'FILE_ERROR', message: expect.stringContaining('disk is full') });
    }
    expect((await query).result).toEqual([]);
    expect(heard).not.toHaveBeenCalled();
    expect(await ask('state')).toEqual(before);
    expect(await ask('status')).toMatchObject({ paused: true, saveError: expect.stringContaining('full') });
  });

  it('carries on once there is room', async () => {
    const { host, file, send, accept, ask, refs, fillDisk, freeDisk } = await onDisk();
    fillDisk();
    await Promise.all(flood().map(send));
    freeDisk();
    await accept(order('later', 'A', 'buy', 1));
    expect((await ask('status')).saveError).toBeNull();

    host.close();
    await accept({ type: 'session.open', file });
    expect(await refs()).toEqual(['kept', 'later']);
  });

  it('can still be saved elsewhere', async () => {
    const { send, accept, ask, refs, fillDisk } = await onDisk();
    fillDisk();
    await Promise.all(flood().map(send));
    const file = join(scratchFolder(), 'rescued.sauda');
    await accept({ type: 'session.saveAs', file }, order('later', 'A', 'buy', 1));
    expect(await ask('status')).toMatchObject({ file, saveError: null });
    expect(await refs()).toEqual(['kept', 'later']);
  });

  it('takes back a settlement that it could not store, and makes it once later', async () => {
    const { send, accept, ask, fillDisk, freeDisk } = await onDisk();
    fillDisk();
    expect(await send({ type: 'clock.nextDay' })).toMatchObject({ reason: 'FILE_ERROR' });
    expect((await ask('status')).time).toMatch(/^2023-10-03/);

    freeDisk();
    await accept({ type: 'clock.nextDay' });
    expect(await ask('days')).toEqual(['2023-10-03']);
  });
});

it('saves commands that arrive together in one transaction, before replying to any', async () => {
  const { send } = await onDisk();
  const write = vi.spyOn(SessionStore.prototype, 'write');
  const writesAtReply = ['a', 'b', 'c'].map((ref) =>
    send(order(ref, 'A', 'buy', 1)).then(() => write.mock.calls.length),
  );
  expect(await Promise.all(writesAtReply)).toEqual([1, 1, 1]);
});

it('undoes a command that fails halfway, and only that one', async () => {
  const { send, refs } = await onDisk();
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const before = send(order('before', 'A', 'buy', 1));
  const { execute } = Simulation.prototype;
  vi.spyOn(Simulation.prototype, 'execute').mockImplementationOnce(function (input) {
    execute.call(this, input);
    throw new Error('a fault after the order was booked');
  });

  expect(await send(order('faulty', 'A', 'buy', 1))).toMatchObject({ reason: 'INTERNAL_ERROR' });
  expect(await before).toMatchObject({ ok: true });
  expect(await refs()).toEqual(['kept', 'before']);
});
