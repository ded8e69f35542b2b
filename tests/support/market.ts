import { readFileSync } from 'node:fs';
import { readScenario, sessionFor } from '#main/market/drills/scenario';
import { Simulation } from '#main/market/simulation';
import { parseRequest } from '#shared/protocol/parse';
import { formatDate, parseInstant } from '#shared/units/time';

export const OCT = 'USDINR23OCTFUT';

/** Drives a simulation as the host does, waking whatever a request names, and keeps its journal and events. */
export class Play {
  refs = 0;
  journal = [];
  events = [];

  constructor(public simulation) {}

  get exchange() {
    return this.simulation.exchange;
  }

  send(input) {
    const request = parseRequest(input);
    const contracts = request.type === 'market.watch' ? [] : this.simulation.asleep(request);
    if (contracts.length > 0) this.send({ type: 'market.watch', contracts });
    const reply = this.simulation.execute(request);
    if (reply.ok && !request.type.startsWith('query.')) {
      this.journal.push({ at: this.simulation.now, input: request });
      this.events.push(...reply.events);
    }
    return reply;
  }

  ok(input) {
    const reply = this.send(input);
    if (!reply.ok) throw new Error(`${input.type} was refused: ${reply.message}`);
    return reply;
  }

  query(name, fields = {}) {
    return this.ok({ type: `query.${name}`, ...fields }).result;
  }

  /** `10:30` is today. */
  until(time) {
    const whole = time.includes('T') ? time : `${formatDate(this.exchange.clock.today)}T${time}`;
    return this.wait((parseInstant(whole.length < 19 ? `${whole}:00` : whole) - this.simulation.now) / 1000);
  }

  wait(seconds) {
    this.events.push(...this.simulation.advance(this.simulation.now + seconds * 1000));
    return this;
  }

  /** A market order unless it has a price. It returns the order's reference. */
  order(side, lots, contract = OCT, fields = {}) {
    const ref = `r${++this.refs}`;
    const orderType = 'price' in fields ? 'limit' : 'market';
    this.ok({
      type: 'order.place',
      ref,
      member: 'DESK',
      client: 'OWN',
      contract,
      side,
      lots,
      orderType,
      ...fields,
    });
    return ref;
  }

  /** Takes what the book shows a slice at a time, and lets it refill between them. */
  work(side, lots, contract, fields = {}, slice = 200) {
    const filled = (ref) => this.exchange.members.require(fields.member ?? 'DESK').orders.get(ref).filled;
    for (let left = lots, tries = 0; left > 0 && tries < 100; tries++) {
      left -= filled(this.order(side, Math.min(left, slice), contract, { retention: 'ioc', ...fields }));
      this.wait(10);
    }
    return this;
  }

  quote(contract = OCT) {
    const [{ bid, ask, last, ...rest }] = this.query('quotes', { contracts: [contract] });
    const number = (text) => (text === null ? NaN : Number(text));
    return {
      ...rest,
      bid: number(bid),
      ask: number(ask),
      last: number(last),
      mid: (number(bid) + number(ask)) / 2,
    };
  }

  level(underlying) {
    return this.exchange.underlyings.require(underlying).level;
  }

  state() {
    return JSON.stringify(this.simulation.snapshot());
  }

  copy() {
    const copy = new Play(Simulation.restore(JSON.parse(this.state())));
    copy.refs = this.refs;
    return copy;
  }
}

export const openMarket = (fields = {}) =>
  new Play(
    Simulation.start({ type: 'session.start', date: '2023-10-03', time: '09:05:00', desk: {}, ...fields }),
  );

export const drillText = (file) =>
  readFileSync(new URL(`../../assets/drills/${file}.yaml`, import.meta.url), 'utf8');

export function openScenario(text, members = []) {
  const play = new Play(Simulation.start(sessionFor(readScenario(text).scenario)));
  for (const member of members) play.ok({ type: 'member.add', member, collateral: { INR: '1' } });
  play.ok({ type: 'drill.begin', text });
  return play;
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function correlation(xs, ys) {
  const covariance = (as, bs) => mean(as.map((a, i) => a * bs[i])) - mean(as) * mean(bs);
  return covariance(xs, ys) / Math.sqrt(covariance(xs, xs) * covariance(ys, ys));
}
