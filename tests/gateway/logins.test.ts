import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { canonicalAddress } from '#main/gateway/addresses';
import { LoginThrottle } from '#main/gateway/class/loginThrottle';
import { hashPassword, verifyPassword } from '#main/gateway/class/passwords';
import { CLOSE_CODES } from '#shared/protocol/wire';
import { classroom } from '../support/classroom';
import { scratchFolder } from '../support/hosting';

afterEach(() => vi.useRealTimers());

it('salts each password, and stores none', async () => {
  const [first, second] = [await hashPassword('the same'), await hashPassword('the same')];
  expect(first).not.toBe(second);
  expect([await verifyPassword('the same', second), await verifyPassword('another', second)]).toEqual([
    true,
    false,
  ]);

  const { home, logins } = await classroom();
  expect(readFileSync(join(home, 'class.json'), 'utf8')).not.toContain(logins[0].password);
});

it('answers nothing before a login, and gives one refusal for a wrong password or name', async () => {
  const { terminal, logins } = await classroom();
  const { request, logIn, follow, updates } = await terminal();
  follow(1, { name: 'query', query: { type: 'query.status' } });
  expect(await request({ type: 'query.status' })).toMatchObject({ reason: 'NOT_LOGGED_IN' });
  expect(await request({ type: 'terminal.actAs', role: 'operator' })).toMatchObject({
    reason: 'NOT_LOGGED_IN',
  });
  const wrong = await logIn({ ...logins[0], password: logins[1].password });
  expect(wrong).toMatchObject({ reason: 'LOGIN_FAILED' });
  expect(await logIn({ ...logins[0], member: 'NOBODY' })).toEqual(wrong);
  await expect.poll(() => updates).toMatchObject([{ kind: 'refused', refusal: { reason: 'NOT_LOGGED_IN' } }]);

  const caller = { role: 'dealer', member: 'D01', user: 'DEALER1', local: false };
  expect((await logIn({ ...logins[0], member: 'd01', user: 'dealer1' })).result.caller).toEqual(caller);
  await expect.poll(() => updates.at(-1)).toMatchObject({ kind: 'result', result: { file: null } });
});

it('makes failed logins wait longer and longer, at that address alone', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const throttle = new LoginThrottle();
  const name = { member: 'D01', user: 'DEALER1' };
  const guess = (address = '127.0.0.1', right = false, who = name) =>
    throttle.attempt(address, who, async () => right).catch(({ message }) => message);

  expect(await Promise.all(Array.from({ length: 6 }, () => guess()))).toEqual([
    ...Array(5).fill(false),
    'Too many failed logins. Try again in 5 s.',
  ]);
  expect(await guess('127.0.0.1', true)).toContain('5 s');
  expect(await guess('127.0.0.2', true)).toBe(true);
  vi.advanceTimersByTime(5000);
  expect([await guess(), await guess()]).toEqual([false, expect.stringContaining('10 s')]);

  const others = Array.from({ length: 31 }, (_, user) =>
    guess('127.0.0.3', false, { ...name, user: `U${user}` }),
  );
  expect((await Promise.all(others)).slice(-2)).toEqual([false, expect.stringContaining('5 s')]);
});

it('keeps a tied login, and its ticket, to their address', async () => {
  const { accept, desk, terminal, logins } = await classroom();
  const first = await desk(0);
  await accept({ type: 'login.tie', member: 'D01', user: 'DEALER1', address: '127.0.0.2' });
  expect(await first.closed).toBe(CLOSE_CODES.loginEnded);

  const again = await terminal();
  expect(await again.request({ type: 'terminal.resume', ticket: first.ticket })).toMatchObject({ ok: false });
  expect((await again.logIn(logins[0])).message).toContain('this one is 127.0.0.1');
  await accept({ type: 'login.tie', member: 'D01', user: 'DEALER1', address: '::ffff:127.0.0.1' });
  expect(await again.logIn(logins[0])).toMatchObject({ ok: true });
  expect(canonicalAddress('2001:DB8:0:0::1')).toBe('2001:db8::1');
});

it.each([
  { type: 'login.reset', member: 'D01', user: 'DEALER1' },
  { type: 'login.remove', member: 'D01', user: 'DEALER1' },
  { type: 'class.remove', members: ['D01'] },
  { type: 'user.update', member: 'D01', user: 'DEALER1', active: false },
])('ends a login for good on $type', async (command) => {
  const { accept, desk, terminal, logins } = await classroom({ desks: [{ name: 'One' }] });
  const { closed, ticket } = await desk(0);
  await accept(command);
  expect(await closed).toBe(CLOSE_CODES.loginEnded);
  const again = await terminal();
  expect(await again.request({ type: 'terminal.resume', ticket })).toMatchObject({ ok: false });
  expect(await again.logIn(logins[0])).toMatchObject({ ok: false });
});

it('lets a user change their own password, and log out', async () => {
  const { desk, terminal, logins } = await classroom({ desks: [{ name: 'One' }] });
  const [here, elsewhere] = [await desk(0), await desk(0)];
  const change = {
    type: 'terminal.changePassword',
    password: logins[0].password,
    newPassword: 'a longer one',
  };
  expect(await here.request({ ...change, password: 'a guess' })).toMatchObject({ reason: 'LOGIN_FAILED' });
  expect(await here.request(change)).toMatchObject({ ok: true });
  expect(await elsewhere.closed).toBe(CLOSE_CODES.loginEnded);

  expect(await here.request({ type: 'terminal.logout' })).toMatchObject({ ok: true });
  expect(await here.request({ type: 'terminal.resume', ticket: here.ticket })).toMatchObject({ ok: false });
  expect(await (await terminal()).logIn({ ...logins[0], password: 'a longer one' })).toMatchObject({
    ok: true,
  });
});

it("keeps the class's logins for the next launch, and seats a desk as it logs in", async () => {
  const { home, logins, gateway } = await classroom();
  gateway.close();
  const { ask, terminal } = await classroom({ home, desks: [] });
  expect((await ask('class')).unseated).toEqual(['D01', 'D02']);
  expect(await (await terminal()).logIn(logins[1])).toMatchObject({ ok: true });
  expect(await ask('class')).toMatchObject({ desks: [{ member: 'D02', name: 'Two' }], unseated: ['D01'] });
});

it.each([
  ['{"format":1,"des', 'damaged'],
  ['{"format":2}', 'newer version'],
])('leaves a class file that reads %s alone', async (text, cause) => {
  const home = scratchFolder();
  writeFileSync(join(home, 'class.json'), text);
  const { send, ask } = await classroom({ home, desks: [] });
  expect((await send({ type: 'class.add', desks: [{ name: 'One' }] })).message).toContain(cause);
  expect(await ask('members')).toEqual([]);
  expect(readFileSync(join(home, 'class.json'), 'utf8')).toBe(text);
});
