import fs from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'libsql';
import { expect, it } from 'vitest';
import { hosting, opening, order, scratchFolder } from '../support/hosting';

async function savedSession() {
  const file = join(scratchFolder(), 'desk.sauda');
  const { host, accept } = hosting();
  await accept(...opening({ file }));
  host.close();
  return file;
}

const contentsOf = (folder) =>
  Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'base64')]),
  );

function edit(file, change) {
  const bytes = fs.readFileSync(file);
  change(bytes);
  fs.writeFileSync(file, bytes);
}

function otherDatabase(file) {
  const other = join(scratchFolder(), 'other.db');
  new Database(':memory:').exec(`ATTACH '${other}' AS other; CREATE TABLE other.notes (text); DETACH other`);
  fs.copyFileSync(other, file);
}

it.each([
  ['text', (file) => fs.writeFileSync(file, 'date,price\n'.repeat(50)), 'not a Sauda TWS session'],
  ['empty', (file) => fs.writeFileSync(file, ''), 'not a Sauda TWS session'],
  ["another program's database", otherDatabase, 'not a Sauda TWS session'],
  ['cut in its header', (file) => fs.truncateSync(file, 50), 'cut short'],
  ['cut at a page', (file) => fs.truncateSync(file, 8192), 'cut short'],
  ['short of one byte', (file) => fs.truncateSync(file, fs.statSync(file).size - 1), 'cut short'],
  ['overwritten in its tables', (file) => edit(file, (bytes) => bytes.fill(7, 4096)), 'damaged'],
  [
    'overwritten in its snapshot',
    (file) => edit(file, (bytes) => bytes.fill(7, 8192 + 3000, 8192 + 4096)),
    'damaged',
  ],
  ['from a newer version', (file) => edit(file, (bytes) => bytes.writeUInt32BE(99, 60)), 'newer version'],
  ['read-only', (file) => fs.chmodSync(file, 0o444), 'read-only'],
  ['missing', (file) => fs.rmSync(file), 'no such file'],
])('refuses a file that is %s, leaves it alone, and keeps the open session', async (_, spoil, cause) => {
  const file = await savedSession();
  spoil(file);
  const before = contentsOf(dirname(file));
  const { send, accept, ask } = hosting();
  await accept(...opening(), order('a', 'A', 'buy', 1));

  const reply = await send({ type: 'session.open', file });
  expect(reply).toMatchObject({ ok: false, reason: 'FILE_ERROR', message: expect.stringContaining(cause) });
  expect(reply.message).toContain(file);
  expect(contentsOf(dirname(file))).toEqual(before);
  expect(await ask('orders', { member: 'M1' })).toHaveLength(1);
});

it('refuses a file that is open, until it is closed', async () => {
  const open = { type: 'session.open', file: await savedSession() };
  const [first, second] = [hosting(), hosting()];
  await first.accept(open);
  expect((await second.send(open)).message).toContain('already open');
  first.host.close();
  await second.accept(open);
});

it.each(['session.start', 'session.saveAs'])('never lets %s overwrite a file', async (type) => {
  const file = await savedSession();
  const before = contentsOf(dirname(file));
  const { send, accept, ask } = hosting();
  await accept(...opening());

  const reply = await send(type === 'session.start' ? opening({ file })[0] : { type, file });
  expect(reply).toMatchObject({ reason: 'FILE_ERROR', message: expect.stringContaining('already exists') });
  expect(contentsOf(dirname(file))).toEqual(before);
  expect(await ask('status')).toMatchObject({ file: null });
});

it('says why a new file cannot go where it was asked to', async () => {
  const folder = scratchFolder();
  const { send } = hosting();
  const whyNot = async (file) => (await send(opening({ file })[0])).message;
  expect(await whyNot(join(folder, 'nowhere', 'desk.sauda'))).toContain('its folder does not exist');
  expect(await whyNot(folder)).toContain('it is a folder');
});

it.skipIf(process.platform === 'win32')('refuses a read-only folder', async () => {
  const folder = scratchFolder();
  fs.chmodSync(folder, 0o555);
  const reply = await hosting().send(opening({ file: join(folder, 'desk.sauda') })[0]);
  expect(reply.message).toContain('read-only');
  expect(fs.readdirSync(folder)).toEqual([]);
});

it('takes any name that the file system does', async () => {
  const file = join(scratchFolder(), "Priya's सौदा 100% #1.sauda");
  const { host, accept } = hosting();
  await accept(...opening({ file }));
  host.close();
  await accept({ type: 'session.open', file }, order('a', 'A', 'buy', 1));
});
