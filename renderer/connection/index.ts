import { useStore } from 'zustand';
import type { Query, QueryType, Request, RequestOf, RequestType, ResultOf } from '#shared/protocol/requests';
import type { Topic, TopicRows } from '#shared/protocol/wire';
import { useCaller } from '../state/caller';
import { answerFromBrowser } from './browserStore';
import { Connection, type Answer, type Link, type Refused } from './client';

export type { Answer, Link, Refused };

export const connection = new Connection();

export const useLink = (): Link => useStore(connection.link);

type RefusalListener = (refusal: Refused, request: Request) => void;
const refusalListeners = new Set<RefusalListener>();

/** Hears of every command from this terminal that is refused. Queries are left out. */
export function onRefusal(listener: RefusalListener): () => void {
  refusalListeners.add(listener);
  return () => refusalListeners.delete(listener);
}

/** Sends one request. The answer is typed by the request's `type`, and the promise never rejects. */
export async function request<Type extends RequestType>(
  message: { type: Type } & RequestOf<Type>,
): Promise<Answer<Type>> {
  const isBrowserGuest = useCaller.getState()?.local === false && !window.sauda;
  const answer =
    (isBrowserGuest ? answerFromBrowser(message) : undefined) ?? (await connection.request(message));
  if (!answer.ok && !message.type.startsWith('query.')) {
    for (const listener of refusalListeners) listener(answer, message);
  }
  return answer as Answer<Type>;
}

export interface Followed<Result> {
  /** Undefined until the first result, and while the query is refused. */
  data: Result | undefined;
  refusal: Refused | null;
}

/** Calls `listener` with a query's result now and whenever it changes. */
export function followQuery<Type extends QueryType>(
  query: { type: Type } & RequestOf<Type>,
  listener: (state: Followed<ResultOf<Type>>) => void,
): () => void {
  return connection.subscribe({ name: 'query', query: query as Query }, (update) => {
    if (update.kind === 'result') listener({ data: update.result as ResultOf<Type>, refusal: null });
    else if (update.kind === 'refused') listener({ data: undefined, refusal: update.refusal });
  });
}

export interface RowSink<Row> {
  /** Replaces every row. It comes first, and again on a new day, a new session or a reconnection. */
  snapshot(rows: Row[]): void;
  changes(rows: Row[]): void;
  refused?(refusal: Refused): void;
}

/** A stream of rows: it starts when called, and stops when the function it returns is. */
export type Feed<Row> = (sink: RowSink<Row>) => () => void;

export const topicFeed =
  <Name extends keyof TopicRows>(topic: { name: Name } & Topic): Feed<TopicRows[Name]> =>
  (sink) =>
    connection.subscribe(topic, (update) => {
      if (update.kind === 'refused') sink.refused?.(update.refusal);
      else if (update.kind !== 'result') sink[update.kind](update.rows as TopicRows[Name][]);
    });
