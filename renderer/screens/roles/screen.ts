import { ROLE_NAMES, role as roles, type Role } from '#shared/protocol/roles';
import type { Refused } from '../../connection';
import type { Screen } from '../../shell/screen';
import { callerRole, isLocal } from '../../state/caller';
import { switchRole } from '../../state/role';
import { RoleSwitch } from './RoleSwitch';

const nameOf = (role: Role): string => ROLE_NAMES[role].toLowerCase();

const isMeantFor = (role: Role, { reason, message }: Refused): boolean =>
  reason === 'NOT_PERMITTED' && message.startsWith(`This is for the ${nameOf(role)}`);

export default {
  titleBar: [{ id: 'role', order: 300, component: RoleSwitch }],
  actions: roles.options.map((role) => ({
    id: `role.${role}`,
    title: `Switch to ${nameOf(role)}`,
    keywords: 'role',
    available: () => isLocal() && callerRole() !== role,
    run: () => switchRole(role),
  })),
  refusalLinks: roles.options.map((role) => ({
    id: `role.${role}`,
    label: `Switch to ${nameOf(role)}`,
    applies: (refusal) => isLocal() && callerRole() !== role && isMeantFor(role, refusal),
    run: () => switchRole(role),
  })),
} satisfies Screen;
