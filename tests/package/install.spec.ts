import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { stageSqlite } from '../../scripts/sqlite.js';
import { ROOT } from '../e2e/support/shells';
import { connect, startServe } from '../support/serve';

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

let folder: string;
test.beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'sauda-install-'))));
test.afterEach(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

const shell = (command: string, options = {}) =>
  execSync(command, { cwd: folder, encoding: 'utf8', ...options });

const SOURCES = {
  'npm pack': () => join(folder, shell(`npm pack --silent "${ROOT}"`).trim()),
  // It installs what has been committed.
  'a git URL': () =>
    `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}#${shell('git rev-parse HEAD', { cwd: ROOT }).trim()}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the command works outside the checkout`, async () => {
    writeFileSync(join(folder, 'package.json'), '{}');
    shell(`npm install --no-audit --no-fund --prefer-offline "${source()}"`);
    expect(shell('npm exec --no -- sauda --version').trim()).toBe(version);
    expect(shell('npm exec --no -- sauda --help')).toContain('serve');

    const script = [
      { type: 'session.start', date: '2023-10-03', market: 'empty', file: 'a.sauda' },
      { type: 'query.drills' },
    ];
    const replies = shell('npm exec --no -- sauda run -', {
      input: script.map((line) => JSON.stringify(line)).join('\n'),
    });
    const [started, drills] = replies
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(started).toMatchObject({ ok: true });
    expect(drills.result.length).toBeGreaterThanOrEqual(8);

    // With no PATH there is no browser for it to open.
    const cli = join(folder, 'node_modules/sauda-tws/dist/main/cli.cjs');
    const { link, stop } = await startServe(cli, folder, [], { DISPLAY: 'unused', PATH: folder });
    try {
      const script = /src="\.(.+?)"/.exec(await (await fetch(link)).text())[1];
      expect((await fetch(new URL(script, link))).status).toBe(200);
      expect(await (await connect(link)).request({ type: 'query.status' })).toMatchObject({ ok: true });
    } finally {
      expect(await stop()).toContain('Electron is not installed');
    }
  });
}

// How each system's programs begin: "MZ", and Mach-O with its processor.
for (const [target, binary, start] of [
  ['win-x64', 'win32-x64-msvc', '4d5a'],
  ['mac-arm64', 'darwin-arm64', 'cffaedfe0c000001'],
  ['mac-x64', 'darwin-x64', 'cffaedfe07000001'],
]) {
  test(`the build for ${target} gets its own SQLite`, () => {
    stageSqlite(target, folder);
    expect(
      readFileSync(join(folder, '@libsql', binary, 'index.node')).toString('hex', 0, start.length / 2),
    ).toBe(start);
  });
}
