import * as z from 'zod';
import { asRefusal } from '#main/session/faults';
import { parseRequest, parseWith } from '#shared/protocol/parse';
import { Refusal } from '#shared/protocol/refusal';
import type { Reply, Request } from '#shared/protocol/requests';
import { requestId, type WireReply } from '#shared/protocol/wire';

const identified = z.object({ id: requestId });

/** What a message says that it is, before it has been checked. */
export const typeOf = (message: unknown): unknown => (message as { type?: unknown } | null | undefined)?.type;

/** Parts a message into the `id` that its reply must carry, and the request itself. */
function withoutId(message: unknown): { id?: number | string; input: unknown } {
  if (typeof message !== 'object' || message === null || !('id' in message)) return { input: message };
  const { id, ...input } = message;
  return id === undefined ? { input } : { ...parseWith(identified, { id }), input };
}

/** Checks a message's form and hands it to `carryOut`. It never rejects: whatever is wrong, there is a reply. */
export async function replyTo(
  message: unknown,
  carryOut: (request: Request) => Reply | Promise<Reply>,
): Promise<WireReply> {
  let id: number | string | undefined;
  let reply: Reply;
  try {
    const parts = withoutId(message);
    id = parts.id;
    reply = await carryOut(parseRequest(parts.input));
  } catch (thrown) {
    reply = asRefusal(thrown).toReply();
  }
  // JSON would drop an undefined result, and every accepted reply has the field.
  const sent = (reply.ok && reply.result === undefined ? { ...reply, result: null } : reply) as WireReply;
  return id === undefined ? sent : { id, ...sent };
}

/** The reply to a message that is refused unread. */
export const refusalOf = (message: unknown, refusal: Refusal): WireReply => ({
  ...identified.safeParse(message).data,
  ...refusal.toReply(),
});

/** Reads one message of JSON text. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    throw new Refusal('INVALID_COMMAND', `This is not JSON: ${(thrown as Error).message.slice(0, 200)}.`);
  }
}
