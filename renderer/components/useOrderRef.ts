import { useRef } from 'react';
import type { Answer } from '../connection';
import { newRef } from '../connection/refs';

/**
 * References for a ticket that stays open. One is kept until the exchange has answered it, so that sending
 * again after a dropped connection cannot make a second order.
 */
export function useOrderRef() {
  const unanswered = useRef<string>(null);
  return async <Sent extends Answer | null>(send: (ref: string) => Promise<Sent>): Promise<Sent> => {
    const answer = await send((unanswered.current ??= newRef()));
    if (answer && (answer.ok || answer.reason !== 'DISCONNECTED')) unanswered.current = null;
    return answer;
  };
}
