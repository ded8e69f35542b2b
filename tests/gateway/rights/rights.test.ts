import { describe, expect, it } from 'vitest';
import { authorise, LOCAL_OPERATOR } from '#main/gateway/rights/rights';
import { RULES } from '#main/gateway/rights/rules';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { REQUESTS } from '#shared/protocol/requests';
import { RIGHT_NAMES } from '#shared/protocol/roles';
import { EXPECTED } from './expected';
import { firms, login } from './firms';

const { exchange } = firms();
const hasMember = ({ schema }) => 'member' in schema.shape;

/** Rights do not depend on the rest of a request's form, so one set of fields serves for all. */
function tries(caller, definition, member) {
  const kind = definition.type === 'file.download' ? 'trades' : 'clients';
  const request = { type: definition.type, ref: 'none', tradeId: 0, side: 'buy', kind };
  const outcome = attempt(() =>
    authorise(caller, hasMember(definition) ? { ...request, member } : request, exchange),
  );
  if (outcome instanceof Refusal) expect(outcome.reason).toBe('NOT_PERMITTED');
  return !(outcome instanceof Refusal);
}

const USERS = { D: 'DEALER', A: 'ADMIN', C: 'CLEARER' };
const REMOTE_OPERATOR = { ...LOCAL_OPERATOR, local: false };

/** In the letters of `EXPECTED`. MA clears for MB, and MC has nothing to do with either. */
function whoMay(definition) {
  const roles = Object.keys(USERS).filter((letter) => tries(login('MA', USERS[letter]), definition, 'MA'));
  const forCleared = hasMember(definition) && tries(login('MA', 'CLEARER'), definition, 'MB');
  const alone = ['dealer', 'admin', 'clearing'].every((role) =>
    tries({ role, member: 'MA', user: '', local: true }, definition, 'MA'),
  );
  return [
    ...roles,
    forCleared ? '+' : '',
    tries(REMOTE_OPERATOR, definition, 'MA') ? 'O' : '',
    alone && roles.length < 3 ? 'L' : '',
  ].join('');
}

it('has a rule for every request, and no other', () => {
  expect(Object.keys(RULES).sort()).toEqual(REQUESTS.map(({ type }) => type).sort());
});

describe.each(REQUESTS.map((definition) => [definition.type, definition]))('%s', (type, definition) => {
  it('is open to the expected roles', () => {
    expect(tries(LOCAL_OPERATOR, definition, 'MC')).toBe(true);
    if (type in EXPECTED) expect(whoMay(definition)).toBe(EXPECTED[type]);
  });

  it("never reaches another member's business", () => {
    const { roles, scope } = RULES[type];
    if (type.startsWith('terminal.') || roles.length === 0) return;
    expect(scope !== undefined).toBe(hasMember(definition));
    if (!scope) return;
    for (const user of Object.values(USERS)) {
      expect(tries(login('MA', user), definition, 'MC')).toBe(false);
      expect(tries(login('MA', user), definition, 'nobody')).toBe(false);
      expect(tries(login('MB', user), definition, 'MA')).toBe(false);
      if (user !== 'CLEARER') expect(tries(login('MA', user), definition, 'MB')).toBe(false);
    }
  });

  it('is open to a sub-user only with its right', () => {
    // A file needs the right to its kind.
    const { roles, right = { 'file.import': 'clients', 'file.download': 'viewTrades' }[type] } = RULES[type];
    for (const held of Object.keys(RIGHT_NAMES)) {
      const expected = roles.includes('admin') && (right === undefined || right === held);
      expect(tries(login('MA', `SUB ${held}`), definition, 'MA')).toBe(expected);
    }
    if (roles.includes('admin') && !roles.includes('dealer')) expect(right).toBeDefined();
  });
});
