import { describe, expect, it } from 'vitest';
import { NOV, OCT, openDesk, outcome } from '../../support/exchange';

function holding(trades, options = {}) {
  const desk = openDesk({ checks: { priceReasonability: false }, ...options });
  for (const [contract, lots, price] of trades) {
    desk.setBase(contract, price);
    if (lots > 0) desk.trade('A', 'B', lots, price, contract);
    else desk.trade('B', 'A', -lots, price, contract);
  }
  return desk;
}

describe("BSE's margin", () => {
  it.each([
    // Value 8,32,500: the 1% floor, and 1%.
    [OCT, 10, '83.25', '8325.00', '8325.00'],
    // Value 8,70,000: 2% and 0.3%.
    ['EURINR23OCTFUT', -10, '87', '17400.00', '2610.00'],
    // Value 20,00,000: 1.5% and 0.5%.
    ['726GS202923OCTFUT', 10, '100', '30000.00', '10000.00'],
    // Value 2,000 × (100 − 0.25 × 7) × 10 = 19,65,000: 0.05% and 0.03%.
    ['91DTB23OCTFUT', 10, '93', '982.50', '589.50'],
    // Value 6.8 × 41,100 = 2,79,480: 5.5% and 0.5%.
    ['ONMIBOR23OCTFUT', 1, '6.8', '15371.40', '1397.40'],
    // Value USD 10,500 at the starting rate of 83.18 = 8,73,390: 2% and 1%.
    ['EURUSD23OCTFUT', 10, '1.05', '17467.80', '8733.90'],
  ])('charges %s × %i at %s', (contract, lots, price, initial, extremeLoss) => {
    expect(holding([[contract, lots, price]]).margin('A')).toMatchObject({
      initial,
      extremeLoss,
      spread: '0.00',
    });
  });

  it('uses 3.5 sigma where that is above the floor', () => {
    const desk = holding([[OCT, 10, '83.25']]);
    desk.ok({ type: 'volatility.set', underlying: 'USDINR', daily: '0.008' });
    expect(desk.margin('A')).toMatchObject({ initial: '23310.00', total: '31635.00' });
  });

  it('pairs the nearest months first, and scans only what is left', () => {
    const desk = holding([
      [OCT, 10, '83'],
      [NOV, -4, '83'],
      ['USDINR24MARFUT', -9, '83'],
    ]);
    // 4 × 400 + 6 × 1,000; 1% of 3 lots; 1% of 23 lots.
    expect(desk.margin('A')).toMatchObject({
      spread: '7600.00',
      initial: '2490.00',
      extremeLoss: '19090.00',
    });
  });

  it('adds across clients and never nets them', () => {
    const desk = holding([[OCT, 10, '83.25']]).addClient('A2', { member: 'MA' });
    desk.buy('C', 10, '83.25');
    desk.sell('A', 10, '83.25', { client: 'A2' });
    expect(desk.margin('A').total).toBe('33300.00');
  });

  it('blocks losses and gives no credit for gains', () => {
    const desk = holding([[OCT, 10, '83.25']]).addClient('D');
    desk.trade('C', 'D', 1, '83.00');
    expect([desk.margin('A'), desk.margin('B')]).toMatchObject([
      { losses: '2500.00', total: '19100.00' },
      { losses: '0.00', total: '16600.00' },
    ]);
  });

  it('charges a bought option its premium, and a written one the worst scenario', () => {
    // With no time left an option is worth its intrinsic value, so the scenarios can be worked by hand.
    const desk = openDesk({ at: '2023-10-27T10:00:00' });
    const contract = 'USDINR23OCT83.25CE';
    desk.ok({ type: 'underlying.set', underlying: 'USDINR', level: '83' });
    desk.setBase(contract, '0.02');
    desk.trade('A', 'B', 10, '0.02', contract);
    expect(desk.margin('A')).toMatchObject({ initial: '0.00', premium: '200.00', total: '200.00' });
    // One range up is 83.83, a loss of 0.58; two count 35% of 1.41. Then the option's value, and 1.5% of 8,30,000.
    expect(desk.margin('B')).toMatchObject({ initial: '6000.00', extremeLoss: '12450.00', premium: '0.00' });
    const [{ scenarios }] = desk.query('marginDetail', { member: 'MB', currency: 'INR' }).clients[0]
      .portfolios;
    expect([scenarios.length, scenarios.find(({ worst }) => worst).loss, scenarios[14].loss]).toEqual([
      16,
      '5800.00',
      '4935.00',
    ]);
  });

  it('charges a bought option no more than its premium, however far below theory it traded', () => {
    expect(holding([['USDINR23OCT83.25CE', 10, '0.10']]).margin('A')).toMatchObject({
      initial: '0.00',
      total: '1000.00',
    });
  });

  it("keeps back what IIBX's open orders need from a withdrawal", () => {
    const desk = openDesk().addClient('T', { collateral: { USD: '50000' } });
    desk.setBase('GOLD23OCTFUT', '1900');
    desk.buy('T', 10, '1900', { contract: 'GOLD23OCTFUT' });
    // 7% of 10 × 31.99 × 1,900 is 42,546.70.
    expect(
      desk.send({ type: 'collateral.withdraw', member: 'MT', currency: 'USD', amount: '50000' }).nearest,
    ).toEqual(['7453.30']);
  });

  it('previews what an order would add or free', () => {
    const desk = holding([[OCT, 10, '83.25']]);
    const change = (side) =>
      desk.query('orderCheck', { member: 'MA', client: 'A', contract: OCT, side, lots: 4, price: '83.25' })
        .margin.change;
    expect([change('buy'), change('sell')]).toEqual(['6660.00', '-6660.00']);
  });

  it('rolls a trading member up to its clearing member', () => {
    const desk = openDesk()
      .addClient('CM', { collateral: { INR: '100000' } })
      .addClient('T', { collateral: { INR: '50000' }, clearingMember: 'MCM' });
    desk.trade('T', 'B', 10, '83.25');
    expect([desk.margin('T'), desk.margin('CM')]).toMatchObject([
      { total: '16650.00', utilisationPercent: '33.30' },
      { total: '16650.00', utilisationPercent: '11.10' },
    ]);
  });

  it('refuses a withdrawal that would leave margin uncovered', () => {
    const desk = openDesk().addClient('T', { collateral: { INR: '50000' } });
    desk.trade('T', 'B', 10, '83.25');
    const withdraw = (amount) =>
      desk.send({ type: 'collateral.withdraw', member: 'MT', currency: 'INR', amount });
    expect(withdraw('33350.01')).toMatchObject({ reason: 'MARGIN_SHORT', nearest: ['33350.00'] });
    expect([outcome(withdraw('33350')), desk.margin('T').collateral]).toEqual([[], '16650.00']);
  });
});

it('gives the profit under a move, for futures exactly in proportion', () => {
  const desk = holding([[OCT, 10, '83.25']]);
  const [{ deltaLots, greeks, profit }] = desk.query('exposure', { member: 'MA', movePercent: -2 });
  const theoretical = Number(desk.query('contract', { contract: OCT }).theoretical);
  expect(deltaLots).toBe(10);
  expect(greeks.delta).toBeCloseTo(100 * theoretical, 0);
  expect(Number(profit)).toBeCloseTo(-2 * greeks.delta, 1);
});

it('shows next to no risk in a call hedged by a put and a future', () => {
  const desk = holding([
    ['USDINR23OCT83.25CE', 100, '0.35'],
    ['USDINR23OCT83.25PE', -100, '0.33'],
    [OCT, -100, '83.27'],
  ]);
  const [{ deltaLots, greeks, profit }] = desk.query('exposure', { member: 'MA', days: 1 });
  // Only the discount on 24 days is left: 100 × (e^(−rT) − 1) lots.
  expect(deltaLots).toBeCloseTo(
    100 * Math.expm1((-desk.exchange.underlyings.rates.INR / 100) * (24 / 365)),
    6,
  );
  expect(Math.max(...[greeks.gamma, greeks.vega, greeks.rho].map(Math.abs))).toBeLessThan(2);
  expect(greeks.theta).toBeCloseTo(Number(profit), 1);
});
