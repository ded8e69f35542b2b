import { create } from 'zustand';
import type { SessionStatus } from '#shared/protocol/requests/session';
import { followQuery } from '../connection';

/** The clock, the venues and the file; null while no session is open. Select only what you need: it ticks. */
export const useSession = create<{ status: SessionStatus | null; known: boolean }>(() => ({
  status: null,
  known: false,
}));

export const useSessionId = (): string | undefined => useSession(({ status }) => status?.sessionId);

/** The exchange's date, as in 2023-10-03. */
export const useToday = (): string | undefined => useSession(({ status }) => status?.time.slice(0, 10));

export const followSession = (): (() => void) =>
  followQuery({ type: 'query.status' }, ({ data }) =>
    useSession.setState({ status: data ?? null, known: true }),
  );
