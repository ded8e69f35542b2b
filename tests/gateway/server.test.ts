import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { startServer } from '#main/gateway/server';
import { MAX_MESSAGE_BYTES } from '#shared/protocol/wire';
import { hosting, opening, scratchFolder } from '../support/hosting';
import { connect } from '../support/serve';

async function serving() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'page'));
  writeFileSync(join(folder, 'page', 'index.html'), '<p>page</p>');
  writeFileSync(join(folder, 'private.json'), '{}');

  const { gateway, accept } = hosting();
  await accept(...opening());
  const server = await startServer(gateway.terminals, {
    port: 0,
    admitsOperator: true,
    pages: join(folder, 'page'),
  });
  onTestFinished(() => server.close());
  const { hostname, port, origin } = new URL(server.link);
  const fetchRaw = async (path, headers = {}) =>
    (await once(get({ hostname, port, path, headers }), 'response'))[0];
  return { link: server.link, origin, fetchRaw };
}

it('answers its own page, and a program, that bring the token', async () => {
  const { link, origin } = await serving();
  expect(link).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  for (const options of [{ origin }, {}]) {
    const { request } = await connect(link, options);
    expect(await request({ type: 'query.status' })).toMatchObject({
      result: { time: '2023-10-03T10:00:00' },
    });
  }
});

it('turns away a wrong token, another origin and another host name', async () => {
  const { link, origin, fetchRaw } = await serving();
  await expect(connect(`${origin}/?token=`)).rejects.toThrow('401');
  await expect(connect(`${origin}/?token=${'x'.repeat(32)}`)).rejects.toThrow('401');
  await expect(connect(link, { origin: 'http://127.0.0.1:1' })).rejects.toThrow('403');
  await expect(connect(link, { origin: 'null' })).rejects.toThrow('403');
  await expect(connect(link, { headers: { host: 'other.invalid' } })).rejects.toThrow('403');
  expect((await fetchRaw('/', { host: 'other.invalid' })).statusCode).toBe(403);
});

it('serves the page under a strict policy, and nothing outside its folder', async () => {
  const { fetchRaw } = await serving();
  const page = await fetchRaw('/?token=any');
  expect(page.statusCode).toBe(200);
  expect(page.headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
  for (const path of ['/../private.json', '/%2e%2e/private.json', '/..\\private.json', '//', '/absent.js']) {
    expect((await fetchRaw(path)).statusCode).toBe(404);
  }
});

it('replies to a malformed message and carries on', async () => {
  const { socket, request } = await connect((await serving()).link);
  const replies = [];
  socket.on('message', (data) => replies.push(JSON.parse(data)));
  const malformed = ['{', 'null', '[]', '{"type":"subscribe"}', '{"type":"query.status","id":{}}'];
  for (const text of malformed) socket.send(text);
  expect(await request({ type: 'clock.set', speed: 2 })).toEqual({ ok: true, events: [], result: null });
  expect(replies.filter(({ reason }) => reason === 'INVALID_COMMAND')).toHaveLength(malformed.length);
});

it('cuts off a message that is too large, and nobody else', async () => {
  const { link } = await serving();
  const [flooder, bystander] = [await connect(link), await connect(link)];
  const closed = new Promise((resolve) => flooder.socket.on('close', resolve));
  flooder.socket.send(' '.repeat(MAX_MESSAGE_BYTES + 1));
  expect(await closed).toBe(1009);
  expect(await bystander.request({ type: 'query.status' })).toMatchObject({ ok: true });
});
