import type Fraction from 'fraction.js';
import { bitLength } from '../../../algebra/integers';

/** The number of primes of 31 bits. */
const PRIME_COUNT = 50_697_537;
const CONFIDENCE_BITS = 44;

/** Distinct random primes, and how many of them must agree. */
export class Primes {
  /** How many primes must give the same order ideal, and how many must confirm a lifted number. */
  readonly confirmations: number;
  private readonly drawn = new Set<number>();

  /** An input can spoil one prime for every 30 bits of its numbers, so longer ones need more to agree. */
  constructor(
    numbers: readonly (readonly Fraction[])[],
    private readonly randomPrime: () => number,
  ) {
    let bits = 0;
    for (const list of numbers) {
      for (const { n, d } of list) if (n * d >= 2n ** 30n) bits += bitLength(n) + bitLength(d);
    }
    const spoiledShare = Math.min(0.5, (1 + bits / 30) / PRIME_COUNT);
    this.confirmations = Math.ceil(CONFIDENCE_BITS / -Math.log2(spoiledShare));
  }

  draw(): number {
    while (true) {
      const prime = this.randomPrime();
      if (this.drawn.has(prime)) continue;
      this.drawn.add(prime);
      return prime;
    }
  }
}
