import type { DrillChartView, DrillView } from '#shared/protocol/views/drills';
import { displayLots, groupDigits } from '#shared/units/money';
import { MINUTE_MS, parseInstant } from '#shared/units/time';
import { LineChart, type Line } from '../../components/charts/LineChart';
import { formatProfit, SIDE_LABELS } from '../../components/format';
import { momentIn } from './parts';

const TICK_MINUTES = [1, 5, 10, 15, 30, 60, 120, 360, 1440];
const MOST_TICKS = 8;

/** The first point after each round time, at the finest spacing that gives few enough. */
function roundTimes(points: DrillChartView['points']): number[] {
  const minutes = points.map(({ time }) => parseInstant(time) / MINUTE_MS);
  const spaced = TICK_MINUTES.map((step) => {
    const spans = minutes.map((minute) => Math.floor(minute / step));
    return spans.flatMap((span, x) => (span === spans[x - 1] ? [] : x));
  });
  return spaced.find((ticks) => ticks.length <= MOST_TICKS) ?? spaced.at(-1) ?? [];
}

/** Points are spaced evenly, so that nights and weekends take no room. */
export function DebriefCharts({ drill, chart }: { drill: DrillView; chart: DrillChartView }) {
  const { points, fills, contract } = chart;
  const xOf = (time: string): number => {
    const index = points.findIndex((point) => point.time >= time);
    return index < 0 ? points.length - 1 : index;
  };
  const formatX = (x: number): string => momentIn(drill, points[Math.round(x)]?.time ?? drill.ends);
  const xTicks = roundTimes(points);
  const series = (valueOf: (point: (typeof points)[number]) => string | number | null) =>
    points.flatMap((point, x) => (valueOf(point) === null ? [] : { x, y: Number(valueOf(point)) }));

  const prices = series(({ price }) => price);
  const decimals = points[0]?.price?.split('.')[1]?.length ?? 2;
  // A fill in another contract is drawn on the line, to show when it was.
  const dots = fills.flatMap((fill) => {
    const x = xOf(fill.time);
    const y = fill.contract === contract ? fill.price : points[x]?.price;
    const label = `${SIDE_LABELS[fill.side]} ${displayLots(fill.lots)} of ${fill.contract} at ${fill.price}`;
    return y ? { x, y: Number(y), colour: fill.side, label } : [];
  });
  const marks = drill.news.map(({ time }, index) => ({ x: xOf(time), label: `News ${index + 1}` }));

  const results: Line[] = [
    { name: `Your result, ${drill.currency}`, points: series(({ result }) => result) },
  ];
  if (drill.exposure !== null) {
    results.push({
      name: 'With no hedge',
      points: series(({ unhedged }) => unhedged),
      colour: 'muted',
      dashed: true,
    });
  }
  return (
    <div className="drill-charts">
      <LineChart
        label="Price and your trades"
        lines={[
          { name: `${contract}, with your buys in blue and sells in red`, points: prices, colour: 'accent' },
        ]}
        dots={dots}
        marks={marks}
        xTicks={xTicks}
        formatX={formatX}
        formatY={(y) => y.toFixed(decimals)}
      />
      <LineChart
        label="Your result"
        lines={results}
        profit
        xTicks={xTicks}
        formatX={formatX}
        formatY={(y) => formatProfit(y.toFixed(2), drill.currency)}
        formatYTick={(y) => groupDigits(y.toFixed(0), drill.currency)}
      />
    </div>
  );
}
