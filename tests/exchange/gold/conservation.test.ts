import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  allDollars,
  BARS,
  deliveryOf,
  deposit,
  intend,
  MONTHS,
  payIn,
  place,
  receiptsOf,
  setSpot,
} from './support';
import { goldDesk, trade, usd, WHEN, who } from './support';

const CLIENTS = ['A', 'B', 'C', 'D'];
const client = fc.constantFrom(...CLIENTS);
const lots = fc.integer({ min: 1, max: 9 });
const cents = (min, max) => fc.integer({ min, max }).map((value) => (value / 100).toFixed(2));
const purity = fc.constantFrom('995', '995', '999.9');
const perClient = (arbitrary) => fc.tuple(...CLIENTS.map(() => arbitrary));

const story = fc.record({
  market: fc.constantFrom('empty', 'simulated'),
  crowdDefaults: fc.constantFrom(0, 60),
  orders: fc.array(fc.tuple(client, lots, cents(-100, 300), purity), {
    minLength: 6,
    maxLength: 14,
    size: 'max',
  }),
  early: perClient(fc.nat(4)),
  late: perClient(fc.nat(12)),
  spots: fc.array(cents(182_000, 198_000), { minLength: 5, maxLength: 5 }),
  alternatives: fc.shuffledSubarray(['liquidation', 'auction', 'voluntaryTearUp', 'partialTearUp'], {
    minLength: 2,
  }),
});

/** A and D are long the expiring month, and B and C short. D has only a letter of credit to pay from. */
function open({ market, crowdDefaults }) {
  const desk = goldDesk({ A: usd(9e6), B: usd(9e6), C: usd(9e6), D: usd(0) }, WHEN.lastDay, market);
  desk.exchange.rules.gold.delivery.counterpartyDefaultPercent = crowdDefaults;
  desk.ok({ type: 'collateral.lodge', member: 'MD', kind: 'letterOfCredit', bank: 'IBU', amount: '2000000' });
  trade(desk, 'A', 'B', 12);
  trade(desk, 'D', 'C', 12);
  trade(desk, 'D', 'B', 9, '1950.00', MONTHS[1]);
  for (const code of ['B', 'C'])
    for (const fineness of ['995', '999.9']) deposit(desk, code, 8, { purity: fineness });
  return desk;
}

function allReceipts(desk) {
  const { paidIn, outside } = desk.query('goldClearing').receipts;
  return CLIENTS.reduce((sum, code) => sum + receiptsOf(desk, code), paidIn + outside);
}

function handleDefault(desk, alternative, day) {
  desk.advance(`${day}T16:00:00`);
  const reply = desk.send({ type: 'default.handle', member: 'MD', alternative, reason: 'Test' });
  const [call] = desk.query('defaults', { member: 'MB' }).calls;
  if (alternative === 'liquidation') return reply.ok;
  for (const { contract, side, lowerPrice } of call?.contracts ?? []) {
    const price = alternative === 'auction' ? lowerPrice : undefined;
    desk.send({ type: 'default.offer', call: call.call, ...who('B'), contract, side, lots: 2, price });
  }
  return reply.ok;
}

it('conserves dollars and receipts through delivery and every kind of default', () => {
  const seen = new Set();
  const run = (plan) => {
    const desk = open(plan);
    const dollars = allDollars(desk);
    const receipts = allReceipts(desk);
    const days = ['2023-10-27', '2023-10-30', '2023-10-31', '2023-11-01', '2023-11-02'];
    days.forEach((day, i) => setSpot(desk, day, plan.spots[i]));

    desk.advance(WHEN.intend);
    for (const code of CLIENTS) intend(desk, code, 12);
    desk.advance(WHEN.match);
    for (const [code, count, premium, fineness] of plan.orders)
      place(desk, code, count, premium, { ...BARS, purity: fineness });
    for (const [time, counts] of [
      [WHEN.matched, plan.early],
      [WHEN.payIn, plan.late],
    ]) {
      desk.advance(time);
      CLIENTS.forEach((code, i) => {
        const { nearest } = payIn(desk, code, counts[i]);
        if (nearest) payIn(desk, code, Number(nearest[0]));
      });
      expect(allReceipts(desk)).toBe(receipts);
    }
    desk.reopen();
    plan.alternatives.forEach((alternative, i) => {
      const day = `2023-11-0${6 + i}`;
      desk.advance(`${day}T10:00:00`);
      desk.buy('A', 1, desk.query('contracts', { underlying: 'GOLD', kind: 'future' })[0].basePrice, {
        contract: MONTHS[1],
      });
      if (handleDefault(desk, alternative, day)) seen.add(alternative);
    });
    // Two quiet days let every pay-in and pay-out through.
    desk.advance('2023-11-13T20:00:00');

    const { funds, receipts: house } = desk.query('goldClearing');
    expect([funds.paidIn, house.paidIn, allReceipts(desk)]).toEqual(['0.00', 0, receipts]);
    expect(CLIENTS.map((code) => desk.margin(code, 'USD').delivery)).toEqual(Array(4).fill('0.00'));
    expect(Math.abs(Number(allDollars(desk)) - Number(dollars) + settlementLeak(desk))).toBeLessThan(0.005);
    for (const code of CLIENTS) {
      for (const { outcome } of deliveryOf(desk, code).matches) {
        for (const kind of outcome.split(', ')) seen.add(kind.replace(/^\d+ kg /, ''));
      }
    }
  };
  fc.assert(fc.property(story, run), { seed: 5, numRuns: 12, endOnFailure: true });
  expect([...seen].sort()).toEqual([
    'auction',
    "buyer's default",
    'default by both',
    'delivered',
    'liquidation',
    'partialTearUp',
    'received',
    "seller's default",
    'voluntaryTearUp',
  ]);
});

/** What daily settlement has paid to those with no cash of their own: simulated bidders, and the rounding line. */
function settlementLeak(desk) {
  return desk.exchange.clearing
    .takeFinishedDays()
    .flatMap(({ obligations }) => obligations)
    .filter(({ member }) => member.startsWith('('))
    .reduce((sum, { amount }) => sum + Number(amount), 0);
}
