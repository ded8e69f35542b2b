import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus, xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';

/** FNV-1a, to turn a seed and a stream's name into one number. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return value;
}

/** The generator's first outputs resemble its seed. */
const WARM_UP_DRAWS = 12;

/** Seeded random numbers. Each purpose has its own stream, so that drawing for one never shifts another. */
export class Random {
  private constructor(private readonly generator: RandomGenerator) {}

  static stream(seed: string, purpose: string): Random {
    const generator = xoroshiro128plus(hash(`${seed}/${purpose}`));
    for (let i = 0; i < WARM_UP_DRAWS; i++) generator.next();
    return new Random(generator);
  }

  static restore(state: readonly number[]): Random {
    return new Random(xoroshiro128plusFromState(state));
  }

  save(): number[] {
    return [...this.generator.getState()];
  }

  /** From 0 up to, but not including, 1. */
  uniform(): number {
    return uniformFloat64(this.generator);
  }

  /** From `low` to `high`, both included. */
  integer(low: number, high: number): number {
    return low + Math.floor(this.uniform() * (high - low + 1));
  }

  chance(probability: number): boolean {
    return this.uniform() < probability;
  }

  exponential(mean: number): number {
    return -mean * Math.log(1 - this.uniform());
  }

  normal(): number {
    return Math.sqrt(this.exponential(2)) * Math.cos(2 * Math.PI * this.uniform());
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    return items
      .map((item) => ({ item, rank: this.uniform() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  }
}
