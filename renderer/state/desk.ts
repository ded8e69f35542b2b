import { create } from 'zustand';
import type { ClientView, MemberView } from '#shared/protocol/requests/members';
import { followQuery } from '../connection';
import { useCaller } from './caller';

interface Desk {
  members: MemberView[];
  /** Whom this terminal acts for. Empty while the session has no members. */
  member: string;
  clients: ClientView[];
  /** The client that a new ticket starts with. Empty while the member has none. */
  client: string;
}

export const useDesk = create<Desk>(() => ({ members: [], member: '', clients: [], client: '' }));

/** Never empty inside a panel, unless the panel is declared `withoutMember`. */
export const useMember = (): string => useDesk((desk) => desk.member);
export const useClients = (): ClientView[] => useDesk((desk) => desk.clients);
export const useSelectedClient = (): string => useDesk((desk) => desk.client);

export const selectClient = (client: string): void => useDesk.setState({ client });

const keptOrFirst = (current: string, codes: string[]): string =>
  codes.includes(current) ? current : (codes[0] ?? '');

let stopFollowingClients: (() => void) | undefined;

export function selectMember(member: string): void {
  if (member === useDesk.getState().member) return;
  stopFollowingClients?.();
  useDesk.setState({ member, clients: [], client: '' });
  if (!member) return;
  stopFollowingClients = followQuery({ type: 'query.clients', member }, ({ data: clients = [] }) => {
    const codes = clients.map(({ client }) => client);
    useDesk.setState((desk) => ({ clients, client: keptOrFirst(desk.client, codes) }));
  });
}

/** Someone who has a member of their own starts with it. */
export function followMembers(): void {
  selectMember(useCaller.getState()?.member ?? '');
  useCaller.subscribe((caller, before) => {
    if (caller?.member && caller.member !== before?.member) selectMember(caller.member);
  });
  followQuery({ type: 'query.members' }, ({ data: members = [] }) => {
    const codes = members.map(({ member }) => member);
    useDesk.setState({ members });
    selectMember(keptOrFirst(useDesk.getState().member, codes));
  });
}
