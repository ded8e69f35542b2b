import { describe, expect, it } from 'vitest';
import { setFigure } from '#shared/rulebook/figures';
import { NOV, openDesk, outcome } from '../../support/exchange';

const BOND = '726GS202923OCTFUT';
const MIBOR = 'ONMIBOR23OCTFUT';

function withBond() {
  const desk = openDesk();
  desk.setBase(BOND, '100');
  desk.setBase('NGS6Y23OCTFUT', '100');
  return desk;
}

describe('position limits', () => {
  it('holds a client to USD 20 million with its open orders, across members', () => {
    const desk = openDesk().addClient('X', { pan: 'ABCDE1234F' }).addClient('Y', { pan: 'ABCDE1234F' });
    desk.trade('X', 'B', 10_000, '83.25');
    desk.buy('X', 9000, '83.20');
    expect(desk.buy('Y', 1001, '83.20')).toMatchObject({ reason: 'POSITION_LIMIT', nearest: ['1000'] });
    expect(desk.buy('Y', 1000, '83.20').ok).toBe(true);
    expect(desk.query('positionLimits', { member: 'MX' })).toMatchObject([
      { client: null, withOrdersLots: 19_000, limitLots: 100_000 },
      { client: 'X', grossLots: 10_000, withOrdersLots: 20_000, limitLots: 20_000, usedPercent: '100.00' },
    ]);
  });

  it('never blocks an order that reduces or rolls the position', () => {
    const desk = openDesk();
    desk.trade('A', 'B', 100, '83.25');
    setFigure(desk.exchange.rules, 'limits.USDINR.clientAmount', 0.05);
    expect(outcome(desk.sell('A', 1, '83.60', { contract: NOV }))).toBe('POSITION_LIMIT');
    expect(desk.buy('A', 40, '0.05', { contract: 'USDINR23OCT23NOVFUT' }).ok).toBe(true);
    expect(desk.sell('A', 60, '83.30').ok).toBe(true);
  });

  it('rises with open interest', () => {
    const desk = openDesk({ clients: [] });
    for (let i = 0; i < 40; i++)
      desk.addClient(`L${i}`).addClient(`S${i}`).trade(`L${i}`, `S${i}`, 10_000, '83.25');
    expect(desk.query('positionLimits', { member: 'ML0' })[1].limitLots).toBe(24_000);
  });

  it.each([
    [{}, 10_000],
    [{ category: 'fpi3', clientType: 'INST' }, 10_000],
    [{ category: 'mutualFundScheme' }, 10_000],
    [{ category: 'fpi1' }, 30_000],
    [{ category: 'insurer' }, 30_000],
    [{ clientType: 'OWN' }, 30_000],
  ])('gives %o a limit of %i lots across the 4–8 year bucket', (fields, limit) => {
    const desk = withBond().addClient('X', fields);
    for (let i = 0; i < limit / 1250; i++)
      expect(desk.buy('X', 1250, '99', { contract: BOND }).ok).toBe(true);
    expect(outcome(desk.buy('X', 1, '99', { contract: 'NGS6Y23OCTFUT' }))).toBe('POSITION_LIMIT');
  });

  it("covers an FPI's shorts with its securities and long futures", () => {
    const desk = withBond().addClient('F', { category: 'fpi2', governmentSecurities: '2000000' });
    desk.trade('F', 'B', 5, '100', 'NGS6Y23OCTFUT');
    expect(outcome(desk.sell('F', 16, '101', { contract: BOND }))).toBe('POSITION_LIMIT');
    expect(desk.sell('F', 15, '101', { contract: BOND }).ok).toBe(true);
  });

  it("caps all FPIs' longs together", () => {
    const desk = withBond()
      .addClient('F', { category: 'fpi1', governmentSecurities: '9000000' })
      .addClient('G', { category: 'fpi3' });
    setFigure(desk.exchange.rules, 'bondLimits.fpiAggregateCrore', 1);
    expect(desk.buy('G', 6, '99', { contract: BOND }).message).toMatch(/aggregate limit of Rs 1,00,00,000/);
    expect(desk.buy('G', 5, '99', { contract: BOND }).ok).toBe(true);
  });

  it("caps open interest at 25% of the bond's outstanding amount", () => {
    const desk = withBond();
    setFigure(desk.exchange.rules, 'bondLimits.outstandingCrore', 8);
    desk.trade('A', 'B', 100, '100', BOND);
    expect(desk.buy('C', 1, '99', { contract: BOND }).message).toMatch(/may not pass 100 lots/);
    expect(desk.sell('A', 1, '101', { contract: BOND }).ok).toBe(true);
  });

  it('alerts on a MIBOR client above 3% of open interest at the close', () => {
    const desk = openDesk();
    desk.setBase(MIBOR, '6.8');
    desk.trade('A', 'B', 39, '6.8', MIBOR);
    desk.trade('C', 'B', 1, '6.8', MIBOR);
    const alerts = desk.advance('2023-10-04T09:00:00').filter(({ type }) => type === 'position.alerted');
    expect(alerts.map(({ client, sharePercent }) => `${client} ${sharePercent}`)).toEqual([
      'A 97.50',
      'B 100.00',
    ]);
    expect(['MA', 'MC'].map((member) => desk.query('positionLimits', { member })[1].alert)).toEqual([
      true,
      false,
    ]);
  });
});
