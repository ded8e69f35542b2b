import { describe, expect, it } from 'vitest';
import { Money } from '#shared/units/money';
import { parseDate } from '#shared/units/time';
import { obligationsIn, openClearingDesk } from '../../support/clearing';
import { OCT } from '../../support/exchange';

const GOLD = 'GOLD23DECFUT';
const CALL = 'USDINR23NOV83.5CE';

/** A and B start with Rs 10 lakh and USD 1 lakh. X and Y only set the closing prices. */
function openFunded(at = '2023-10-03T10:00:00') {
  const desk = openClearingDesk(at, { clients: ['X', 'Y'] });
  for (const client of 'AB') desk.addClient(client, { collateral: { INR: '1000000', USD: '100000' } });
  return desk;
}

function closeAt(desk, price) {
  desk.at('16:45:00').trade('X', 'Y', 1, price);
  return obligationsIn(desk.settle()).filter((line) => /^[AB] /.test(line));
}

describe('mark to market', () => {
  it("marks the day's trades from their prices, and carried lots from the last settlement price", () => {
    const desk = openFunded('2023-10-05T10:00:00');
    desk.trade('A', 'B', 10, '83.2500');
    expect(closeAt(desk, '83.3000')).toEqual([
      'A markToMarket 500.00 2023-10-06',
      'B markToMarket -500.00 2023-10-06',
    ]);
    desk.at('10:00:00').trade('B', 'A', 4, '83.3500');
    // 4 × 0.05 − 6 × 0.10, due after the weekend.
    expect(closeAt(desk, '83.2000')[0]).toBe('A markToMarket -400.00 2023-10-09');
    desk.advance('2023-10-09T10:00:00');
    expect(desk.positions('A')[0]).toMatchObject({ netLots: 6, averagePrice: '83.2500', dayProfit: '0.00' });
    desk.trade('B', 'A', 6, '83.2100');
    expect(closeAt(desk, '83.5000')[0]).toBe('A markToMarket 60.00 2023-10-10');
    expect(desk.positions('A')).toEqual([]);
    desk.at('08:30:00');
    // 4 × 0.10 − 6 × 0.04
    expect([desk.cash('A'), desk.cash('B')]).toEqual(['1000160.00', '999840.00']);
  });

  it('values a tick of each product as the rulebook does', () => {
    const desk = openClearingDesk();
    const contracts = [
      [OCT, '83.2500', '83.2525', '2.50'],
      ['726GS202923OCTFUT', '100.0000', '100.0025', '5.00'],
      ['ONMIBOR23OCTFUT', '6.8000', '6.8025', '102.75'],
      ['91DTB23OCTFUT', '93.1000', '93.1025', '1.25'],
    ];
    for (const [contract, bought, sold] of contracts) {
      desk.tradeAt('A', 'B', 1, bought, contract);
      desk.trade('B', 'A', 1, sold, contract);
    }
    const settlement = desk.settle();
    for (const [contract, , , tick] of contracts) {
      expect(obligationsIn(settlement, contract)[0]).toBe(`A markToMarket ${tick} 2023-10-04`);
    }
  });

  it('leaves options unmarked: only their premium is paid', () => {
    const desk = openFunded();
    desk.tradeAt('A', 'B', 10, '0.5000', CALL);
    expect(obligationsIn(desk.settle())).toEqual([
      'A premium -5000.00 2023-10-04',
      'B premium 5000.00 2023-10-04',
    ]);
    expect(obligationsIn(desk.settle())).toEqual([]);
  });

  it('nets the simulated participants into one line', () => {
    const desk = openFunded();
    const { listing, members } = desk.exchange;
    members.requireAccount('MA', 'A').position(listing.require(OCT)).fill(1, 5, 33_300);
    members.participant('one').position(listing.require(OCT)).fill(-1, 8, 33_300);
    members.participant('two').position(listing.require(OCT)).fill(1, 3, 33_300);
    closeAt(desk, '83.3000');
    const lines = obligationsIn(desk.query('settlement', { date: '2023-10-03' })).slice(2);
    expect(lines).toEqual(['A markToMarket 250.00 2023-10-04', '(market) markToMarket -250.00 2023-10-04']);
  });
});

describe('pay-in and pay-out', () => {
  it('keeps losses and premium blocked until 08:30, through a reopening too', () => {
    const desk = openFunded();
    desk.trade('A', 'B', 10, '83.2500');
    desk.tradeAt('A', 'B', 10, '0.5000', CALL);
    closeAt(desk, '83.0500');
    desk.reopen().at('08:29:59');
    expect(desk.margin('A')).toMatchObject({
      losses: '2000.00',
      premium: '5000.00',
      collateral: '1000000.00',
    });
    expect(desk.margin('B')).toMatchObject({ losses: '0.00', premium: '0.00' });
    desk.at('08:30:00');
    expect(desk.margin('A')).toMatchObject({ losses: '0.00', premium: '0.00', collateral: '993000.00' });
    expect(desk.margin('B').collateral).toBe('1007000.00');
  });

  it("does not let one client's gain cover another's loss", () => {
    const desk = openFunded().addClient('A2', { member: 'MA' });
    desk.sell('A2', 10, '83.2500', { member: 'MA' });
    desk.buy('A', 10, '83.2500');
    closeAt(desk, '83.0500');
    expect(desk.margin('A').losses).toBe('2000.00');
    desk.at('08:30:00');
    expect(desk.margin('A')).toMatchObject({ losses: '0.00', collateral: '1000000.00' });
  });

  it('collects dollars at 15:00 and pays them at 18:00', () => {
    const desk = openFunded();
    desk.tradeAt('A', 'B', 1, '1900.00', GOLD);
    desk.trade('B', 'A', 1, '1910.00', GOLD);
    desk.settle();
    const cash = () => [desk.cash('A', 'USD'), desk.cash('B', 'USD')];
    expect(desk.at('14:59:59') && cash()).toEqual(['100000.00', '100000.00']);
    expect(desk.at('15:00:00') && cash()).toEqual(['100000.00', '99680.10']);
    expect(desk.at('18:00:00') && cash()).toEqual(['100319.90', '99680.10']);
    expect(desk.cash('A')).toBe('1000000.00');
  });

  it('moves a payment that a new holiday catches', () => {
    const desk = openFunded();
    desk.trade('A', 'B', 10, '83.2500');
    closeAt(desk, '83.3000');
    desk.exchange.venues.BSE.calendar.holidayEdits.set(parseDate('2023-10-04'), 'Election');
    desk.exchange.clearing.funds.followCalendar();
    desk.advance('2023-10-05T08:29:59');
    expect(desk.cash('A')).toBe('1000000.00');
    expect(desk.at('08:30:00').cash('A')).toBe('1000500.00');
  });

  it.each([
    ['200', '1000300.00'],
    ['900', '1000000.00'],
  ])('withholds up to %s of a pay-out of 500 until it is released', (limit, meanwhile) => {
    const desk = openFunded();
    desk.trade('A', 'B', 10, '83.2500');
    for (const code of ['MA', 'MB']) {
      desk.exchange.clearing.funds.withhold(
        'review',
        desk.exchange.members.require(code).margin.INR,
        new Money(limit),
        'Review',
      );
    }
    closeAt(desk, '83.3000');
    desk.at('08:30:00').reopen();
    expect([desk.cash('A'), desk.cash('B')]).toEqual([meanwhile, '999500.00']);
    expect(desk.query('ledger', { member: 'MA', currency: 'INR' }).pending.at(-1).dueAt).toBeNull();
    desk.exchange.clearing.funds.release('review');
    expect([desk.cash('A'), desk.cash('B')]).toEqual(['1000500.00', '999500.00']);
  });
});
