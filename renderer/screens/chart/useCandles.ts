import { useContext, useEffect, useMemo, useState } from 'react';
import type { CandleView, ContractView } from '#shared/protocol/views/contracts';
import type { TradeView } from '#shared/protocol/views/trading';
import { gathered } from '../../components/grid/transactions';
import { followQuery } from '../../connection';
import { OnScreen, useFeed, useQuery, useTopic } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { mergeCandles, tradesIn, withToday } from './candles';

/** Each trade resends the candles being followed, so the start moves up once there are more than this. */
const MOST_FOLLOWED = 6;

function useIntradayCandles(contract: string, minutes: number | null): CandleView[] | undefined {
  const onScreen = useContext(OnScreen);
  const [candles, setCandles] = useState<CandleView[]>();
  useEffect(() => {
    if (!onScreen || minutes === null) return;
    const follow = (from?: string): (() => void) =>
      followQuery({ type: 'query.candles', contract, minutes, from }, ({ data = [] }) => {
        setCandles((held = []) => (from === undefined ? data : mergeCandles(held, data)));
        if (data.length <= MOST_FOLLOWED) return;
        stop();
        stop = follow(data.at(-1)?.time);
      });
    let stop = follow();
    return () => stop();
  }, [contract, minutes, onScreen]);
  return candles;
}

/** Today's candles of `minutes`, or with null one for each day. Mount afresh for another contract, size or day. */
export function useCandles(contract: string, minutes: number | null): CandleView[] | undefined {
  const intraday = useIntradayCandles(contract, minutes);
  const days = useQuery(minutes === null ? { type: 'query.dailyCandles', contract } : null).data;
  const quote = useQuery(minutes === null ? { type: 'query.quotes', contracts: [contract] } : null).data?.[0];
  return useMemo(() => (days ? withToday(days, quote) : intraday), [days, quote, intraday]);
}

/** The member's trades today in one contract. */
export function useOwnTrades(contract: ContractView): TradeView[] {
  const member = useMember();
  const topic = useTopic<'trades'>({ name: 'trades', member });
  const feed = useMemo(() => gathered(topic), [topic]);
  const [trades, setTrades] = useState<TradeView[]>([]);
  useFeed(member ? feed : null, {
    snapshot: (rows) => setTrades(tradesIn(contract, rows)),
    changes(rows) {
      const changed = tradesIn(contract, rows);
      const sides = { buy: new Set<number>(), sell: new Set<number>() };
      for (const { side, tradeId } of changed) sides[side].add(tradeId);
      const isKept = ({ side, tradeId }: TradeView) => !sides[side].has(tradeId);
      if (changed.length > 0) setTrades((held) => [...held.filter(isKept), ...changed]);
    },
  });
  return trades;
}
