import { OrderBook as PeerBook, Side } from 'nodejs-order-book';
import { OrderBook } from '#main/exchange/matching/book';
import { parseRequest } from '#shared/protocol/parse';
import { formatPrice } from '#shared/units/price';
import { OCT, openDesk } from '../support/exchange';

// Each contender turns the flow into its own input before the clock starts. `run` returns the lots traded.

const SCALE = { decimals: 4, tickUnits: 25 };
const MEMBERS = 10;
/** How fast the exchange's clock runs against the flow. */
const COMMANDS_A_SECOND = 500;

export const peer = {
  open: () => new PeerBook(),
  prepare: (command) =>
    command.kind === 'cancel'
      ? String(command.id)
      : {
          id: String(command.id),
          side: command.side > 0 ? Side.BUY : Side.SELL,
          size: command.lots,
          price: command.price,
          timeInForce: command.kind === 'ioc' ? 'IOC' : 'GTC',
        },
  run(book, inputs) {
    let volume = 0;
    for (let i = 0; i < inputs.length; i++) {
      const input = inputs[i];
      if (typeof input === 'string') {
        if (!book.cancel(input)) throw new Error(`The peer had no order ${input} to cancel.`);
        continue;
      }
      const { err, quantityLeft } = book.limit(input);
      if (err) throw new Error(err.message);
      volume += input.size - quantityLeft;
    }
    return volume;
  },
};

/**
 * The whole exchange, with every check, positions and margin. Half its clients only buy and half only sell, so that
 * the self-trade and reversal checks run on every fill yet cancel nothing, and the volume can match the peer's.
 */
export function core({ clients = 100, parse = false } = {}) {
  const owners = new Map();
  return {
    open() {
      const desk = openDesk({ clients: [] });
      for (let i = 0; i < clients; i++) {
        desk.addClient(`C${i}`, { member: `M${(i >> 1) % MEMBERS}`, collateral: { INR: '5000000000' } });
      }
      return desk.exchange;
    },
    prepare({ kind, id, side, price, lots }) {
      const ref = `r${id}`;
      if (kind === 'cancel') return asReceived({ type: 'order.cancel', member: owners.get(id), ref });
      const pair = id % (clients / 2);
      const member = `M${pair % MEMBERS}`;
      owners.set(id, member);
      return asReceived({
        type: 'order.place',
        ref,
        member,
        client: `C${2 * pair + (side > 0 ? 0 : 1)}`,
        contract: OCT,
        side: side > 0 ? 'buy' : 'sell',
        lots,
        price: formatPrice(price, SCALE),
        retention: kind === 'ioc' ? 'ioc' : 'day',
      });
    },
    run(exchange, inputs) {
      const traded = () => exchange.listing.require(OCT).stats.day?.lots ?? 0;
      const before = traded();
      for (let i = 0; i < inputs.length; i++) {
        const input = inputs[i];
        if ((i + 1) % COMMANDS_A_SECOND === 0) exchange.advance(exchange.clock.now + 1000);
        const reply = exchange.execute(parse ? parseRequest(input) : input);
        if (!reply.ok) throw new Error(reply.message);
      }
      return traded() - before;
    },
  };
}

const asReceived = (request) => JSON.parse(JSON.stringify(request));

/** The least that the book needs of an order. */
class Entry {
  revealed = 0;
  shown = 0;
  level = undefined;
  previous = undefined;
  next = undefined;

  constructor(
    readonly side,
    readonly price,
    public remaining,
  ) {}
}

/** The exchange's order book with no checks, and the least matching loop around it. */
export const bookAlone = {
  open: (orders) => ({ book: new OrderBook(), byId: new Array(orders).fill(undefined) }),
  prepare: ({ kind, id, side = 0, price = 0, lots = 0 }) => ({ kind, id, side, price, lots }),
  run({ book, byId }, inputs) {
    let volume = 0;
    for (let i = 0; i < inputs.length; i++) {
      const { kind, id, side, price, lots } = inputs[i];
      if (kind === 'cancel') {
        book.remove(byId[id]);
        byId[id] = undefined;
        continue;
      }
      let remaining = lots;
      for (
        let resting;
        remaining > 0 && (resting = book.best(-side)) && side * (price - resting.price) >= 0;
      ) {
        const traded = Math.min(remaining, resting.shown);
        remaining -= traded;
        resting.remaining -= traded;
        volume += traded;
        book.reduce(resting, traded);
      }
      const rests = kind === 'new' && remaining > 0;
      byId[id] = rests ? new Entry(side, price, remaining) : undefined;
      if (rests) book.add(byId[id]);
    }
    return volume;
  },
};

/** Runs a flow through a fresh contender, and times all but the opening orders. */
export function measure(contender, { opening, commands }) {
  const state = contender.open(opening.length + commands.length);
  contender.run(state, opening.map(contender.prepare));
  const inputs = commands.map(contender.prepare);
  // The collector finishes in the background, and must not still be clearing up the preparation.
  globalThis.gc?.();
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
  const start = performance.now();
  const volume = contender.run(state, inputs);
  return { volume, perSecond: Math.round((inputs.length * 1000) / (performance.now() - start)) };
}
