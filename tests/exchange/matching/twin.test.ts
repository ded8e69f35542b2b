import { expect, it } from 'vitest';
import { Random } from '#shared/units/random';
import { openDesk, outcome } from '../../support/exchange';
import { PlainBook } from '../../support/plainBook';

const CLIENTS = ['A', 'B', 'C', 'D', 'E'];
const text = (ticks) => (ticks === undefined ? undefined : (ticks / 400).toFixed(4));

function randomOrder(random, ref) {
  const pick = (items) => items[random.integer(0, items.length - 1)];
  const side = pick([1, -1]);
  const type = pick(['limit', 'limit', 'limit', 'limit', 'limit', 'market', 'stop', 'oco', 'boc']);
  const lots = random.integer(1, 20);
  const near = 33_300 - side * random.integer(-3, 8);
  const gap = side * random.integer(1, 6);
  return {
    ref,
    client: pick(CLIENTS),
    side,
    type,
    lots,
    price: type === 'market' ? undefined : type === 'stop' ? pick([undefined, near + 2 * gap]) : near,
    trigger: type === 'stop' || type === 'oco' ? near + gap : undefined,
    ioc: type !== 'oco' && type !== 'boc' && random.chance(0.15),
    revealed: random.chance(0.3) ? random.integer(Math.ceil(lots / 10), lots) : undefined,
    protection: pick([0, 0.01, 1]),
    selfTrade: pick(['active', 'passive']),
  };
}

it.each([1, 2, 3])('the exchange agrees with a plain twin on random flow %i', (seed) => {
  const random = Random.stream(String(seed), 'twin');
  const desk = openDesk({ clients: CLIENTS, checks: { priceReasonability: false, reversalTrade: false } });
  const twin = new PlainBook(32_301, 34_299, text);
  let trades = 0;
  for (let step = 0; step < 2000; step++) {
    const live = twin.orders[random.integer(0, twin.orders.length - 1)];
    const target = live && { member: `M${live.client}`, ref: live.ref };
    const roll = random.uniform();
    let reply, expected;
    if (live && roll < 0.2) {
      reply = desk.send({ type: 'order.cancel', ...target });
      expected = twin.cancel(live.ref);
    } else if (live && !live.armed && roll < 0.4) {
      const change = {
        lots: random.integer(1, 25),
        price: live.price + (random.chance(0.5) ? 0 : random.integer(-3, 3)),
      };
      reply = desk.send({ type: 'order.modify', ...target, lots: change.lots, price: text(change.price) });
      expected = twin.modify(live.ref, change);
    } else {
      const order = randomOrder(random, `o${step}`);
      reply = desk.place(order.side > 0 ? 'buy' : 'sell', order.client, order.lots, text(order.price), {
        ref: order.ref,
        orderType: order.type,
        trigger: text(order.trigger),
        retention: order.ioc ? 'ioc' : 'day',
        revealedLots: order.revealed,
        protectionPercent: order.protection,
        selfTrade: order.selfTrade,
      });
      expected = twin.place(order);
    }
    expect({ step, did: outcome(reply), depth: desk.depth() }).toEqual({
      step,
      did: expected,
      depth: twin.depth(),
    });
    trades += reply.events?.filter(({ type }) => type === 'trade').length ?? 0;
    if (step === 1000) desk.reopen();
  }
  expect(trades).toBeGreaterThan(400);
});
