import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openDesk } from '../support/exchange';
import { FUTURE, order } from '../support/hosting';
import { fileSession, recordsOf } from './support/session';

const M1 = { member: 'M1' };

describe('a bhavcopy', () => {
  it('of our own imports back to the same prices and open interest', async () => {
    const first = await fileSession({ market: 'simulated', seed: 5, time: '16:50:00' });
    await first.advance('2023-10-04T00:00:00');
    const files = [
      await first.download('bhavcopy', '2023-10-03'),
      await first.download('goldBhavcopy', '2023-10-03'),
    ];
    const second = await fileSession({ date: '2023-10-04', time: '08:00:00', market: 'simulated', seed: 6 });
    for (const { text, rows } of files)
      expect(await second.imports('bhavcopy', text)).toMatchObject({ rows, warnings: [] });

    const records = files.flatMap(({ text }) => recordsOf(text));
    const imported = records.map(({ FinInstrmNm }) => {
      const contract = second.exchange().listing.require(FinInstrmNm);
      return `${FinInstrmNm} ${contract.priceText(contract.base)} ${contract.openInterest}`;
    });
    expect(records.length).toBeGreaterThan(5000);
    expect(imported).toEqual(
      records.map((each) => `${each.FinInstrmNm} ${each.SttlmPric} ${each.OpnIntrst}`),
    );
    const spots = ({ exchange }) =>
      exchange()
        .underlyings.all.filter(({ series }) => series.length > 0)
        .map(({ spot }) => spot);
    spots(second).forEach((spot, at) => expect(spot / spots(first)[at]).toBeCloseTo(1, 4));
  });

  it('moves the underlying with its nearest future, lists its strikes, and leaves out what has expired', async () => {
    const session = await fileSession();
    const result = await session.imports(
      'bhavcopy',
      `Contract,Close\n${FUTURE},80.0912\nUSDINR23OCT60PE,0\nUSDINR23SEPFUT,83`,
    );
    expect(result.warnings).toEqual(['Left out, as expired or not listed here: USDINR23SEPFUT.']);
    expect(await session.bases('USDINR')).toMatchObject({ [FUTURE]: '80.0900', USDINR23OCT60PE: '0.0025' });
    expect(session.exchange().underlyings.require('USDINR').level).toBeCloseTo(
      80.0912 * Math.exp((-0.017 * 24) / 365),
      6,
    );
  });

  it('is refused for a slipped decimal point, or for two days at once', async () => {
    const { tryImport } = await fileSession();
    expect((await tryImport('bhavcopy', `Contract,Close\n${FUTURE},832.5`)).message).toMatch(
      /^Row 2, column "Close": 832.5 is not plausible/,
    );
    const twoDays = `Date,Contract,Close\n28/9/23,${FUTURE},83\n29/9/23,${FUTURE},83`;
    expect((await tryImport('bhavcopy', twoDays)).message).toMatch(/^Row 3, column "Date".*another day/);
  });
});

describe('opening positions', () => {
  it('keep their average price, are margined, and are marked to market from the base price', async () => {
    const session = await fileSession();
    await session.imports('positions', `Client,Contract,Side,Lots,Price\nA,${FUTURE},Sell,10,83.5033`, M1);
    expect(await session.ask('positions', { ...M1, client: 'A' })).toMatchObject([
      { netLots: -10, averagePrice: '83.5033', realised: '0.00', unrealised: '2533.00' },
    ]);
    expect((await session.ask('margin', { ...M1, currency: 'INR' })).extremeLoss).toBe('8325.00');
    await session.advance('2023-10-03T16:45:00');
    await session.accept(order('b', 'B', 'buy', 1, '83.3000'), order('c', 'C', 'sell', 1, '83.3000'));
    await session.advance('2023-10-03T18:00:00');
    const { obligations } = await session.ask('settlement', { date: '2023-10-03' });
    expect(
      Object.fromEntries(obligations.map(({ client, member, amount }) => [client || member, amount])),
    ).toEqual({
      A: '-500.00',
      B: '0.00',
      C: '0.00',
      '(market)': '500.00',
    });
  });

  it('are refused on top of a position, or twice in a file', async () => {
    const { imports, tryImport } = await fileSession();
    const file = `Client,Contract,Net lots\nA,${FUTURE},5\n`;
    expect((await tryImport('positions', `${file}A,${FUTURE},1`, M1)).message).toMatch(
      /^Row 3.*also in row 2/,
    );
    await imports('positions', file, M1);
    expect(await tryImport('positions', file, M1)).toMatchObject({
      reason: 'ALREADY_EXISTS',
      message: expect.stringMatching(/^Row 2/),
    });
  });

  it('and open interest keep longs equal to shorts, and money at zero, in any order', () => {
    const step = fc.oneof(
      fc.record({ netLots: fc.integer({ min: -50, max: 50 }).filter(Boolean) }),
      fc.record({ openInterest: fc.nat(200), price: fc.constantFrom('83.1', '83.25', '83.4') }),
    );
    const desk = openDesk({ clients: [] });
    const contract = desk.exchange.listing.require(FUTURE);
    let clients = 0;
    for (const { netLots, ...close } of fc.sample(step, { seed: 1, numRuns: 40 })) {
      const client = `K${clients++}`;
      desk.addClient(client);
      if (netLots)
        desk.ok({
          type: 'import.positions',
          positions: [{ member: `M${client}`, client, contract: FUTURE, netLots }],
        });
      else desk.ok({ type: 'import.prices', contracts: [{ contract: FUTURE, ...close }] });
      const all = desk.exchange.members.accounts.flatMap(({ positions }) => positions.get(contract) ?? []);
      const sum = (positions, value) => positions.reduce((total, each) => total + value(each), 0);
      expect([sum(all, (each) => each.netLots), sum(all, (each) => each.dayProfitTicks(33_000))]).toEqual([
        0, 0,
      ]);
      expect(contract.openInterest).toBe(sum(all, (each) => Math.max(0, each.netLots)));
      if (netLots) continue;
      const real = all.filter(({ account }) => !account.simulated);
      const sides = [1, -1].map((side) => sum(real, (each) => Math.max(0, side * each.netLots)));
      expect(contract.openInterest).toBe(Math.max(close.openInterest, ...sides));
    }
    expect(desk.state()).toBe(desk.reopen().state());
  });
});

it('moves an expiry for a new holiday, and passes over days that have gone', async () => {
  const { imports, ask } = await fileSession();
  const result = await imports('holidays', 'October 27,2023\tFlood\n1 Sep 2023\tPast');
  expect(result.warnings).toEqual(['Left out, as the day has begun or passed: 1 Sep 2023.']);
  const futures = await ask('contracts', { underlying: 'USDINR', kind: 'future' });
  expect(futures.find(({ contract }) => contract === FUTURE).expiry).toBe('2023-10-26');
});

describe('clients and users', () => {
  it('go to the member that each row names', async () => {
    const { imports, ask } = await fileSession();
    await imports(
      'clients',
      'Member,UCC,PAN,Category,Debarred\nM1,007,AAAPK0001K,FPI II,yes\nM2,007,AAAPK0001K,,',
    );
    await imports('users', 'Member,Trader ID,Branch\nM2,T1,Pune');
    expect((await ask('clients', M1)).at(-1)).toMatchObject({
      client: '007',
      category: 'fpi2',
      debarred: true,
    });
    expect((await ask('clients', { member: 'M2' })).at(-1)).toMatchObject({ client: '007', debarred: false });
    expect(await ask('users', { member: 'M2' })).toMatchObject([
      { user: 'T1', role: 'dealer', location: 'Pune' },
    ]);
  });

  it('are refused whole for one bad row', async () => {
    const { tryImport, hash, send } = await fileSession();
    const before = await hash();
    for (const [row, message] of [
      ['M1,K2,12345', /^Row 3, column "PAN": it must be five capitals/],
      ['M1,1.23457E+11,AAAPK0002K', /^Row 3, column "Client": .* a spreadsheet has made a number of/],
      ['M1,A,AAAPK0002K', /^Row 3, column "Client": Member M1 already has a client A/],
      ['M2,K2,AAAPK0002K', /^Row 3, column "Member": "M2" is not M1/],
    ]) {
      expect((await tryImport('clients', `Member,Client,PAN\nM1,K1,AAAPK0001K\n${row}`, M1)).message).toMatch(
        message,
      );
    }
    const client = { member: 'M1', client: 'K1', pan: 'AAAPK0001K' };
    expect((await send({ type: 'import.clients', clients: [client, client] })).message).toMatch(/^Entry 2/);
    expect(await hash()).toBe(before);
  });
});

it('sends batch orders only if every one would be accepted', async () => {
  const { imports, tryImport, preview, ask } = await fileSession();
  const good = `Client,Contract,Side,Lots,Price\nA,${FUTURE},buy,5,83.24\n`;
  const bad = `${good}B,${FUTURE},sell,5,83.251`;
  expect(await tryImport('orders', bad, M1)).toMatchObject({
    reason: 'PRICE_NOT_ON_TICK',
    message: expect.stringMatching(/^Row 3/),
  });
  expect((await preview('orders', bad, M1)).result.warnings).toEqual([expect.stringMatching(/^Row 3/)]);
  expect(await ask('orders', M1)).toEqual([]);
  await imports('orders', good, M1);
  await imports('orders', good, M1);
  expect((await ask('depth', { contract: FUTURE })).bids).toMatchObject([
    { price: '83.2400', lots: 10, orders: 2 },
  ]);
});
