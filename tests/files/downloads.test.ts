import fs from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { REPORTS, safeInName } from '#shared/tables/reportKinds';
import { order, scratchFolder } from '../support/hosting';
import { fileSession, recordsOf } from './support/session';

const M1 = { member: 'M1' };
const WAIT = { timeout: 30_000 };

async function downloading() {
  const session = await fileSession();
  const folder = scratchFolder();
  const dayFolder = join(folder, 'M1', '2023-10-03');
  const path = join(dayFolder, 'OnlineTrade_M1_20231003.CSV');
  const records = (file = path) => recordsOf(fs.readFileSync(file, 'utf8'));
  return {
    ...session,
    dayFolder,
    path,
    records,
    start: () => session.accept({ type: 'downloads.set', ...M1, folder }),
    buy: (lots) => session.accept(order(`c${lots}`, 'C', 'sell', lots), order(`a${lots}`, 'A', 'buy', lots)),
    lots: (file = path) => records(file).map(({ TradQty }) => Number(TradQty)),
  };
}

/** Fails every write part of the way through, as a lock or a full disk can. */
function lockFiles() {
  const append = fs.appendFileSync;
  const lock = vi.spyOn(fs, 'appendFileSync').mockImplementation((file, data) => {
    append(file, data.slice(0, 5));
    throw Object.assign(new Error('locked'), { code: 'EBUSY' });
  });
  onTestFinished(() => lock.mockRestore());
  return () => lock.mockRestore();
}

it("starts with the day's trades so far, grows with each, and adds a row for a correction", async () => {
  const { start, buy, lots, records, accept } = await downloading();
  await buy(1);
  await start();
  await buy(2);
  expect(lots()).toEqual([1, 2]);
  await accept({ type: 'trade.modify', ...M1, tradeId: 1, side: 'buy', client: 'B' });
  expect(records().map((row) => `${row.UnqTradIdr} ${row.ClntId} ${row.RptdTxSts}`)).toEqual([
    '1 A OR',
    '2 A OR',
    '1 B MD',
  ]);
});

it('catches up by itself after a lock, even one that outlasts the day', async () => {
  const { start, buy, lots, ask, advance, dayFolder } = await downloading();
  await start();
  await buy(1);
  const unlock = lockFiles();
  await buy(2);
  await buy(3);
  expect(await ask('downloads', M1)).toMatchObject({
    tradesWritten: 1,
    problem: expect.stringMatching(/open in another/),
  });
  await advance('2023-10-04T10:00:00');
  unlock();
  await vi.waitFor(async () => expect((await ask('downloads', M1)).problem).toBeNull(), WAIT);
  expect(lots()).toEqual([1, 2, 3]);
  expect(fs.readdirSync(dayFolder)).toHaveLength(Object.keys(REPORTS).length + 1);
});

it('backs up the file on a delta download, and when someone has saved over it', async () => {
  const { start, buy, lots, accept, path } = await downloading();
  await start();
  await buy(1);
  const { result } = await accept({ type: 'downloads.delta', ...M1 });
  await buy(2);
  expect([lots(result.backup), lots()]).toEqual([[1], [1, 2]]);
  fs.writeFileSync(path, 'my notes');
  await buy(3);
  expect(lots()).toEqual([1, 2, 3]);
  expect(fs.readFileSync(path.replace('.CSV', '_backup2.CSV'), 'utf8')).toBe('my notes');
});

it('saves the days before it was turned on, once, and stops when told to', async () => {
  const { start, buy, advance, download, dayFolder, accept } = await downloading();
  await buy(1);
  await advance('2023-10-04T10:00:00');
  await start();
  await start();
  const { name, text } = await download('positions', '2023-10-03', 'M1');
  expect(fs.readFileSync(join(dayFolder, name), 'utf8')).toBe(text);
  expect(fs.readdirSync(dayFolder)).toHaveLength(Object.keys(REPORTS).length);
  await accept({ type: 'downloads.set', ...M1, folder: null });
  await advance('2023-10-05T10:00:00');
  expect(fs.readdirSync(join(dayFolder, '..', '2023-10-04'))).toEqual(['OnlineTrade_M1_20231004.CSV']);
});

it("keeps any member's code inside the folder", () => {
  expect(['../x', 'a\\b', 'NUL', 'राव-1'].map(safeInName)).toEqual([
    '%2E%%2E%%2F%x',
    'a%5C%b',
    '%4E%UL',
    'राव-1',
  ]);
});
