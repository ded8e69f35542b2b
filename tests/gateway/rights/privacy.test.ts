import { setTimeout } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { REQUESTS } from '#shared/protocol/requests';
import { reportKind } from '#shared/protocol/requests/files';
import { classroom } from '../../support/classroom';
import { FUTURE, opening } from '../../support/hosting';

const GOLD = 'GOLD23OCTFUT';
const PAN = 'ZZZPZ9999Z';
const DATES = ['2023-10-03', '2023-10-04', '2023-10-05'];
/** The other desk, its client and its references, the seed, and two fixings that are still to come. */
const SECRETS = /D02|hidden|ZZZPZ9999Z|84\.1937|1871\.93/i;

/** D01 and D02 have traded with each other yesterday and today, and D01 has an admin. */
async function neighbours() {
  const room = await classroom();
  const other = { member: 'D02', client: 'HIDDEN' };
  await room.accept(
    opening({ seed: 'hidden seed' })[0],
    { type: 'clock.set', paused: true },
    { type: 'class.seat' },
    { type: 'client.add', ...other, pan: PAN },
    { type: 'user.add', member: 'D01', user: 'ADMIN', role: 'admin' },
    { type: 'fixing.set', underlying: 'USDINR', date: DATES[2], price: '84.1937' },
    { type: 'fixing.set', underlying: 'GOLD', date: DATES[2], price: '1871.93' },
  );
  for (const date of DATES.slice(0, 2)) {
    await room.accept({ type: 'clock.advance', to: `${date}T10:00:00` });
    for (const [contract, price, lots] of [
      [FUTURE, '83.2500', 30],
      [GOLD, '1850.00', 1],
    ] as const) {
      const order = { type: 'order.place', contract, price };
      await room.accept(
        { type: 'price.setBase', contract, price },
        { ...order, ...other, ref: `hidden ${contract}`, side: 'sell', lots: lots + 1 },
        { ...order, member: 'D01', client: 'C1', ref: contract, side: 'buy', lots },
      );
    }
  }
  const [{ tradeId }] = await room.ask('trades', { member: 'D01' });
  await room.accept({ type: 'annulment.request', member: 'D02', tradeId });
  const { result: login } = await room.accept({ type: 'login.reset', member: 'D01', user: 'ADMIN' });
  const admin = await room.terminal();
  expect((await admin.logIn(login)).ok).toBe(true);
  return { room, admin, tradeId };
}

it("shows a logged-in user nothing of another member's, nor the seed or a future price", async () => {
  const { room, admin, tradeId } = await neighbours();
  const common = { member: 'D01', client: 'C1', underlying: 'USDINR', text: 'GOLD', tradeId };
  const variants = DATES.map((date, i) => {
    const contract = i === 0 ? GOLD : FUTURE;
    return { ...common, date, contract, contracts: [contract], currency: i === 0 ? 'USD' : 'INR' };
  });
  const queries = REQUESTS.filter(({ type }) => type.startsWith('query.')).flatMap(({ type, schema }) =>
    variants.map((fields) => ({
      type,
      ...Object.fromEntries(Object.entries(fields).filter(([name]) => name in schema.shape)),
    })),
  );
  const downloads = reportKind.options.flatMap((kind) =>
    DATES.map((date) => ({ type: 'file.download', kind, date })),
  );
  const requests = [
    ...new Map([...queries, ...downloads].map((each) => [JSON.stringify(each), each])).values(),
  ];
  const topics = [
    ...['orders', 'trades', 'events'].flatMap((name) => ['D01', 'D02'].map((member) => ({ name, member }))),
    { name: 'marketData', contracts: [FUTURE, GOLD], detail: 'orders' },
    { name: 'query', query: { type: 'query.members' } },
    { name: 'query', query: { type: 'query.settlement', date: DATES[0] } },
  ];

  for (const terminal of [admin, await room.desk(0)]) {
    let answered = 0;
    for (const request of requests) {
      // A terminal is charged for the host's time, so on a slow machine it may have to wait.
      let reply;
      while ((reply = await terminal.request(request)).reason === 'THROTTLED') await setTimeout(1000);
      expect(SECRETS.exec(JSON.stringify(reply))?.[0], JSON.stringify(request)).toBeUndefined();
      if (reply.ok) answered++;
    }
    expect(answered).toBeGreaterThan(60);
    await setTimeout(1000);
    topics.forEach((topic, id) => terminal.follow(id, topic));
    await vi.waitFor(
      () =>
        expect(new Set(terminal.updates.map(({ subscription }) => subscription)).size).toBe(topics.length),
      60_000,
    );
    expect(SECRETS.exec(JSON.stringify(terminal.updates))?.[0]).toBeUndefined();
  }
});

it("does not let an admin claim the PAN of another member's client, by command or by file", async () => {
  const room = await classroom();
  const add = { type: 'client.add', member: 'D01', client: 'COPY', pan: PAN };
  await room.accept({ ...add, member: 'D02' }, { type: 'user.add', member: 'D01', user: 'A', role: 'admin' });
  const admin = await room.terminal();
  await admin.logIn((await room.accept({ type: 'login.reset', member: 'D01', user: 'A' })).result);

  expect(await admin.request(add)).toMatchObject({ reason: 'NOT_PERMITTED', field: 'pan' });
  const content = Buffer.from(`Client,PAN\nCOPY,${PAN}\n`).toString('base64');
  expect((await admin.request({ type: 'file.import', kind: 'clients', content })).reason).toBe(
    'NOT_PERMITTED',
  );
  await room.accept(add);
  expect((await admin.request({ ...add, client: 'SECOND' })).ok).toBe(true);
});
