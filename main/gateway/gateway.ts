import { z } from 'zod';
import { dispatch, isIn, success } from '#main/session/dispatch';
import { asRefusal } from '#main/session/faults';
import type { SessionHost } from '#main/session/sessionHost';
import { parseRequest, parseWith } from '#shared/protocol/parse';
import { Refusal } from '#shared/protocol/refusal';
import type { Query, Reply, Request, RequestOf, TypesIn } from '#shared/protocol/requests';
import { WORKSTATION_REQUESTS } from '#shared/protocol/requests/workstation';
import { requestId, type WireReply } from '#shared/protocol/wire';
import { WORKSTATION_HANDLERS, type Workstation } from './workstation';

const isWorkstationRequest = isIn(WORKSTATION_REQUESTS);
const identified = z.object({ id: requestId });

/** Parts a message into the `id` that its reply must carry, and the request itself. */
function withoutId(message: unknown): { id?: number | string; input: unknown } {
  if (typeof message !== 'object' || message === null || !('id' in message)) return { input: message };
  const { id, ...input } = message;
  return id === undefined ? { input } : { ...parseWith(identified, { id }), input };
}

/** The way in to the exchange, for scripts and screens alike. */
export class Gateway {
  /** Without a workstation there are no settings to ask about, as under `sauda run`. */
  constructor(
    readonly host: SessionHost,
    private readonly workstation?: Workstation,
  ) {}

  /** Every request and every subscription passes here first, so this is where to judge who may ask what. */
  admit(input: unknown): Request {
    return parseRequest(input);
  }

  /** Never rejects: whatever is wrong with a message, it gets a reply. */
  async request(message: unknown): Promise<WireReply> {
    let id: number | string | undefined;
    let reply: Reply;
    try {
      const parts = withoutId(message);
      id = parts.id;
      const request = this.admit(parts.input);
      reply = isWorkstationRequest(request) ? this.askWorkstation(request) : await this.host.request(request);
    } catch (thrown) {
      reply = asRefusal(thrown).toReply();
    }
    // JSON would drop an undefined result, and every accepted reply has the field.
    const sent = (reply.ok && reply.result === undefined ? { ...reply, result: null } : reply) as WireReply;
    return id === undefined ? sent : { id, ...sent };
  }

  /** Answers an admitted query at once. The caller sees to it that the session is saved first. */
  answer(query: Query): Reply {
    return isWorkstationRequest(query) ? this.askWorkstation(query) : this.host.answer(query);
  }

  private askWorkstation(request: RequestOf<TypesIn<typeof WORKSTATION_REQUESTS>>): Reply {
    try {
      if (this.workstation) return success(dispatch(WORKSTATION_HANDLERS, this.workstation, request));
      throw new Refusal('INVALID_COMMAND', `${request.type} is only for the workstation's screens.`, 'type');
    } catch (thrown) {
      return asRefusal(thrown).toReply();
    }
  }
}

/** Reads one message of JSON text. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    throw new Refusal('INVALID_COMMAND', `This is not JSON: ${(thrown as Error).message.slice(0, 200)}.`);
  }
}
