import type { UserView } from '#shared/protocol/views/admin';
import { useQuery } from '../../connection/hooks';

export const useDealers = (member: string): UserView[] =>
  useQuery({ type: 'query.users', member }).data?.filter(({ role }) => role === 'dealer') ?? [];

export const userOptions = (users: UserView[]) => users.map(({ user }) => ({ value: user, label: user }));
