import assert from 'node:assert/strict';
import { settledContracts } from '#main/exchange/clearing/dayRecord';
import { groupBy } from '#main/exchange/collections';
import { CLEARING_HOUSE } from '#main/exchange/membership/members';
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
    const contracts = new Map(settledContracts(day.series).map((each) => [each.contract, each]));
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
