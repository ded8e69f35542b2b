import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, it, onTestFinished } from 'vitest';
import { version } from '../../package.json';
import { builtCli } from '../support/builtCli';
import { hosting, opening, order, scratchFolder } from '../support/hosting';
import { killAndReopen } from '../support/killing';
import { connect, startServe } from '../support/serve';

const CLI = builtCli();

const jsonLines = (commands) => commands.map((command) => `${JSON.stringify(command)}\n`).join('');
const sauda = (args, input = '') => spawnSync(process.execPath, [CLI, ...args], { input, encoding: 'utf8' });
const repliesIn = (stdout) =>
  stdout
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

function runInBackground() {
  const child = spawn(process.execPath, [CLI, 'run', '-'], { stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  return {
    child,
    closed: once(child, 'close'),
    lines: createInterface(child.stdout)[Symbol.asyncIterator](),
  };
}

describe('sauda run', () => {
  it('gives one reply for each line, in order, and carries on past bad ones', () => {
    const folder = scratchFolder();
    const script = join(folder, 'script.jsonl');
    const lines = [
      '{"type":"query.state"}\n',
      jsonLines(opening({ file: join(folder, 'desk.sauda') })),
      'not json\n\n',
      jsonLines([
        order('a', 'A', 'buy', 10, '83.2510'),
        order('a', 'A', 'buy', 10),
        order('c', 'C', 'sell', 4),
        { type: 'clock.advance', to: '2023-10-10T09:00:00' },
        { type: 'query.status', id: 'mine' },
      ]),
    ];
    writeFileSync(script, `\uFEFF${lines.join('').replaceAll('\n', '\r\n')}`);

    const { status, stdout, stderr } = sauda(['run', script]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(repliesIn(stdout)).toMatchObject([
      { ok: false, reason: 'NO_SESSION' },
      ...opening().map(() => ({ ok: true, result: null })),
      { ok: false, reason: 'INVALID_COMMAND' },
      { ok: false, reason: 'PRICE_NOT_ON_TICK' },
      { ok: true },
      { events: [{}, { type: 'trade', price: '83.2500', lots: 4, buyRef: 'a', sellRef: 'c' }] },
      { ok: true },
      { id: 'mine', result: { time: '2023-10-10T09:00:00' } },
    ]);
    expect(readdirSync(folder).sort()).toEqual(['desk.sauda', 'script.jsonl']);
  });

  it('replies to each line before the next is written, and holds its file meanwhile', async () => {
    const file = join(scratchFolder(), 'desk.sauda');
    const { child, closed, lines } = runInBackground();
    for (const command of opening({ file })) {
      child.stdin.write(jsonLines([command]));
      expect(JSON.parse((await lines.next()).value)).toMatchObject({ ok: true });
    }
    expect((await hosting().send({ type: 'session.open', file })).message).toContain('already open');
    child.stdin.end();
    expect(await closed).toEqual([0, null]);
  });

  it('says on standard error that a script is missing', () => {
    const { status, stdout, stderr } = sauda(['run', 'absent.jsonl']);
    expect([status, stdout, stderr]).toEqual([1, '', 'Cannot read absent.jsonl: there is no such file.\n']);
  });

  it.each([1, 2, 5])('keeps every acknowledged command exactly once, killed at moment %i', async (seed) => {
    await expect(killAndReopen(CLI, scratchFolder(), seed)).resolves.toBeTypeOf('boolean');
  });
});

describe('sauda', () => {
  it('has a version and help, and refuses what it does not know', () => {
    expect(sauda(['--version']).stdout).toBe(`${version}\n`);
    expect(sauda(['--help']).stdout).toMatch(/run <file>[^]*serve/);
    expect(sauda(['trade'])).toMatchObject({ status: 1, stderr: expect.stringContaining('unknown command') });
    expect(sauda(['serve', '--port', '70000']).stderr).toContain('0 to 65535');
  });

  it('serves a live session, and will not share its port', async () => {
    const { link, stop } = await startServe(CLI, scratchFolder());
    onTestFinished(stop);
    const { request } = await connect(link);
    expect(await request({ type: 'query.status' })).toMatchObject({ result: { market: 'simulated' } });
    const second = startServe(CLI, scratchFolder(), ['serve', '--port', new URL(link).port]);
    await expect(second).rejects.toThrow('another program is using it');
  });

  it('serves the session that it is given, and prints logins for a class list', async () => {
    const home = scratchFolder();
    const [file, list] = [join(home, 'class.sauda'), join(home, 'list.txt')];
    sauda(['run', '-'], jsonLines(opening({ file })));
    writeFileSync(list, '\uFEFFName,Roll no\r\nOne,R1\r\n', 'utf16le');
    const { link, stop, printed } = await startServe(CLI, home, [
      'serve',
      file,
      '--port',
      '0',
      '--desks',
      list,
    ]);
    onTestFinished(stop);
    const [name, member, user, password] = printed[1].split(',');
    expect([name, member]).toEqual(['One', 'R1']);
    const { request } = await connect(`${new URL(link).origin}/`);
    expect(await request({ type: 'terminal.login', member, user, password })).toMatchObject({ ok: true });
    expect(await request({ type: 'query.status' })).toMatchObject({ result: { market: 'empty' } });
  });

  // With no PATH there is no browser to open.
  it.runIf(process.platform === 'linux').each([
    ['There is no display', { DISPLAY: '', WAYLAND_DISPLAY: '' }],
    [
      'could not be downloaded',
      { DISPLAY: 'unused', PATH: '/absent', ELECTRON_OVERRIDE_DIST_PATH: '/absent' },
    ],
  ])('falls back to a browser, saying "%s"', async (why, env) => {
    const { stop } = await startServe(CLI, scratchFolder(), [], env);
    expect(await stop()).toContain(why);
  });
});
