import { describe, expect, it } from 'vitest';
import { bestPrice } from '#main/exchange/matching/implied';
import { mean, OCT, openMarket } from '../support/market';

const TICK = 0.0025;
const member = 'DESK';
const opened = openMarket({ time: '10:00:00', desk: { INR: '100000000000', USD: '100000000' } });

/** S·e^((r − rf)·T), with the rates that a session of October 2023 starts with. */
const carry = (play, days) => play.level('USDINR') * Math.exp(((0.07 - 0.053) * days) / 365);

const sampled = (play, count, seconds, read) => Array.from({ length: count }, () => read(play.wait(seconds)));

function expectSoundBooks(contracts) {
  const unsound = contracts.filter((contract) => !(bestPrice(contract, 1) < bestPrice(contract, -1)));
  expect(unsound.map(({ symbol }) => symbol)).toEqual([]);
}

describe('the simulated market', () => {
  it('has traded since the open, and has open interest with longs equal to shorts', () => {
    const play = opened.copy();
    for (const contract of [OCT, 'EURINR23OCTFUT', '718GS203323OCTFUT', 'GOLD23OCTFUT']) {
      expect(play.query('candles', { contract }).length).toBeGreaterThan(45);
    }
    expect(play.quote('USDINR23DECFUT').volume).toBeGreaterThan(0);
    expect(play.quote().openInterest).toBeGreaterThan(500_000);
    expect(play.quote('USDINR23OCT83.25CE').openInterest).toBeGreaterThan(10_000);
    for (const contract of play.exchange.listing.all()) {
      const lots = play.exchange.members.accounts.map(
        ({ positions }) => positions.get(contract)?.netLots ?? 0,
      );
      const total = (sign) => lots.reduce((sum, each) => sum + Math.max(0, sign * each), 0);
      if (total(1) !== contract.openInterest || total(-1) !== total(1)) expect.fail(contract.symbol);
    }
  });

  it('rolls open interest into the next month before an expiry', () => {
    const play = openMarket({ date: '2023-10-25', time: '09:05:00' });
    const near = play.quote().openInterest;
    expect(near).toBeLessThan(0.7 * opened.exchange.listing.require(OCT).openInterest);
    expect(play.quote('USDINR23NOVFUT').openInterest).toBeGreaterThan(near);
  });

  it('quotes the near month a tick or two wide and near its carry, and far months thinner', () => {
    const rows = sampled(opened.copy(), 150, 7, (play) => ({
      near: play.quote(),
      pairs: ['EURINR', 'GBPINR', 'JPYINR'].map((pair) => play.quote(`${pair}23OCTFUT`)),
      far: play.quote('USDINR24JUNFUT'),
      nearCarry: carry(play, 24),
      farCarry: carry(play, 267),
    }));
    const width = ({ bid, ask }) => Math.round((ask - bid) / TICK);
    expect(mean(rows.map(({ near }) => Number(width(near) <= 2)))).toBeGreaterThan(0.95);
    expect(mean(rows.flatMap(({ pairs }) => pairs.map((pair) => Number(width(pair) <= 2))))).toBeGreaterThan(
      0.9,
    );
    expect(mean(rows.map(({ far }) => width(far)))).toBeGreaterThan(5);
    expect(mean(rows.map(({ far }) => far.bidLots))).toBeLessThan(
      mean(rows.map(({ near }) => near.bidLots)) / 2,
    );
    expect(Math.max(...rows.map(({ near, nearCarry }) => Math.abs(near.mid - nearCarry)))).toBeLessThan(
      4 * TICK,
    );
    expect(Math.max(...rows.map(({ far, farCarry }) => Math.abs(far.mid - farCarry)))).toBeLessThan(
      12 * TICK,
    );
    expect(rows.at(-1).near.trades - rows[0].near.trades).toBeGreaterThan(300);
  });

  it('moves on a large order, and then recovers', () => {
    const play = opened.copy();
    const premium = () => (play.quote().mid - carry(play, 24)) / TICK;
    const { ask } = play.quote();
    play.order('buy', 5000, OCT, { retention: 'ioc' });
    expect(play.quote().last).toBeGreaterThan(ask + 3.5 * TICK);
    expect(mean(sampled(play, 3, 5, premium))).toBeGreaterThan(2);
    expect(Math.abs(mean(sampled(play.wait(600), 10, 5, premium)))).toBeLessThan(1);
    expect(play.query('depth', { contract: OCT }).asks).toHaveLength(5);
  });

  it('lets nobody profit from pushing the price and trading back', () => {
    const play = opened.copy();
    let edge = 0;
    for (const side of ['buy', 'sell']) {
      for (let i = 0; i < 10; i++) {
        const value = carry(play, 24);
        const before = play.query('trades', { member }).length;
        play.order(side, 1000, OCT, { retention: 'ioc' });
        for (const { price, lots } of play.query('trades', { member }).slice(before)) {
          edge += (side === 'buy' ? 1 : -1) * (value - price) * lots;
        }
        play.wait(5);
      }
    }
    expect(edge).toBeLessThan(0);
  });

  it('makes a resting order wait for those ahead of it', () => {
    const play = opened.copy();
    const { bid, bidLots } = play.quote();
    play.order('buy', 10, OCT, { price: bid.toFixed(4) });
    const ahead = () => play.query('queue', { member, contract: OCT })[0]?.lotsAhead;
    const queue = [ahead()];
    while (queue.at(-1) !== undefined && queue.length < 20_000) queue.push(play.wait(0.5) && ahead());
    expect(queue[0]).toBe(bidLots);
    expect(queue.slice(0, -1)).toEqual(queue.slice(0, -1).sort((a, b) => b - a));
    expect(play.query('positions', { member })).toMatchObject([
      { netLots: 10, averagePrice: bid.toFixed(4) },
    ]);
  });

  it('shows two sides, uncrossed, in every listed contract that is looked at', () => {
    const play = opened.copy();
    const contracts = [...play.exchange.listing.all()];
    expect(contracts.length).toBeGreaterThan(7000);
    for (let i = 0; i < contracts.length; i += 2000) {
      play.ok({ type: 'market.watch', contracts: contracts.slice(i, i + 2000).map(({ symbol }) => symbol) });
    }
    expectSoundBooks(contracts);
  });

  it('quotes options on a smile, with no profit in breaking put-call parity', () => {
    const play = opened.copy();
    play.query('optionChain', { underlying: 'USDINR', expiry: '2023-11-28' });
    const discount = Math.exp((-0.07 * 56) / 365);
    for (let minute = 0; minute < 5; minute++) {
      const future = play.wait(60).quote('USDINR23NOVFUT');
      for (const strike of [81, 82.5, 83, 83.25, 83.5, 84, 85.5]) {
        const [call, put] = ['CE', 'PE'].map((type) => play.quote(`USDINR23NOV${strike}${type}`));
        expect(call.bid - put.ask).toBeLessThanOrEqual(discount * (future.ask - strike));
        expect(call.ask - put.bid).toBeGreaterThanOrEqual(discount * (future.bid - strike));
      }
      const [call, put, straddle, pair] = ['CE', 'PE', 'STD', 'CNV'].map((type) =>
        play.quote(`USDINR23NOV83.25${type}`),
      );
      expect(Math.abs(straddle.mid - call.mid - put.mid)).toBeLessThan(3 * TICK);
      expect(Math.abs(pair.mid - call.mid + put.mid)).toBeLessThan(3 * TICK);
    }
    const volatility = (option) =>
      Number(play.query('contract', { contract: `USDINR23NOV${option}` }).option.impliedVolatilityPercent);
    expect(volatility('83.5CE')).toBeCloseTo(4, 0);
    expect(volatility('85.5CE')).toBeGreaterThan(volatility('83.5CE') + 0.3);
    expect(volatility('80.5PE')).toBeGreaterThan(volatility('83PE'));
  });

  it('sleeps half an hour after the last look, unless a member has a position or an order', () => {
    const play = opened.copy();
    const [looked, held, ordered] = ['FEB', 'MAR', 'APR'].map((month) => `USDINR24${month}FUT`);
    const crowdOrders = (symbol) =>
      play.exchange.listing
        .require(symbol)
        .book.orders()
        .filter(({ account }) => account.simulated);
    expect(crowdOrders(looked)).toEqual([]);
    play.quote(looked);
    play.wait(600).quote(looked);
    expect(play.journal).toHaveLength(1);
    play.order('buy', 1, held);
    play.order('sell', 1, ordered, { orderType: 'stop', trigger: '82.0000' });
    expect(crowdOrders(looked).length).toBeGreaterThanOrEqual(10);
    play.until('10:50');
    expect([looked, held, ordered].map((symbol) => crowdOrders(symbol).length > 0)).toEqual([
      false,
      true,
      true,
    ]);
  });

  it('follows a shock at once, trading its way past price reasonability and firing stops', () => {
    const play = opened.copy();
    play.query('optionChain', { underlying: 'USDINR', expiry: '2023-10-27' });
    play.order('buy', 5, OCT, { orderType: 'stop', trigger: '83.8000' });
    play.ok({ type: 'underlying.set', underlying: 'USDINR', level: '85.2' });
    expect(Math.abs(play.quote().mid - carry(play, 24))).toBeLessThan(4 * TICK);
    expect(play.query('positions', { member })).toMatchObject([{ netLots: 5 }]);
    const { series } = play.exchange.listing.require(OCT);
    expectSoundBooks(series.contracts.filter(({ book }) => book.size > 0));
  });

  it('locks at the band while the value is beyond it, and trades at the edge so that it widens', () => {
    const play = opened.copy();
    play.quote('GOLD23OCTFUT');
    play.ok({ type: 'market.shock', underlying: 'USDINR', percent: 4 });
    play.ok({ type: 'market.shock', underlying: 'GOLD', percent: -7 });
    expect(play.quote()).toMatchObject({ bid: Number(play.quote().upperBand), ask: NaN });
    play.wait(1500);
    const widenings = play.events.filter(
      ({ type, contract }) => type === 'band.widened' && contract === 'GOLD23OCTFUT',
    );
    expect(widenings).toHaveLength(2);
    expect(play.quote('GOLD23OCTFUT').mid / play.level('GOLD')).toBeCloseTo(1.004, 2);
  });

  it('takes a new base price as the price, and comes back after a halt', () => {
    const play = opened.copy();
    play.ok({ type: 'price.setBase', contract: OCT, price: '90.0000' });
    expect(play.quote().mid).toBeCloseTo(90, 1);
    play.ok({ type: 'market.halt', venue: 'BSE', reason: 'A test' });
    const { trades } = play.quote();
    expect(play.wait(300).quote().trades).toBe(trades);
    play.ok({ type: 'market.resume', venue: 'BSE' });
    expect(play.wait(60).quote().trades).toBeGreaterThan(trades);
    expectSoundBooks([play.exchange.listing.require(OCT)]);
  });
});
