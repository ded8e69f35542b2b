import { describe, expect, it } from 'vitest';
import {
  deliveryOf,
  deposit,
  GOLD,
  goldDesk,
  intend,
  MONTHS,
  payIn,
  place,
  trade,
  usd,
  WHEN,
  who,
} from './support';

/** A is long and S is short 5 lots, and the intention window is open. */
function ready(a = {}, s = {}) {
  const desk = goldDesk({ A: a, S: s, X: {}, Y: {} }, WHEN.lastDay);
  trade(desk, 'A', 'S', 5);
  // Enough other open interest that A and S pay no concentration margin.
  trade(desk, 'X', 'Y', 100);
  desk.advance(WHEN.intend);
  return desk;
}

function expectRefused(desk, send, refusal) {
  const before = desk.state();
  expect(send()).toMatchObject({ ok: false, ...refusal });
  expect(desk.state()).toBe(before);
}

describe('an intention', () => {
  it('blocks 20% at once, and can be changed or withdrawn', () => {
    const desk = ready();
    expect(intend(desk, 'A', 5).result).toEqual({ margin: '60781.00' });
    intend(desk, 'A', 2);
    expect(desk.margin('A', 'USD')).toMatchObject({ delivery: '24312.40', total: '45585.75' });
    desk.ok({ type: 'delivery.withdraw', ...who('A'), contract: GOLD });
    expect(desk.margin('A', 'USD').delivery).toBe('0.00');
  });

  it('above the position is refused, and blocks nothing', () => {
    const desk = ready();
    expectRefused(desk, () => intend(desk, 'A', 6), { reason: 'DELIVERY_QUANTITY', nearest: ['5'] });
    expectRefused(desk, () => intend(desk, 'A', 0), { reason: 'LOTS_INVALID' });
  });

  it('without margin is refused, and blocks nothing', () => {
    const desk = ready(usd(50_000));
    expectRefused(desk, () => intend(desk, 'A', 3), { reason: 'MARGIN_SHORT', nearest: ['2'] });
  });

  it.each([
    [{ category: 'resident' }, false, false],
    [{ category: 'mutualFund', clientType: 'INST' }, false, false],
    [{ category: 'qualifiedJeweller' }, true, false],
    [{ category: 'specialCategoryBank' }, true, false],
    [{ category: 'nonResident' }, true, true],
    [{ category: 'qualifiedSupplier' }, true, true],
    [{ category: 'resident', clientType: 'OWN' }, true, true],
  ])('from %o: may take %s, may give %s', (client, takes, gives) => {
    const desk = ready(client, client);
    for (const [code, allowed] of [
      ['A', takes],
      ['S', gives],
    ]) {
      if (allowed) expect(intend(desk, code, 1).ok).toBe(true);
      else expectRefused(desk, () => intend(desk, code, 1), { reason: 'NOT_ELIGIBLE' });
    }
  });

  it('is taken only on E−2 before the open', () => {
    const desk = goldDesk({ A: {}, S: {} }, WHEN.lastDay);
    trade(desk, 'A', 'S', 5);
    const message = expect.stringContaining('until 27 Oct 2023 at 09:00');
    expectRefused(desk, () => intend(desk, 'A', 1), { reason: 'OUT_OF_TIME', message });
    expect(desk.advance('2023-10-27T08:59:59')).toContainEqual(
      expect.objectContaining({ type: 'delivery.due', member: 'MA', by: '2023-10-27T09:00:00' }),
    );
    expect(intend(desk, 'A', 1).ok).toBe(true);
    expectRefused(desk, () => place(desk, 'A', 1, '1.00'), { reason: 'OUT_OF_TIME' });
    desk.advance('2023-10-27T09:00:00');
    expectRefused(desk, () => intend(desk, 'S', 1), { reason: 'OUT_OF_TIME' });
  });

  it('blocks its lots, and frees those left unmatched at the close', () => {
    const desk = ready();
    intend(desk, 'A', 4);
    intend(desk, 'S', 1);
    desk.advance(WHEN.match);
    const sell = (lots) => desk.sell('A', lots, '1910.00', { contract: GOLD });
    expect(sell(2)).toMatchObject({ reason: 'POSITION_BLOCKED', nearest: ['1'] });
    expect([sell(1).ok, sell(1).reason]).toEqual([true, 'POSITION_BLOCKED']);
    place(desk, 'A', 4, '1.00');
    place(desk, 'S', 1, '1.00');
    desk.advance(WHEN.matched);
    expect([sell(5).reason, sell(4).ok]).toEqual(['POSITION_BLOCKED', true]);
    expect(desk.margin('A', 'USD').delivery).toBe('12156.20');
  });
});

describe('the premium book', () => {
  function matching() {
    const desk = ready();
    for (const client of 'ASXY') intend(desk, client, 5);
    desk.advance(WHEN.match);
    return desk;
  }
  const matches = (desk, client) =>
    deliveryOf(desk, client).matches.map(({ lots, premium }) => `${lots}@${premium}`);

  it('matches by premium, then time, at the resting premium', () => {
    const desk = matching();
    place(desk, 'S', 2, '1.50');
    place(desk, 'Y', 2, '1.50');
    place(desk, 'Y', 1, '-0.25');
    expect(place(desk, 'A', 4, '2.00').result.matchedLots).toBe(4);
    expect(matches(desk, 'A')).toEqual(['1@-0.25', '2@1.50', '1@1.50']);
    expect(matches(desk, 'S')).toEqual(['2@1.50']);
  });

  it.each([{ purity: '999' }, { location: 'SEZ' }, { barType: 'UAEGD' }])('keeps %o apart', (grade) => {
    const desk = matching();
    place(desk, 'S', 1, '1.00', grade);
    expect(place(desk, 'A', 1, '1.00').result.matchedLots).toBe(0);
    expect(place(desk, 'A', 1, '1.00', grade).result.matchedLots).toBe(1);
  });

  it('takes no more than was intended, and gives back what is cancelled', () => {
    const desk = matching();
    const { id } = place(desk, 'A', 4, '1.00').result;
    expectRefused(desk, () => place(desk, 'A', 2, '1.00'), { reason: 'DELIVERY_QUANTITY', nearest: ['1'] });
    expectRefused(desk, () => place(desk, 'A', 1, '1.005'), { reason: 'PRICE_NOT_ON_TICK' });
    expectRefused(desk, () => place(desk, 'A', 1, '1900'), {
      reason: 'PRICE_OUTSIDE_BAND',
      nearest: ['57.00'],
    });
    expectRefused(desk, () => desk.send({ type: 'delivery.cancel', member: 'MS', id }), {
      reason: 'ORDER_NOT_FOUND',
    });
    desk.ok({ type: 'delivery.cancel', member: 'MA', id });
    expect(place(desk, 'A', 5, '1.00').ok).toBe(true);
  });

  it('withdraws the spread benefit from matched lots only', () => {
    const desk = matching();
    trade(desk, 'X', 'A', 5, '1900.00', MONTHS[1]);
    expect(desk.margin('A', 'USD').initial).toBe('9117.15');
    place(desk, 'S', 2, '1.00');
    place(desk, 'A', 2, '1.00');
    // Four outright lots at 6%, and six legs at 1.5%.
    expect(desk.margin('A', 'USD').initial).toBe('20057.73');
  });

  it('lifts initial, extreme loss and delivery margin from lots whose receipts are paid in early', () => {
    const desk = matching();
    place(desk, 'S', 5, '1.00');
    place(desk, 'A', 5, '1.00');
    deposit(desk, 'S', 3);
    deposit(desk, 'S', 2, { purity: '999' });
    expectRefused(desk, () => payIn(desk, 'S'), { reason: 'DELIVERY_QUANTITY', nearest: ['3'] });
    payIn(desk, 'S', 3);
    expect(desk.margin('S', 'USD')).toMatchObject({
      initial: '7293.72',
      extremeLoss: '1215.62',
      delivery: '24312.40',
    });
  });
});
