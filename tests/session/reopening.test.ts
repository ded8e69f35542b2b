import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { FUTURE, hosting, opening, order, scratchFolder } from '../support/hosting';

/** What a power cut would leave: the file and its log as they are now, never closed. */
function crashCopy(file) {
  const copy = join(scratchFolder(), 'crashed.sauda');
  copyFileSync(file, copy);
  copyFileSync(`${file}-wal`, `${copy}-wal`);
  return copy;
}

const WAYS_BACK = {
  'closing it': async ({ host }, file) => (host.close(), file),
  'a crash': async (_, file) => crashCopy(file),
  'nothing at all': async (_, file) => file,
  'saving it elsewhere': async ({ host, accept }, file) => {
    await accept({ type: 'session.saveAs', file: `${file}.copy` });
    host.close();
    return `${file}.copy`;
  },
};

describe.each(Object.entries(WAYS_BACK))('a session opened again after %s', (_, leave) => {
  async function reopened(start, ...commands) {
    const file = join(scratchFolder(), 'desk.sauda');
    const exchange = hosting();
    await exchange.accept(...opening({ ...start, file }), ...commands);
    const before = await exchange.ask('state');
    await exchange.accept({ type: 'session.open', file: await leave(exchange, file) });
    expect(await exchange.ask('state')).toEqual(before);
    return exchange;
  }

  it('keeps queue priority', async () => {
    const { accept } = await reopened({}, order('a', 'A', 'buy', 5), order('b', 'B', 'buy', 5), {
      type: 'order.modify',
      member: 'M1',
      ref: 'a',
      lots: 6,
    });
    const { events } = await accept(order('c', 'C', 'sell', 5));
    expect(events.filter(({ type }) => type === 'trade')).toMatchObject([{ buyRef: 'b', lots: 5 }]);
  });

  it('keeps its time and pace', async () => {
    const { ask } = await reopened(
      {},
      { type: 'clock.advance', to: '2023-10-03T11:22:33' },
      { type: 'clock.set', speed: 60, paused: true },
    );
    expect(await ask('status')).toMatchObject({ time: '2023-10-03T11:22:33', speed: 60, paused: true });
  });

  it('has each settlement exactly once', async () => {
    const { accept, ask } = await reopened({}, order('a', 'A', 'buy', 5), order('c', 'C', 'sell', 5), {
      type: 'clock.advance',
      to: '2023-10-05T10:00:00',
    });
    await accept({ type: 'clock.nextDay' });
    expect(await ask('days')).toEqual(['2023-10-03', '2023-10-04', '2023-10-05']);
    const { prices } = await ask('settlement', { date: '2023-10-03' });
    expect(prices.filter(({ contract }) => contract === FUTURE)).toHaveLength(1);
  });

  it('goes on with its simulated market as if it had never stopped', async () => {
    const start = { market: 'simulated', seed: 7 };
    const past = [
      { type: 'query.depth', contract: 'EURINR24MARFUT' },
      { type: 'clock.advance', to: '2023-10-03T10:02:00' },
    ];
    const future = { type: 'clock.advance', to: '2023-10-03T10:04:00' };
    const interrupted = await reopened(start, ...past);
    const straight = hosting();
    await interrupted.accept(future);
    await straight.accept(...opening(start), ...past, future);
    expect(await interrupted.ask('state')).toEqual(await straight.ask('state'));
  });
});

it('is exactly one file once closed', async () => {
  const folder = scratchFolder();
  const { host, accept } = hosting();
  await accept(...opening({ file: join(folder, 'desk.sauda') }), order('a', 'A', 'buy', 1));
  host.close();
  expect(readdirSync(folder)).toEqual(['desk.sauda']);
});

it('gives a file to a session that began in memory, with its history, and carries on there', async () => {
  const file = join(scratchFolder(), 'desk.sauda');
  const { host, accept, ask } = hosting();
  await accept(...opening(), { type: 'clock.nextDay' }, { type: 'member.add', member: 'M3', collateral: {} });
  await accept({ type: 'session.saveAs', file }, { type: 'member.add', member: 'M4', collateral: {} });
  const crashed = crashCopy(file);
  host.close();

  await accept({ type: 'session.open', file: crashed });
  expect((await ask('members')).map(({ member }) => member)).toEqual(['M1', 'M2', 'M3', 'M4']);
  expect(await ask('days')).toEqual(['2023-10-03']);
});

it.each(['in a file', 'in memory'])(
  'loses nothing that is done while a snapshot is being compressed, %s',
  async (where) => {
    const file = join(scratchFolder(), 'desk.sauda');
    const { accept, ask, host } = hosting();
    await accept(...opening(where === 'in a file' ? { file } : {}));
    const stored = vi.spyOn(host.session.store, 'writeSnapshot');
    const deposit = { type: 'collateral.deposit', member: 'M1', currency: 'USD', amount: '1' };
    const { simulation } = host.session;
    const snapshot = simulation.saving.bind(simulation);
    vi.spyOn(simulation, 'saving').mockImplementationOnce(() => {
      queueMicrotask(() => (host.session.execute(deposit), host.session.save()));
      return snapshot();
    });
    await accept(deposit, { type: 'clock.advance', to: '2023-10-04T00:00:00' });
    await vi.waitFor(() => expect(stored).toHaveBeenCalledWith(expect.anything(), 1), 60_000);
    await accept(deposit);

    const before = await ask('state');
    await accept(where === 'in a file' ? { type: 'session.open', file } : { type: 'session.saveAs', file });
    await accept({ type: 'session.open', file });
    expect(await ask('state')).toEqual(before);
    expect((await ask('margin', { member: 'M1', currency: 'USD' })).collateral).toBe('3.00');
  },
);
