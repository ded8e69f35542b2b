import { describe, expect, it } from 'vitest';
import {
  actAs,
  authorise,
  LOCAL_OPERATOR,
  logIn,
  maySee,
  requireUserManager,
  resultFor,
} from '#main/gateway/rights/rights';
import { parseRequest } from '#shared/protocol/parse';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { OCT } from '../../support/exchange';
import { firms, login } from './firms';

function sendAs(desk, caller, input) {
  const reply = attempt(() => desk.exchange.execute(authorise(caller, parseRequest(input), desk.exchange)));
  return reply instanceof Refusal ? reply.toReply() : reply;
}

const order = (ref, fields = {}) => ({
  type: 'order.place',
  ref,
  member: 'MA',
  client: 'A',
  contract: OCT,
  side: 'buy',
  lots: 1,
  price: '83.2500',
  ...fields,
});
const [DEALER, DEALER2, ADMIN] = ['DEALER', 'DEALER2', 'ADMIN'].map((user) => login('MA', user));

describe('a dealer', () => {
  it("trades in its own name, and leaves other dealers' orders alone", () => {
    const desk = firms();
    expect(sendAs(desk, DEALER, order('x', { user: 'DEALER2' })).reason).toBe('NOT_PERMITTED');
    sendAs(desk, DEALER, order('a'));
    sendAs(desk, DEALER2, order('b'));
    expect(sendAs(desk, DEALER, { type: 'order.cancel', member: 'MA', ref: 'b' }).reason).toBe(
      'NOT_PERMITTED',
    );
    expect(sendAs(desk, DEALER, { type: 'order.modify', member: 'MA', ref: 'b', lots: 2 }).reason).toBe(
      'NOT_PERMITTED',
    );
    sendAs(desk, DEALER, { type: 'order.cancelAll', member: 'MA' });
    expect(desk.query('orders', { member: 'MA' })).toMatchObject([
      { user: 'DEALER', status: 'cancelled' },
      { user: 'DEALER2', status: 'resting' },
    ]);
  });

  it("working alone is the member's first dealer", () => {
    const desk = firms();
    sendAs(desk, actAs(desk.exchange, { role: 'dealer', member: 'MA' }), order('a'));
    expect(desk.query('orders', { member: 'MA' })[0].user).toBe('DEALER');
  });

  it('loses everything the moment it is deactivated', () => {
    const desk = firms();
    sendAs(desk, ADMIN, { type: 'user.update', member: 'MA', user: 'DEALER', active: false });
    expect(sendAs(desk, DEALER, { type: 'query.orders', member: 'MA' }).reason).toBe('UNKNOWN_USER');
    expect(attempt(() => logIn(desk.exchange, 'MA', 'DEALER')).reason).toBe('UNKNOWN_USER');
  });

  it('logs in from 07:50', () => {
    const desk = firms({ at: '2023-10-03T07:49:59' });
    expect(attempt(() => logIn(desk.exchange, 'MA', 'DEALER')).reason).toBe('OUT_OF_TIME');
    desk.advance('2023-10-03T07:50:00');
    expect(logIn(desk.exchange, 'MA', 'DEALER')).toEqual(DEALER);
  });
});

describe('admins and sub-users', () => {
  it("modify only their assigned dealers' trades", () => {
    const desk = firms().addClient('A2', { member: 'MA' });
    desk.ok({ type: 'user.update', member: 'MA', user: 'SUB modifyTrades', traders: ['DEALER2'] });
    desk.sell('C', 2, '83.2500');
    sendAs(desk, DEALER, order('a'));
    sendAs(desk, DEALER2, order('b'));
    const modify = (caller, tradeId) =>
      sendAs(desk, caller, { type: 'trade.modify', member: 'MA', tradeId, side: 'buy', client: 'A2' });
    const subUser = login('MA', 'SUB modifyTrades');
    expect([modify(subUser, 1).reason, modify(subUser, 2).ok, modify(ADMIN, 1).ok]).toEqual([
      'NOT_PERMITTED',
      true,
      true,
    ]);
  });

  it('cannot raise their own standing', () => {
    const desk = firms();
    const subUser = login('MA', 'SUB users');
    const reason = (caller, fields) => sendAs(desk, caller, { member: 'MA', ...fields }).reason;
    expect(reason(subUser, { type: 'user.add', user: 'NEW' })).toBeUndefined();
    expect(reason(subUser, { type: 'user.add', user: 'BOSS', role: 'admin' })).toBe('NOT_PERMITTED');
    expect(reason(subUser, { type: 'user.update', user: 'SUB users', rights: null })).toBe('NOT_PERMITTED');
    expect(attempt(() => requireUserManager(subUser, 'MA', 'ADMIN', desk.exchange)).reason).toBe(
      'NOT_PERMITTED',
    );
    expect(attempt(() => requireUserManager(subUser, 'MA', 'DEALER', desk.exchange))).toBeUndefined();
    expect(reason(ADMIN, { type: 'user.add', user: 'PRO', ownAccount: true })).toBe('NOT_PERMITTED');
    expect(reason(ADMIN, { type: 'user.update', user: 'ADMIN', active: false })).toBe('NOT_PERMITTED');
  });

  it('see only the events that their rights cover', () => {
    const { exchange } = firms();
    const sees = (user) =>
      ['trade', 'order.accepted', 'notice.issued'].map((type) =>
        maySee(login('MA', user), { type }, exchange),
      );
    expect([sees('ADMIN'), sees('SUB viewTrades')]).toEqual([
      [true, true, true],
      [true, false, true],
    ]);
  });
});

it("narrows an open question to the caller's member, and hides the host's files", () => {
  const desk = firms();
  expect(authorise(DEALER, { type: 'query.settlement', date: '2023-10-03' }, desk.exchange).member).toBe(
    'MA',
  );
  const members = (caller) =>
    resultFor(caller, { type: 'query.members' }, desk.query('members')).map(({ member }) => member);
  expect([members(DEALER), members(login('MA', 'CLEARER'))]).toEqual([['MA'], ['MA', 'MB']]);
  expect(
    resultFor(DEALER, { type: 'query.status' }, { file: 'class.sauda', saveError: null }).file,
  ).toBeNull();
  const start = { type: 'session.start', date: '2023-10-03', file: 'class.sauda' };
  expect(attempt(() => authorise({ ...LOCAL_OPERATOR, local: false }, start, undefined)).reason).toBe(
    'NOT_PERMITTED',
  );
});

it('audits who did what, and shows a member only what concerns it', () => {
  const desk = firms();
  sendAs(desk, DEALER, order('a'));
  sendAs(desk, ADMIN, {
    type: 'limit.setUser',
    member: 'MA',
    user: 'DEALER',
    underlying: 'USDINR',
    instrument: 'futures',
    netBuyLots: 5,
    netValue: null,
  });
  sendAs(desk, ADMIN, { type: 'admin.cancelOrder', member: 'MA', orderId: 99 });
  sendAs(desk, LOCAL_OPERATOR, { type: 'fixing.set', underlying: 'USDINR', date: '2023-10-27', price: '84' });
  sendAs(desk, LOCAL_OPERATOR, { type: 'client.update', member: 'MA', client: 'A', debarred: true });
  expect(sendAs(desk, DEALER, { type: 'notice.broadcast', text: 'x', by: LOCAL_OPERATOR }).reason).toBe(
    'INVALID_COMMAND',
  );

  desk.reopen();
  expect(desk.query('audit').map(({ action }) => action)).toEqual([
    'client.update',
    'fixing.set',
    'limit.setUser',
  ]);
  expect(sendAs(desk, ADMIN, { type: 'query.audit' }).result).toMatchObject([
    { role: 'operator', member: 'MA', detail: 'client A; debarred yes' },
    {
      role: 'admin',
      byUser: 'ADMIN',
      detail: 'user DEALER; underlying USDINR; instrument futures; net value none; net buy lots 5',
    },
  ]);
  expect(sendAs(desk, login('MC', 'ADMIN'), { type: 'query.audit' }).result).toEqual([]);
});
