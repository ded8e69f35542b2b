import { describe, expect, it } from 'vitest';
import { openClearingDesk } from '../support/clearing';
import { OCT } from '../support/exchange';

describe('a day that is not over', () => {
  it('is refused with the cause', () => {
    const desk = openClearingDesk();
    const cause = (date) => desk.send({ type: 'query.settlement', date });
    expect(cause('2023-10-03')).toMatchObject({
      reason: 'NOT_SETTLED',
      message: expect.stringContaining('until 17:00'),
    });
    expect(cause('2023-10-02').message).toContain('not a trading day');
    expect(cause('2023-09-29').message).toContain('before this session');
    expect(desk.query('days')).toEqual([]);
  });

  it('is provisional from each close, changes nothing, and then becomes final as it stood', () => {
    const desk = openClearingDesk('2023-10-27T10:00:00').fix('USDINR', '83.4');
    desk.trade('A', 'B', 10, '83.2500');
    desk.tradeAt('A', 'C', 5, '0.3000', 'USDINR23OCT83CE');
    desk.tradeAt('A', 'B', 1, '1900.00', 'GOLD23DECFUT');
    const date = '2023-10-27';
    const hasGold = ({ prices, obligations }) =>
      [prices, obligations].map((rows) => rows.some(({ contract }) => contract.startsWith('GOLD')));

    expect(hasGold(desk.at('17:00:00').query('settlement', { date }))).toEqual([false, false]);
    expect(desk.query('days')).toEqual([date]);
    const before = desk.at('23:30:00').state();
    const provisional = desk.query('settlement', { date });
    expect(desk.state()).toBe(before);
    expect(hasGold(provisional)).toEqual([true, true]);
    expect(provisional.provisional).toBe(true);
    expect(desk.settle()).toEqual({ ...provisional, provisional: false });
  });
});

it('follows a correction after the close, and charges an annulled trade all the same', () => {
  const desk = openClearingDesk('2023-10-03T16:45:00').addClient('A2', { member: 'MA' });
  const [{ tradeId }] = desk.trade('A', 'B', 100, '83.2500').filter(({ type }) => type === 'trade');
  const own = () => desk.query('settlement', { date: '2023-10-03', member: 'MA', prices: 'none' });
  desk.at('17:10:00');
  expect(own().obligations).toMatchObject([{ client: 'A' }]);
  desk.ok({ type: 'trade.modify', member: 'MA', tradeId, side: 'buy', client: 'A2' });
  expect(own().obligations).toMatchObject([{ client: 'A2' }]);
  desk.ok({ type: 'annulment.impose', tradeIds: [tradeId], outcome: 'annulled', reason: 'Manipulation' });
  // Rs 25 a crore on Rs 83,25,000.
  expect(own()).toMatchObject({ obligations: [], charges: [{ client: 'A2', amount: '20.81' }] });
});

describe('settled days', () => {
  const desk = openClearingDesk('2023-10-06T10:00:00', { clients: ['B', 'C'] });
  desk.addClient('A', { collateral: { INR: '1000000' }, name: 'Asha Exports' });
  desk.trade('A', 'B', 10, '83.2500');
  desk.at('11:00:00').trade('B', 'C', 5, '83.4000');
  desk.at('16:45:00').trade('B', 'C', 1, '83.2000');
  desk.advance('2023-10-07T12:00:00');
  desk.ok({ type: 'collateral.deposit', member: 'MA', currency: 'INR', amount: '700' });
  desk.advance('2023-10-09T16:45:00');
  desk.trade('B', 'C', 2, '83.3000');
  desk.advance('2023-10-10T10:05:00');
  desk.trade('B', 'C', 2, '83.3100');
  const account = { member: 'MA', currency: 'INR' };

  it('are the trading days, and their trades have left the exchange', () => {
    expect(desk.query('days')).toEqual(['2023-10-06', '2023-10-09']);
    expect(desk.query('trades', { member: 'MA' })).toEqual([]);
    expect(desk.query('orders', { member: 'MA' })).toEqual([]);
  });

  it("give a client's statement", () => {
    expect(desk.query('statement', { date: '2023-10-06', member: 'MA', client: 'A' })).toMatchObject({
      clientName: 'Asha Exports',
      trades: [{ contract: OCT, side: 'buy', lots: 10, price: '83.2500' }],
      positions: [
        { openingLots: 0, boughtLots: 10, boughtValue: '832500.00', closingLots: 10, dayProfit: '-500.00' },
      ],
      // 1% and 1% of 10 × 83,200.
      margins: [{ initial: '8320.00', extremeLoss: '8320.00', losses: '500.00', total: '17140.00' }],
      totals: [{ currency: 'INR', obligations: '-500.00', charges: '2.08', net: '-502.08' }],
    });
  });

  it('give a ledger with every movement, the weekend included', () => {
    const { entries, pending } = desk.query('ledger', account);
    expect(entries.map(({ time, amount, balance }) => `${time} ${amount} ${balance}`)).toEqual([
      '2023-10-06T10:00:00 1000000.00 1000000.00',
      '2023-10-07T12:00:00 700.00 1000700.00',
      '2023-10-09T08:30:00 -500.00 1000200.00',
      '2023-10-10T08:30:00 1000.00 1001200.00',
    ]);
    expect(pending).toMatchObject([{ amount: '-2.08', dueAt: '2023-11-01T08:30:00' }]);
  });

  it('give profit through each day, at its settlement, and now', () => {
    const points = desk.query('profitHistory', account);
    const profitAt = Object.fromEntries(points.map(({ time, profit }) => [time.slice(5, 16), profit]));
    expect(profitAt).toMatchObject({
      '10-06T10:00': '0.00',
      '10-06T12:00': '1500.00',
      '10-06T23:59': '-500.00',
      '10-09T23:59': '500.00',
      '10-10T10:00': '500.00',
      '10-10T10:05': '600.00',
    });
    expect(points.map(({ time }) => time)).toEqual(points.map(({ time }) => time).sort());
    expect(desk.query('profitHistory', { ...account, currency: 'USD' })).toEqual([]);
  });

  it('give daily candles', () => {
    expect(desk.query('dailyCandles', { contract: OCT })).toEqual([
      {
        time: '2023-10-06T00:00:00',
        open: '83.2500',
        high: '83.4000',
        low: '83.2000',
        close: '83.2000',
        lots: 16,
      },
      {
        time: '2023-10-09T00:00:00',
        open: '83.3000',
        high: '83.3000',
        low: '83.3000',
        close: '83.3000',
        lots: 2,
      },
    ]);
    expect(desk.send({ type: 'query.dailyCandles', contract: 'constructor' }).reason).toBe(
      'UNKNOWN_CONTRACT',
    );
  });

  it('narrow to a member, an underlying or the active contracts', () => {
    const own = desk.query('settlement', {
      date: '2023-10-09',
      member: 'MA',
      underlying: 'USDINR',
      prices: 'active',
    });
    expect(own.obligations.map(({ member }) => member)).toEqual(['MA']);
    // Twelve monthly futures and eleven weeklies.
    expect(own.prices).toHaveLength(23);
    expect(desk.send({ type: 'query.settlement', date: '2023-10-09', member: 'M?' }).reason).toBe(
      'UNKNOWN_CLIENT',
    );
  });
});
