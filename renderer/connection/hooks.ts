import { createContext, useContext, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import type { QueryType, RequestOf, RequestType, ResultOf } from '#shared/protocol/requests';
import type { Topic, TopicRows } from '#shared/protocol/wire';
import { connection, followQuery, request, topicFeed } from './index';
import type { Answer, Feed, Followed, Refused, RowSink } from './index';

/** False inside a panel that is behind another tab. Its queries rest until it shows again. */
export const OnScreen = createContext(true);

export interface QueryState<Result> extends Followed<Result> {
  /** The first answer to this query has not come yet. */
  loading: boolean;
}

/**
 * Follows a query while the component is on screen; null follows nothing. The query is compared by value.
 * With `keepPrevious`, the last query's answer stays while the next one loads, so that typing does not flicker.
 */
export function useQuery<Type extends QueryType>(
  query: ({ type: Type } & RequestOf<Type>) | null,
  { keepPrevious = false } = {},
): QueryState<ResultOf<Type>> {
  const key = query && JSON.stringify(query);
  const onScreen = useContext(OnScreen);
  const [latest, setLatest] = useState<(Followed<ResultOf<Type>> & { key: string }) | null>(null);

  useEffect(() => {
    if (key === null || !onScreen) return;
    const followed = JSON.parse(key) as { type: Type } & RequestOf<Type>;
    return followQuery<Type>(followed, (state) => setLatest({ ...state, key }));
  }, [key, onScreen]);

  const loading = key !== null && latest?.key !== key;
  const shown = key !== null && (keepPrevious || !loading) ? latest : null;
  return { data: shown?.data, refusal: shown?.refusal ?? null, loading };
}

/** A topic as a feed for `Grid` or `useFeed`. It stays the same while the topic does, by value. */
export function useTopic<Name extends keyof TopicRows>(topic: { name: Name } & Topic): Feed<TopicRows[Name]> {
  const key = JSON.stringify(topic);
  return useMemo(() => topicFeed<Name>(JSON.parse(key) as { name: Name } & Topic), [key]);
}

/** Passes a feed's rows to `sink` without rendering anything. The sink need not be memoised. */
export function useFeed<Row>(feed: Feed<Row> | null, sink: RowSink<Row>): void {
  const snapshot = useEffectEvent((rows: Row[]) => sink.snapshot(rows));
  const changes = useEffectEvent((rows: Row[]) => sink.changes(rows));
  const refused = useEffectEvent((refusal: Refused) => sink.refused?.(refusal));
  useEffect(() => feed?.({ snapshot, changes, refused }), [feed]);
}

/** For a form: sends one request at a time, and holds the refusal to show. A second press resolves to null. */
export function useSubmit() {
  const inFlight = useRef(false);
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<Refused | null>(null);

  async function submit<Type extends RequestType>(
    message: { type: Type } & RequestOf<Type>,
  ): Promise<Answer<Type> | null> {
    if (inFlight.current) return null;
    inFlight.current = true;
    const answered = request<Type>(message);
    // An order is shown in its book before its form is redrawn or closed.
    const { rightOfWay } = connection;
    rightOfWay.giveWay(() => setBusy(true));
    const answer = await answered;
    await new Promise<void>((resolve) => rightOfWay.giveWay(resolve));
    inFlight.current = false;
    setBusy(false);
    setRefusal(answer.ok ? null : answer);
    return answer;
  }

  return { submit, busy, refusal, clearRefusal: () => setRefusal(null) };
}
