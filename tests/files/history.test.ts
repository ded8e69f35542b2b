import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FUTURE, order, scratchFolder } from '../support/hosting';
import { fileSession } from './support/session';

const fbil = (...rates) =>
  [
    'Financial Benchmarks India Pvt Ltd',
    'Reference Rates',
    'Date,Time,Currency Pairs,Rate,Comments',
    ...rates.map(([date, pair, rate]) => `${date},1:00:00 PM,${pair},${rate},`),
  ].join('\r\n');

const USD = 'INR / 1 USD';
const RATES = fbil(
  ['27 Oct 2023', USD, '75.4321'],
  ['04 Oct 2023', USD, '75.6'],
  ['03 Oct 2023', USD, '75.2'],
  ['29 Sep 2023', 'INR/1 USD', '75'],
  ['29 Sep 2023', 'INR / 1 EUR', '90'],
  ['28 Sep 2023', USD, '74'],
);

/** October's future, 24 days out, at the rulebook's 7% and 5.3%. */
const octoberFrom = (spot) => (Math.round(spot * Math.exp((0.017 * 24) / 365) * 400) / 400).toFixed(4);
const finalPrice = async ({ ask }, date, contract) =>
  (await ask('settlement', { date })).prices.find((each) => each.contract === contract).price;

describe('reference rates', () => {
  it('set the starting level, the strikes, the crosses and the volatility from what was known that morning', async () => {
    const session = await fileSession();
    expect((await session.imports('referenceRates', RATES)).rows).toBe(6);
    const bases = await session.bases('USDINR');
    expect(bases[FUTURE]).toBe(octoberFrom(75));
    expect(bases).toHaveProperty(['USDINR23OCT75CE']);
    expect(Number((await session.bases('EURUSD')).EURUSD23OCTFUT)).toBeCloseTo(
      1.2 * Math.exp((0.014 * 24) / 365),
      4,
    );
    const sigma = Math.sqrt(0.94 * 0.0025 ** 2 + 0.06 * Math.log(75 / 74) ** 2);
    expect(session.exchange().underlyings.require('USDINR').sigma).toBeCloseTo(sigma, 12);
  });

  it('give the final settlement price', async () => {
    const session = await fileSession({ date: '2023-10-26' });
    await session.imports('referenceRates', RATES);
    await session.advance('2023-10-27T18:00:00');
    expect(await finalPrice(session, '2023-10-27', FUTURE)).toBe('75.4321');
  });

  it('are passed through by the simulated market, which trades at the new level', async () => {
    const session = await fileSession({ market: 'simulated', seed: 3 });
    await session.advance('2023-10-03T10:05:00');
    await session.imports('referenceRates', RATES);
    await session.advance('2023-10-03T12:30:00');
    expect(session.exchange().underlyings.require('USDINR').level).toBeCloseTo(75.2, 4);
    const { stats, underlying } = session.exchange().listing.require(FUTURE);
    expect(Number(underlying.priceText(stats.day.high))).toBeLessThan(76);
    expect(Number(underlying.priceText(stats.day.close))).toBeCloseTo(75.28, 0);
  });

  it("leave the day's prices, orders and positions alone where members are trading", async () => {
    const session = await fileSession();
    await session.accept(order('a', 'A', 'buy', 10), order('c', 'C', 'sell', 4));
    const view = () =>
      Promise.all([
        session.bases('USDINR', 'future'),
        session.ask('orders', { member: 'M1' }),
        session.ask('positions', { member: 'M1' }),
      ]);
    const before = await view();
    expect((await session.imports('referenceRates', RATES)).warnings[0]).toMatch(
      /^Members have orders or positions in USDINR/,
    );
    expect(await view()).toEqual(before);
  });

  it('come back in a reopened session after the file has gone', async () => {
    const folder = scratchFolder();
    const [file, path] = [join(folder, 'a.sauda'), join(folder, 'rates.csv')];
    const session = await fileSession({ file });
    writeFileSync(path, RATES);
    await session.accept({ type: 'file.import', kind: 'referenceRates', path });
    const hash = await session.hash();
    rmSync(path);
    await session.accept(
      { type: 'session.start', date: '2023-10-03', market: 'empty' },
      { type: 'session.open', file },
    );
    expect(await session.hash()).toBe(hash);
    session.host.close();
  });

  it('may have a column for each currency, other currencies, and repeats', async () => {
    const { preview } = await fileSession();
    expect(
      (await preview(undefined, 'Date,USD,GBP,EURO,YEN\n29/09/2023,83.1,101.2,,55.8')).result,
    ).toMatchObject({ kind: 'referenceRates', rows: 3 });
    const { result } = await preview(
      'referenceRates',
      fbil(['29 Sep 2023', USD, '83'], ['29 Sep 2023', USD, '83.00'], ['29 Sep 2023', 'INR / 1 AED', '22.6']),
    );
    expect(result).toMatchObject({ rows: 2, warnings: [expect.stringContaining('INR / 1 AED (1 row)')] });
  });

  it('are refused with the row, the column and the cause', async () => {
    const { tryImport } = await fileSession();
    for (const [row, message] of [
      [['29 Sep 2023', USD, '84'], 'Row 5, column "Rate": USDINR on 29 Sep 2023 is 84 here and 83 in row 4.'],
      [['28 Sep 2023', 'INR / 100 JPY', '0.558'], /^Row 5, column "Rate": 0.558 is not plausible for JPYINR/],
      [['28 Sep 2023', 'INR / 1 UDS', '83'], /^Row 5, column "Currency Pairs": "INR \/ 1 UDS" is not a pair/],
      [['09/28/2023', USD, '83'], /^Row 5, column "Date": "09\/28\/2023" has the month first/],
      [['28 Sep 2023', USD, ''], 'Row 5, column "Rate": it is empty.'],
    ]) {
      expect((await tryImport('referenceRates', fbil(['29 Sep 2023', USD, '83'], row))).message).toMatch(
        message,
      );
    }
  });
});

it("settles MIBOR on the fixings of FBIL's JSON, without its term rates", async () => {
  const session = await fileSession({ date: '2023-10-31', time: '09:00:00' });
  const fixing = (date, tenor, rate) => ({
    processRunDate: `${date} 00:00:00`,
    tenor,
    displayTime: `${date} 12:45:00`,
    rate,
  });
  const json = JSON.stringify([
    fixing('2023-10-31', 'O/N', 7),
    fixing('2023-10-31', '1M', 9),
    fixing('2023-10-20', '3D', 6.5),
    fixing('2023-09-29', '4D', 6),
  ]);
  expect((await session.imports('mibor', json)).rows).toBe(3);
  await session.advance('2023-10-31T18:00:00');
  // (19 × 6 + 11 × 6.5 + 7) / 31
  expect(await finalPrice(session, '2023-10-31', 'ONMIBOR23OCTFUT')).toBe('6.2097');
});

it("takes gold's volatility at its own decay", async () => {
  const session = await fileSession();
  await session.imports(
    'goldPrices',
    'Date;Open;Close\n2023.09.29 00:00;1;1900\n2023.10.02 00:00;1;1938.000048828125',
  );
  const { level, sigma } = session.exchange().underlyings.require('GOLD');
  expect(level).toBe(1938);
  expect(sigma).toBeCloseTo(Math.sqrt(0.99 * 0.009 ** 2 + 0.01 * Math.log(1.02) ** 2), 12);
});
