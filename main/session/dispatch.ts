import type { ExchangeEvent } from '#shared/protocol/events';
import { Refusal } from '#shared/protocol/refusal';
import type { Reply, Request, RequestOf, RequestType, ResultOf } from '#shared/protocol/requests';

type AnyResult = ResultOf<RequestType>;

export const success = (result: AnyResult, events: ExchangeEvent[] = []): Reply => ({
  ok: true,
  events,
  result,
});

/** The result in a reply. A refusal is thrown again. */
export function resultOf(reply: Reply): AnyResult {
  if (reply.ok) return reply.result;
  throw new Refusal(reply.reason, reply.message, reply.field, reply.nearest);
}

/** A test for the requests of one list. */
export function isIn<Type extends RequestType>(list: readonly { type: Type }[]) {
  const types = new Set<RequestType>(list.map(({ type }) => type));
  return (request: Request): request is Extract<Request, { type: Type }> => types.has(request.type);
}

/** One function for each request in a list, which may take its time. */
export type AsyncHandlers<List extends readonly { type: RequestType }[], Context> = {
  [Type in List[number]['type']]: (
    context: Context,
    request: RequestOf<Type>,
  ) => ResultOf<Type> | Promise<ResultOf<Type>>;
};

/** Calls the handler for a request's type. */
export function dispatch<
  Context,
  Table extends Record<string, (context: Context, request: never) => unknown>,
>(handlers: Table, context: Context, request: { type: keyof Table }): ReturnType<Table[keyof Table]> {
  return handlers[request.type]?.(context, request as never) as ReturnType<Table[keyof Table]>;
}
