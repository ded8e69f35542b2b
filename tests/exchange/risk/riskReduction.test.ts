import { describe, expect, it } from 'vitest';
import { Random } from '#shared/units/random';
import { NOV, OCT, openDesk, outcome } from '../../support/exchange';

const riskEvents = (events) =>
  events
    .filter(({ type }) => /^(margin|riskReduction)\./.test(type))
    .map(({ type, utilisationPercent }) => `${type} ${utilisationPercent}`);

/** One lot at 83.25 needs Rs 1,665, which is 1% of this member's collateral. */
const thin = () =>
  openDesk({ checks: { reversalTrade: false } }).addClient('T', { collateral: { INR: '166500' } });

describe('risk reduction mode on BSE', () => {
  it('warns on the way up, starts at 90% and ends below 85%', () => {
    const desk = thin();
    const after = (lots) =>
      riskEvents(lots > 0 ? desk.trade('T', 'B', lots, '83.25') : desk.trade('B', 'T', -lots, '83.25'));
    expect([69, 1, 10, 9, 1, -5, -1].map(after)).toEqual([
      [],
      ['margin.warning 70.00'],
      ['margin.warning 80.00'],
      [],
      ['riskReduction.entered 90.00'],
      [],
      ['riskReduction.left 84.00'],
    ]);
  });

  it("starts on others' trades, and cancels pending orders", () => {
    const desk = thin();
    desk.trade('T', 'B', 80, '83.25');
    desk.buy('T', 1, '82.00', { ref: 't' });
    // 80 × 2% × 83,000 + a loss of 20,000 = 1,52,800.
    const events = desk.trade('A', 'C', 1, '83.00');
    expect(riskEvents(events)).toEqual(['riskReduction.entered 91.77']);
    expect(outcome(events).at(-1)).toBe('t cancelled 1 RISK_REDUCTION_MODE');
  });

  it('allows one square-up order, no larger than the position', () => {
    const desk = thin();
    desk.trade('T', 'B', 95, '83.25');
    expect(desk.buy('T', 1, '83.20')).toMatchObject({ reason: 'RISK_REDUCTION_MODE', code: 244 });
    expect(desk.sell('T', 96, '83.30').nearest).toEqual(['95']);
    expect(desk.sell('T', 20, '83.30', { ref: 's' }).ok).toBe(true);
    expect(outcome(desk.sell('T', 1, '83.30'))).toBe('RISK_REDUCTION_MODE');
    expect(desk.send({ type: 'order.modify', member: 'MT', ref: 's', lots: 95 }).ok).toBe(true);
  });

  it('ends with a deposit', () => {
    const desk = thin();
    desk.trade('T', 'B', 95, '83.25');
    const { events } = desk
      .reopen()
      .ok({ type: 'collateral.deposit', member: 'MT', currency: 'INR', amount: '166500' });
    expect(riskEvents(events)).toEqual(['riskReduction.left 47.50']);
  });
});

it.each([1, 2])('decides as a full review after every order would, on random flow %i', (seed) => {
  const random = Random.stream(String(seed), 'monitor');
  const any = (items) => items[random.integer(0, items.length - 1)];
  const desk = openDesk({ clients: ['A', 'B'], checks: { priceReasonability: false } });
  desk
    .addClient('C', { collateral: { INR: '250000' } })
    .addClient('D', { collateral: { INR: '120000' }, clearingMember: 'MC' });
  const contracts = [
    OCT,
    NOV,
    'USDINR23OCT23NOVFUT',
    'USDINR23OCT83.25CE',
    'USDINR23NOV83PE',
    'EURUSD23OCTFUT',
    '726GS202923OCTFUT',
  ];
  let changes = 0;
  for (let step = 0; step < 800; step++) {
    const contract = desk.exchange.listing.require(any(contracts));
    const price = contract.priceText(Math.max(1, contract.base + random.integer(-60, 60)));
    const reply = desk.place(
      any(['buy', 'sell']),
      any(['A', 'B', 'A', 'B', 'C', 'D']),
      random.integer(1, 12),
      price,
      { contract: contract.symbol },
    );
    changes += riskEvents(reply.events ?? []).length;
    for (const client of ['C', 'D']) {
      const used = Number(desk.margin(client).utilisationPercent);
      const { riskReduction, warnedPercent } = desk.exchange.members.require(`M${client}`).margin.INR;
      const isRight =
        (riskReduction ? used >= 85 : used <= 90) &&
        used <= (warnedPercent === 0 ? 70 : warnedPercent === 70 ? 80 : Infinity) &&
        used >= warnedPercent - 5;
      expect({ step, client, used, isRight }).toMatchObject({ isRight: true });
    }
  }
  expect(changes).toBeGreaterThan(3);
});
