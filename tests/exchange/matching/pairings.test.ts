import { expect, it } from 'vitest';
import { Pairings } from '#main/exchange/matching/pairings';
import { Random } from '#shared/units/random';

const account = (id) => ({ holder: { id } });

it('agrees with a plain set, before and after it is saved', () => {
  const random = Random.stream('1', 'pairings');
  // Either side of where a key's low and high parts meet.
  const any = () => [1, 2, 3, 1023, 1024, 1025, 2048, 99_999][random.integer(0, 7)];
  const pairings = new Pairings();
  const plain = new Set();
  for (let i = 0; i < 200; i++) {
    const [buyer, seller, lots] = [any() - 1, any() - 1, any()];
    pairings.add(account(buyer), account(seller), lots);
    plain.add(`${buyer} ${seller} ${lots}`);
  }
  const loaded = Pairings.from(pairings.keys().reverse());
  expect(loaded.keys()).toEqual(pairings.keys());
  expect(pairings.keys()).toHaveLength(plain.size);
  for (let i = 0; i < 3000; i++) {
    const [buyer, seller, lots] = [any() - 1, any() - 1, any()];
    const found = [pairings, loaded].map((each) => each.has(account(buyer), account(seller), lots));
    expect(found).toEqual(Array(2).fill(plain.has(`${buyer} ${seller} ${lots}`)));
  }
});

it('stores the keys that session files have', () => {
  const pairings = new Pairings();
  pairings.add(account(3), account(5), 7);
  pairings.add(account(1024), account(0), 1);
  expect(pairings.keys()).toEqual([3 + 5 * 2 ** 10 + 7 * 2 ** 20, 2 ** 30 + 2 ** 20]);
});
