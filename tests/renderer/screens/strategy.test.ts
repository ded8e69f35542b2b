import { describe, expect, it } from 'vitest';
import { marketPrice, readLegs } from '../../../renderer/screens/strategy/legs';
import { buildTemplate, TEMPLATES } from '../../../renderer/screens/strategy/templates';
import { openDesk } from '../../support/exchange';

const desk = openDesk();
const october = desk.query('contracts', { underlying: 'USDINR', expiry: '2023-10-27' });
const build = (template, fields = {}) =>
  buildTemplate({ template, side: 'buy', strike: '', width: '', ...fields }, october, '83.2600');
const words = ({ legs }) => legs.map(({ side, ratio, contract }) => `${side} ${ratio} ${contract.slice(11)}`);

describe('templates', () => {
  it.each([
    ['callVertical', ['buy 1 83.25CE', 'sell 1 83.5CE']],
    ['putVertical', ['buy 1 83.25PE', 'sell 1 83PE']],
    ['straddle', ['buy 1 83.25CE', 'buy 1 83.25PE']],
    ['strangle', ['buy 1 83PE', 'buy 1 83.5CE']],
    ['butterfly', ['buy 1 83CE', 'sell 2 83.25CE', 'buy 1 83.5CE']],
    ['condor', ['buy 1 82.75CE', 'sell 1 83CE', 'sell 1 83.5CE', 'buy 1 83.75CE']],
    ['conversion', ['buy 1 FUT', 'buy 1 83.25PE', 'sell 1 83.25CE']],
  ])('builds a %s at the money', (template, legs) => {
    expect(words(build(template))).toEqual(legs);
  });

  it('turns every leg round to sell', () => {
    expect(words(build('conversion', { side: 'sell' }))).toEqual([
      'sell 1 FUT',
      'sell 1 83.25PE',
      'buy 1 83.25CE',
    ]);
  });

  it("keeps a butterfly's wings equal among USDINR's uneven strikes", () => {
    // 83.25 is listed beside 83.30 but 83.35 is not, so 0.05 is no width here.
    const built = build('butterfly', { strike: '83.3000', width: '0.0500' });
    expect(built.widths.slice(0, 3)).toEqual(['0.1000', '0.2000', '0.3000']);
    expect(words(built)).toEqual(['buy 1 83.2CE', 'sell 2 83.3CE', 'buy 1 83.4CE']);
  });

  it('offers only what is listed, on every underlying that has options', () => {
    for (const { underlying, optionExpiries, spot } of desk.query('underlyings')) {
      if (optionExpiries.length === 0) continue;
      const listed = desk.query('contracts', { underlying, expiry: optionExpiries[0] });
      const symbols = listed.map(({ contract }) => contract);
      for (const template of Object.keys(TEMPLATES)) {
        for (const strike of ['', '0.0100', '9999']) {
          const { legs } = buildTemplate({ template, side: 'buy', strike, width: '9' }, listed, spot);
          expect(symbols).toEqual(expect.arrayContaining(legs.map(({ contract }) => contract)));
          expect(new Set(legs.map(({ contract }) => contract)).size).toBe(legs.length);
        }
      }
    }
  });
});

describe('legs', () => {
  const depth = {
    bids: [{ price: '0.3000', lots: 5 }],
    asks: [
      { price: '0.3100', lots: 10 },
      { price: '0.3200', lots: 10 },
    ],
    impliedAsks: [{ price: '0.3050', lots: 99 }],
  };

  it('reach as far into the real book as their lots need', () => {
    const priced = (side, lots) => marketPrice({ side, lots }, depth);
    expect([priced('buy', '10'), priced('buy', '11'), priced('buy', '500'), priced('sell', '1')]).toEqual([
      '0.3100',
      '0.3200',
      '0.3200',
      '0.3000',
    ]);
  });

  it('fall back on the last price, then the base, only once the book is known to be empty', () => {
    const [leg, quote] = [
      { side: 'buy', lots: '1' },
      { last: '0.3300', basePrice: '0.3400' },
    ];
    expect(marketPrice(leg, { asks: [] }, quote)).toBe('0.3300');
    expect(marketPrice(leg, { asks: [] }, { ...quote, last: null })).toBe('0.3400');
    expect(marketPrice(leg, undefined, quote)).toBeUndefined();
  });

  it('say what is missing, and never round the lots', () => {
    const leg = { contract: 'X', side: 'sell', lots: '1.5', price: '.31' };
    expect(readLegs([leg])).toEqual([{ contract: 'X', side: 'sell', lots: 1.5, price: '0.31' }]);
    expect(readLegs([leg, { ...leg, contract: '' }])).toBe('Leg 2 needs a contract.');
    expect(readLegs([{ ...leg, price: undefined }])).toBe('Leg 1 needs a price.');
    expect(readLegs([{ ...leg, price: '83,25' }])).toBe('Leg 1 needs a price.');
  });
});
