import assert from 'node:assert/strict';
import { Exchange } from '#main/exchange/exchange';
import { standingOf, utilisationOf } from '#main/exchange/risk/margin';
import { marginText } from '#main/exchange/risk/marginParts';

const add = (totals, key, amount) => totals.set(key, (totals.get(key) ?? 0) + amount);

/** Longs equal shorts, what one side has gained the other has lost, and open interest is the longs. */
export function checkPositions({ members, listing, limitGroups }) {
  const [net, long, unsettled, groups] = [new Map(), new Map(), new Map(), new Map()];
  for (const account of members.accounts) {
    for (const [contract, position] of account.positions) {
      assert.ok(
        listing.find(contract.symbol) === contract,
        `${account.code} holds delisted ${contract.symbol}`,
      );
      add(net, contract, position.netLots);
      add(long, contract, Math.max(0, position.netLots));
      add(unsettled, contract, position.dayProfitTicks(contract.mark));
      add(groups, contract.series.limitGroup, Math.max(0, position.netLots));
    }
  }
  for (const [contract, lots] of net) {
    assert.ok(lots === 0, `Longs exceed shorts by ${lots} in ${contract.symbol}`);
    assert.ok(
      unsettled.get(contract) === 0,
      `Profits in ${contract.symbol} add up to ${unsettled.get(contract)} ticks`,
    );
    assert.ok(
      contract.openInterest === long.get(contract),
      `The open interest of ${contract.symbol} is wrong`,
    );
  }
  for (const [name, group] of Object.entries(limitGroups)) {
    assert.ok(
      group.openInterest === (groups.get(group) ?? 0),
      `The open interest of the ${name} group is wrong`,
    );
  }
}

const marginAccountsOf = ({ members }) => members.all.flatMap(({ margin }) => [margin.INR, margin.USD]);

/** The monitor skips reviews that it judges needless. Each member must be where a full review would put it. */
export function checkRiskModes(exchange) {
  const { enterPercent, leavePercent } = exchange.rules.riskReduction;
  for (const account of marginAccountsOf(exchange)) {
    const { margin, collateral } = standingOf(exchange, account);
    const used = utilisationOf(margin.total, collateral);
    const mode = account.riskReduction ? 'in' : 'not in';
    assert.ok(
      account.riskReduction ? used.gte(leavePercent) : used.lt(enterPercent),
      `${account.member.code} is ${mode} risk reduction mode at ${used.toFixed(4)}% of its ${account.currency}`,
    );
  }
}

function runningFigures(exchange) {
  const groups = Object.values(exchange.limitGroups);
  const usageOf = ({ usage }) => groups.map((group) => usage.in(group));
  return {
    margins: marginAccountsOf(exchange).map((account) => {
      const { margin, collateral } = standingOf(exchange, account);
      return { member: account.member.code, ...marginText(margin), collateral: collateral.toFixed() };
    }),
    memberLimits: exchange.members.all.map(usageOf),
    clientLimits: exchange.members.accounts.map(({ holder }) => usageOf(holder)),
  };
}

/** An exchange rebuilt from a snapshot has no running totals or caches, so its figures are worked out afresh. */
export function checkAgainstRebuilt(exchange) {
  const saved = exchange.save();
  const rebuilt = Exchange.restore(JSON.parse(JSON.stringify(saved)));
  const difference =
    firstDifference(saved, rebuilt.save()) ??
    firstDifference(runningFigures(exchange), runningFigures(rebuilt));
  assert.ok(!difference, `A rebuilt exchange differs at ${difference}`);
  return rebuilt;
}

/** No book is crossed, every resting order is inside its band, and nothing rests in a closed market. */
export function checkBooks({ listing }) {
  for (const contract of listing.all()) {
    const { book, symbol, lower, upper, series, underlying } = contract;
    if (book.size === 0) continue;
    assert.ok(!series.expired && underlying.venue.state !== 'closed', `Orders rest in closed ${symbol}`);
    assert.ok(
      (book.best(1)?.price ?? -Infinity) < (book.best(-1)?.price ?? Infinity),
      `${symbol} is crossed`,
    );
    for (const { price, remaining, shown, status } of book.orders()) {
      assert.ok(price >= lower && price <= upper, `An order rests outside the band of ${symbol}`);
      assert.ok(status === 'resting' && shown > 0 && shown <= remaining, `A spent order rests in ${symbol}`);
    }
  }
}

/** Where two pieces of plain data first differ, for a message that points at the fault. */
export function firstDifference(one, other, path = '') {
  if (JSON.stringify(one) === JSON.stringify(other)) return undefined;
  const isTree = (value) => typeof value === 'object' && value !== null;
  if (!isTree(one) || !isTree(other))
    return `${path}: ${JSON.stringify(one)} against ${JSON.stringify(other)}`.slice(0, 400);
  for (const key of new Set([...Object.keys(one), ...Object.keys(other)])) {
    const difference = firstDifference(one[key], other[key], `${path}.${key}`);
    if (difference) return difference;
  }
  return `${path}: the order of its fields`;
}
