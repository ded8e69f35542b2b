import { create } from 'zustand';
import type { SessionStatus } from '#shared/protocol/requests/session';
import { followQuery } from '../connection';

interface SessionState {
  /** The clock, the venues and the file; null while no session is open. Select only what you need: it ticks. */
  status: SessionStatus | null;
  /** False until the host has said whether there is a session. */
  known: boolean;
  /** How often another session has taken the place of the one that this page began with. */
  changes: number;
}

export const useSession = create<SessionState>(() => ({ status: null, known: false, changes: 0 }));

export const useSessionId = (): string | undefined => useSession(({ status }) => status?.sessionId);

const dateOf = ({ status }: SessionState) => status?.time.slice(0, 10);

/** The exchange's date, as in 2023-10-03. */
export const useToday = (): string | undefined => useSession(dateOf);

/** Hears of each date after the one that this page began with. */
export const onNewDay = (listener: () => void): (() => void) =>
  useSession.subscribe((now, before) => before.known && dateOf(now) !== dateOf(before) && listener());

export const followSession = (): (() => void) =>
  followQuery({ type: 'query.status' }, ({ data }) =>
    useSession.setState(({ status, known, changes }) => ({
      status: data ?? null,
      known: true,
      changes: known && data?.sessionId !== status?.sessionId ? changes + 1 : changes,
    })),
  );
