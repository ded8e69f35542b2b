import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readDecimal } from '../../renderer/components/format';
import { stepLots, stepPrice } from '../../renderer/components/stepping';
import {
  changesOf,
  draftOfOrder,
  keepsPriority,
  startingPrice,
  termsOf,
} from '../../renderer/screens/ticket/draft';

const order = {
  contract: 'USDINR23OCTFUT',
  side: 'buy',
  client: 'A',
  cpCode: '',
  orderType: 'limit',
  retention: 'day',
  status: 'resting',
  lots: 10,
  price: '83.2500',
  trigger: null,
  revealedLots: null,
};
const draft = (fields = {}) => ({ ...draftOfOrder(order), ...fields });
const common = {
  contract: 'USDINR23OCTFUT',
  client: 'A',
  side: 'buy',
  retention: 'day',
  selfTrade: 'active',
  lots: 10,
};

describe('typed numbers', () => {
  it.each([
    ['83.0075', '83.0075'],
    [' .5 ', '0.5'],
    ['+12.', '12'],
    ['-0.0125', '-0.0125'],
    ['1,25,000', '125000'],
    ['1,850.50', '1850.50'],
  ])('reads %j as %s', (text, value) => expect(readDecimal(text)).toBe(value));

  it.each(['', '-', '.', '83,25', '1e3', '0x10', '83.25.1', '10 5', '٣'])('does not guess at %j', (text) =>
    expect(readDecimal(text)).toBeNull(),
  );

  it.each([
    ['83.2500', 1, '83.2525'],
    ['83.2510', 1, '83.2525'],
    ['83.2510', -1, '83.2500'],
    ['83.25', -10, '83.2250'],
    ['0.0025', -1, '0.0025'],
  ])('steps %s by %i to %s', (text, steps, next) =>
    expect(stepPrice(text, steps, { tick: '0.0025' })).toBe(next),
  );

  it('steps a spread through zero, an empty price to its start, and lots no lower than one', () => {
    expect(stepPrice('0.0000', -1, { tick: '0.0025', signed: true })).toBe('-0.0025');
    expect(stepPrice('', 1, { tick: '0.01', start: '1850.00' })).toBe('1850.00');
    expect([stepLots('1', -1), stepLots('1.5', 1), stepLots('', 1), stepLots('1,000', 10)]).toEqual([
      '1',
      '2',
      '1',
      '1010',
    ]);
  });

  it('comes back to any price after a step each way', () => {
    const steps = fc.property(
      fc.integer({ min: 1, max: 80_000 }),
      fc.integer({ min: 1, max: 10 }),
      (ticks, by) => {
        const price = ((ticks * 25) / 10_000).toFixed(4);
        return stepPrice(stepPrice(price, by, { tick: '0.0025' }), -by, { tick: '0.0025' }) === price;
      },
    );
    fc.assert(steps, { seed: 1 });
  });
});

describe('a ticket', () => {
  const filledIn = { trigger: '83.3', revealedLots: '2', protectionPercent: '0.5' };

  it.each([
    ['limit', { price: '83.2500', revealedLots: 2 }],
    ['boc', { price: '83.2500', revealedLots: 2 }],
    ['market', { revealedLots: 2, protectionPercent: '0.5' }],
    ['stop', { price: '83.2500', trigger: '83.3', revealedLots: 2 }],
    ['oco', { price: '83.2500', trigger: '83.3', revealedLots: 2, protectionPercent: '0.5' }],
  ])('sends only the fields that a %s order shows', (orderType, fields) =>
    expect(termsOf(draft({ orderType, ...filledIn }))).toEqual({ ...common, orderType, ...fields }),
  );

  it('leaves every rule to the exchange, and rounds nothing', () =>
    expect(termsOf(draft({ lots: '1.5', price: '83.2510' }))).toMatchObject({ lots: 1.5, price: '83.2510' }));

  it.each([
    [{ price: ' ' }, 'price', 'Enter the price.'],
    [{ lots: 'ten' }, 'lots', '“ten” is not a number of lots.'],
    [{ orderType: 'stop' }, 'trigger', 'Enter the trigger price.'],
    [{ contract: null }, 'contract', 'Choose a contract.'],
  ])('holds back %j', (fields, field, message) => expect(termsOf(draft(fields))).toEqual({ field, message }));

  it('starts at the price that would trade', () => {
    const quote = { bid: '83.2400', ask: '83.2600', last: null, basePrice: '83.0000' };
    expect([startingPrice(quote, 'buy'), startingPrice(quote, 'sell')]).toEqual(['83.2600', '83.2400']);
    expect(startingPrice({ ...quote, bid: null, ask: null }, 'buy')).toBe('83.0000');
  });
});

describe('a modification', () => {
  it('sends only what has changed', () => {
    expect(changesOf(order, draft({ lots: '8', price: '83.25' }))).toEqual({ lots: 8 });
    expect(changesOf(order, draft({ price: '83.2525' }))).toEqual({ price: '83.2525' });
    expect(changesOf(order, draft())).toMatchObject({
      message: 'Change the lots, the price or the trigger.',
    });
  });

  it('keeps priority only for fewer lots at the same price', () => {
    const changes = [{ lots: 8 }, { lots: 11 }, { lots: 8, price: '83.2525' }];
    expect(changes.map((each) => keepsPriority(order, each))).toEqual([true, false, false]);
  });

  it('treats what is left of a market order or a triggered stop as a limit order', () => {
    expect(draftOfOrder({ ...order, orderType: 'market' }).orderType).toBe('limit');
    expect(draftOfOrder({ ...order, orderType: 'stop', trigger: '83.2000' }).orderType).toBe('limit');
    expect(draftOfOrder({ ...order, orderType: 'stop', status: 'waiting' }).orderType).toBe('stop');
  });
});
