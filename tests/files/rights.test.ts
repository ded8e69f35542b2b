import { expect, it } from 'vitest';
import { contentOf, fileSession } from './support/session';

const caller = (role, user, local = false) => ({ role, member: 'M1', user, local });
const [DEALER, ADMIN, SUB_USER, CLEARER] = [
  caller('dealer', 'D'),
  caller('admin', 'Z'),
  caller('admin', 'S'),
  caller('clearing', 'K'),
];

async function classroom() {
  const session = await fileSession();
  await session.accept(
    { type: 'member.add', member: 'M3', collateral: {}, clearingMember: 'M1' },
    ...[DEALER, ADMIN, CLEARER].map(({ member, user, role }) => ({ type: 'user.add', member, user, role })),
    { type: 'user.add', member: 'M1', user: 'S', role: 'admin', rights: ['clients'] },
  );
  const outcome = (who, request) =>
    session.gateway.carryOut(who, request).then(
      ({ reason = 'ok' }) => reason,
      ({ reason }) => reason,
    );
  return { ...session, outcome };
}

it("lets an admin import only its own member's people, and the host machine anything", async () => {
  const { outcome, ask } = await classroom();
  const importing = (who, kind, text) =>
    outcome(who, { type: 'file.import', kind, content: contentOf(text) });
  const mibor = 'Date,Rate\n29/9/23,6.75';
  expect([
    await importing(DEALER, 'clients', 'Client,PAN\nK1,AAAPK0001K'),
    await importing(SUB_USER, 'users', 'User,Role\nU1,admin'),
    await importing(ADMIN, 'mibor', mibor),
    await outcome(ADMIN, { type: 'file.preview', path: 'clients.csv' }),
  ]).toEqual(Array(4).fill('NOT_PERMITTED'));
  expect(await importing(ADMIN, 'clients', 'Member,Client,PAN\nM2,K1,AAAPK0001K')).toBe('IMPORT_INVALID');
  expect(await importing(SUB_USER, 'clients', 'Client,PAN\nK1,AAAPK0001K')).toBe('ok');
  expect((await ask('audit', { member: 'M1' }))[0]).toMatchObject({ action: 'import.clients', byUser: 'S' });
  expect(await importing(caller('dealer', '', true), 'mibor', mibor)).toBe('ok');
});

it("gives out a member's files only to those who may see what is in them", async () => {
  const { outcome } = await classroom();
  const download = (who, kind, member) =>
    outcome(who, { type: 'file.download', kind, date: '2023-10-03', member });
  expect(
    await Promise.all([
      download(DEALER, 'trades'),
      download(SUB_USER, 'contractMaster'),
      download(CLEARER, 'trades', 'M3'),
    ]),
  ).toEqual(Array(3).fill('ok'));
  expect(
    await Promise.all([
      download(DEALER, 'trades', 'M2'),
      download(SUB_USER, 'trades'),
      download(CLEARER, 'orderLog', 'M3'),
    ]),
  ).toEqual(Array(3).fill('NOT_PERMITTED'));
});
