import { describe, expect, it } from 'vitest';
import { openDesk } from '../../support/exchange';

function banded(contract, base) {
  const desk = openDesk({ checks: { priceReasonability: false, reversalTrade: false } });
  desk.setBase(contract, base);
  const band = () => {
    const { lowerBand, upperBand } = desk.query('contract', { contract });
    return `${lowerBand} ${upperBand}`;
  };
  const bandAt = (time) => (desk.advance(`2023-10-03T${time}`), band());
  return { band, bandAt, trade: (price) => desk.trade('A', 'B', 1, price, contract) };
}

describe('price bands', () => {
  it.each([
    ['USDINR23OCTFUT', '83.26', '80.7625 85.7575'],
    ['USDINR24MARFUT', '84.00', '81.4800 86.5200'],
    ['USDINR24APRFUT', '84.00', '79.8000 88.2000'],
    ['91DTB23OCTFUT', '93.10', '92.1700 94.0300'],
  ])('rounds %s around %s inward', (contract, base, expected) => {
    expect(banded(contract, base).band()).toBe(expected);
  });

  it("widens one edge of a bond's band after 30 minutes, twice a day in all", () => {
    const { bandAt, trade } = banded('726GS202923OCTFUT', '100');
    trade('103');
    expect([bandAt('10:29:59'), bandAt('10:30:00')]).toEqual(['97.0000 103.0000', '97.0000 103.5000']);
    trade('97');
    expect(bandAt('11:00:00')).toBe('96.5000 103.5000');
    trade('103.5');
    expect(bandAt('12:00:00')).toBe('96.5000 103.5000');
  });

  it("widens one edge of MIBOR's band at once", () => {
    const { band, trade } = banded('ONMIBOR23OCTFUT', '6.80');
    trade('7.14');
    expect(band()).toBe('6.4600 7.4800');
  });

  it("opens gold's band to 6% at once, to 9% after 15 minutes, and no further", () => {
    const { band, bandAt, trade } = banded('GOLD23OCTFUT', '1900');
    trade('1957');
    expect(band()).toBe('1786.00 2014.00');
    trade('2014');
    expect([bandAt('10:14:59'), bandAt('10:15:00')]).toEqual(['1786.00 2014.00', '1729.00 2071.00']);
    trade('2071');
    expect(bandAt('11:00:00')).toBe('1729.00 2071.00');
  });
});
