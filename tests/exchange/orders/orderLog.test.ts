import { expect, it } from 'vitest';
import { pick } from '#main/exchange/collections';
import { Order, SAVED_ORDER_FIELDS } from '#main/exchange/matching/order';
import { OrderLog } from '#main/exchange/orders/orderLog';
import { Random } from '#shared/units/random';

const VARIANTS = {
  type: ['limit', 'stop'],
  retention: ['day', 'session'],
  selfTrade: ['active', 'passive'],
  cancelOnDisconnect: [false, true],
  isQuote: [false, true],
  user: ['', 'U'],
  cpCode: ['', 'CP'],
  hasPrice: [true, false],
  price: [33_300, -4, 2 ** 40],
  armed: [false, true],
  trigger: [0, 7],
  protectionPercent: [null, 0.5],
  filled: [0, 1],
  filledTicks: [0, 33_300, -8, 2 ** 33],
  revealed: [0, 2],
  cancelReason: ['USER', 'IOC', null],
  status: ['cancelled', 'filled'],
  enteredAt: ['10:00', '10:01'],
  updatedAt: ['10:02', '10:03'],
};

it('covers every saved field that can vary between ended orders', () => {
  const fixed = ['id', 'ref', 'side', 'lots', 'shown', 'sequence'];
  expect([...fixed, ...Object.keys(VARIANTS)].sort()).toEqual([...SAVED_ORDER_FIELDS].sort());
});

it('gives back every order as it ended, by place, reference and ID', () => {
  const random = Random.stream('1', 'log');
  const any = (items) => items[random.integer(0, items.length - 1)];
  const [accounts, contracts] = [
    [{ id: 0 }, { id: 1 }],
    [{ symbol: 'X' }, { symbol: 'Y' }],
  ];
  const log = new OrderLog(accounts);
  const orders = Array.from({ length: 3000 }, (_, i) => {
    const order = new Order(
      `${random.chance(0.1) ? 'stray' : 'ticket-'}${i}`,
      any(accounts),
      any(contracts),
      any([1, -1]),
      random.integer(2, 9),
    );
    for (const [field, values] of Object.entries(VARIANTS))
      order[field] = random.chance(0.05) ? any(values) : values[0];
    log.add(Object.assign(order, { id: 2 * i + 1 }));
    return order;
  });
  for (const order of random.shuffled(orders.slice(10))) log.retire(order);

  const facts = (order) => JSON.stringify(pick(order, [...SAVED_ORDER_FIELDS, 'account', 'contract']));
  expect(Array.from(log, facts)).toEqual(orders.map(facts));
  expect(orders.map(({ ref }) => facts(log.get(ref)))).toEqual(orders.map(facts));
  expect(orders.map(({ id }) => log.byId(id).ref)).toEqual(orders.map(({ ref }) => ref));
  expect([log.get('other'), log.byId(2)]).toEqual([undefined, undefined]);
  expect(log.liveOrders()).toEqual(orders.slice(0, 10));
});

it('tells apart live orders that share a reference, as the legs of one order do', () => {
  const account = { id: 0 };
  const log = new OrderLog([account]);
  const legs = [1, 2, 3].map((id) =>
    Object.assign(new Order('legs', account, { symbol: `C${id}` }, 1, id), { id }),
  );
  for (const leg of legs) log.add(leg);
  log.retire(legs[1]);
  expect([1, 2, 3].map((id) => log.byId(id))).toEqual(legs);
  expect(log.liveOrders()).toEqual([legs[0], legs[2]]);
});
