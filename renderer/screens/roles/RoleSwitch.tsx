import { useEffect } from 'react';
import { ROLE_NAMES, role as roles, type Role } from '#shared/protocol/roles';
import { Select } from '../../components/Fields';
import { useQuery } from '../../connection/hooks';
import { useCaller } from '../../state/caller';
import { useMember } from '../../state/desk';
import { followRole, switchRole } from '../../state/role';

const valueOf = (role: Role, user: string): string => (user ? `${role} ${user}` : role);

/** Someone with a login has the role that it gives. Someone at the host machine plays any, as any user. */
export function RoleSwitch() {
  const caller = useCaller();
  const member = useMember();
  const users = useQuery(caller?.local && member ? { type: 'query.users', member } : null).data ?? [];
  useEffect(followRole, []);
  if (!caller?.local) return null;

  const active = users.filter((user) => user.active);
  // The plain roles already stand for the first dealer and for the main admin.
  const firstDealer = active.find(({ role }) => role === 'dealer');
  const others = active.filter(
    (user) => user.user === caller.user || user.rights || (user.role === 'dealer' && user !== firstDealer),
  );
  const choices = [
    ...roles.options
      .filter((role) => member || role === 'operator')
      .map((role) => ({ role, user: '', label: ROLE_NAMES[role] })),
    ...others.map(({ role, user, rights }) => ({
      role,
      user,
      label: `${rights ? 'Sub-user' : ROLE_NAMES[role]} ${user}`,
    })),
  ].map((choice) => ({ ...choice, value: valueOf(choice.role, choice.user) }));

  return (
    <Select
      aria-label="Role"
      title="The role that you are playing. The exchange allows each only its own commands."
      className={caller.role === 'dealer' ? '' : 'warning'}
      style={{ maxWidth: 136 }}
      options={choices}
      value={valueOf(caller.role, caller.user)}
      onChange={(value) => {
        const choice = choices.find((each) => each.value === value);
        if (choice) void switchRole(choice.role, choice.user);
      }}
    />
  );
}
