import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { drillText, OCT, openScenario } from '../support/market';

const NOV = 'USDINR23NOVFUT';
const BOND = '718GS203323OCTFUT';
const EURO = 'EURINR23OCTFUT';
const GOLD = 'GOLD23OCTFUT';
const member = 'DESK';

const price = (value) => value.toFixed(4);
const askForAnnulment = (play) =>
  play.ok({ type: 'annulment.request', member, tradeId: play.query('trades', { member })[0].tradeId });

/** For each drill: what both runs do first, a way to pass, a way to fail, and the goals that the failure misses. */
const RUNS = {
  '1-first-orders': {
    pass(play) {
      play.order('buy', 10);
      const stop = play.order('sell', 10, OCT, {
        orderType: 'stop',
        trigger: price(play.quote().bid - 0.25),
      });
      const ref = play.order('sell', 10, OCT, { price: price(play.quote().ask + 0.25) });
      while (play.query('positions', { member })[0].netLots > 0) {
        play.ok({ type: 'order.modify', member, ref, price: price(play.quote().ask) });
        play.wait(30);
      }
      play.ok({ type: 'order.cancel', member, ref: stop });
    },
    fail(play) {
      play.order('buy', 10);
      play.order('sell', 5, OCT, { price: price(play.quote().bid) });
    },
    missed: [2, 3, 4, 5, 6],
  },
  '2-importer': {
    pass: (play) => play.until('10:20').work('buy', 500, NOV, { client: 'IMPORTER' }),
    fail: (play) => play.work('sell', 500, NOV, { client: 'IMPORTER' }),
    missed: [1, 2, 3],
  },
  '3-roll': {
    pass: (play) => play.work('buy', 1000, 'USDINR23OCT23NOVFUT', { client: 'IMPORTER' }),
    fail: (play) =>
      play.work('sell', 1000, OCT, { client: 'IMPORTER' }).work('buy', 1000, NOV, { client: 'IMPORTER' }),
    missed: [1, 2],
  },
  '4-band-limit': {
    first(play) {
      const { bid, ask, lowerBand } = play.until('10:06').quote(BOND);
      expect({ bid, ask }).toEqual({ bid: NaN, ask: Number(lowerBand) });
      play.order('sell', 400, BOND, { client: 'FUND', price: lowerBand });
      play.until('10:42');
      expect(play.quote(BOND).ask).toBeLessThan(Number(lowerBand));
    },
    pass(play) {
      play.ok({ type: 'order.cancelAll', member });
      play.work('sell', play.query('positions', { member })[0].netLots, BOND, { client: 'FUND' });
    },
    fail() {},
    missed: [3, 4],
  },
  '5-risk-reduction': {
    first(play) {
      expect(play.query('margin', { member, currency: 'INR' }).riskReduction).toBe(false);
      expect(play.until('10:06').query('margin', { member, currency: 'INR' }).riskReduction).toBe(true);
    },
    pass: (play) => play.work('buy', 450, OCT),
    fail: (play) => play.work('buy', 160, OCT, { client: 'EXPORTER' }),
    missed: [3, 4, 6],
  },
  '6-option-expiry': {
    pass: (play) =>
      play
        .work('buy', 1000, 'USDINR23OCT83.5CE')
        .work('buy', 200, 'USDINR23NOV83.5PE', { client: 'EXPORTER' }),
    fail: (play) => play.work('sell', 200, 'USDINR23OCT84PE', { client: 'EXPORTER' }),
    missed: [1, 2, 3, 4],
  },
  '7-bond-portfolio': {
    pass: (play) => play.work('sell', 1220, BOND, { client: 'INSURER' }),
    fail: (play) => play.work('sell', 1000, BOND, { client: 'INSURER' }),
    missed: [2, 3],
  },
  '8-fat-finger': {
    first(play) {
      expect(play.until('10:03').query('trades', { member })).toMatchObject([
        { lots: 1000, price: '90.1000' },
      ]);
      play.work('sell', 1000, EURO);
    },
    pass: askForAnnulment,
    fail: (play) => expect(() => askForAnnulment(play.until('10:32'))).toThrow(/30 minutes/),
    missed: [1, 3],
  },
  '9-gold-delivery': {
    first(play) {
      const position = { member, client: 'JEWELLER', contract: GOLD, lots: 2 };
      play.ok({ type: 'delivery.intend', ...position });
      const books = play.until('09:30').query('deliveryBook', { contract: GOLD });
      const { purity, location, barType, asks } = books.find((book) => book.asks.length > 0);
      play.ok({
        type: 'delivery.place',
        ...position,
        purity,
        location,
        barType,
        premium: asks.at(-1).premium,
      });
      play.until('2023-11-01T10:00');
    },
    pass: (play) => play.ok({ type: 'delivery.payIn', member, client: 'JEWELLER', contract: GOLD }),
    fail() {},
    missed: [3],
  },
};

function finish(play) {
  play.until(play.query('drill', { member }).ends);
  const drill = play.query('drill', { member });
  const missed = drill.goals.flatMap(({ status }, i) => (status === 'met' ? [] : i + 1));
  return { passed: drill.passed, missed, problems: play.query('drillResults').problems };
}

describe('the drills', () => {
  it('each have a scripted run', () => {
    const files = readdirSync(new URL('../../assets/drills', import.meta.url));
    expect(files.sort()).toEqual(Object.keys(RUNS).map((name) => `${name}.yaml`));
  });

  it.each(Object.entries(RUNS))('%s can be passed, and failed', (name, run) => {
    const passing = openScenario(drillText(name));
    run.first?.(passing);
    const failing = passing.copy();
    run.pass(passing);
    expect.soft(finish(passing)).toEqual({ passed: true, missed: [], problems: [] });
    run.fail(failing);
    expect(finish(failing)).toEqual({ passed: false, missed: run.missed, problems: [] });
  });
});
