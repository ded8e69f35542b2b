import { create } from 'zustand';
import { connection } from '../../connection';

/** The link of the host that the desktop app has joined; null while it runs its own exchange, and in a browser. */
export const useJoined = create<string | null>(() => null);

void window.sauda?.joined().then((link) => useJoined.setState(link));

/** Loading the page again leaves nothing of one user or host for the next to see. */
export async function logOut(): Promise<void> {
  await connection.logOut();
  location.reload();
}

export async function leaveHost(): Promise<void> {
  await connection.logOut();
  await window.sauda?.join(null);
  location.reload();
}
