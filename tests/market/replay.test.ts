import { describe, expect, it } from 'vitest';
import { Random } from '#shared/units/random';
import { drillText, OCT, openMarket, openScenario } from '../support/market';

const CONTRACTS = [
  OCT,
  'USDINR23OCT23NOVFUT',
  'USDINR23O0683.25CE',
  'EURUSD23NOVFUT',
  'NGS6Y23DECFUT',
  'GOLD23DECFUT',
];

/** A dealer and an operator who do anything at all, some of which is refused. */
function actAtRandom(play, random) {
  const pick = (items) => items[random.integer(0, items.length - 1)];
  const contract = pick(CONTRACTS);
  const order = {
    type: 'order.place',
    ref: `r${++play.refs}`,
    member: 'DESK',
    client: 'OWN',
    contract,
    lots: random.integer(1, 10),
  };
  const [{ bid }] = play.query('quotes', { contracts: [contract] });
  play.send(
    pick([
      { ...order, side: pick(['buy', 'sell']), orderType: 'market' },
      { ...order, side: 'buy', price: bid ?? '1' },
      { type: 'order.cancelAll', member: 'DESK', contract },
      {
        type: 'market.shock',
        underlying: pick(['USDINR', 'GOLD']),
        percent: random.normal(),
        overMinutes: pick([0, 30]),
      },
      { type: 'underlying.set', underlying: 'NGS6Y', level: pick(['7.1', '7.3']) },
      { type: 'fixing.set', underlying: 'USDINR', date: pick(['2023-10-03', '2023-10-05']), price: '83.4' },
      { type: 'fixing.set', underlying: 'GOLD', date: '2023-10-03', price: '1850' },
      { type: 'price.setBase', contract: OCT, price: '83.4000' },
    ]),
  );
}

describe('a simulation', () => {
  it('is the same whether it runs on, is restored at any moment, or is replayed in other steps', () => {
    const random = Random.stream('replay', 'test');
    const live = openMarket({ time: '16:45:00' });
    const replayed = live.copy();
    let restored;
    let restoredAfter = 0;
    const catchUp = (play, from) => {
      for (const { at, input } of live.journal.slice(from)) {
        play.wait((at - play.simulation.now) / 1000);
        play.events.push(...play.simulation.execute(input).events);
      }
      return play.wait((live.simulation.now - play.simulation.now) / 1000);
    };
    // NDS-OM's last two hours, the close, gold's fixing, midnight and the next open.
    for (const from of ['16:45', '16:56', '2023-10-04T08:59']) {
      live.until(from);
      for (let i = 0; i < 12; i++) {
        live.wait(random.integer(1, 400) / 8);
        actAtRandom(live, random);
        if (i !== 5) continue;
        if (restored) expect(catchUp(restored, restoredAfter).state() === live.state()).toBe(true);
        [restored, restoredAfter] = [live.copy(), live.journal.length];
      }
    }
    expect(catchUp(restored, restoredAfter).state() === live.state()).toBe(true);
    expect(catchUp(replayed, 0).state() === live.state()).toBe(true);
    expect(replayed.events).toEqual(live.events);
    expect(live.events.filter(({ type }) => type === 'trade').length).toBeGreaterThan(5);
  });

  it('judges a drill alike however time is split, and across a restore', () => {
    const whole = openScenario(drillText('5-risk-reduction'));
    let split = whole.copy();
    whole.events = [];
    whole.until('11:00');
    const events = [];
    for (let step = 1; step <= 288; step++) {
      events.push(...split.wait(12.5).events.splice(0));
      if (step % 100 === 11) split = split.copy();
    }
    expect(events).toEqual(whole.events);
    expect(split.state() === whole.state()).toBe(true);
  });
});
