import type { ExchangeEvent } from '#shared/protocol/events';
import type { Reply, Request, RequestOf, RequestType, ResultOf } from '#shared/protocol/requests';

type AnyResult = ResultOf<RequestType>;

export const success = (result: AnyResult, events: ExchangeEvent[] = []): Reply => ({
  ok: true,
  events,
  result,
});

/** A test for the requests of one list. */
export function isIn<Type extends RequestType>(list: readonly { type: Type }[]) {
  const types = new Set<RequestType>(list.map(({ type }) => type));
  return (request: Request): request is Extract<Request, { type: Type }> => types.has(request.type);
}

/** Calls the handler for a request's type. */
export function dispatch<Type extends RequestType, Context>(
  handlers: { [Each in Type]: (context: Context, request: RequestOf<Each>) => AnyResult },
  context: Context,
  request: { type: Type },
): AnyResult {
  return handlers[request.type](context, request as RequestOf<Type>);
}
