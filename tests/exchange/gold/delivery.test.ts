import { describe, expect, it } from 'vitest';
import {
  cashOf,
  collateralOf,
  deliveryOf,
  deposit,
  GOLD,
  goldDesk,
  intend,
  minus,
  payIn,
  place,
} from './support';
import { receiptsOf, setSpot, trade, usd, WHEN } from './support';

const START = '1000000000';
const gained = (desk, client) => minus(cashOf(desk, client), START);

/** Each row is a seller, lots, a premium and a buyer, in order of matching. */
function matched(rows, grade = {}, clients = {}) {
  const totals = new Map();
  for (const [seller, lots, , buyer] of rows) {
    for (const client of [seller, buyer]) totals.set(client, (totals.get(client) ?? 0) + lots);
  }
  const desk = goldDesk(
    Object.fromEntries([...totals.keys()].map((code) => [code, clients[code] ?? {}])),
    WHEN.lastDay,
  );
  for (const [seller, lots, , buyer] of rows) trade(desk, buyer, seller, lots);
  desk.advance(WHEN.intend);
  for (const [client, lots] of totals) intend(desk, client, lots);
  desk.advance(WHEN.match);
  for (const [seller, lots, premium, buyer] of rows) {
    place(desk, seller, lots, premium, grade);
    place(desk, buyer, lots, premium, grade);
  }
  return desk;
}

describe('a delivery that both sides honour', () => {
  it.each([
    ['995', '60781.00'],
    ['999', '61028.00'],
    ['999.9', '61081.20'],
  ])('values a kilogram of %s at 1900 as USD %s', (purity, value) => {
    const desk = matched([['S', 1, '0.00', 'B']], { purity });
    desk.advance(WHEN.payIn);
    deposit(desk, 'S', 1, { purity });
    payIn(desk, 'S');
    expect(payIn(desk, 'B').result).toEqual({ lots: 1, amount: value });
    desk.advance('2023-11-01T17:59:59');
    expect([gained(desk, 'S'), receiptsOf(desk, 'B')]).toEqual(['0.00', 0]);
    desk.reopen().advance(WHEN.paidOut);
    expect([gained(desk, 'S'), gained(desk, 'B')]).toEqual([value, `-${value}`]);
    expect(collateralOf(desk, 'B').receipts).toMatchObject([{ purity, lots: 1 }]);
    expect([deliveryOf(desk, 'B').stage, desk.margin('B', 'USD').total]).toEqual(['done', '0.00']);
  });

  it('costs the buyer its trade price plus the premium, wherever the final price lands', () => {
    const desk = matched([['S', 2, '1.50', 'B']]);
    deposit(desk, 'S', 2);
    payIn(desk, 'S');
    payIn(desk, 'B', 1);
    setSpot(desk, '2023-10-31', '1950');
    desk.advance(WHEN.payIn);
    expect(payIn(desk, 'B').result.amount).toBe('62428.48');
    desk.advance(WHEN.paidOut);
    expect(deliveryOf(desk, 'B')).toMatchObject({ price: '1950.00', matches: [{ value: '124856.97' }] });
    // 1901.50 × 31.99 × 2
    expect([gained(desk, 'S'), gained(desk, 'B')]).toEqual(['121657.97', '-121657.97']);
  });

  it('takes receipts until 13:00 and funds until 15:00', () => {
    const desk = matched([['S', 2, '0.00', 'B']]);
    deposit(desk, 'S', 2);
    for (const [client, time] of [
      ['S', '13:00'],
      ['B', '15:00'],
    ]) {
      desk.advance(`2023-11-01T${time}:00`);
      expect(deliveryOf(desk, client).next.by).toBe(`2023-11-01T${time}:00`);
      expect(payIn(desk, client, 1).ok).toBe(true);
      desk.advance(`2023-11-01T${time}:01`);
      expect(payIn(desk, client, 1).reason).toBe('OUT_OF_TIME');
    }
  });

  it('follows new holidays that move the expiry and the pay-out', () => {
    const desk = matched([['S', 1, '0.00', 'B']]);
    for (const date of ['2023-10-31', '2023-11-01']) desk.ok({ type: 'holiday.set', date, name: 'Election' });
    deposit(desk, 'S', 1);
    desk.advance('2023-11-02T13:00:00');
    expect(deliveryOf(desk, 'B').times).toMatchObject({
      expires: '2023-10-30T23:30:00',
      payOut: '2023-11-02T18:00:00',
    });
    for (const client of ['S', 'B']) payIn(desk, client);
    desk.advance('2023-11-02T18:00:00');
    expect([gained(desk, 'S'), receiptsOf(desk, 'B')]).toEqual(['60781.00', 1]);
  });

  it('moves on to the next contract if a new holiday puts the intentions in the past', () => {
    const desk = goldDesk({ B: {} }, WHEN.lastDay);
    desk.ok({ type: 'holiday.set', date: '2023-10-31', name: 'Election' });
    expect(intend(desk, 'B', 1).reason).toBe('OUT_OF_TIME');
    expect(desk.query('delivery', { member: 'MB' })).toMatchObject({
      contract: 'GOLD23NOVFUT',
      stage: 'waiting',
    });
  });

  it('says how many lots a buyer can pay for', () => {
    const desk = matched([['S', 3, '0.00', 'B']], {}, { B: usd(140_000) });
    desk.advance(WHEN.payIn);
    expect(payIn(desk, 'B')).toMatchObject({ reason: 'MARGIN_SHORT', nearest: ['2'] });
    expect(cashOf(desk, 'B')).toBe('140000.00');
  });
});

describe("the specification's shortages", () => {
  function shortages() {
    const desk = matched([
      ['S1', 20, '1.55', 'B1'],
      ['S1', 30, '1.45', 'B2'],
      ['S2', 15, '1.40', 'B4'],
      ['S3', 10, '1.55', 'B4'],
      ['S1', 10, '1.60', 'B3'],
      ['S4', 25, '1.75', 'B5'],
    ]);
    desk.advance(WHEN.payIn);
    for (const [client, lots] of Object.entries({ S1: 40, S2: 15, S3: 10, S4: 25 })) {
      deposit(desk, client, lots);
      payIn(desk, client, lots);
    }
    for (const client of ['B1', 'B2', 'B3', 'B5']) payIn(desk, client);
    payIn(desk, 'B4', 10);
    desk.advance(WHEN.paidOut);
    return desk;
  }

  it("gives S1's 40 receipts to B1 and B2, and none to B3", () => {
    const desk = shortages();
    expect(['B1', 'B2', 'B3', 'B5'].map((client) => receiptsOf(desk, client))).toEqual([20, 20, 0, 25]);
    // 20 × 31.99 × 1901.55, and 20 × 31.99 × 1901.45.
    expect(['B1', 'B2', 'B3'].map((client) => gained(desk, client))).toEqual([
      '-1216611.69',
      '-1216547.71',
      '0.00',
    ]);
  });

  it("gives B4's funds for 10 to S2, and none to S3", () => {
    const desk = shortages();
    expect(['B4', 'S2', 'S3'].map((client) => receiptsOf(desk, client))).toEqual([10, 5, 10]);
    expect(['S2', 'S3'].map((client) => gained(desk, client))).toEqual(['608257.86', '0.00']);
  });

  it('charges 3% and the replacement cost, and shares it out', () => {
    const desk = shortages();
    setSpot(desk, '2023-11-01', '1910');
    setSpot(desk, '2023-11-02', '1880');
    expect(desk.margin('S1', 'USD').delivery).toBe('243124.00');
    desk.reopen().advance(WHEN.penalised);
    const penalties = (client) => deliveryOf(desk, client).matches.map(({ penalty }) => penalty);
    // Ten lots are 319.9 oz, worth 607,810. A seller's replacement cost is 10 an ounce and a buyer's 20.
    expect(['S1', 'B2', 'B3'].map(penalties)).toEqual([
      [null, '-21433.30', '-21433.30'],
      ['9277.10'],
      ['9277.10'],
    ]);
    expect(['B4', 'S2', 'S3'].map(penalties)).toEqual([
      ['-12316.15', '-24632.30'],
      ['6238.05'],
      ['12476.10'],
    ]);
    expect(desk.query('goldClearing').funds).toMatchObject({
      guaranteeFund: '21273.35',
      awareness: '15955.03',
      administration: '5318.32',
      paidIn: '0.00',
    });
    expect([gained(desk, 'B3'), desk.margin('S1', 'USD').delivery]).toEqual(['9277.10', '0.00']);
  });
});

describe('other defaults', () => {
  it('has no replacement cost when spot has moved in the other side’s favour', () => {
    const desk = matched([['S', 4, '0.00', 'B']]);
    payIn(desk, 'B');
    setSpot(desk, '2023-11-01', '1850');
    desk.advance(WHEN.penalised);
    expect([gained(desk, 'S'), gained(desk, 'B')]).toEqual(['-7293.72', '2431.24']);
  });

  it('charges each 3% when both default, of which 2% goes to the guarantee fund', () => {
    const desk = matched([['S', 4, '1.00', 'B']]);
    setSpot(desk, '2023-11-01', '1950');
    desk.advance(WHEN.penalised);
    expect([gained(desk, 'S'), gained(desk, 'B')]).toEqual(['-7293.72', '-7293.72']);
    expect(desk.query('goldClearing').funds).toMatchObject({
      guaranteeFund: '9724.96',
      awareness: '3646.86',
      administration: '1215.62',
    });
  });
});

describe('with simulated counterparties', () => {
  function alone() {
    const desk = goldDesk({ A: { category: 'qualifiedJeweller' }, B: {} }, WHEN.lastDay, 'simulated');
    trade(desk, 'A', 'B', 3);
    desk.advance(WHEN.intend);
    intend(desk, 'A', 3);
    desk.advance(WHEN.match);
    return desk;
  }

  it('one person can take delivery alone', () => {
    const desk = alone();
    const [{ bids, asks }] = desk.query('deliveryBook', { contract: GOLD });
    expect(place(desk, 'A', 2, asks[0].premium).result.matchedLots).toBe(2);
    const middle = ((Number(bids[0].premium) + Number(asks[0].premium)) / 2).toFixed(2);
    expect(place(desk, 'A', 1, middle).result.matchedLots).toBe(0);
    desk.reopen().advance(WHEN.payIn);
    expect(payIn(desk, 'A').result.lots).toBe(3);
    desk.advance(WHEN.paidOut);
    expect(collateralOf(desk, 'A').receipts).toMatchObject([{ lots: 3, forImport: true }]);
  });

  it('the operator can have them default', () => {
    const desk = alone();
    desk.exchange.rules.gold.delivery.counterpartyDefaultPercent = 100;
    place(desk, 'A', 3, '5.00');
    payIn(desk, 'A');
    desk.advance(WHEN.penalised);
    const [match] = deliveryOf(desk, 'A').matches;
    expect(match.deliveredLots).toBeLessThan(3);
    expect(Number(match.penalty)).toBeGreaterThan(0);
  });
});
