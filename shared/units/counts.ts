import { groupDigits } from './money';

/** For lots, ticks and model values. Amounts of money go through `sumMoney`. */
export function sumOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  let sum = 0;
  for (const item of items) sum += valueOf(item);
  return sum;
}

/** For sentences: `1 row`, `1,25,000 rows`. */
export const counted = (count: number, noun: string): string =>
  `${groupDigits(String(count))} ${noun}${count === 1 ? '' : 's'}`;
