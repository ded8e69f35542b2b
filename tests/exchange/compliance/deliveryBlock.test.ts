import { expect, it } from 'vitest';
import { GOLD, goldDesk, intend, trade, WHEN } from '../gold/support';
import { netLots, refused, tradeIdIn } from './support';

it('lets no correction take away gold that is blocked for delivery', () => {
  const desk = goldDesk({ A: {}, B: {}, C: {}, X: { member: 'MA' } }, WHEN.lastDay);
  trade(desk, 'A', 'B', 5);
  desk.advance(WHEN.intend);
  expect(intend(desk, 'A', 4).ok).toBe(true);
  desk.advance(WHEN.match);
  const move = (tradeId, side, client) => ({ type: 'trade.modify', member: 'MA', tradeId, side, client });
  const saleByX = (lots) => {
    desk.buy('C', lots, '1900.00', { contract: GOLD });
    return tradeIdIn(desk.sell('X', lots, '1900.00', { member: 'MA', contract: GOLD }).events);
  };

  expect(refused(desk, move(saleByX(2), 'sell', 'A')).reason).toBe('POSITION_BLOCKED');
  const purchase = tradeIdIn(desk.trade('A', 'B', 3, '1900.00', GOLD));
  desk.ok(move(saleByX(4), 'sell', 'A'));
  expect(refused(desk, move(purchase, 'buy', 'X')).reason).toBe('POSITION_BLOCKED');
  expect(netLots(desk, 'MA', 'A')).toBe(4);
});
