import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { LOCAL_OPERATOR } from '#main/gateway/rights/rights';
import { Workstation } from '#main/gateway/workstation';
import { hosting, opening, scratchFolder } from '../support/hosting';

afterEach(() => vi.useRealTimers());

async function launched(home) {
  vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] });
  const problems = [];
  const workstation = new Workstation(home, (problem) => problems.push(problem));
  await workstation.launch();
  return { ...hosting(workstation.host, workstation), problems };
}

it.each([
  ['a Sunday', '2023-10-08T06:00:00Z', '2023-10-06'],
  ['Gandhi Jayanti', '2023-10-02T06:00:00Z', '2023-09-29'],
  ['an evening that is already tomorrow in India', '2023-10-03T20:00:00Z', '2023-10-04'],
])('first opened on %s, it starts a live market on the latest trading day', async (_, now, date) => {
  vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'], now: new Date(now) });
  const home = scratchFolder();
  const { ask, problems } = await launched(home);
  expect(await ask('status')).toMatchObject({
    time: `${date}T09:05:00`,
    market: 'simulated',
    paused: false,
    file: join(home, 'sessions', 'session-1.sauda'),
  });
  expect(await ask('members')).toHaveLength(1);
  expect(problems).toEqual([]);
});

it('resumes the last session, with its settings and its recent files', async () => {
  const home = scratchFolder();
  const file = join(home, 'mine.sauda');
  const first = await launched(home);
  await first.accept(
    ...opening({ file }),
    { type: 'settings.save', key: 'theme', value: '"light"' },
    { type: 'settings.save', key: 'layout', value: '{}' },
    { type: 'settings.save', key: 'layout', value: null },
  );
  first.host.close();

  const { ask } = await launched(home);
  expect(await ask('status')).toMatchObject({ file, market: 'empty' });
  expect(await ask('settings')).toEqual({ theme: '"light"' });
  expect(await ask('sessionFiles')).toEqual({
    recent: [file, join(home, 'sessions', 'session-1.sauda')],
    suggested: join(home, 'sessions', 'session-2.sauda'),
  });
});

it('says so when the last session will not open, and starts another beside it', async () => {
  const home = scratchFolder();
  (await launched(home)).host.close();
  const spoiled = join(home, 'sessions', 'session-1.sauda');
  writeFileSync(spoiled, 'spoiled');

  const { ask, problems } = await launched(home);
  expect(problems).toEqual([expect.stringContaining('not a Sauda TWS session')]);
  expect((await ask('status')).file).toBe(join(home, 'sessions', 'session-2.sauda'));
  expect(readFileSync(spoiled, 'utf8')).toBe('spoiled');
});

it('runs in memory, and says so, when it has nowhere to save', async () => {
  const home = join(scratchFolder(), 'a-file');
  writeFileSync(home, '');
  const { ask, problems } = await launched(home);
  expect(problems).toEqual([expect.stringContaining('will not be saved')]);
  expect((await ask('status')).file).toBeNull();
});

it('sets damaged settings aside', async () => {
  const home = scratchFolder();
  writeFileSync(join(home, 'settings.json'), '{"format":1,"scr');
  const { ask, problems } = await launched(home);
  expect(problems).toEqual([expect.stringContaining('damaged')]);
  expect(await ask('settings')).toEqual({});
  expect(readFileSync(join(home, 'settings.json.damaged'), 'utf8')).toBe('{"format":1,"scr');
});

it("never writes over a newer version's settings", async () => {
  const home = scratchFolder();
  writeFileSync(join(home, 'settings.json'), '{"format":99}');
  const { send } = await launched(home);
  expect((await send({ type: 'settings.save', key: 'a', value: '1' })).message).toContain('newer version');
  expect(readFileSync(join(home, 'settings.json'), 'utf8')).toBe('{"format":99}');
});

it('tells its own window the settings while the session opens, and the rest in order once it has', async () => {
  const workstation = new Workstation(scratchFolder(), () => {});
  const { gateway, host } = hosting(workstation.host, workstation);
  workstation.saveSetting('theme', '"light"');
  const replies = [];
  const send = (reply) =>
    'id' in reply && replies.push([reply.id, reply.ok, host.work.isBusy, reply.result?.theme]);
  const terminal = gateway.terminals.connect({ caller: LOCAL_OPERATOR, send });
  const launching = workstation.launch();
  const types = ['query.terminal', 'query.settings', 'query.members', 'query.settings'];
  types.forEach((type, id) => terminal.receive({ id, type }));
  await launching;
  await vi.waitFor(() => expect(replies).toHaveLength(4));
  expect(replies.toSorted()).toEqual([
    [0, true, true, undefined],
    [1, true, true, '"light"'],
    [2, true, false, undefined],
    [3, true, false, '"light"'],
  ]);
});
