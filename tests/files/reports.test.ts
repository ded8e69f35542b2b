import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { REPORTS } from '#shared/tables/reportKinds';
import { FUTURE, order, scratchFolder } from '../support/hosting';
import { fileSession, recordsOf } from './support/session';

const CALL = 'USDINR23O0683CE';
let refs = 0;

/** A client of M1 trades with C of M2. */
const trade = (client, side, lots, price, contract = FUTURE) => [
  { ...order(`r${++refs}`, 'C', side === 'buy' ? 'sell' : 'buy', lots, price), contract },
  { ...order(`r${++refs}`, client, side, lots, price), contract },
];

it("writes the day's figures under the exchange's name for the bhavcopy", async () => {
  const { accept, advance } = await fileSession({ time: '16:40:00' });
  await accept(...trade('A', 'buy', 10, '83.2500'), ...trade('B', 'buy', 30, '83.3500'));
  await advance('2023-10-04T09:00:00');
  const folder = scratchFolder();
  const { result } = await accept({
    type: 'file.export',
    kind: 'bhavcopy',
    date: '2023-10-03',
    path: folder,
  });
  expect(result.path).toBe(join(folder, 'BhavCopy_BSE_CD_0_0_0_20231003_F_0000.CSV'));
  expect(
    recordsOf(readFileSync(result.path, 'utf8')).find(({ FinInstrmNm }) => FinInstrmNm === FUTURE),
  ).toMatchObject({
    TradDt: '2023-10-03',
    FinInstrmTp: 'FUTCUR',
    TckrSymb: 'USDINR',
    XpryDt: '2023-10-27',
    OpnPric: '83.2500',
    HghPric: '83.3500',
    LwPric: '83.2500',
    LastPric: '83.3500',
    PrvsClsgPric: '83.2500',
    SttlmPric: '83.3250',
    OpnIntrst: '40',
    ChngInOpnIntrst: '40',
    TtlTradgVol: '40',
    TtlTrfVal: '3333000.00',
    TtlNbOfTxsExctd: '2',
  });
});

it('reconciles the trade file with the position file, day after day, through an exercise', async () => {
  const session = await fileSession({ checks: { priceReasonability: false, reversalTrade: false } });
  await session.accept({ type: 'fixing.set', underlying: 'USDINR', date: '2023-10-06', price: '83.4' });
  const deal = fc.tuple(
    fc.constantFrom('A', 'B'),
    fc.constantFrom('buy', 'sell'),
    fc.integer({ min: 1, max: 40 }),
    fc.nat(40),
    fc.boolean(),
  );
  const held = new Map();
  for (const day of [3, 4, 5, 6]) {
    const date = `2023-10-0${day}`;
    await session.advance(`${date}T11:00:00`);
    for (const [client, side, lots, ticks, isOption] of fc.sample(deal, { seed: day, numRuns: 15 })) {
      const price = ((isOption ? 0.2 : 83.2) + ticks / 400).toFixed(4);
      await session.accept(...trade(client, side, lots, price, isOption ? CALL : FUTURE));
    }
    await session.advance(`2023-10-0${day + 1}T00:00:00`);
    const trades = recordsOf((await session.download('trades', date, 'M1')).text);
    const positions = recordsOf((await session.download('positions', date, 'M1')).text);
    expect([trades.length, positions.length]).toEqual([15, 4]);

    for (const row of positions) {
      const key = row.ClntId + row.OptnTp;
      const total = (side, value) =>
        trades
          .filter((each) => each.ClntId + each.OptnTp === key && each.BuySellInd === side)
          .reduce((sum, each) => sum + value(each), 0);
      const [bought, sold] = ['B', 'S'].map((side) => total(side, (each) => Number(each.TradQty)));
      const [paid, received] = ['B', 'S'].map((side) =>
        total(side, (each) => each.TradQty * each.Pric * 1000),
      );
      const net = (held.get(key) ?? 0) + bought - sold;
      expect(row.OpngLngQty - row.OpngShrtQty).toBe(held.get(key) ?? 0);
      expect(row).toMatchObject({
        OpnBuyTradgQty: String(bought),
        OpnSellTradgQty: String(sold),
        OpnBuyTradgVal: paid.toFixed(2),
        OpnSellTradgVal: received.toFixed(2),
      });
      expect(row.PreExrcAssgndLngQty - row.PreExrcAssgndShrtQty).toBe(net);
      const change = row.PreExrcAssgndLngVal - row.PreExrcAssgndShrtVal - (row.OpngLngVal - row.OpngShrtVal);
      if (row.OptnTp) expect(Number(row.PrmAmt)).toBeCloseTo(received - paid, 2);
      else expect(Number(row.DalyMrkToMktSettlmVal)).toBeCloseTo(change + received - paid, 2);
      const exercised = row.OptnTp && day === 6 ? net : 0;
      expect([row.ExrcdQty - row.AssgndQty, Number(row.ExrcAssgndVal)]).toEqual([exercised, exercised * 400]);
      expect(row.PstExrcAssgndLngQty - row.PstExrcAssgndShrtQty).toBe(net - exercised);
      held.set(key, net);
    }
  }
});

it("gives a member only its own lines, and keeps its people's text as text", async () => {
  const { accept, advance, download } = await fileSession();
  await accept(
    { type: 'cpCode.add', cpCode: 'CP1', pan: 'AAAPK0002K' },
    { type: 'client.add', member: 'M1', client: '=1+1', pan: 'AAAPK0001K' },
    ...trade('=1+1', 'buy', 10, '83.5000'),
  );
  await advance('2023-10-04T09:00:00');
  for (const [kind, { isPrivate }] of Object.entries(REPORTS)) {
    const { text, rows } = await download(kind, '2023-10-03', 'M1');
    expect(rows, kind).toBeGreaterThan(0);
    expect(text, kind).not.toMatch(/M2|,=1/);
    if (isPrivate) expect(text, kind).toContain(",'=1+1,");
  }
  expect((await download('obligations', '2023-10-03', 'M1')).text).toMatch(/,markToMarket,-\d+\.\d\d,/);
  expect((await download('trades', '2023-10-03')).rows).toBe(2);
});

it('has trades during the day, and settlement files only from the close', async () => {
  const { accept, advance, download, send } = await fileSession();
  await accept(...trade('A', 'buy', 1, '83.2500'));
  expect(await download('trades', '2023-10-03', 'M1')).toMatchObject({
    rows: 1,
    name: 'Trade_BSE_CD_0_TM_M1_20231003_P_0000.CSV',
  });
  expect((await send({ type: 'file.download', kind: 'bhavcopy', date: '2023-10-03' })).reason).toBe(
    'NOT_SETTLED',
  );
  expect((await send({ type: 'file.download', kind: 'trades', date: '2023-10-04' })).reason).toBe(
    'NOT_SETTLED',
  );
  await advance('2023-10-03T17:00:00');
  expect(await download('positions', '2023-10-03', 'M1')).toMatchObject({ rows: 1, provisional: true });
});

it('imports its own position and reference rate files into a new session', async () => {
  const first = await fileSession();
  await first.accept(...trade('A', 'sell', 7, '83.2500'), ...trade('B', 'buy', 2, '0.2500', CALL));
  await first.advance('2023-10-04T09:00:00');
  const second = await fileSession({ date: '2023-10-04' });
  expect(
    (await second.imports('referenceRates', (await first.download('referenceRates', '2023-10-03')).text))
      .rows,
  ).toBe(4);
  const { text } = await first.download('positions', '2023-10-03');
  expect((await second.preview(undefined, text)).result.kind).toBe('positions');
  await second.imports('positions', text);
  expect(await second.ask('positions', { member: 'M1' })).toMatchObject([
    { contract: FUTURE, netLots: -7 },
    { contract: CALL, netLots: 2 },
  ]);
});

it('never writes over a session, and leaves nothing behind when it cannot write', async () => {
  const { send } = await fileSession();
  const folder = scratchFolder();
  const session = join(folder, 'class.sauda');
  writeFileSync(session, 'kept');
  for (const path of [session, join(session, 'trades.csv')]) {
    expect((await send({ type: 'file.export', kind: 'trades', date: '2023-10-03', path })).reason).toBe(
      'FILE_ERROR',
    );
  }
  expect([readdirSync(folder), readFileSync(session, 'utf8')]).toEqual([['class.sauda'], 'kept']);
});
