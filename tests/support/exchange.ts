import { Exchange } from '#main/exchange/exchange';
import { parseRequest } from '#shared/protocol/parse';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { parseInstant } from '#shared/units/time';

export const OCT = 'USDINR23OCTFUT';
export const NOV = 'USDINR23NOVFUT';
export const PLENTY = { INR: '1000000000000', USD: '1000000000' };

/** Drives an exchange through the protocol. Client X belongs to member MX and has a PAN of its own. */
export class Desk {
  refs = 0;

  constructor(public exchange) {}

  send(input) {
    const request = attempt(() => parseRequest(input));
    return request instanceof Refusal ? request.toReply() : this.exchange.execute(request);
  }

  /** Sends a request that must be accepted, and returns the reply. */
  ok(input) {
    const reply = this.send(input);
    if (!reply.ok) throw new Error(`${input.type} was refused: ${reply.reason}: ${reply.message}`);
    return reply;
  }

  query(name, fields = {}) {
    return this.ok({ type: `query.${name}`, ...fields }).result;
  }

  addClient(client, { collateral = PLENTY, clearingMember = undefined, ...fields } = {}) {
    const member = fields.member ?? `M${client}`;
    if (!this.exchange.members.find(member))
      this.ok({ type: 'member.add', member, collateral, clearingMember });
    const pan = `AAAPA${String(this.exchange.members.accounts.length).padStart(4, '0')}A`;
    this.ok({ type: 'client.add', member, client, pan, ...fields });
    return this;
  }

  setBase(contract, price) {
    return this.ok({ type: 'price.setBase', contract, price });
  }

  place(side, client, lots, price, fields = {}) {
    const ref = `r${++this.refs}`;
    return this.send({
      type: 'order.place',
      ref,
      member: `M${client}`,
      client,
      contract: OCT,
      side,
      lots,
      price,
      ...fields,
    });
  }

  buy(client, lots, price, fields = {}) {
    return this.place('buy', client, lots, price, fields);
  }

  sell(client, lots, price, fields = {}) {
    return this.place('sell', client, lots, price, fields);
  }

  /** Has one client buy from another, and returns the events of the second order. */
  trade(buyer, seller, lots, price, contract = OCT) {
    const replies = [
      this.sell(seller, lots, price, { contract }),
      this.buy(buyer, lots, price, { contract }),
    ];
    const refused = replies.find(({ ok }) => !ok);
    if (refused) throw new Error(`${refused.reason}: ${refused.message}`);
    return replies[1].events;
  }

  margin(client, currency = 'INR') {
    return this.query('margin', { member: `M${client}`, currency });
  }

  positions(client) {
    return this.query('positions', { member: `M${client}`, client });
  }

  /** Each side as `lots@price`, best first. */
  depth(contract = OCT) {
    const { bids, asks } = this.query('depth', { contract, levels: 1000 });
    const text = (levels) => levels.map(({ lots, price }) => `${lots}@${price}`);
    return { bids: text(bids), asks: text(asks) };
  }

  advance(to) {
    this.exchange.advance(parseInstant(to));
    return this.exchange.takeEvents();
  }

  state() {
    return JSON.stringify(this.exchange.save());
  }

  reopen() {
    this.exchange = Exchange.restore(JSON.parse(this.state()));
    return this;
  }
}

/** An empty market with the given clients. On the default date, October USDINR has a base price of 83.2500. */
export function openDesk({
  at = '2023-10-03T10:00:00',
  clients = ['A', 'B', 'C'],
  seed = '1',
  checks = {},
} = {}) {
  const settings = {
    seed,
    market: 'empty',
    checks: { priceReasonability: true, reversalTrade: true, ...checks },
  };
  const desk = new Desk(Exchange.start({ ...settings, at: parseInstant(at) }));
  for (const client of clients) desk.addClient(client);
  if (desk.exchange.listing.find(OCT)?.series.expired === false) desk.setBase(OCT, '83.2500');
  return desk;
}

/** What a reply did, in short: `a×b 5@83.2500` for a trade between refs a and b, `a cancelled 5 IOC`, or the refusal. */
export function outcome(reply) {
  if (reply.ok === false) return reply.reason;
  return (reply.events ?? reply).flatMap((event) => {
    if (event.type === 'trade') return `${event.buyRef}×${event.sellRef} ${event.lots}@${event.price}`;
    return event.type === 'order.cancelled' ? `${event.ref} cancelled ${event.lots} ${event.reason}` : [];
  });
}
