import {
  CandlestickSeries,
  createChart,
  createSeriesMarkers,
  CrosshairMode,
  HistogramSeries,
  LineStyle,
  type AutoscaleInfo,
  type UTCTimestamp,
} from 'lightweight-charts';
import type { CandleView } from '#shared/protocol/views/contracts';
import { scaleOf } from '#shared/units/price';
import { displayDate, displayInstant, dayOf, formatInstant, parseInstant } from '#shared/units/time';
import { formatCount } from '../../components/format';
import { withRoomForLabel, type Fill } from './candles';

/** The library reads times as UTC, so exchange time passed as it is shows as IST in any zone. */
const stampOf = (time: string) => (parseInstant(time) / 1000) as UTCTimestamp;

const LEAST_TICKS = 8;

/** Keeps a quiet contract's one-tick move from filling the chart. */
function atLeast(span: number, info: AutoscaleInfo | null): AutoscaleInfo | null {
  if (!info?.priceRange) return info;
  const { minValue, maxValue } = info.priceRange;
  const room = Math.max(0, span - (maxValue - minValue)) / 2;
  return { ...info, priceRange: { minValue: minValue - room, maxValue: maxValue + room } };
}

/** The canvas: candles, volume beneath them, the base price and the member's fills. */
export class CandlePlot {
  private readonly chart;
  private readonly prices;
  private readonly volumes;
  private readonly markers;
  private readonly baseLine;
  private readonly colours;
  private drawn: readonly CandleView[] = [];

  constructor(element: HTMLElement, tick: string, daily: boolean, onPoint: (time: string | null) => void) {
    const style = getComputedStyle(element);
    const token = (name: string) => style.getPropertyValue(`--${name}`).trim();
    const [up, down, border, muted] = [token('up'), token('down'), token('border'), token('muted')];
    this.colours = { buy: token('buy'), sell: token('sell') };
    const { decimals } = scaleOf(tick);
    const crosshair = { color: muted, labelBackgroundColor: token('border-strong') };

    this.chart = createChart(element, {
      autoSize: true,
      layout: {
        background: { color: token('surface') },
        textColor: muted,
        fontFamily: token('font'),
        fontSize: 10,
        attributionLogo: true,
      },
      grid: { vertLines: { color: token('stripe') }, horzLines: { color: border } },
      crosshair: { mode: CrosshairMode.Normal, vertLine: crosshair, horzLine: crosshair },
      rightPriceScale: { borderColor: border, scaleMargins: { top: 0.14, bottom: 0.24 } },
      timeScale: {
        borderColor: border,
        timeVisible: !daily,
        secondsVisible: false,
        rightOffset: 5,
        barSpacing: 7,
      },
      localization: {
        locale: 'en-IN',
        timeFormatter: (stamp: number) =>
          daily ? displayDate(dayOf(stamp * 1000)) : displayInstant(stamp * 1000),
      },
    });
    this.volumes = this.chart.addSeries(HistogramSeries, {
      color: token('border-strong'),
      priceScaleId: 'volume',
      priceLineVisible: false,
      lastValueVisible: false,
    });
    this.volumes.priceScale().applyOptions({ scaleMargins: { top: 0.82, bottom: 0 } });
    this.prices = this.chart.addSeries(CandlestickSeries, {
      upColor: up,
      downColor: down,
      wickUpColor: up,
      wickDownColor: down,
      borderVisible: false,
      autoscaleInfoProvider: (usual: () => AutoscaleInfo | null) =>
        atLeast(LEAST_TICKS * Number(tick), usual()),
      // Steps of the last decimal give the axis round figures, which a tick of 0.0025 does not.
      // Some engines make 10 ** -4 a little less than 0.0001, which garbles every label.
      priceFormat: { type: 'price', precision: decimals, minMove: 1 / 10 ** decimals },
    });
    this.baseLine = this.prices.createPriceLine({
      price: 0,
      color: muted,
      lineWidth: 1,
      lineStyle: LineStyle.LargeDashed,
      axisLabelColor: token('border-strong'),
      axisLabelTextColor: token('text'),
      title: 'Base',
    });
    this.markers = createSeriesMarkers(this.prices);
    this.chart.subscribeCrosshairMove(({ time }) =>
      onPoint(typeof time === 'number' ? formatInstant(time * 1000) : null),
    );
  }

  /** Redraws only the end where the rest is unchanged, which it is on nearly every trade. */
  showCandles(candles: readonly CandleView[]): void {
    const kept = this.drawn.length - 1;
    const continues = kept > 0 && candles[kept - 1] === this.drawn[kept - 1] && candles.length > kept;
    const changed = continues ? candles.slice(kept) : candles;
    const bars = changed.map(({ time, open, high, low, close }) => ({
      time: stampOf(time),
      open: Number(open),
      high: Number(high),
      low: Number(low),
      close: Number(close),
    }));
    const volumes = changed.map(({ time, lots }) => ({ time: stampOf(time), value: lots }));
    this.drawn = candles;
    if (continues) {
      for (const bar of bars) this.prices.update(bar);
      for (const volume of volumes) this.volumes.update(volume);
    } else {
      this.prices.setData(bars);
      this.volumes.setData(volumes);
    }
  }

  showBase(price: string): void {
    this.baseLine.applyOptions({ price: Number(price) });
  }

  showFills(fills: readonly Fill[]): void {
    const labelled = withRoomForLabel(this.drawn, fills);
    this.markers.setMarkers(
      fills.map((fill) => ({
        time: stampOf(fill.time),
        color: this.colours[fill.side],
        text: labelled.has(fill) ? `${fill.side === 'buy' ? 'B' : 'S'} ${formatCount(fill.lots)}` : undefined,
        ...(fill.side === 'buy'
          ? { position: 'belowBar', shape: 'arrowUp' }
          : { position: 'aboveBar', shape: 'arrowDown' }),
      })),
    );
  }

  /** Left and Right scroll, Up and Down zoom, Home fits everything and End returns to now. False for other keys. */
  press(key: string): boolean {
    const scale = this.chart.timeScale();
    const scroll = (bars: number) => scale.scrollToPosition(scale.scrollPosition() + bars, false);
    const zoom = (factor: number) => scale.applyOptions({ barSpacing: scale.options().barSpacing * factor });
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => scroll(-5),
      ArrowRight: () => scroll(5),
      ArrowUp: () => zoom(1.25),
      ArrowDown: () => zoom(0.8),
      Home: () => scale.fitContent(),
      End: () => scale.resetTimeScale(),
    };
    actions[key]?.();
    return key in actions;
  }

  remove(): void {
    this.chart.remove();
  }
}
