import { useId, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { heightAt, linear, nearestIndex, rangeOf, roundTicks, type Point } from './axis';
import { useSize } from './useSize';
import './charts.css';

export type { Point };

export interface Line {
  name: string;
  /** In rising order of `x`. */
  points: readonly Point[];
  /** A colour token's name. */
  colour?: 'focus' | 'accent' | 'buy' | 'sell' | 'muted';
  dashed?: boolean;
  /** Holds each value until the next, as a position does. */
  stepped?: boolean;
}

export interface LineChartProps {
  /** What it shows, for a screen reader. */
  label: string;
  lines: readonly Line[];
  formatX: (x: number) => string;
  formatY: (y: number) => string;
  /** For the axis, where the readout's form is too long. */
  formatYTick?: (y: number) => string;
  /** Where to label the x axis; those that would collide are dropped. Round numbers by default. */
  xTicks?: readonly number[];
  /** Upright rules, such as today's price or a break-even. */
  marks?: readonly { x: number; label: string }[];
  /** Single points, such as fills. */
  dots?: readonly (Point & { colour: NonNullable<Line['colour']>; label: string })[];
  /** Keeps zero in view, and shades the first line green above it and red below. */
  profit?: boolean;
}

const CHARACTER_PX = 6.2;
const MARGIN = { top: 6, right: 14, bottom: 20 };
const MARK_ROW_PX = 12;

function pathOf(points: readonly Point[], stepped = false): string {
  const segment = ({ x, y }: Point, index: number) => {
    const [across, down] = [x.toFixed(1), y.toFixed(1)];
    return index === 0 ? `M${across} ${down}` : stepped ? `H${across}V${down}` : `L${across} ${down}`;
  };
  return points.map(segment).join('');
}

/** A line chart that fills what is left of its panel. The pointer, or the arrow keys, read off its values. */
export function LineChart(props: LineChartProps) {
  const { label, lines, formatX, formatY, formatYTick = formatY, marks = [], dots = [], profit } = props;
  const id = useId();
  const [measure, { width, height }] = useSize();
  const [pointedAt, setPointedAt] = useState<number | null>(null);

  const points = [...lines.flatMap((line) => line.points), ...dots];
  const xs = [...new Set(points.map(({ x }) => x))].sort((a, b) => a - b);
  const xRange = rangeOf(xs);
  const [low, high] = rangeOf([...points.map(({ y }) => y), ...(profit ? [0] : [])]);
  const yRange = [low - (high - low) * 0.06, high + (high - low) * 0.1] as const;
  const yTicks = roundTicks(yRange, Math.max(4, Math.floor(height / 28)));

  const left = 10 + CHARACTER_PX * Math.max(0, ...yTicks.map((y) => formatYTick(y).length));
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const toX = linear(xRange, [left, right]);
  const toY = linear(yRange, [bottom, MARGIN.top]);
  const pathFor = (line: Line) =>
    pathOf(
      line.points.map(({ x, y }) => ({ x: toX(x), y: toY(y) })),
      line.stepped,
    );

  const tickPx = 16 + CHARACTER_PX * Math.max(...xRange.map((x) => formatX(x).length));
  const xTicks: number[] = [];
  for (const x of props.xTicks ?? roundTicks(xRange, Math.max(2, Math.floor((right - left) / tickPx)))) {
    const fits = x >= xRange[0] && x <= xRange[1] && toX(x) - toX(xTicks.at(-1) ?? -Infinity) >= tickPx;
    if (fits) xTicks.push(x);
  }
  /** Keeps centred text inside the picture. */
  const textX = (x: number, text: string, from = 0) => {
    const half = (text.length * CHARACTER_PX) / 2;
    return Math.max(from + half, Math.min(width - half, toX(x)));
  };

  const cursorIndex = pointedAt === null ? -1 : nearestIndex(xs, pointedAt);
  const cursor = xs[cursorIndex];

  function onPointerMove({ clientX, currentTarget }: PointerEvent) {
    setPointedAt(linear([left, right], xRange)(clientX - currentTarget.getBoundingClientRect().left));
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = event.key === 'ArrowRight' ? 1 : event.key === 'ArrowLeft' ? -1 : 0;
    if (!step) return;
    event.preventDefault();
    const index = cursorIndex < 0 ? xs.length >> 1 : cursorIndex + step * (event.shiftKey ? 10 : 1);
    setPointedAt(xs[Math.max(0, Math.min(xs.length - 1, index))] ?? null);
  }

  const [first] = lines;
  const area = profit && first?.points[0] && `${pathFor(first)}V${toY(0)}H${toX(first.points[0].x)}Z`;
  return (
    <figure className="line-chart" aria-label={label}>
      <figcaption>
        {lines.map(({ name, colour = 'focus', dashed, points, stepped }) => {
          const value = cursor === undefined ? undefined : heightAt(points, cursor, stepped);
          return (
            <span key={name}>
              <i style={{ borderTop: `2px ${dashed ? 'dotted' : 'solid'} var(--${colour})` }} />
              {name} {value !== undefined && <b>{formatY(value)}</b>}
            </span>
          );
        })}
        {cursor !== undefined && (
          <span>
            at <b>{formatX(cursor)}</b>
          </span>
        )}
      </figcaption>
      <div
        ref={measure}
        role="img"
        aria-label={`${label}. The arrow keys read off values.`}
        tabIndex={0}
        onPointerMove={onPointerMove}
        onPointerLeave={() => setPointedAt(null)}
        onBlur={() => setPointedAt(null)}
        onKeyDown={onKeyDown}
      >
        {right > left && bottom > MARGIN.top && points.length > 0 && (
          <svg width={width} height={height}>
            {yTicks.map((y) => (
              <g key={y} transform={`translate(0 ${Math.round(toY(y)) + 0.5})`}>
                <line className={profit && y === 0 ? 'chart-zero' : 'chart-rule'} x1={left} x2={right} />
                <text x={left - 6} dy="0.35em" textAnchor="end">
                  {formatYTick(y)}
                </text>
              </g>
            ))}
            {xTicks.map((x) => (
              <g key={x}>
                <line className="chart-rule" x1={toX(x)} x2={toX(x)} y1={MARGIN.top} y2={bottom + 3} />
                <text x={textX(x, formatX(x))} y={bottom + 14} textAnchor="middle">
                  {formatX(x)}
                </text>
              </g>
            ))}
            {area && (
              <>
                <linearGradient id={id} gradientUnits="userSpaceOnUse" x2={0} y2={height}>
                  <stop offset={toY(0) / height} stopColor="var(--up-soft)" />
                  <stop offset={toY(0) / height} stopColor="var(--down-soft)" />
                </linearGradient>
                <path d={area} fill={`url(#${id})`} />
              </>
            )}
            {lines.map((line) => (
              <path
                key={line.name}
                className="chart-line"
                // The closing stroke of no length gives a line of one point something to show.
                d={line.points.length > 0 ? `${pathFor(line)}h0` : undefined}
                stroke={`var(--${line.colour ?? 'focus'})`}
                strokeWidth={line.points.length === 1 ? 6 : 1.5}
                strokeDasharray={line.dashed ? '3 4' : undefined}
              />
            ))}
            {marks
              .filter(({ x }) => x >= xRange[0] && x <= xRange[1])
              .map(({ x, label: text }, index) => {
                const y = MARGIN.top + 8 + (index % 3) * MARK_ROW_PX;
                return (
                  <g key={index} className="chart-mark">
                    <line x1={toX(x)} x2={toX(x)} y1={y + 3} y2={bottom} />
                    <text x={textX(x, text, left)} y={y} textAnchor="middle">
                      {text}
                    </text>
                  </g>
                );
              })}
            {dots.map(({ x, y, colour, label: text }, index) => (
              <circle key={index} cx={toX(x)} cy={toY(y)} r={3.5} fill={`var(--${colour})`}>
                <title>{text}</title>
              </circle>
            ))}
            {cursor !== undefined && (
              <line className="chart-zero" x1={toX(cursor)} x2={toX(cursor)} y1={MARGIN.top} y2={bottom} />
            )}
          </svg>
        )}
      </div>
    </figure>
  );
}
