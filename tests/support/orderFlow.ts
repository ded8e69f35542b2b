import { Random } from '#shared/units/random';

export type FlowCommand =
  | { kind: 'new' | 'ioc'; id: number; side: 1 | -1; price: number; lots: number }
  | { kind: 'cancel'; id: number };

const MID_TICKS = 33_300;

/**
 * A seeded flow around 83.2500: about 45% new orders, 45% cancels and 10% IOC, over a book of `resting` orders.
 * It keeps a model of the book, so that every cancel names an order that is still live.
 */
export function orderFlow(seed: string, count: number, resting: number) {
  const random = Random.stream(seed, 'flow');
  const below = (limit) => random.integer(0, limit - 1);
  const queues = new Map();
  const live = [];
  const best = { 1: MID_TICKS - 1, [-1]: MID_TICKS + 1 };
  let nextId = 0;

  function drop(order) {
    const last = live.pop();
    if (last !== order) live[(last.index = order.index)] = last;
    const queue = queues.get(order.price);
    queue.splice(queue.indexOf(order), 1);
  }

  function rest() {
    const side = below(2) ? 1 : -1;
    const price = MID_TICKS - side * (1 + Math.min(below(40), below(40)));
    const order = { id: nextId++, price, lots: 1 + below(10), index: live.length };
    if (!queues.has(price)) queues.set(price, []);
    queues.get(price).push(order);
    live.push(order);
    if (side * (price - best[side]) > 0) best[side] = price;
    return { kind: 'new', id: order.id, side, price, lots: order.lots };
  }

  function cancel() {
    const order = live[below(live.length)];
    drop(order);
    return { kind: 'cancel', id: order.id };
  }

  function take() {
    const side = below(2) ? 1 : -1;
    while (!queues.get(best[-side])?.length) best[-side] += side;
    const command = {
      kind: 'ioc',
      id: nextId++,
      side,
      price: best[-side] + side * below(2),
      lots: 1 + below(5),
    };
    for (let left = command.lots, price = best[-side]; left > 0 && side * (command.price - price) >= 0;) {
      const order = queues.get(price)?.[0];
      if (!order) {
        price += side;
        continue;
      }
      const lots = Math.min(left, order.lots);
      left -= lots;
      if ((order.lots -= lots) === 0) drop(order);
    }
    return command;
  }

  const opening = Array.from({ length: resting }, rest) as FlowCommand[];
  const commands = Array.from({ length: count }, () => {
    if (below(10) === 0) return take();
    return live.length <= resting || (live.length < 1.2 * resting && below(2)) ? rest() : cancel();
  }) as FlowCommand[];
  return { opening, commands };
}
