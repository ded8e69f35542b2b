import { expect, it } from 'vitest';
import { monthlyCharge } from '#main/exchange/clearing/charges';
import { defaultRules } from '#shared/rulebook/figures';
import { CRORE, Money } from '#shared/units/money';
import { openClearingDesk } from '../../support/clearing';
import { NOV } from '../../support/exchange';

const chargesOf = ({ charges }, member = 'MA') =>
  charges
    .filter((each) => each.member === member)
    .map(({ client, category, turnover, amount }) => `${client} ${category} ${turnover} ${amount}`);

it.each([
  [4000, '100000'],
  [5000, '125000'],
  [12_000, '255000'],
  [25_000, '425000'],
])('charges Rs %d crore of currency futures in a month Rs %s', (crore, rupees) => {
  expect(monthlyCharge(defaultRules(), 'currencyFutures', new Money(crore * CRORE)).toFixed()).toBe(rupees);
});

it('goes down the slabs through a month, collects on the first business day of the next, and starts again', () => {
  const desk = openClearingDesk('2023-10-27T10:00:00');
  // Each trade is Rs 80 crore.
  function turnOver(trades) {
    desk.at('10:00:00').setBase(NOV, '80.0000');
    for (let i = 0; i < trades; i++) desk.trade(...(i % 2 ? 'AB' : 'BA'), 10_000, '80.0000', NOV);
    return chargesOf(desk.settle());
  }
  expect(turnOver(50)).toEqual(['A currencyFutures 40000000000.00 100000.00']);
  desk.advance('2023-10-31T09:00:00');
  expect(turnOver(100)).toEqual(['A currencyFutures 80000000000.00 155000.00']);
  const ledger = () => desk.reopen().query('ledger', { member: 'MA', currency: 'INR' });
  const bill = { description: 'Transaction charges for Oct 2023', amount: '-255000.00' };
  expect(ledger().pending).toMatchObject([{ ...bill, dueAt: '2023-11-01T08:30:00' }]);
  expect(turnOver(2)).toEqual(['A currencyFutures 1600000000.00 4000.00']);
  expect(ledger().entries.at(-1)).toMatchObject({ ...bill, time: '2023-11-01T08:30:00' });
});

it('charges options on premium, rate products on value, cross pairs in rupees, and gold nothing', () => {
  const desk = openClearingDesk().fix('USDINR', '83');
  desk.tradeAt('A', 'B', 1000, '0.5000', 'USDINR23NOV83.5CE');
  desk.tradeAt('A', 'B', 100, '1.0500', 'EURUSD23OCTFUT');
  desk.tradeAt('A', 'B', 50, '100.0000', '726GS202923OCTFUT');
  desk.tradeAt('B', 'A', 10, '93.0000', '91DTB23OCTFUT');
  desk.tradeAt('B', 'A', 1, '1900.00', 'GOLD23DECFUT');
  const settlement = desk.settle();
  expect(chargesOf(settlement)).toEqual([
    'A currencyOptions 500000.00 5.00',
    'A currencyFutures 8715000.00 21.79',
    'A interestRate 11965000.00 11.97', // 1 crore, and 10 × 2,000 × 98.25
  ]);
  expect(chargesOf(settlement, 'MB').map((line) => line.slice(2))).toEqual(
    chargesOf(settlement).map((line) => line.slice(2)),
  );
});

it("shares a member's charge among its clients to the paisa", () => {
  const desk = openClearingDesk();
  for (const client of ['A2', 'A3']) desk.addClient(client, { member: 'MA' });
  desk.sell('B', 3, '83.2500');
  for (const client of ['A', 'A2', 'A3']) desk.buy(client, 1, '83.2500', { member: 'MA' });
  // Each lot costs 0.208125, and the three 0.624375.
  expect(chargesOf(desk.settle()).map((line) => line.slice(-4))).toEqual(['0.21', '0.20', '0.21']);
});
