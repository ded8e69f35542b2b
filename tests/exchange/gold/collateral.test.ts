import { describe, expect, it } from 'vitest';
import {
  BARS,
  cashOf,
  collateralOf,
  deposit,
  goldDesk,
  receiptsOf,
  setSpot,
  trade,
  usd,
  who,
} from './support';

const lodge = (desk, client, kind, amount, fields = {}) =>
  desk.send({ type: 'collateral.lodge', member: `M${client}`, kind, bank: 'First IBU', amount, ...fields });
const pledge = (desk, client, lots) =>
  desk.send({ type: 'collateral.pledge', ...who(client), lots, ...BARS });
const total = (desk, client) => desk.margin(client, 'USD').collateral;

describe('collateral at IIBX', () => {
  it('counts deposits and letters of credit in full, through their last day', () => {
    const desk = goldDesk({ A: usd(1000) });
    lodge(desk, 'A', 'fixedDeposit', '2000');
    lodge(desk, 'A', 'letterOfCredit', '4000', { expires: '2023-10-04' });
    desk.reopen().advance('2023-10-04T23:59:59');
    expect([total(desk, 'A'), desk.margin('A', 'INR').collateral]).toEqual(['7000.00', '0.00']);
    expect(desk.advance('2023-10-05T00:00:00')).toContainEqual(
      expect.objectContaining({ type: 'collateral.expired', amount: '4000.00' }),
    );
    expect(total(desk, 'A')).toBe('3000.00');
  });

  it('values receipts at the last closing spot, less 20%', () => {
    const desk = goldDesk({ A: usd(100_000) });
    deposit(desk, 'A', 2);
    pledge(desk, 'A', 1);
    setSpot(desk, '2023-10-03', '2000');
    expect([total(desk, 'A'), receiptsOf(desk, 'A')]).toEqual(['148624.80', 1]);
    desk.advance('2023-10-04T09:00:00');
    expect(total(desk, 'A')).toBe('151184.00');
  });

  it('counts receipts only up to cash and its equivalents', () => {
    const desk = goldDesk({ A: usd(10_000) });
    deposit(desk, 'A', 1);
    pledge(desk, 'A', 1);
    lodge(desk, 'A', 'fixedDeposit', '5000');
    expect(collateralOf(desk, 'A')).toMatchObject({
      receiptsValue: '48624.80',
      receiptsCounted: '15000.00',
      total: '30000.00',
    });
  });

  it("limits letters of credit by all members' exposure to the bank", () => {
    const desk = goldDesk({ A: {}, B: {} });
    lodge(desk, 'A', 'fixedDeposit', '6000000');
    expect(lodge(desk, 'B', 'letterOfCredit', '5000000', { bank: ' first ibu' })).toMatchObject({
      reason: 'NOT_ELIGIBLE',
      nearest: ['4000000.00'],
    });
    expect(lodge(desk, 'B', 'letterOfCredit', '5000000', { bank: 'Second IBU' }).ok).toBe(true);
    expect(lodge(desk, 'B', 'fixedDeposit', '5000000').ok).toBe(true);
  });

  it('releases only what margin leaves free', () => {
    const desk = goldDesk({ A: usd(30_000), B: {} });
    deposit(desk, 'A', 1);
    const { id } = pledge(desk, 'A', 1).result;
    const release = (member) => desk.send({ type: 'collateral.release', member, id });
    trade(desk, 'A', 'B', 10);
    expect([release('MA').reason, release('MB').reason]).toEqual(['MARGIN_SHORT', 'NOT_FOUND']);
    trade(desk, 'B', 'A', 5);
    expect([release('MA').ok, receiptsOf(desk, 'A'), total(desk, 'A')]).toEqual([true, 1, '30000.00']);
  });

  it('lets only a qualified supplier create receipts, and none below 995', () => {
    const desk = goldDesk({
      A: {},
      N: { category: 'nonResident', ...usd(70_000) },
      R: { category: 'resident' },
    });
    const send = (type, client, fields = {}) =>
      desk.send({ type, ...who(client), lots: 1, ...BARS, ...fields });
    expect(send('receipts.deposit', 'A', { purity: '994' }).message).toContain('below 995');
    expect(send('receipts.deposit', 'A', { lots: 1.5 }).reason).toBe('LOTS_INVALID');
    expect(send('receipts.deposit', 'N').reason).toBe('NOT_ELIGIBLE');
    expect(send('receipts.buy', 'R').reason).toBe('NOT_ELIGIBLE');
    expect(send('receipts.buy', 'N').result).toEqual({ cost: '60781.00' });
    expect([send('receipts.buy', 'N').reason, cashOf(desk, 'N')]).toEqual(['MARGIN_SHORT', '9219.00']);
    expect(pledge(desk, 'N', 2)).toMatchObject({ reason: 'DELIVERY_QUANTITY', nearest: ['1'] });
  });
});
