import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { finish } from '#main/exchange/steps';
import { authorise, LOCAL_OPERATOR } from '#main/gateway/rights/rights';
import { RULES } from '#main/gateway/rights/rules';
import { SessionHost } from '#main/session/sessionHost';
import { EVENTS } from '#shared/protocol/events';
import { parseRequest } from '#shared/protocol/parse';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { EXCHANGE_REQUESTS, isQuery } from '#shared/protocol/requests';
import { DRILL_INPUTS } from '#shared/protocol/requests/drills';
import { HISTORY_REQUESTS } from '#shared/protocol/requests/history';
import { Money } from '#shared/units/money';
import { Random } from '#shared/units/random';
import { formatInstant, instantAt, parseTime } from '#shared/units/time';
import { CAST } from './cast';
import {
  checkAgainstRebuilt,
  checkBooks,
  checkPositions,
  checkRiskModes,
  firstDifference,
} from './invariants';
import { checkLedger, checkObligations, checkTradesAgainstPositions } from './moneyAudit';
import { mutateValue } from './mutations';
import { OPENING_PLOTS, PLOTS } from './plots';
import { randomRequest } from './requests';
import { Scene } from './scene';

const DEFINITIONS = [...EXCHANGE_REQUESTS, ...HISTORY_REQUESTS, ...DRILL_INPUTS];
const RESULT_SCHEMAS = new Map(DEFINITIONS.map(({ type, result }) => [type, result]));
const EVENT_SCHEMAS = new Map(EVENTS.map((schema) => [schema.shape.type.value, schema]));

/** Against 3 for any other command and 2 for a query. */
const WEIGHTS = {
  'order.place': 220,
  'order.modify': 25,
  'order.cancel': 15,
  'quotes.place': 12,
  'multileg.place': 12,
  'market.resume': 12,
  'delivery.intend': 12,
  'delivery.place': 12,
  'trade.modify': 8,
  'giveUp.decide': 8,
  'market.halt': 1,
  'market.closeEarly': 1,
  'member.add': 1,
  'bond.add': 1,
  'figure.set': 1,
  'holiday.set': 1,
  'import.holidays': 1,
};
const DRAWS = DEFINITIONS.flatMap((each) => Array(WEIGHTS[each.type] ?? (isQuery(each) ? 2 : 3)).fill(each));
/** Before the open, around each expiry and close, and in the evening. */
const TIMES = ['08:15', '09:20', '09:55', '12:25', '14:50', '15:10', '16:40', '17:15', '19:00', '23:15'].map(
  parseTime,
);
const UNPRINTABLE = /\b(NaN|undefined|Infinity)\b|\[object /;

/** Every kind of request, from every role, against a real session file, with everything checked as it goes. */
class SystemRun {
  host = new SessionHost();
  /** The first instance of each kind of fault. */
  findings = new Map();
  accepted = new Map(DEFINITIONS.map(({ type }) => [type, 0]));
  counts = { requests: 0, trades: 0, days: 0, reopenings: 0 };
  latestIds = {};
  settled = new Map();

  /** `oddShare` of the requests get an extreme or malformed value. */
  constructor(seed, oddShare, onFinding) {
    this.oddShare = oddShare;
    this.onFinding = onFinding;
    this.seed = seed;
    this.random = Random.stream(seed, 'system run');
  }

  get exchange() {
    return this.host.session.simulation.exchange;
  }

  /** Notes a failed check and carries on, so that one run can find several faults. */
  check(after, test) {
    try {
      test();
    } catch (error) {
      const kind = error.message.replace(/[\w/.-]*\d[\w/.-]*/g, '#').slice(0, 90);
      const place = `Seed ${this.seed}, request ${this.counts.requests}, ${this.exchange.clock.text}`;
      if (this.findings.has(kind)) return;
      this.findings.set(kind, `${place}: ${error.message}\n  after ${JSON.stringify(after)}`);
      this.onFinding?.(this.findings.get(kind));
    }
  }

  checkReply(request, reply, resultSchema) {
    assert.ok(reply.reason !== 'INTERNAL_ERROR', `${request.type}: ${reply.message}`);
    const text = JSON.stringify(reply, (_, value) =>
      typeof value === 'number' && !Number.isFinite(value) ? 'NaN' : value,
    );
    const at = text.search(UNPRINTABLE);
    assert.ok(at < 0, `${request.type} replied …${text.slice(Math.max(0, at - 60), at + 30)}…`);
    if (!reply.ok) return;
    const issue = resultSchema?.safeParse(reply.result).error?.issues[0];
    assert.ok(
      !issue,
      `${request.type} has a malformed result at ${issue?.path.join('.')}: ${issue?.message}`,
    );
    for (const event of reply.events) {
      assert.ok(
        EVENT_SCHEMAS.get(event.type).safeParse(event).success,
        `A malformed event: ${JSON.stringify(event)}`,
      );
      if (event.type === 'trade') this.counts.trades++;
    }
    for (const source of [reply.result, ...reply.events]) {
      for (const name of ['annulmentId', 'permissionId', 'id', 'call'])
        this.latestIds[name] = source?.[name] ?? this.latestIds[name];
    }
  }

  /** Takes the way that the gateway does: the form check, the caller's rights, then the session. */
  send(input, caller = LOCAL_OPERATOR) {
    const request = attempt(() => authorise(caller, parseRequest(input), this.exchange));
    if (request instanceof Refusal) return request.toReply();
    if (!isQuery(request)) return attemptReply(() => this.host.execute(request));
    this.host.lookAt(request);
    return this.host.answer(request);
  }

  sceneFor(type) {
    return Object.assign(new Scene(this.exchange, this.random, type), { latestIds: this.latestIds });
  }

  /** Sends a request and checks its reply. One that throws counts as refused. */
  attempt(request, caller = undefined) {
    let reply = { ok: false };
    this.counts.requests++;
    this.check({ request, caller }, () => {
      reply = this.send(request, caller);
      if (reply.ok) this.accepted.set(request.type, this.accepted.get(request.type) + 1);
      this.checkReply(request, reply, RESULT_SCHEMAS.get(request.type));
    });
    if (reply.ok && !isQuery(request) && this.random.chance(0.1)) this.checkState(request);
    return reply;
  }

  play(plot) {
    const send = (request) => this.attempt(JSON.parse(JSON.stringify(request)));
    plot(this.sceneFor('order.place'), send);
  }

  step() {
    const { random } = this;
    if (random.chance(0.08)) return this.play(PLOTS[random.integer(0, PLOTS.length - 1)]);
    const definition = DRAWS[random.integer(0, DRAWS.length - 1)];
    const scene = this.sceneFor(definition.type);
    const users = [...scene.member.users.values()];
    const entitled = users.filter(({ role }) => RULES[definition.type].roles.includes(role));
    const user = random.chance(0.5) ? scene.pick(random.chance(0.85) ? entitled : users) : undefined;
    const caller = user && { role: user.role, member: scene.member.code, user: user.code, local: false };
    const request = randomRequest(definition, scene);
    this.attempt(
      random.chance(this.oddShare) ? { ...mutateValue(random, request), type: request.type } : request,
      caller,
    );
  }

  checkState(after) {
    for (const test of [checkPositions, checkBooks, checkRiskModes])
      this.check(after, () => test(this.exchange));
  }

  async operate(request) {
    const reply = await this.host.request(request);
    this.check(request, () => {
      assert.ok(reply.ok, `${request.type}: ${reply.message}`);
      this.checkReply(request, reply);
    });
  }

  /** Refusals and queries are not journalled, so a replay also shows that they changed nothing. */
  async reopen() {
    const before = JSON.parse(JSON.stringify(this.host.session.simulation.snapshot()));
    const { file } = this.host.session;
    const how = this.random.chance(0.7) ? 'replaying the journal' : 'closing';
    if (how === 'closing') this.host.close();
    await this.operate({ type: 'session.open', file });
    const difference = firstDifference(before, this.host.session.simulation.snapshot());
    this.check(how, () => assert.ok(!difference, `The reopened session differs at ${difference}`));
    this.counts.reopenings++;
  }

  checkSettledDays() {
    const history = this.host.session.history();
    for (const { date } of history.summaries().slice(this.counts.days)) {
      const day = finish(history.day(date));
      for (const test of [checkObligations, checkTradesAgainstPositions]) this.check(date, () => test(day));
      const charges = day.charges.map(({ member, amount }) => ({
        member,
        currency: 'INR',
        amount: `-${amount}`,
      }));
      for (const { member, currency, amount } of [...day.obligations, ...charges]) {
        const key = `${member} ${currency}`;
        this.settled.set(key, new Money(amount).plus(this.settled.get(key) ?? 0));
      }
      this.counts.days++;
    }
    for (const account of this.exchange.members.all.flatMap(({ margin }) => Object.values(margin))) {
      const { member, currency } = account;
      const query = { type: 'query.ledger', member: member.code, currency };
      this.check(query, () =>
        checkLedger(this.send(query).result, account, this.settled.get(`${member.code} ${currency}`) ?? 0),
      );
    }
  }

  async runDay(requestsAtATime, until = Infinity) {
    const { today } = this.exchange.clock;
    const isTrading = Object.values(this.exchange.venues).some(({ calendar }) =>
      calendar.isTradingDay(today),
    );
    for (const time of isTrading ? TIMES : TIMES.slice(2, 3)) {
      const at = instantAt(today, time);
      if (at < this.exchange.clock.now || at > until) continue;
      await this.operate({ type: 'clock.advance', to: formatInstant(at) });
      this.checkState('the clock moved');
      for (const plot of OPENING_PLOTS) this.play(plot);
      const isOpen = this.exchange.venues.BSE.state !== 'closed';
      for (let i = 0; i < requestsAtATime / (isOpen ? 1 : 3); i++) {
        this.step();
        if (this.random.chance(0.02))
          await this.operate({ type: 'clock.advance', to: formatInstant(this.exchange.clock.now + 20_000) });
      }
      this.checkState('a burst of requests');
      if (!this.random.chance(0.25)) continue;
      this.check('a burst of requests', () => checkAgainstRebuilt(this.exchange));
      await this.reopen();
    }
    if (instantAt(today + 1) > until) return;
    await this.operate({
      type: 'clock.advance',
      to: formatInstant(Math.max(instantAt(today + 1), this.exchange.clock.now)),
    });
    this.checkSettledDays();
  }
}

function attemptReply(execute) {
  const reply = attempt(execute);
  return reply instanceof Refusal ? reply.toReply() : reply;
}

/** Runs from `date` until `until`, and returns the faults found and what was covered. */
export async function runSystem({ seed, market, date, until, requestsAtATime, oddShare, onFinding }) {
  const folder = mkdtempSync(join(tmpdir(), 'sauda-soak-'));
  const run = new SystemRun(seed, oddShare, onFinding);
  try {
    const file = join(folder, 'soak.sauda');
    const checks = { priceReasonability: run.random.chance(0.5) };
    await run.operate({ type: 'session.start', date, time: '08:00:00', seed, market, file, checks });
    for (const command of CAST) run.check(command, () => assert.equal(run.send(command).message, undefined));
    for (let day = run.exchange.clock.today; instantAt(day) < until; day++)
      await run.runDay(requestsAtATime, until);
    await run.reopen();
  } finally {
    run.host.close();
    rmSync(folder, { recursive: true, force: true });
  }
  const neverAccepted = [...run.accepted].filter(([, count]) => count === 0).map(([type]) => type);
  return { findings: [...run.findings.values()], neverAccepted, ...run.counts };
}
