import { describe, expect, it } from 'vitest';
import { Exchange } from '#main/exchange/exchange';
import { Path } from '#main/market/outside/path';
import { STEP_MS } from '#main/market/step';
import { DAY_MS, parseInstant, timeOfDay } from '#shared/units/time';
import { correlation, mean, openMarket } from '../support/market';

const levels = (play) => play.exchange.underlyings.all.map(({ level }) => level);

/** The path alone, with no crowd and no settlement, which is quick enough to run for weeks. */
function bareMarket(seed = '1') {
  const checks = { priceReasonability: true, reversalTrade: true };
  const exchange = Exchange.start({ at: parseInstant('2023-10-03T00:00:00'), seed, market: 'empty', checks });
  const path = new Path(exchange);
  return {
    exchange,
    level: (symbol) => exchange.underlyings.require(symbol).level,
    fix: (underlying, date, price) => {
      expect(exchange.execute({ type: 'fixing.set', underlying, date, price }).ok).toBe(true);
      path.replan();
    },
    until(time, onStep = () => {}) {
      const { clock } = exchange;
      while (clock.now < parseInstant(time)) {
        clock.now += STEP_MS;
        clock.today = Math.floor(clock.now / DAY_MS);
        if (path.step()) onStep(clock.now % DAY_MS);
      }
      exchange.underlyings.deriveCrosses();
    },
  };
}

describe('the underlying path', () => {
  const SYMBOLS = [
    'USDINR',
    'EURINR',
    'GBPINR',
    'JPYINR',
    'GOLD',
    'ONMIBOR',
    '91DTB',
    '718GS2033',
    '718GS2037',
  ];
  const changes = Object.fromEntries(SYMBOLS.map((symbol) => [symbol, []]));
  const sample = bareMarket();
  let before;
  sample.until('2023-10-04T17:00:00', (time) => {
    const now = SYMBOLS.map((symbol) => Math.log(sample.level(symbol)));
    if (time > timeOfDay(9)) SYMBOLS.forEach((symbol, i) => changes[symbol].push(now[i] - before[i]));
    before = now;
  });

  it.each([
    ['USDINR', 0.0025],
    ['EURINR', 0.0047],
    ['JPYINR', 0.0062],
  ])('moves %s by its daily sigma', (symbol, sigma) => {
    // 85% of a day's variance comes in its 5,760 steps, and the rest overnight.
    const daily = Math.sqrt((mean(changes[symbol].map((change) => change ** 2)) * 5760) / 0.85);
    expect(daily / sigma).toBeCloseTo(1, 1);
  });

  it('correlates the pairs, and gold against the dollar', () => {
    expect(correlation(changes.EURINR, changes.GBPINR)).toBeCloseTo(0.7, 1);
    expect(correlation(changes.USDINR, changes.EURINR)).toBeCloseTo(0.27, 1);
    expect(correlation(changes.USDINR, changes.GOLD)).toBeLessThan(-0.1);
  });

  it('has no memory from one step to the next', () => {
    expect(Math.abs(correlation(changes.USDINR.slice(1), changes.USDINR.slice(0, -1)))).toBeLessThan(0.03);
  });

  it('moves yields along one curve, neighbours most alike', () => {
    expect(correlation(changes['718GS2033'], changes['718GS2037'])).toBeGreaterThan(0.99);
    expect(correlation(changes.ONMIBOR, changes['91DTB'])).toBeGreaterThan(0.98);
    expect(correlation(changes.ONMIBOR, changes['718GS2037'])).toBeCloseTo(0.3, 1);
    expect(sample.level('NGS6Y')).toBe(sample.level('726GS2029'));
  });

  it('differs from seed to seed', () => {
    const other = bareMarket('2');
    other.until('2023-10-04T17:00:00');
    expect(other.level('USDINR')).not.toBe(sample.level('USDINR'));
  });

  it('passes through fixings that are known ahead, across a weekend and without a jump', () => {
    const market = bareMarket();
    market.fix('USDINR', '2023-10-03', '83.6000');
    market.fix('USDINR', '2023-10-09', '82.9000');
    market.fix('ONMIBOR', '2023-10-04', '6.6000');
    market.fix('GOLD', '2023-10-04', '1901.25');
    let last = market.level('USDINR');
    let largest = 0;
    const watch = (time) => {
      if (time > timeOfDay(9)) largest = Math.max(largest, Math.abs(market.level('USDINR') - last));
      last = market.level('USDINR');
    };
    const at = (time, symbol) => (market.until(time, watch), market.level(symbol));
    expect(at('2023-10-03T12:30:00', 'USDINR')).toBeCloseTo(83.6, 8);
    expect(at('2023-10-04T10:45:00', 'ONMIBOR')).toBeCloseTo(6.6, 8);
    expect(market.level('91DTB') - 6.6).toBeCloseTo(0.035, 1);
    expect(at('2023-10-04T23:30:00', 'GOLD')).toBeCloseTo(1901.25, 6);
    expect(at('2023-10-09T12:30:00', 'USDINR')).toBeCloseTo(82.9, 8);
    expect(largest).toBeLessThan(0.02);
  });
});

describe('the market around the path', () => {
  it('leaves it alone, whatever is traded or watched and whenever the session starts', () => {
    const quiet = openMarket({ time: '09:20:00' });
    const busy = openMarket({ time: '08:00:00' }).until('09:05');
    busy.order('buy', 5000);
    busy.quote('EURINR23NOVFUT');
    expect(levels(busy.until('09:20'))).toEqual(levels(quiet));
    expect(quiet.level('EURUSD')).toBeCloseTo(quiet.level('EURINR') / quiet.level('USDINR'), 12);
    expect(quiet.level('USDJPY')).toBeCloseTo((100 * quiet.level('USDINR')) / quiet.level('JPYINR'), 10);
  });

  it('spreads a shock to those that follow, on top of the path', () => {
    const calm = openMarket();
    const shocked = calm.copy();
    shocked.ok({ type: 'market.shock', underlying: 'USDINR', percent: 1, overMinutes: 2 });
    shocked.ok({ type: 'market.shock', underlying: '718GS2033', basisPoints: -10 });
    shocked.ok({ type: 'market.shock', underlying: 'USDJPY', percent: 2 });
    for (const play of [calm, shocked]) play.wait(180);
    const ratio = (symbol) => shocked.level(symbol) / calm.level(symbol);
    expect(ratio('GBPINR')).toBeCloseTo(1.01, 10);
    expect(ratio('GBPUSD')).toBeCloseTo(1, 10);
    expect(ratio('USDJPY')).toBeCloseTo(1.02, 10);
    expect(ratio('GOLD')).toBe(1);
    for (const symbol of ['718GS2037', 'NGS13Y', 'ONMIBOR']) {
      expect(shocked.level(symbol) - calm.level(symbol)).toBeCloseTo(-0.1, 10);
    }
    const before = shocked.state();
    expect(
      shocked.send({ type: 'market.shock', underlying: '91DTB', percent: 1, headline: 'No' }),
    ).toMatchObject({
      reason: 'INVALID_COMMAND',
      field: 'basisPoints',
    });
    expect(shocked.state()).toBe(before);
  });

  it("publishes the day's figures but never over the operator's, and then stands still at BSE", () => {
    const play = openMarket();
    const date = '2023-10-03';
    const trades = [{ price: '100.10', faceCrore: '5' }];
    play.ok({ type: 'fixing.set', underlying: 'EURINR', date, price: '87.3' });
    play.ok({ type: 'bondTrades.set', underlying: '726GS2029', date, trades });
    const fixings = () =>
      Object.fromEntries(play.query('fixings', { date }).map((each) => [each.underlying, each]));

    expect(fixings().USDINR.price).toBeNull();
    const reference = play.until('12:30').level('USDINR').toFixed(4);
    play.until('17:00');
    expect(fixings()).toMatchObject({
      USDINR: { price: reference },
      EURINR: { price: '87.3' },
      ONMIBOR: { price: expect.stringMatching(/^6\.\d{4}$/) },
      NGS6Y: { price: null },
      GOLD: { price: null },
      '726GS2029': { bondTrades: trades },
    });
    const { price, bondTrades } = fixings()['718GS2033'];
    expect(bondTrades.length).toBeGreaterThan(0);
    for (const trade of bondTrades) expect(Math.abs(trade.price - price)).toBeLessThan(0.5);

    const atClose = levels(play);
    play.ok({ type: 'market.shock', underlying: 'USDINR', percent: 2 });
    play.until('23:59');
    expect(levels(play).slice(0, -1)).toEqual(atClose.slice(0, -1));
    expect(fixings().GOLD.price).toBe(play.level('GOLD').toFixed(2));
    expect(play.until('2023-10-04T09:00').level('USDINR') / atClose[0]).toBeCloseTo(1.02, 2);
  });

  it('is absent from an empty market', () => {
    const play = openMarket({ market: 'empty' });
    const before = levels(play);
    play.until('2023-10-04T13:00');
    expect(levels(play)).toEqual(before);
    expect(play.quote()).toMatchObject({ bid: NaN, ask: NaN, volume: 0, openInterest: 0 });
    expect(play.query('fixings', { date: '2023-10-03' }).filter(({ price }) => price)).toEqual([]);
    expect(play.journal).toEqual([]);
  });
});
