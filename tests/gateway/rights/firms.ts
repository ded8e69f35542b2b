import { RIGHT_NAMES } from '#shared/protocol/roles';
import { openDesk } from '../../support/exchange';

const ROLES = { DEALER: 'dealer', DEALER2: 'dealer', ADMIN: 'admin', CLEARER: 'clearing' };

/** MA clears for MB; MC stands apart. Each has a user in every role, and MA a sub-user for each right. */
export function firms(options = {}) {
  const desk = openDesk({ clients: ['A', 'C'], ...options }).addClient('B', { clearingMember: 'MA' });
  for (const member of ['MA', 'MB', 'MC']) {
    for (const [user, role] of Object.entries(ROLES)) desk.ok({ type: 'user.add', member, user, role });
  }
  for (const right of Object.keys(RIGHT_NAMES)) {
    desk.ok({ type: 'user.add', member: 'MA', user: `SUB ${right}`, role: 'admin', rights: [right] });
  }
  return desk;
}

export const login = (member, user) => ({ role: ROLES[user] ?? 'admin', member, user, local: false });
