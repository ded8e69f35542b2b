import * as z from 'zod';
import { REFUSALS, refusalInfo, type RefusalReason } from './reasons';

export const refusalReply = z.object({
  ok: z.literal(false),
  reason: z.enum(Object.keys(REFUSALS) as RefusalReason[]),
  message: z
    .string()
    .describe('The rule, the figures and, where there is one, the nearest value that passes'),
  code: z.number().optional().describe("BSE's error number"),
  field: z.string().optional().describe('The field at fault'),
  nearest: z.array(z.string()).optional().describe('Values of that field that would pass'),
});
export type RefusalReply = z.infer<typeof refusalReply>;

/**
 * Thrown by a check, before anything has changed, and turned into a reply where the request entered.
 * It is not an Error: a refusal is an ordinary outcome, and a stack trace would cost more than the order.
 */
export class Refusal {
  constructor(
    readonly reason: RefusalReason,
    readonly message: string,
    readonly field?: string,
    readonly nearest?: string[],
  ) {}

  /** The same refusal, saying which part of a larger request it concerns. */
  within(part: string): Refusal {
    return new Refusal(this.reason, `${part}: ${this.message}`, this.field, this.nearest);
  }

  toReply(): RefusalReply {
    const reply: RefusalReply = { ok: false, reason: this.reason, message: this.message };
    const { code } = refusalInfo(this.reason);
    if (code !== undefined) reply.code = code;
    if (this.field !== undefined) reply.field = this.field;
    if (this.nearest !== undefined) reply.nearest = this.nearest;
    return reply;
  }
}

/** Runs `action`, and returns the refusal that it throws in place of its result. */
export function attempt<T>(action: () => T): T | Refusal {
  try {
    return action();
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    throw thrown;
  }
}

/** Quotes someone's text in a message, cut short so that a huge value cannot come back whole. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
