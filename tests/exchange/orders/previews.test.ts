import { expect, it } from 'vitest';
import { NOV, OCT, openDesk } from '../../support/exchange';

it('previews each row of a basket as it would the order alone', () => {
  const desk = openDesk().addClient('A2', { member: 'MA' });
  desk.sell('B', 10, '83.2500');
  desk.buy('A', 10, '83.2500');
  const orders = [
    { client: 'A', contract: OCT, side: 'sell', lots: 4, price: '83.2500' },
    { client: 'A2', contract: OCT, side: 'sell', lots: 4, price: '83.2500' },
    { client: 'A', contract: 'GOLD23OCTFUT', side: 'buy', lots: 1, orderType: 'market' },
    { client: 'A', contract: NOV, side: 'buy', lots: 3, orderType: 'market' },
  ];
  const rows = desk.query('basketCheck', { member: 'MA', orders }).orders;
  expect(rows).toEqual(orders.map((order) => desk.query('orderCheck', { member: 'MA', ...order })));
  // Initial and extreme loss margin are each 1% of 4 lots of USD 1,000 at 83.25.
  expect(rows.slice(0, 2).map(({ margin }) => margin.change)).toEqual(['-6660.00', '6660.00']);
  expect(rows.map(({ margin }) => margin.currency)).toEqual(['INR', 'INR', 'USD', 'INR']);
});
