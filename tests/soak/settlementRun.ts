import assert from 'node:assert/strict';
import { Money, moneyText, sumMoney } from '#shared/units/money';
import { Random } from '#shared/units/random';
import { formatInstant, instantAt, timeOfDay } from '#shared/units/time';
import { openClearingDesk } from '../support/clearing';
import { checkAgainstRebuilt, checkPositions, checkRiskModes } from './invariants';
import { checkObligations, ProfitAudit } from './moneyAudit';

const TRADING_TIMES = [
  timeOfDay(9, 30),
  timeOfDay(12),
  timeOfDay(16, 10),
  timeOfDay(16, 45),
  timeOfDay(23, 10),
];
const RICH = { INR: '10000000000', USD: '1000000000' };
/** MC is thinly funded, so that it moves in and out of risk reduction mode. MD clears through MA. */
const CLIENTS = [
  { client: 'A', member: 'MA', collateral: RICH },
  { client: 'A2', member: 'MA' },
  { client: 'B', member: 'MB', collateral: RICH },
  { client: 'C', member: 'MC', collateral: { INR: '1500000', USD: '1000000000' } },
  { client: 'D', member: 'MD', collateral: RICH, clearingMember: 'MA' },
];

/** Random trading in every product through many settlements, with the books checked at the end of each day. */
class SettlementRun {
  audit = new ProfitAudit();
  /** By member and currency: everything that it has been given or charged, paid yet or not. */
  entitlements = new Map();
  seen = { trades: 0, methods: new Set(), kinds: new Set(), families: new Set(), riskReductions: 0 };

  constructor(seed, start) {
    this.random = Random.stream(seed, 'settlement run');
    this.desk = openClearingDesk(`${start}T09:00:00`, { seed, clients: [] });
    for (const { client, ...fields } of CLIENTS) {
      this.desk.addClient(client, fields);
      for (const [currency, amount] of Object.entries(fields.collateral ?? {}))
        this.credit(fields.member, currency, amount);
    }
  }

  pick(items) {
    return items[this.random.integer(0, items.length - 1)];
  }

  credit(member, currency, amount) {
    const key = `${member} ${currency}`;
    this.entitlements.set(key, new Money(amount).plus(this.entitlements.get(key) ?? 0));
  }

  hear(events) {
    for (const event of events) {
      if (event.type === 'riskReduction.entered') this.seen.riskReductions++;
      if (event.type !== 'trade') continue;
      const { contract, lots, price } = event;
      this.audit.addFill({ member: event.buyMember, client: event.buyClient, contract }, lots, price);
      this.audit.addFill({ member: event.sellMember, client: event.sellClient, contract }, -lots, price);
      this.seen.families.add(this.desk.exchange.listing.require(contract).underlying.family);
      this.seen.trades++;
    }
  }

  moveUnderlyings() {
    const { desk, random } = this;
    for (const underlying of desk.exchange.underlyings.all.filter(({ family }) => family !== 'cross')) {
      const level = underlying.level * (1 + 0.003 * random.normal());
      const price = (underlying.spec.bond ? underlying.spotAt(level) : level).toFixed(4);
      // Some days have no fixing, and some bonds too few trades, so that the fallbacks are used.
      if (underlying.family !== 'basket' && random.chance(0.85)) {
        this.hear(
          desk.ok({ type: 'fixing.set', underlying: underlying.symbol, date: desk.date, price }).events,
        );
      }
      if (!underlying.spec.bond) continue;
      const trade = () => ({
        price: (Number(price) + 0.03 * random.normal()).toFixed(4),
        faceCrore: this.pick(['5', '10', '25']),
      });
      const trades = Array.from({ length: this.pick([0, 3, 5, 9]) }, trade);
      this.hear(
        desk.ok({ type: 'bondTrades.set', underlying: underlying.symbol, date: desk.date, trades }).events,
      );
    }
  }

  /** Mostly the nearest expiries, so that positions live to see them. */
  pickContract() {
    const open = this.desk.exchange.underlyings.all.filter(({ series }) =>
      series.some(({ future }) => future.isTrading),
    );
    const nearest = this.pick(open)
      .series.filter(({ expired }) => !expired)
      .sort((a, b) => a.expiry - b.expiry);
    const series = this.pick(nearest.slice(0, this.pick([1, 1, 2, 5])));
    return this.random.chance(0.5) ? series.future : this.pick(series.contracts);
  }

  cross(contract, lots, buyer, seller) {
    const price = contract.priceText(
      Math.min(contract.upper, Math.max(contract.lower, contract.base + this.random.integer(-15, 15))),
    );
    for (const [side, { member, client }] of [
      ['sell', seller],
      ['buy', buyer],
    ]) {
      const retention = side === 'buy' ? 'ioc' : 'day';
      this.hear(
        this.desk.place(side, client, lots, price, { member, contract: contract.symbol, retention }).events ??
          [],
      );
    }
  }

  trade() {
    const [one, other] = this.random.shuffled(CLIENTS);
    const held = this.desk.exchange.members
      .requireAccount(one.member, one.client)
      .tradedPositions()
      .filter(({ netLots, contract }) => netLots !== 0 && contract.isTrading);
    if (held.length > 0 && this.random.chance(0.4)) {
      const { contract, netLots } = this.pick(held);
      this.cross(contract, Math.min(10, Math.abs(netLots)), ...(netLots > 0 ? [other, one] : [one, other]));
    } else {
      const contract = this.pickContract();
      for (let i = this.pick([1, 1, 1, 6]); i > 0; i--)
        this.cross(contract, this.random.integer(1, 10), one, other);
    }
  }

  checkCash() {
    for (const [key, entitlement] of this.entitlements) {
      const [member, currency] = key.split(' ');
      const { funds } = this.desk.exchange.clearing;
      const account = this.desk.exchange.members.require(member).margin[currency];
      const toCome = sumMoney(funds.pendingFor(account).map(({ amount }) => amount));
      assert.equal(
        moneyText(account.cash.plus(toCome)),
        moneyText(entitlement),
        `The ${currency} of ${member} is wrong`,
      );
    }
  }

  runDay(tradesAtATime) {
    const { desk, seen } = this;
    const { today } = desk.exchange.clock;
    this.moveUnderlyings();
    for (const time of TRADING_TIMES) {
      this.hear(desk.advance(formatInstant(instantAt(today, time))));
      for (let i = 0; i < tradesAtATime; i++) this.trade();
      checkRiskModes(desk.exchange);
    }
    checkPositions(desk.exchange);
    this.hear(desk.advance(formatInstant(desk.exchange.nextOpenAfter(today))));

    const day = desk.days.pop();
    checkObligations(day);
    this.audit.settle(day);
    for (const { member, client, currency, amount, kind } of day.obligations) {
      if (client) this.credit(member, currency, amount);
      seen.kinds.add(kind);
    }
    for (const { member, amount } of day.charges) this.credit(member, 'INR', `-${amount}`);
    for (const { contracts } of day.series) for (const row of contracts) seen.methods.add(row[7]);
    this.checkCash();
    checkPositions(desk.exchange);
    checkRiskModes(desk.exchange);
    const rebuilt = checkAgainstRebuilt(desk.exchange);
    if (this.random.chance(0.3)) desk.exchange = rebuilt;
  }
}

/** Runs some trading days, and returns what they covered. A failure names its seed and day. */
export function runSettlements({ seed, start, days, tradesAtATime }) {
  const run = new SettlementRun(seed, start);
  for (let i = 0; i < days; i++) {
    const { date } = run.desk;
    try {
      run.runDay(tradesAtATime);
    } catch (cause) {
      throw new Error(`Seed ${seed}, ${date}: ${cause.message}`, { cause });
    }
  }
  return { ...run.seen, closedPositions: run.audit.closed };
}
