import { asRefusal } from '#main/session/faults';
import type { SessionHost } from '#main/session/sessionHost';
import { isSameUser, type UserName } from './class/roster';

/**
 * Cancels the orders and quotes that were not to outlive their connection: those of `gone`, or without it those of
 * everyone who is not `present`. It goes past the host, since it cannot wait for a skip to end.
 */
export function cancelDisconnected({ session }: SessionHost, present: UserName[], gone?: UserName): void {
  if (!session) return;
  const { members } = session.simulation.exchange;
  try {
    for (const member of gone ? [members.find(gone.member)] : members.all) {
      if (!member) continue;
      const flagged = member.liveOrders().filter(({ cancelOnDisconnect }) => cancelOnDisconnect);
      for (const user of new Set(flagged.map((order) => order.user))) {
        const name = { member: member.code, user };
        if (gone ? !isSameUser(name, gone) : present.some((each) => isSameUser(each, name))) continue;
        session.execute({ type: 'order.cancelDisconnected', member: member.code, ...(user && { user }) });
      }
    }
  } catch (thrown) {
    // Nobody is left to tell. The fault is logged and undone.
    asRefusal(thrown);
  }
  if (session.hasUnsavedFacts) session.afterSave(() => undefined);
}
