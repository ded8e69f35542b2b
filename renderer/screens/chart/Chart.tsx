import { useEffect, useMemo, useRef, useState } from 'react';
import * as z from 'zod';
import type { CandleView, ContractView } from '#shared/protocol/views/contracts';
import { ContractBar, NoContract } from '../../components/ContractBar';
import { formatCount, SIDE_LABELS } from '../../components/format';
import { EmptyState, Tabs } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useSelectedContract } from '../../state/selection';
import { useToday } from '../../state/session';
import { defineSetting, useSetting } from '../../state/settings';
import { theme } from '../../state/theme';
import { CandlePlot } from './CandlePlot';
import { fillsOn, type Fill } from './candles';
import { useCandles, useOwnTrades } from './useCandles';
import './chart.css';

const intervalName = z.enum(['1m', '5m', '15m', '1h', 'Day']);
const MINUTES = { '1m': 1, '5m': 5, '15m': 15, '1h': 60, Day: null };
const INTERVALS = intervalName.options.map((name) => ({ value: name, label: name }));

const interval = defineSetting<keyof typeof MINUTES>({
  key: 'chart.interval',
  version: 1,
  schema: intervalName,
  fallback: '1m',
});

function Legend({ candle, fills }: { candle: CandleView; fills: Fill[] }) {
  const figures = { O: candle.open, H: candle.high, L: candle.low, C: candle.close };
  return (
    <div className="candle-legend">
      {Object.entries({ ...figures, Vol: formatCount(candle.lots) }).map(([name, figure]) => (
        <span key={name}>
          <span className="muted">{name}</span> {figure}
        </span>
      ))}
      {fills.map(({ side, lots, averagePrice }) => (
        <span key={side} className={side}>
          {SIDE_LABELS[side]} {formatCount(lots)} {averagePrice && `at ${averagePrice}`}
        </span>
      ))}
    </div>
  );
}

function Candles({ contract, minutes }: { contract: ContractView; minutes: number | null }) {
  const { tick, basePrice } = contract;
  const candles = useCandles(contract.contract, minutes);
  const trades = useOwnTrades(contract);
  // A tick changes the last candle, but not which candle any trade belongs to.
  const starts = candles?.map(({ time }) => time).join();
  const fills = useMemo(
    () => fillsOn(starts ? starts.split(',').map((time) => ({ time })) : [], trades, contract),
    [starts, trades, contract],
  );
  const element = useRef<HTMLDivElement>(null);
  const plot = useRef<CandlePlot>(null);
  const [pointedAt, setPointedAt] = useState<string | null>(null);

  useEffect(() => {
    const made = element.current && new CandlePlot(element.current, tick, minutes === null, setPointedAt);
    plot.current = made;
    return () => made?.remove();
  }, [tick, minutes]);
  useEffect(() => plot.current?.showCandles(candles ?? []), [candles]);
  useEffect(() => plot.current?.showBase(basePrice), [basePrice]);
  useEffect(() => plot.current?.showFills(fills), [fills]);

  const shown = candles?.find(({ time }) => time === pointedAt) ?? candles?.at(-1);
  return (
    <div
      className="candles"
      role="group"
      aria-label="Candles. Arrow keys scroll and zoom, Home fits them all, End returns to now."
      tabIndex={0}
      data-autofocus
      onKeyDown={(event) => plot.current?.press(event.key) && event.preventDefault()}
    >
      <div ref={element} className="candle-canvas" />
      {shown && <Legend candle={shown} fills={fills.filter(({ time }) => time === shown.time)} />}
      {candles?.length === 0 && (
        <EmptyState title={minutes === null ? 'No trades in this session yet' : 'No trades yet today'}>
          The first trade draws the first candle.
        </EmptyState>
      )}
    </div>
  );
}

export function Chart() {
  const contract = useSelectedContract();
  const { data, refusal } = useQuery(contract === null ? null : { type: 'query.contract', contract });
  const name = useSetting(interval);
  // A canvas takes its colours once, and a new day starts with no candles.
  const key = [contract, name, useToday(), useSetting(theme)].join();
  return (
    <>
      <ContractBar>
        <Tabs
          label="Candle length"
          options={INTERVALS}
          value={name}
          onChange={(next) => interval.set(next)}
        />
      </ContractBar>
      {contract === null && <NoContract />}
      {refusal && <EmptyState title={refusal.message} />}
      {data && <Candles key={key} contract={data} minutes={MINUTES[name]} />}
    </>
  );
}
