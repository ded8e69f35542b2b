import { create } from 'zustand';
import type { RequestOf, RequestType } from '#shared/protocol/requests';
import { request, type Answer, type Refused } from '../connection';

export type Tone = 'info' | 'success' | 'warning' | 'error' | 'buy' | 'sell';

export interface Toast {
  id: number;
  text: string;
  tone: Tone;
  refusal?: Refused;
}

const MOST_SHOWN = 3;
const shownForMs = (tone: Tone): number => (tone === 'error' || tone === 'warning' ? 9000 : 4000);

export const useToasts = create<Toast[]>(() => []);
let nextId = 1;

export const dismissToast = (id: number): void =>
  useToasts.setState((toasts) => toasts.filter((each) => each.id !== id), true);

/** A passing message in the corner of the window. */
export function toast(text: string, tone: Tone = 'info', refusal?: Refused): void {
  const id = nextId++;
  const others = useToasts.getState().filter((each) => each.text !== text);
  useToasts.setState([...others, { id, text, tone, refusal }].slice(-MOST_SHOWN), true);
  setTimeout(() => dismissToast(id), shownForMs(tone));
}

/** Sends a command that has no form to show a refusal in, and shows it as a toast. */
export async function command<Type extends RequestType>(
  message: { type: Type } & RequestOf<Type>,
): Promise<Answer<Type>> {
  const answer = await request<Type>(message);
  if (!answer.ok) toast(answer.message, 'error', answer);
  return answer;
}
