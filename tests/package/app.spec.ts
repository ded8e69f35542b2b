import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, expect, test } from '@playwright/test';
import { cellsOf, panel, ticketOf } from '../e2e/support/screens';
import { CLI, ROOT } from '../e2e/support/shells';

const UNPACKED = {
  linux: ['linux-unpacked', 'sauda-tws', 'resources'],
  win32: ['win-unpacked', 'Sauda TWS.exe', 'resources'],
  darwin: [
    `${process.arch === 'arm64' ? 'mac-arm64' : 'mac'}/Sauda TWS.app/Contents`,
    'MacOS/Sauda TWS',
    'Resources',
  ],
}[process.platform];
const [APP, RESOURCES] = UNPACKED.slice(1).map((path) => join(ROOT, 'release', UNPACKED[0], path));

function sessionAt(file: string, date: string): string {
  const start = { type: 'session.start', date, time: '10:00:00', desk: {}, file };
  const input = [start, { type: 'clock.set', paused: true }].map((each) => JSON.stringify(each)).join('\n');
  execFileSync(process.execPath, [CLI, 'run', '-'], { input });
  return file;
}

test('the packaged app opens the file it is given, trades, and takes the next file from a second launch', async () => {
  const home = mkdtempSync(join(tmpdir(), 'sauda-app-'));
  // The fuses must turn away this variable, which would make the app plain Node.
  const env = { ...process.env, SAUDA_HOME: home, ELECTRON_RUN_AS_NODE: '1' };
  const flags = process.platform === 'linux' ? ['--no-sandbox'] : [];
  // They turn away Playwright's usual way in as well, so it attaches to the page as it would to a browser's.
  const app = spawn(
    APP,
    [...flags, '--remote-debugging-port=0', sessionAt(join(home, 'first one.sauda'), '2023-10-03')],
    { env },
  );
  const closed = once(app, 'close');
  try {
    const endpoint = await new Promise<string>((resolve, reject) => {
      createInterface(app.stderr).on(
        'line',
        (line) => line.includes('ws://') && resolve(line.slice(line.indexOf('ws://'))),
      );
      closed.then(() => reject(new Error('The app ended before it showed a window.')), reject);
    });
    const [context] = (await chromium.connectOverCDP(endpoint, { noDefaults: true })).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));

    await panel(page, 'Market watch').getByText('USDINR23OCTFUT').click();
    await page.keyboard.press('F1');
    await expect(ticketOf(page).getByLabel('Price', { exact: true })).toHaveValue(/^8\d\.\d{4}$/);
    await page.keyboard.press('Enter');
    await expect
      .poll(() => cellsOf(page, 'Net positions', ['contract', 'netLots']))
      .toEqual([['USDINR23OCTFUT', '+1']]);

    sessionAt(join(home, 'second.sauda'), '2024-02-05');
    expect(
      await once(spawn(APP, [...flags, 'second.sauda'], { env, cwd: home, stdio: 'ignore' }), 'exit'),
    ).toEqual([0, null]);
    await expect(page.getByText('5 Feb 2024').first()).toBeVisible();
    await page.evaluate(() => window.close());
    await closed;
  } finally {
    app.kill();
    await closed;
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
});

test('it carries the licences of what it bundles', () => {
  const licences = readFileSync(join(RESOURCES, 'licences.txt'), 'utf8');
  for (const name of [
    'react',
    'scheduler',
    'ag-grid-community',
    'lightweight-charts',
    'libsql',
    'ws',
    '@fontsource-variable/inter',
  ]) {
    expect(licences).toMatch(new RegExp(`^${name} \\d`, 'm'));
  }
});
