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
  const saved = JSON.stringify(exchange.save());
  const rebuilt = Exchange.restore(JSON.parse(saved));
  assert.ok(JSON.stringify(rebuilt.save()) === saved, 'A restored exchange saves differently');
  assert.deepEqual(runningFigures(exchange), runningFigures(rebuilt));
  return rebuilt;
}
