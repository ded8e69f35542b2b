import { describe, expect, it } from 'vitest';
import {
  fillsOn,
  mergeCandles,
  tradesIn,
  withRoomForLabel,
  withToday,
} from '../../../renderer/screens/chart/candles';

const candle = (clock, close = '83.2500') => ({ time: `2023-10-03T${clock}:00`, close });
const trade = (clock, side, lots, price, more = {}) => ({
  ...{ time: `2023-10-03T${clock}`, contract: 'OCT', strategy: null, side, lots, price },
  ...more,
});

describe('the chart', () => {
  it('labels a fill only where no other on its side is within three candles', () => {
    const candles = Array.from({ length: 10 }, (_, minute) => candle(`10:0${minute}`));
    const fills = [
      [0, 'buy'],
      [1, 'sell'],
      [3, 'buy'],
      [7, 'buy'],
    ].map(([at, side]) => ({ time: candles[at].time, side }));
    expect(withRoomForLabel(candles, fills)).toEqual(new Set([fills[1], fills[3]]));
  });

  it('replaces the candles that are resent, and keeps the earlier ones', () => {
    const held = [candle('10:00'), candle('10:01')];
    const latest = [candle('10:01', '83.2600'), candle('10:02')];
    expect(mergeCandles(held, latest)).toEqual([held[0], ...latest]);
    expect(mergeCandles(held, [])).toEqual(held);
  });

  it("adds today's candle to the settled days only once", () => {
    const quote = { open: '1', high: '4', low: '1', last: '3', volume: 9, lastTime: '2023-10-04T11:00:00' };
    const days = withToday([candle('00:00')], quote);
    expect(days[1]).toEqual({
      time: '2023-10-04T00:00:00',
      open: '1',
      high: '4',
      low: '1',
      close: '3',
      lots: 9,
    });
    expect(withToday(days, quote)).toEqual(days);
    expect(withToday([], { ...quote, open: null })).toEqual([]);
  });

  it('gathers fills by candle and side, at their weighted average', () => {
    const trades = [
      trade('10:05:00', 'sell', 2, '83.3000'),
      trade('10:00:10', 'buy', 3, '83.2500'),
      trade('10:04:59', 'buy', 1, '83.2600'),
    ];
    expect(fillsOn([candle('10:00'), candle('10:05')], trades, { contract: 'OCT', tick: '0.0025' })).toEqual([
      { time: '2023-10-03T10:00:00', side: 'buy', lots: 4, averagePrice: '83.2525' },
      { time: '2023-10-03T10:05:00', side: 'sell', lots: 2, averagePrice: '83.3000' },
    ]);
  });

  it("counts a spread's fill once, on the leg that shares its side", () => {
    const legs = [
      { contract: 'OCT', side: 'sell' },
      { contract: 'NOV', side: 'buy' },
    ];
    const far = trade('10:00:00', 'sell', 5, '83.4000', { contract: 'NOV', strategy: 'SPREAD' });
    const others = [
      trade('10:00:00', 'buy', 5, '83.2500', { strategy: 'SPREAD' }),
      { ...far, strategy: null },
    ];
    expect(tradesIn({ contract: 'SPREAD', legs, tick: '0.0025' }, [far, ...others])).toEqual([far]);
  });
});
