import { expect, it } from 'vitest';
import { runSettlements } from './settlementRun';

it("keeps the books balanced through the week in which every product's month expires", () => {
  const covered = runSettlements({ seed: '1', start: '2023-10-23', days: 6, tradesAtATime: 12 });
  expect([...covered.families].sort()).toEqual([
    'basket',
    'bond',
    'cross',
    'currency',
    'gold',
    'mibor',
    'tbill',
  ]);
  expect([...covered.kinds].sort()).toEqual(['exercise', 'final', 'markToMarket', 'premium']);
  expect(covered.closedPositions).toBeGreaterThan(100);
});
