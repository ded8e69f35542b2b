import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { fileSession } from '../files/support/session';

const pathOf = (name) => fileURLToPath(new URL(`../../../shared/data/${name}`, import.meta.url));
const linesOf = (name, separator = ',') =>
  readFileSync(pathOf(name), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(separator));
const dayOf = (text) => Date.parse(`${text} UTC`) / 86_400_000;

const RATES = 'fbil_reference_rates_2018_2026.csv';

async function importing(start, kind, name) {
  const session = await fileSession(start);
  const path = pathOf(name);
  expect((await session.accept({ type: 'file.preview', path })).result.kind).toBe(kind);
  const { result } = await session.accept({ type: 'file.import', kind, path });
  const fixingsOf = (symbol) => session.exchange().underlyings.require(symbol).fixings;
  return { ...session, result, fixingsOf };
}

it("reads each of FBIL's reference rates, and settles on one", async () => {
  const { result, fixingsOf, advance, ask } = await importing(
    { date: '2023-10-27' },
    'referenceRates',
    RATES,
  );
  expect(result.rows).toBe(7464);
  const lines = linesOf(RATES).slice(3);
  const read = lines.map(([date, , pair]) => Number(fixingsOf(`${pair.slice(-3)}INR`).get(dayOf(date))));
  expect(read).toEqual(lines.map(([, , , rate]) => Number(rate)));

  await advance('2023-10-27T18:00:00');
  const { prices } = await ask('settlement', { date: '2023-10-27' });
  const [, , , rate] = lines.find(([date, , pair]) => date === '27 Oct 2023' && pair.endsWith('USD'));
  expect(Number(prices.find(({ contract }) => contract === 'USDINR23OCTFUT').price)).toBe(Number(rate));
});

it('trades a real week through each of its reference rates', async () => {
  const start = { date: '2022-09-19', time: '09:00:00', market: 'simulated', seed: 1 };
  const { advance, exchange } = await importing(start, 'referenceRates', RATES);
  for (const date of [19, 20, 21, 22, 23]) {
    await advance(`2022-09-${date}T12:30:00`);
    for (const [, , pair, rate] of linesOf(RATES).filter(([written]) => written === `${date} Sep 2022`)) {
      const symbol = `${pair.slice(-3)}INR`;
      const { stats, underlying } = exchange().listing.require(`${symbol}22SEPFUT`);
      expect(underlying.level).toBeCloseTo(Number(rate), 4);
      expect(Number(underlying.priceText(stats.last.price)) / Number(rate)).toBeCloseTo(1, 2);
    }
  }
});

it("reads FBIL's MIBOR fixings, Fridays included", async () => {
  const name = 'fbil_overnight_mibor_2026-09.json';
  const { result, fixingsOf } = await importing({ date: '2026-09-25' }, 'mibor', name);
  const records = JSON.parse(readFileSync(pathOf(name), 'utf8'));
  expect(result.rows).toBe(17);
  expect(records.map((each) => Number(fixingsOf('ONMIBOR').get(dayOf(each.processRunDate))))).toEqual(
    records.map(({ rate }) => rate),
  );
});

it('reads twenty years of gold', async () => {
  const name = 'xauusd_daily_2004_2025.csv';
  const { result, fixingsOf, exchange } = await importing({ date: '2025-06-09' }, 'goldPrices', name);
  const lines = linesOf(name, ';').slice(1);
  expect(result.rows).toBe(lines.length);
  expect(lines.map(([date]) => Number(fixingsOf('GOLD').get(dayOf(date))))).toEqual(
    lines.map((cells) => Number(cells[4])),
  );
  expect(exchange().underlyings.require('GOLD').level).toBe(3368.94);
});

it('finds every holiday of 2024 to 2026 already in the calendar', async () => {
  const name = 'currency_holidays_2024_2026.csv';
  const { result } = await importing({}, 'holidays', name);
  expect(result).toMatchObject({
    rows: linesOf(name).length - 1,
    effects: ['Changes nothing: it has no new holiday.'],
    warnings: [],
  });
});

it("makes a watch list of NSE's contracts, by their terms", async () => {
  const { result } = await importing({}, 'watchLists', 'nse_currency_contracts_2023-10.csv');
  expect(result.watchLists[0].contracts).toEqual(
    expect.arrayContaining(['USDINR23OCTFUT', 'USDINR23O0683.25CE', 'JPYINR23DEC56PE']),
  );
});

it('writes the UDiFF columns in their order', async () => {
  const { advance, download } = await fileSession();
  await advance('2023-10-03T17:00:00');
  for (const [file, kind] of Object.entries({
    bhavcopy: 'bhavcopy',
    trade: 'trades',
    position: 'positions',
  })) {
    const columns = linesOf('udiff_columns.csv').flatMap(([each, , column]) => (each === file ? column : []));
    expect((await download(kind, '2023-10-03')).text.split('\r\n')[0]).toBe(columns.join(','));
  }
});
