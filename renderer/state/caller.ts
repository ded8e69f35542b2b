import { create } from 'zustand';
import type { CallerView } from '#shared/protocol/views/hosting';

/** Who the host says this terminal is. Null until it has logged in, and no panel is shown before that. */
export const useCaller = create<CallerView | null>(() => null);

export const callerRole = (): CallerView['role'] | undefined => useCaller.getState()?.role;

export const isOperator = (): boolean => callerRole() === 'operator';

/** At the host's own machine, in any role: nobody else may name a path on it. */
export const isLocal = (): boolean => useCaller.getState()?.local ?? false;

/** Whoever may move the clock, start a session or run a class. */
export const runsSession = (): boolean => isLocal() || isOperator();
