import * as z from 'zod';

/** The result of a command that has only events to report. */
export const nothing = z.void();

/** One request of the protocol: what it is called, what it does, its fields and its result. */
export function defineRequest<Type extends string, Fields extends z.ZodRawShape, Result extends z.ZodType>(
  type: Type,
  summary: string,
  fields: Fields,
  result: Result,
) {
  return { type, summary, schema: z.strictObject({ type: z.literal(type), ...fields }), result };
}

/** One kind of event. Every event carries the exchange time at which it happened. */
export function defineEvent<Type extends string, Fields extends z.ZodRawShape>(
  type: Type,
  summary: string,
  fields: Fields,
) {
  return z.object({ type: z.literal(type), time: z.string(), ...fields }).describe(summary);
}
