import type { Request } from '#shared/protocol/requests';
import type { Answer } from './client';

const TICKET_KEY = 'sauda.ticket';
const SETTING_PREFIX = 'sauda.setting.';

/** A browser may be set to refuse storage. The terminal then works, but remembers nothing. */
function stored<Value>(access: () => Value): Value | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}

/** It outlasts a reload of the page, but not its window. */
export const storedTicket = (): string | null => stored(() => sessionStorage.getItem(TICKET_KEY)) ?? null;

export const storeTicket = (ticket: string | null): void =>
  stored(() =>
    ticket === null ? sessionStorage.removeItem(TICKET_KEY) : sessionStorage.setItem(TICKET_KEY, ticket),
  );

/** Answers the requests about settings from the browser's own storage, for someone who is a guest of the host. */
export function answerFromBrowser(request: Request): Answer | undefined {
  if (request.type === 'query.settings') {
    const entries = stored(() => Object.entries<string>(localStorage)) ?? [];
    const own = entries.filter(([key]) => key.startsWith(SETTING_PREFIX));
    const result = Object.fromEntries(own.map(([key, text]) => [key.slice(SETTING_PREFIX.length), text]));
    return { ok: true, events: [], result };
  }
  if (request.type !== 'settings.save') return undefined;
  const { value } = request;
  const key = SETTING_PREFIX + request.key;
  const saved = stored(
    () => (value === null ? localStorage.removeItem(key) : localStorage.setItem(key, value), true),
  );
  if (saved) return { ok: true, events: [], result: undefined };
  return { ok: false, reason: 'FILE_ERROR', message: 'This browser will not store them.' };
}
