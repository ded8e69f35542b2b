import type { Role } from '#shared/protocol/roles';
import { request } from '../connection';
import { useCaller } from './caller';
import { useDesk } from './desk';
import { useSession } from './session';
import { toast } from './toasts';

/** What someone at the host machine has chosen to be. It follows the selected member. */
let wanted: { role: Role; user: string } = { role: 'dealer', user: '' };
let asking: Promise<void> | undefined;

/** Null while the terminal already is what it should be. A session without members has only an operator. */
function change() {
  const caller = useCaller.getState();
  const { member } = useDesk.getState();
  if (!caller?.local || !useSession.getState().status) return null;
  if (wanted.role === 'operator' || !member)
    return caller.role === 'operator' ? null : { role: 'operator' as const };
  const isSame = caller.role === wanted.role && caller.member === member && caller.user === wanted.user;
  return isSame ? null : { role: wanted.role, member, user: wanted.user || undefined };
}

async function ask(): Promise<void> {
  for (let next = change(); next; next = change()) {
    const answer = await request({ type: 'terminal.actAs', ...next });
    if (answer.ok) continue;
    // The member of a session that has just been replaced is about to change anyway.
    if (!wanted.user) return;
    toast(answer.message, 'error');
    wanted = { ...wanted, user: '' };
  }
}

/** One request at a time, so that a late answer cannot undo a newer choice. */
const tellHost = (): Promise<void> => (asking ??= ask().finally(() => (asking = undefined)));

export async function switchRole(role: Role, user = ''): Promise<void> {
  wanted = { role, user };
  await tellHost();
  await tellHost();
}

/** Keeps the host told of the role as the member and the session change. */
export function followRole(): () => void {
  const startAfresh = () => void switchRole(wanted.role);
  const stops = [
    useDesk.subscribe((now, before) => now.member !== before.member && startAfresh()),
    useSession.subscribe(
      (now, before) => now.status?.sessionId !== before.status?.sessionId && startAfresh(),
    ),
  ];
  startAfresh();
  return () => stops.forEach((stop) => stop());
}
