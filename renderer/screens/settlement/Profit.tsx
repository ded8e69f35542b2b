import { useState } from 'react';
import type { ProfitPointView } from '#shared/protocol/views/clearing';
import { groupDigits, type Currency } from '#shared/units/money';
import { LineChart } from '../../components/charts/LineChart';
import { calendarDate, clockTime, formatProfit, signClass } from '../../components/format';
import { EmptyState, Spacer, Tabs, Toolbar } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';
import { useMember } from '../../state/desk';
import { CURRENCY_TABS } from './labels';

const dateOf = (point: ProfitPointView | undefined) => point?.time.slice(0, 10);

/** Points are evenly spaced, so that nights and weekends take no room. */
function ProfitChart({ points, currency }: { points: ProfitPointView[]; currency: Currency }) {
  const dayStarts = points.flatMap((point, index) =>
    dateOf(point) === dateOf(points[index - 1]) ? [] : index,
  );
  const ticks = dayStarts.length > 2 ? dayStarts : points.map((_, index) => index);
  const formatX = (x: number): string => {
    const time = points[Math.round(x)]?.time;
    return time ? `${calendarDate(time).slice(0, -5)} ${clockTime(time).slice(0, 5)}` : '';
  };
  return (
    <LineChart
      label="Profit over the session"
      profit
      lines={[{ name: 'Before charges', points: points.map(({ profit }, x) => ({ x, y: Number(profit) })) }]}
      xTicks={ticks}
      formatX={formatX}
      formatY={(y) => formatProfit(y.toFixed(2), currency)}
      formatYTick={(y) => groupDigits(String(Number(y.toFixed(2))), currency)}
    />
  );
}

export function Profit() {
  const member = useMember();
  const [currency, setCurrency] = useState<Currency>('INR');
  const { data: points, refusal } = useQuery({ type: 'query.profitHistory', member, currency });
  const latest = points?.at(-1)?.profit;
  return (
    <>
      <Toolbar>
        <Tabs label="Venue" options={CURRENCY_TABS} value={currency} onChange={setCurrency} />
        <Spacer />
        {latest !== undefined && (
          <>
            <span className="muted">So far</span>
            <strong className={signClass(latest)}>{formatProfit(latest, currency)}</strong>
          </>
        )}
      </Toolbar>
      {refusal && <EmptyState title={refusal.message} />}
      {points?.length === 0 && (
        <EmptyState title="No profit or loss yet">The chart starts with the first trade.</EmptyState>
      )}
      {points && points.length > 0 && <ProfitChart points={points} currency={currency} />}
    </>
  );
}
