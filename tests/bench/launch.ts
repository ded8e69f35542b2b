// From launch to a market with prices on screen, against a blank Electron window. It needs a display.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron } from '@playwright/test';
import { ROOT } from '../e2e/support/shells';
import { median } from './timing';

const ROUNDS = Number(process.argv[2] ?? 5);
const folder = mkdtempSync(join(tmpdir(), 'sauda-bench-'));
const blank = join(folder, 'blank.cjs');
writeFileSync(
  blank,
  `const { app, BrowserWindow } = require('electron');
  app.setPath('userData', process.env.SAUDA_HOME);
  app.whenReady().then(() => new BrowserWindow({ width: 1600, height: 960 }).loadURL('data:text/html,<p id="shown">1</p>'));`,
);

/** Until `selector` holds a digit, and a frame has been drawn. */
async function launchMs(target, home, selector) {
  const began = Date.now();
  const app = await _electron.launch({
    executablePath: createRequire(import.meta.url)('electron'),
    args: [...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), target],
    env: { ...process.env, SAUDA_HOME: join(folder, home) },
  });
  const page = await app.firstWindow();
  await page.waitForFunction(
    (selector) => /\d/.test(document.querySelector(selector)?.textContent ?? ''),
    selector,
  );
  const shownAt = await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => resolve(Date.now()))),
  );
  await app.close();
  return shownAt - began;
}

const BID = '.ag-row [col-id="bid"]';
const times = { blank: [], firstLaunch: [], laterLaunch: [] };
for (let round = 0; round < ROUNDS; round++) {
  times.blank.push(await launchMs(blank, 'blank', '#shown'));
  times.firstLaunch.push(await launchMs(ROOT, `home-${round}`, BID));
  times.laterLaunch.push(await launchMs(ROOT, `home-${round}`, BID));
}
console.table(
  Object.entries(times).map(([what, each]) => ({
    what,
    'median ms': median(each),
    'against blank': `${(median(each) / median(times.blank)).toFixed(1)}×`,
  })),
);
rmSync(folder, { recursive: true, force: true });
