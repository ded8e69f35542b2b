import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { LOCAL_OPERATOR } from '#main/gateway/rights/rights';
import { SessionStore } from '#main/session/store';
import { FUTURE, hosting, opening, order } from '../support/hosting';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] }));
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

async function connected(commands = opening()) {
  const exchange = hosting();
  await exchange.accept(...commands);
  const { terminals } = exchange.gateway;

  /** A terminal with one subscription. Calling it lets time pass, and takes the updates that came. */
  const follow = (topic) => {
    const updates = [];
    const terminal = terminals.connect({
      caller: LOCAL_OPERATOR,
      send: (message) => updates.push(...message.updates),
    });
    terminal.receive({ type: 'subscribe', id: 1, topic });
    const take = (ms = 16) => (vi.advanceTimersByTime(ms), updates.splice(0));
    return Object.assign(take, { terminal });
  };
  return { ...exchange, terminals, follow };
}

const rowsOf = (updates) => updates.flatMap(({ rows }) => rows);

it('sends a quote again only when it has changed', async () => {
  const { follow, accept } = await connected();
  const quotes = follow({ name: 'quotes', contracts: [FUTURE, 'EURINR23OCTFUT', 'NOSUCH'] });
  expect(quotes()).toMatchObject([{ kind: 'snapshot', rows: [{ contract: FUTURE, bid: null }, {}] }]);
  expect(quotes(500)).toEqual([]);

  await accept(order('a', 'A', 'buy', 5), order('b', 'B', 'buy', 2));
  expect(quotes()).toMatchObject([
    { kind: 'changes', rows: [{ contract: FUTURE, bid: '83.2500', bidLots: 7 }] },
  ]);
  await accept({ type: 'clock.advance', to: '2023-10-03T17:00:01' });
  expect(rowsOf(quotes()).map(({ state }) => state)).toEqual(['closed', 'closed']);
});

it('sends the latest of each paced quote once, within a fifth of a second and not all together', async () => {
  const { follow, accept, ask } = await connected();
  const listed = await ask('contracts', { underlying: 'USDINR', kind: 'future' });
  const contracts = listed.map(({ contract }) => contract);
  const quotes = follow({ name: 'quotes', contracts, paced: true });
  expect(rowsOf(quotes())).toHaveLength(contracts.length);

  for (const lots of [1, 2]) {
    for (const { contract, basePrice } of listed)
      await accept({ ...order(`${contract} ${lots}`, 'A', 'buy', lots, basePrice), contract });
  }
  const updates = quotes(216);
  expect(updates).toHaveLength(4);
  expect(
    rowsOf(updates)
      .map(({ contract, bidLots }) => [contract, bidLots])
      .sort(),
  ).toEqual(contracts.map((contract) => [contract, 3]).sort());
});

it("shows the host's own terminal its order before the reply, without waiting for a frame", async () => {
  const { terminals, ask } = await connected();
  const heard = [];
  const terminal = terminals.connect({ caller: LOCAL_OPERATOR, send: (message) => heard.push(message) });
  terminal.receive({ type: 'subscribe', id: 1, topic: { name: 'orders', member: 'M1' } });
  terminal.receive({ type: 'subscribe', id: 2, topic: { name: 'events', member: 'M1' } });
  vi.advanceTimersByTime(16);
  heard.length = 0;

  terminal.receive({ ...order('mine', 'A', 'buy', 5), id: 9 });
  const rows = await ask('orders', { member: 'M1' });
  await new Promise(setImmediate);
  expect(heard).toMatchObject([
    { updates: [{ subscription: 1, kind: 'changes', rows }] },
    { id: 9, ok: true },
  ]);
});

it("keeps an order book and a trade book equal to the exchange's own", async () => {
  const { follow, send, ask } = await connected();
  const books = [
    { name: 'orders', updates: follow({ name: 'orders', member: 'M1' }), rows: new Map() },
    { name: 'trades', updates: follow({ name: 'trades', member: 'M1' }), rows: new Map() },
  ];
  let seed = 42;
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  for (let step = 0; step < 300; step++) {
    const price = ['83.2475', '83.2500', '83.2525'][below(3)];
    const ref = `r${below(step + 1)}`;
    await send(
      [
        { type: 'order.cancel', member: 'M1', ref },
        { type: 'order.modify', member: 'M1', ref, price },
      ][below(6)] ?? order(`r${step}`, 'ABC'[below(3)], below(2) ? 'buy' : 'sell', 1 + below(9), price),
    );
    if (below(4) > 0) continue;
    for (const { name, updates, rows } of books) {
      for (const row of rowsOf(updates())) rows.set(`${row.orderId} ${row.tradeId}`, row);
      expect([...rows.values()]).toEqual(await ask(name, { member: 'M1' }));
    }
  }
  expect(books[1].rows.size).toBeGreaterThan(20);
});

it('spreads a long order book over frames, and drops none of it', async () => {
  const { follow, send } = await connected();
  await Promise.all(Array.from({ length: 2500 }, (_, index) => send(order(`r${index}`, 'A', 'buy', 1))));
  const updates = follow({ name: 'orders', member: 'M1' })(100);
  expect(updates.map(({ kind }) => kind)).toEqual(['snapshot', 'changes']);
  expect(new Set(rowsOf(updates).map(({ ref }) => ref)).size).toBe(2500);
});

it("shows a member its own events, and nothing of its counterparty's", async () => {
  const { follow, accept } = await connected();
  const live = follow({ name: 'events', member: 'M1' });
  live();
  await accept(order('mine', 'A', 'buy', 5), order('theirs', 'C', 'sell', 5));

  const events = rowsOf(live());
  expect(events).toMatchObject([
    { type: 'order.accepted', ref: 'mine' },
    { type: 'trade', buyRef: 'mine', buyClient: 'A', sellRef: '', sellMember: '', sellClient: '' },
  ]);
  expect(rowsOf(follow({ name: 'events', member: 'M1' })()).slice(-2)).toEqual(events);
});

it('follows a query that is answered as a job, and sends it again only when it changes', async () => {
  const { follow, accept, host } = await connected([...opening(), order('a', 'A', 'buy', 5)]);
  const book = follow({ name: 'query', query: { type: 'query.orders', member: 'M1' } });
  const afterJob = () => [...book(300), ...(host.work.drain(), book())];
  expect(afterJob()).toMatchObject([{ kind: 'result', result: [{ ref: 'a', filledLots: 0 }] }]);
  expect(afterJob()).toEqual([]);
  await accept(order('c', 'C', 'sell', 2));
  expect(afterJob()).toMatchObject([{ kind: 'result', result: [{ ref: 'a', filledLots: 2 }] }]);
});

it("follows a scenario's check, which is a job when it is asked", async () => {
  const { follow, ask } = await connected();
  const checked = follow({ name: 'query', query: { type: 'query.scenario', drill: 'roll' } });
  expect(checked()).toMatchObject([{ kind: 'result', result: await ask('scenario', { drill: 'roll' }) }]);
});

it('saves an order before showing it', async () => {
  const { follow, send } = await connected();
  const orders = follow({ name: 'orders', member: 'M1' });
  orders();
  vi.spyOn(SessionStore.prototype, 'write').mockImplementationOnce(() => expect.fail('the disk has gone'));
  vi.spyOn(console, 'error').mockImplementation(() => undefined);

  const reply = send(order('a', 'A', 'buy', 5));
  expect(orders()).toMatchObject([{ kind: 'snapshot', rows: [] }]);
  expect(await reply).toMatchObject({ ok: false });
});

it('starts afresh on a new day, except for events, and in a new session', async () => {
  const { follow, accept } = await connected([...opening(), order('a', 'A', 'buy', 5)]);
  const orders = follow({ name: 'orders', member: 'M1' });
  const events = follow({ name: 'events', member: 'M1' });
  expect(rowsOf(orders())).toHaveLength(1);
  events();

  await accept({ type: 'clock.nextDay' });
  expect(orders()).toMatchObject([{ kind: 'snapshot', rows: [] }]);
  const [overnight] = events();
  expect(overnight.kind).toBe('changes');
  expect(overnight.rows).toContainEqual(expect.objectContaining({ ref: 'a', reason: 'END_OF_DAY' }));

  await accept(...opening());
  expect(events()).toMatchObject([{ kind: 'snapshot' }]);
});

it('refuses a topic once, and recovers when it can be answered', async () => {
  const { follow, accept } = await connected([]);
  const trades = follow({ name: 'trades', member: 'M1' });
  expect(trades(200)).toMatchObject([{ kind: 'refused', refusal: { reason: 'NO_SESSION' } }]);
  await accept(opening()[0]);
  expect(trades(200)).toMatchObject([{ kind: 'refused', refusal: { reason: 'UNKNOWN_CLIENT' } }]);
  await accept(opening()[1]);
  expect(trades(200)).toMatchObject([{ kind: 'snapshot', rows: [] }]);
});

it("sends a followed query's result when it changes, at once after the member's own trade", async () => {
  const { follow, accept } = await connected();
  const positions = follow({ name: 'query', query: { type: 'query.positions', member: 'M1' } });
  expect(positions(1000)).toMatchObject([{ kind: 'result', result: [] }]);
  await accept(order('a', 'A', 'buy', 5), order('c', 'C', 'sell', 5));
  expect(positions()).toMatchObject([{ result: [{ client: 'A', netLots: 5 }] }]);
});

it('runs a query once for all who follow it, and not at all when they have gone', async () => {
  const { follow, gateway } = await connected();
  const followers = [1, 2, 3].map(() =>
    follow({ name: 'query', query: { type: 'query.depth', contract: FUTURE } }),
  );
  const answer = vi.spyOn(gateway, 'answer');
  vi.advanceTimersByTime(16);
  expect(followers.map((take) => take(0).length)).toEqual([1, 1, 1]);

  for (const { terminal } of followers) terminal.receive({ type: 'unsubscribe', id: 1 });
  vi.advanceTimersByTime(500);
  expect(answer).toHaveBeenCalledTimes(1);
});

it('brings market makers to a far contract that is being watched', async () => {
  const { follow, accept } = await connected(opening({ market: 'simulated' }).slice(0, 1));
  const quotes = follow({ name: 'quotes', contracts: ['GBPINR24JUNFUT'] });
  await accept({ type: 'clock.advance', to: '2023-10-03T10:01:00' });
  expect(rowsOf(quotes())).toMatchObject([{ bid: expect.any(String), ask: expect.any(String) }]);
});

it.each([
  { name: 'query', query: { type: 'clock.nextDay' } },
  { name: 'query', query: { type: 'query.depth' } },
  { name: 'orders' },
  { name: 'gossip' },
  null,
])('refuses to follow %j', async (topic) => {
  const { follow } = await connected();
  expect(follow(topic)(200)).toMatchObject([{ kind: 'refused', refusal: { reason: 'INVALID_COMMAND' } }]);
});

it('shows once a second that it is alive', async () => {
  const { terminals } = await connected();
  const send = vi.fn();
  terminals.connect({ caller: LOCAL_OPERATOR, send });
  vi.advanceTimersByTime(2500);
  expect(send.mock.calls).toEqual(Array(2).fill([{ type: 'updates', updates: [] }]));
});

it('updates a large class in turns, and leaves no event out', async () => {
  const { terminals, accept, follow } = await connected();
  const heard = Array.from({ length: 40 }, () => {
    const rows = [];
    const send = ({ updates }) => rows.push(...rowsOf(updates));
    const terminal = terminals.connect({ caller: { ...LOCAL_OPERATOR, local: false }, send });
    terminal.receive({ type: 'subscribe', id: 1, topic: { name: 'events', member: 'M1' } });
    return rows;
  });
  const own = follow({ name: 'events', member: 'M1' });
  const refs = Array.from({ length: 10 }, (_, index) => `r${index}`);
  for (const ref of refs) {
    await accept(order(ref, 'A', 'buy', 1));
    expect(rowsOf(own()).at(-1)).toMatchObject({ ref });
  }
  own(3 * 16);
  for (const rows of heard) expect(rows.flatMap(({ ref }) => ref ?? [])).toEqual(refs);
});
