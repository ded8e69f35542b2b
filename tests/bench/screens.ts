// Frame times, order latency and a long trade book, in the built app. Run it on a quiet machine with a display.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium, launchElectron } from '../e2e/support/shells';
import { prepareHome } from '../e2e/support/workstation';
import { longDay } from './longDay';
import { frameTimes, nextOrderLatency, scrollFrameTimes, timeUntilTopRowChanges } from './screenProbes';

const WATCHED_ROWS = 500;
const SPEED = 60;
const FRAME_SECONDS = 15;
const ORDERS = Number(process.env.ORDERS ?? 300);
const TRADES = Number(process.env.TRADES ?? 100_000);
/** A dealer reads the ticket before sending it. Up to 100 ms more is added, so that keys fall anywhere in a frame. */
const GLANCE_MS = 200;
const SIZE = { width: 1920, height: 1080 };
/** A frame that misses one refresh takes twice the idle time, give or take the timer's rounding. */
const TIMER_SLACK_MS = 0.5;

const round = (value: number) => Number(value.toFixed(1));
const percentile = (values: number[], share: number) =>
  round(values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]);
const percentWithin = (frames: number[], idle: number) =>
  round((100 * frames.filter((ms) => ms <= 2 * idle + TIMER_SLACK_MS).length) / frames.length);

async function withWorkstation(session, measure) {
  const home = mkdtempSync(join(tmpdir(), 'sauda-bench-'));
  prepareHome(home, { ...session, paused: true });
  const shell = await (process.env.SAUDA_SHELL === 'chromium' ? launchChromium : launchElectron)(
    home,
    () => {},
  );
  try {
    // tsx wraps named functions in this helper, which the page does not have.
    const helper = 'void (globalThis.__name = (target) => target)';
    await shell.page.addInitScript(helper);
    await shell.app?.evaluate(
      ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setBounds(size),
      SIZE,
    );
    if (!shell.app) await shell.page.setViewportSize(SIZE);
    await shell.page.locator('[data-ready]').waitFor({ timeout: 120_000 });
    await shell.page.evaluate(helper);
    return await measure(shell);
  } finally {
    await shell.close();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}

async function reload(page) {
  await page.reload();
  await page.locator('[data-panel=watch] .ag-row').first().waitFor({ timeout: 120_000 });
}

/** The busiest contracts first, so that the rows in view are the ones that tick most. */
async function busiestContracts(request): Promise<string[]> {
  const futures = [];
  const options = [];
  for (const { underlying, spot } of (await request({ type: 'query.underlyings' })).result) {
    const { result } = await request({ type: 'query.contracts', underlying });
    const monthlies = result.filter(({ kind, weekly }) => kind === 'future' && !weekly);
    futures.push(...monthlies.map(({ contract }, rank) => ({ contract, rank })));
    const near = result.filter(({ kind, expiry }) => kind === 'option' && expiry <= monthlies[1]?.expiry);
    options.push(...near.map(({ contract, strike }) => ({ contract, rank: Math.abs(strike / spot - 1) })));
  }
  const ranked = [futures, options].flatMap((each) => each.sort((a, b) => a.rank - b.rank));
  return ranked.slice(0, WATCHED_ROWS).map(({ contract }) => contract);
}

async function underLoad({ page, request }) {
  const added = await busiestContracts(request);
  const lists = [{ id: 'bench', name: 'Bench', preset: null, added, removed: [], order: [] }];
  await request({
    type: 'settings.save',
    key: 'watchLists',
    value: JSON.stringify({ version: 1, value: { active: 'bench', lists } }),
  });
  await reload(page);
  await page.waitForTimeout(2000);
  const idleFrameMs = percentile(await page.evaluate(frameTimes, 3), 0.5);

  await request({ type: 'clock.set', paused: false, speed: SPEED });
  await page.waitForTimeout(3000);
  const clock = async () => Date.parse(`${(await request({ type: 'query.status' })).result.time}Z`);
  const [from, began] = [await clock(), performance.now()];
  const frames = await page.evaluate(frameTimes, FRAME_SECONDS);
  const speedReached = round(((await clock()) - from) / (performance.now() - began));

  const latencies = [];
  await page.keyboard.press('F4');
  for (let sent = 0; sent < ORDERS; sent++) {
    await page.keyboard.press(sent % 2 ? 'F2' : 'F1');
    await page.locator('.ticket .order-preview').waitFor();
    const probe = await page.evaluateHandle(nextOrderLatency);
    await sleep(GLANCE_MS + ((sent * 37) % 100));
    await page.keyboard.press('Enter');
    latencies.push(await probe.evaluate(({ latency }) => latency));
  }
  return {
    watchedRows: added.length,
    speedReached,
    idleFrameMs,
    framesWithinTwiceIdlePercent: percentWithin(frames, idleFrameMs),
    frameP95Ms: percentile(frames, 0.95),
    orders: ORDERS,
    enterToBookP50Ms: percentile(latencies, 0.5),
    enterToBookP99Ms: percentile(latencies, 0.99),
  };
}

async function longBook({ page }) {
  const book = page.locator('[data-panel=trades]');
  const began = performance.now();
  await page.keyboard.press('F8');
  await book.getByText(`${TRADES.toLocaleString('en-IN')} trades`).waitFor({ timeout: 600_000 });
  const loadMs = round(performance.now() - began);
  await page.keyboard.press('Alt+Enter');
  await page.waitForTimeout(2000);
  const idle = percentile(await page.evaluate(frameTimes, 2), 0.5);
  const frames = await book.evaluate(scrollFrameTimes, 5);

  async function timed(act) {
    const probe = await book.evaluateHandle(timeUntilTopRowChanges);
    await act();
    return round(await probe.evaluate(({ elapsed }) => elapsed));
  }
  return {
    tradeRows: TRADES,
    loadMs,
    scrollFramesWithinTwiceIdlePercent: percentWithin(frames, idle),
    sortMs: await timed(() => book.getByText('Price', { exact: true }).click()),
    sideFilterMs: await timed(() => book.getByRole('tab', { name: 'Buys' }).click()),
    textFilterMs: await timed(() => book.getByLabel('Filter', { exact: true }).fill('83.4')),
  };
}

function printed(figures) {
  for (const [name, value] of Object.entries(figures)) console.log(`${name.padEnd(36)} ${value}`);
  return figures;
}

const results = {
  ...(ORDERS > 0 && printed(await withWorkstation({}, underLoad))),
  ...(TRADES > 0 && printed(await withWorkstation(longDay(TRADES), longBook))),
};
console.log(JSON.stringify(results));
