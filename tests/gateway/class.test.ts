import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { Allowance } from '#main/gateway/allowance';
import { dial, parseLink } from '#main/gateway/remoteHost';
import { CLOSE_CODES, MAX_USER_MESSAGE_BYTES } from '#shared/protocol/wire';
import { readDeskList } from '#shared/tables/deskList';
import { classroom } from '../support/classroom';
import { FUTURE, opening, scratchFolder } from '../support/hosting';

it('lets two desks trade, anonymously, while the instructor sees both', async () => {
  const { desk, ask, listener } = await classroom();
  expect(listener).toMatchObject({ network: false, links: [expect.stringContaining('//127.0.0.1:')] });
  const [one, two] = [await desk(0), await desk(1)];
  await one.order('secret', 'buy');
  const { events } = await two.order('b', 'sell');
  expect(events.at(-1)).toMatchObject({
    type: 'trade',
    sellRef: 'b',
    buyRef: '',
    buyMember: '',
    buyClient: '',
  });
  await one.order('c', 'buy', { price: '83.3000', lots: 1 });
  await two.order('d', 'sell', { price: '83.3000', lots: 1 });
  await two.order('e', 'sell', { price: '83.3010' });

  // Two lots of 1,000 dollars have moved five paise.
  expect(await ask('class')).toMatchObject({
    desks: [
      {
        member: 'D01',
        INR: { profit: '100.00' },
        trades: 2,
        refusals: 0,
        logins: [{ connectedFrom: ['127.0.0.1'] }],
      },
      { member: 'D02', INR: { profit: '-100.00' }, trades: 2, refusals: 1 },
    ],
    refusals: [{ member: 'D02', request: 'order.place', reason: 'PRICE_NOT_ON_TICK' }],
  });
});

it("keeps a user from others' business, the clock and the host's files", async () => {
  const { desk, home } = await classroom();
  const { request, follow, updates } = await desk(0);
  const forbidden = [
    { type: 'query.trades', member: 'D02' },
    { type: 'query.class' },
    { type: 'query.state' },
    { type: 'query.settings' },
    { type: 'query.logins', member: 'D01' },
    { type: 'login.reset', member: 'D02', user: 'DEALER1' },
    { type: 'clock.nextDay' },
    { type: 'hosting.stop' },
    { type: 'terminal.actAs', role: 'operator' },
    { type: 'session.saveAs', file: join(home, 'copy.sauda') },
    {
      type: 'file.export',
      kind: 'trades',
      date: '2023-10-03',
      member: 'D01',
      path: join(home, 'trades.csv'),
    },
  ];
  for (const each of forbidden)
    expect(await request(each), each.type).toMatchObject({ reason: 'NOT_PERMITTED' });

  ['orders', 'trades', 'events'].forEach((name, id) => follow(id, { name, member: 'D02' }));
  follow(3, { name: 'query', query: { type: 'query.members' } });
  await expect
    .poll(() => updates)
    .toMatchObject([
      ...Array(3).fill({ kind: 'refused', refusal: { reason: 'NOT_PERMITTED' } }),
      { result: [{ member: 'D01' }] },
    ]);
});

it('lets a dropped terminal catch up, and never doubles its order', async () => {
  const { desk, terminal, ask } = await classroom();
  const [one, two] = [await desk(0), await desk(1)];
  await one.order('once', 'buy');
  one.socket.terminate();
  await two.order('b', 'sell');

  const back = await terminal();
  expect(await back.request({ type: 'terminal.resume', ticket: one.ticket })).toMatchObject({ ok: true });
  const resent = {
    type: 'order.place',
    ref: 'once',
    member: 'D01',
    client: 'C1',
    contract: FUTURE,
    side: 'buy',
    lots: 2,
    price: '83.2500',
  };
  expect(await back.request(resent)).toMatchObject({ reason: 'DUPLICATE_REF' });
  back.follow(1, { name: 'trades', member: 'D01' });
  await expect
    .poll(() => back.updates)
    .toMatchObject([{ kind: 'snapshot', rows: [{ ref: 'once', lots: 2 }] }]);
  expect(await ask('orders', { member: 'D01' })).toHaveLength(1);
});

it("cancels flagged orders when a user's last terminal drops, and no others", async () => {
  const { desk, ask } = await classroom();
  const [first, second, other] = [await desk(0), await desk(0), await desk(1)];
  await first.order('flagged', 'buy', { cancelOnDisconnect: true, lots: 1 });
  await first.order('plain', 'buy', { lots: 10 });
  await other.order('flagged', 'buy', { cancelOnDisconnect: true, lots: 100 });
  const lotsBid = async () => (await ask('depth', { contract: FUTURE })).bids[0].lots;

  first.socket.terminate();
  await expect.poll(async () => (await ask('logins', { member: 'D01' }))[0].connectedFrom).toHaveLength(1);
  expect(await lotsBid()).toBe(111);
  second.socket.terminate();
  await expect.poll(lotsBid).toBe(110);
  await other.request({ type: 'terminal.logout' });
  expect(await lotsBid()).toBe(10);
});

it('takes the class along to a new session', async () => {
  const { desk, accept, ask } = await classroom();
  const one = await desk(0);
  await accept(opening()[0], opening().at(-1));
  expect((await ask('members')).map(({ member }) => member)).toEqual(['D01', 'D02']);
  expect(await one.order('a', 'buy')).toMatchObject({ ok: true });
});

it('creates all of a list or none of it', async () => {
  const { send, accept, ask } = await classroom({ desks: [{ name: 'One' }] });
  const twice = [
    { name: 'A', member: 'X' },
    { name: 'B', member: 'X' },
  ];
  for (const desks of [twice, [{ name: 'A' }, { name: 'B', member: 'D01' }]]) {
    expect(await send({ type: 'class.add', desks })).toMatchObject({ reason: 'ALREADY_EXISTS' });
  }
  await accept({ type: 'class.add', desks: [{ name: 'A' }, { name: 'B', member: 'D02' }] });
  expect((await ask('members')).map(({ member }) => member)).toEqual(['D01', 'D03', 'D02']);
});

it('reads a class list as people write it', () => {
  expect(readDeskList('Desk one\r\n\r\n"Two, B.", R2\nThree,,192.0.2.7')).toEqual([
    { name: 'Desk one' },
    { name: 'Two, B.', member: 'R2' },
    { name: 'Three', address: '192.0.2.7' },
  ]);
  expect(readDeskList('Roll no\tStudent name\tEmail\n17\tOne\tx')).toEqual([{ name: 'One', member: '17' }]);
  expect(() => readDeskList('One,R1,lab-3')).toThrow(
    expect.objectContaining({ message: expect.stringMatching(/Row 1.*IP address/) }),
  );
});

it('allows 500 messages at once and 100 a second, and counts large or slow ones as several', () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const allowance = new Allowance();
  const allowed = (count, bytes) =>
    Array.from({ length: count }, () => allowance.spend(bytes)).filter((verdict) => verdict === 'allowed')
      .length;
  const counts = [allowed(600, 100), (vi.advanceTimersByTime(1000), allowed(200, 100))];
  vi.advanceTimersByTime(1000);
  counts.push(allowed(20, 160 * 1024));
  vi.advanceTimersByTime(1000);
  allowance.chargeFor(41);
  counts.push(allowed(200, 100));
  vi.useRealTimers();
  expect(counts).toEqual([500, 100, 10, 60]);
});

it('throttles a flood, then cuts it off, and nobody else', async () => {
  const { desk } = await classroom();
  const [flooder, large, bystander] = [await desk(0), await desk(0), await desk(1)];
  const replies = [];
  for (let sent = 0; sent < 5000; sent++)
    flooder.request({ type: 'query.terminal' }).then((reply) => replies.push(reply));
  large.socket.send(' '.repeat(MAX_USER_MESSAGE_BYTES + 1));
  expect(await bystander.order('a', 'buy')).toMatchObject({ ok: true });
  expect([await flooder.closed, await large.closed]).toEqual([CLOSE_CODES.flooding, 1009]);
  expect(replies).toContainEqual(expect.objectContaining({ reason: 'THROTTLED', code: 100 }));
});

it('stops listening when told to, and says why it cannot start', async () => {
  const { accept, send, desk, link, home } = await classroom({ desks: [{ name: 'One' }] });
  const { closed } = await desk(0);
  expect(await send({ type: 'hosting.start', port: 0 })).toMatchObject({ reason: 'ALREADY_EXISTS' });
  await accept({ type: 'hosting.stop' });
  await closed;
  expect((await dial(parseLink(link))).message).toContain('nothing is listening');
  const notPem = join(home, 'class.json');
  const refusal = await send({ type: 'hosting.start', port: 0, tls: { certificate: notPem, key: notPem } });
  expect(refusal.message).toContain('must be a PEM certificate');
});

it('understands a link with its scheme or port left out', () => {
  const hrefs = ['lab-host', ' 192.0.2.7:80 ', 'https://lab-host/?token=x', 'ftp://lab-host', ''].map(
    (text) => parseLink(text)?.href,
  );
  expect(hrefs).toEqual([
    'http://lab-host:7283/',
    'http://192.0.2.7/',
    'https://lab-host/',
    undefined,
    undefined,
  ]);
});

it.skipIf(spawnSync('openssl', ['version']).status !== 0)(
  'serves over TLS, and is joined only by its fingerprint',
  async () => {
    const cwd = scratchFolder();
    const make =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem -subj /CN=test';
    execFileSync('openssl', [...make.split(' '), '-addext', 'subjectAltName=IP:127.0.0.1'], {
      cwd,
      stdio: 'ignore',
    });
    const printed = execFileSync(
      'openssl',
      ['x509', '-in', 'cert.pem', '-noout', '-fingerprint', '-sha256'],
      { cwd },
    );
    const fingerprint = printed.toString().trim().split('=')[1];
    const tls = { certificate: join(cwd, 'cert.pem'), key: join(cwd, 'key.pem') };

    const { desk, link, listener } = await classroom({ listen: { tls }, desks: [{ name: 'One' }] });
    expect(listener).toMatchObject({ fingerprint, links: [expect.stringMatching(/^https:/)] });
    expect(await (await desk(0, { ca: readFileSync(tls.certificate) })).order('a', 'buy')).toMatchObject({
      ok: true,
    });
    expect(await dial(parseLink(link), 'AA:BB')).toMatchObject({ fingerprint });
    const socket = await dial(parseLink(link), fingerprint);
    expect(socket.readyState).toBe(socket.OPEN);
    socket.terminate();
  },
);
