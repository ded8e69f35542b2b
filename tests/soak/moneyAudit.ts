import assert from 'node:assert/strict';
import { settledContracts } from '#main/exchange/clearing/dayRecord';
import { groupBy } from '#main/exchange/collections';
import { CLEARING_HOUSE } from '#main/exchange/membership/members';
import { finish } from '#main/exchange/steps';
import { isHeld } from '#shared/protocol/views/trading';
import { Money, moneyText, NO_MONEY, sumMoney } from '#shared/units/money';

const HALF_PAISA = 0.005;

/** Each contract's obligations of each kind add up to zero, and the clearing house takes only rounding. */
export function checkObligations({ date, obligations }) {
  for (const [key, lines] of groupBy(obligations, ({ contract, kind }) => `${date} ${contract} ${kind}`)) {
    assert.equal(
      moneyText(sumMoney(lines.map(({ amount }) => amount))),
      '0.00',
      `${key} does not add up to zero`,
    );
    const remainder = lines.find(({ member }) => member === CLEARING_HOUSE)?.amount ?? 0;
    assert.ok(
      Math.abs(remainder) <= lines.length * HALF_PAISA,
      `${key} leaves the clearing house ${remainder}`,
    );
  }
}

/**
 * Follows every position from its trades alone. When one is closed or expires, what it was paid must equal what it
 * sold for less what it cost. Amounts are in the quote currency, so a cross pair's are converted back.
 */
export class ProfitAudit {
  open = new Map();
  closed = 0;

  addFill({ member, client, contract }, lots, price) {
    const position = this.positionOf(member, client, contract);
    position.lots += lots;
    position.proceeds = position.proceeds.minus(new Money(price).times(lots));
  }

  positionOf(member, client, contract) {
    const key = `${member}/${client}/${contract}`;
    if (!this.open.has(key))
      this.open.set(key, { contract, lots: 0, proceeds: NO_MONEY, paid: NO_MONEY, rounding: 0 });
    return this.open.get(key);
  }

  settle(day) {
    const contracts = new Map(finish(settledContracts(day.series)).map((each) => [each.contract, each]));
    for (const { member, client, contract, amount } of day.obligations.filter((each) => each.client)) {
      const { conversionRate, family } = contracts.get(contract).series;
      const position = this.positionOf(member, client, contract);
      position.paid = position.paid.plus(new Money(amount).div(conversionRate));
      if (family === 'cross' || family === 'gold') position.rounding += HALF_PAISA / conversionRate + 1e-12;
    }
    for (const [key, { contract, lots, proceeds, paid, rounding }] of this.open) {
      const settled = contracts.get(contract);
      if (!settled || (lots !== 0 && settled.series.expiry > day.date)) continue;
      const profit = proceeds.plus(new Money(settled.price).times(lots)).times(settled.series.multiplier);
      assert.ok(
        paid.minus(profit).abs().lte(rounding),
        `${key} made ${profit} but was paid ${paid} by ${day.date}`,
      );
      this.open.delete(key);
      this.closed++;
    }
  }
}

/** What each client bought and sold, by its position, is what the trades that stand add up to. */
export function checkTradesAgainstPositions({ date, trades, positions }) {
  const keyOf = ({ member, client, contract }) => `${member}/${client}/${contract}`;
  const held = groupBy(trades.filter(isHeld), keyOf);
  for (const position of positions) {
    const own = held.get(keyOf(position)) ?? [];
    const lots = (side) => own.reduce((sum, trade) => sum + (trade.side === side ? trade.lots : 0), 0);
    const { openingLots, boughtLots, soldLots, closingLots } = position;
    const agrees = lots('buy') === boughtLots && lots('sell') === soldLots;
    assert.ok(
      agrees && closingLots === openingLots + boughtLots - soldLots,
      `${keyOf(position)} does not match its trades on ${date}`,
    );
    held.delete(keyOf(position));
  }
  assert.ok(held.size === 0, `${[...held.keys()][0]} has trades but no position on ${date}`);
}

/** The ledger explains all of a member's cash, and every obligation and charge is in it or still to come. */
export function checkLedger({ entries, pending }, { member, currency, cash }, settled) {
  const who = `The ${currency} ledger of ${member.code}`;
  let balance = NO_MONEY;
  for (const entry of entries) {
    balance = balance.plus(entry.amount);
    assert.ok(balance.eq(entry.balance), `${who} skips before "${entry.description}"`);
  }
  assert.ok(balance.eq(cash), `${who} ends at ${balance}, but the cash is ${cash}`);
  const payments = [...entries, ...pending].filter(({ description }) =>
    /^(Pay-(in|out) for the|Transaction charges)/.test(description),
  );
  const paid = sumMoney(payments.map(({ amount }) => amount));
  assert.ok(paid.eq(settled), `${who} pays ${paid} against settlements of ${settled}`);
}
