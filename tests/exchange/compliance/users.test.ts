import { describe, expect, it } from 'vitest';
import { openDesk, outcome } from '../../support/exchange';
import { refused } from './support';

const addUser = (desk, user, fields = {}) => desk.ok({ type: 'user.add', member: 'MA', user, ...fields });
const subUser = (user, traders) => ({
  type: 'user.add',
  member: 'MA',
  user,
  role: 'admin',
  rights: ['modifyTrades'],
  traders,
});

describe('users and clients', () => {
  it('refuses orders from an unknown, deactivated or admin user, and cancels those of one deactivated', () => {
    const desk = openDesk();
    addUser(desk, 'U1');
    addUser(desk, 'BOSS', { role: 'admin' });
    expect(desk.buy('A', 1, '83.0000', { user: 'U9' }).reason).toBe('UNKNOWN_USER');
    expect(desk.buy('A', 1, '83.0000', { user: 'BOSS' }).reason).toBe('NOT_PERMITTED');
    desk.buy('A', 1, '83.0000', { user: 'U1', ref: 'a' });
    expect(outcome(desk.ok({ type: 'user.update', member: 'MA', user: 'U1', active: false }))).toEqual([
      'a cancelled 1 ADMIN',
    ]);
    expect(desk.reopen().buy('A', 1, '83.0000', { user: 'U1' }).reason).toBe('UNKNOWN_USER');
  });

  it('lets only compliant clients trade', () => {
    const desk = openDesk();
    desk.ok({ type: 'client.update', member: 'MA', client: 'A', compliant: false });
    expect(desk.reopen().buy('A', 1, '83.0000').reason).toBe('CLIENT_NOT_COMPLIANT');
    desk.ok({ type: 'client.update', member: 'MA', client: 'A', compliant: true });
    expect(desk.buy('A', 1, '83.0000').ok).toBe(true);
  });

  it('shares the dealers among at most three sub-users who may modify trades', () => {
    const desk = openDesk();
    addUser(desk, 'U1');
    desk.ok(subUser('S1', ['U1']));
    expect(refused(desk, subUser('S2', ['U1'])).message).toBe('Dealer U1 is already assigned to S1.');
    expect(refused(desk, subUser('S2', ['S1'])).message).toBe('User S1 is not a dealer.');
    desk.ok(subUser('S2', []));
    desk.ok(subUser('S3', []));
    expect(refused(desk, subUser('S4', [])).message).toContain('At most 3');
    desk.ok({ type: 'user.update', member: 'MA', user: 'S3', active: false });
    desk.ok(subUser('S4', []));
    expect(refused(desk, { type: 'user.update', member: 'MA', user: 'S3', active: true }).reason).toBe(
      'NOT_ELIGIBLE',
    );
  });
});

describe('own-account trading', () => {
  const apply = (user, fields = {}) => ({
    type: 'permission.requestOwnAccount',
    member: 'MA',
    user,
    ...fields,
  });
  function ownDesk(rupees) {
    const desk = openDesk({ clients: [] }).addClient('A', { clientType: 'OWN', collateral: { INR: rupees } });
    addUser(desk, 'U1');
    return desk;
  }

  it('needs an approved terminal, unless the order names no user', () => {
    const desk = ownDesk('1000000');
    expect(desk.buy('A', 1, '83.0000').ok).toBe(true);
    expect(desk.buy('A', 1, '83.0000', { user: 'U1' }).reason).toBe('NOT_PERMITTED');
    expect(desk.ok(apply('U1')).result).toEqual({ permissionId: 1, status: 'approved' });
    expect(desk.reopen().buy('A', 1, '83.0000', { user: 'U1' }).ok).toBe(true);
    desk.ok({ type: 'user.update', member: 'MA', user: 'U1', location: 'Pune' });
    expect(desk.buy('A', 1, '83.0000', { user: 'U1' }).reason).toBe('NOT_PERMITTED');
  });

  it.each([
    ['999999.99', false, false, 'Rs 10,00,000.00'],
    ['2499999.99', true, false, 'Rs 25,00,000.00'],
    ['4999999.99', true, true, 'Rs 50,00,000.00'],
  ])(
    'needs more base capital than %s (clients %s, algorithms %s)',
    (rupees, clients, algorithmic, needed) => {
      const desk = ownDesk(rupees);
      if (clients) desk.addClient('B', { member: 'MA' });
      expect(refused(desk, apply('U1', { algorithmic })).message).toContain(`base capital of ${needed}`);
      desk.ok({ type: 'collateral.deposit', member: 'MA', currency: 'INR', amount: '0.01' });
      expect(desk.ok(apply('U1', { algorithmic })).result.status).toBe('approved');
    },
  );

  it("needs a reason and the exchange's decision for a second location", () => {
    const desk = ownDesk('1000000');
    addUser(desk, 'U2', { location: 'Pune' });
    desk.ok(apply('U1'));
    expect(refused(desk, apply('U2')).field).toBe('reason');
    expect(desk.ok(apply('U2', { reason: 'Recovery site' })).result.status).toBe('pending');
    expect(desk.buy('A', 1, '83.0000', { user: 'U2' }).reason).toBe('NOT_PERMITTED');
    desk.ok({ type: 'permission.decide', permissionId: 2, approve: true });
    expect(desk.buy('A', 1, '83.0000', { user: 'U2' }).ok).toBe(true);
    expect(refused(desk, { type: 'permission.withdraw', member: 'MB', permissionId: 2 }).reason).toBe(
      'NOT_FOUND',
    );
  });
});

it('lets a member deal through one other, with permission', () => {
  const desk = openDesk();
  const pan = 'AAACM1234M';
  desk.ok({ type: 'client.add', member: 'MB', client: 'OWN', clientType: 'OWN', pan });
  desk.ok({ type: 'client.add', member: 'MA', client: 'BROKER', pan });
  addUser(desk, 'U1');
  const order = () => desk.buy('A', 1, '83.0000', { client: 'BROKER', user: 'U1' });
  const apply = (through) => ({
    type: 'permission.requestDealThrough',
    member: 'MB',
    through,
    reason: 'Back-up',
  });

  desk.ok(apply('MA'));
  expect(order().reason).toBe('NOT_PERMITTED');
  desk.ok({ type: 'permission.decide', permissionId: 1, approve: true });
  expect(order().ok).toBe(true);
  expect(refused(desk, apply('MC')).message).toContain('only one other');
});
