import type { NumberField, PrimeIdeal } from '../algebra/fields/field';
import { SmallPrimeField } from '../algebra/fields/primeFields';
import { bitLength, randomPrime } from '../algebra/integers';
import type { Control } from '../control';

/** The number of primes of 31 bits. */
const PRIME_COUNT = 50_697_537;
export const PRIME_FLOOR = 2n ** 30n;
const CONFIDENCE_BITS = 44;

/**
 * How many primes must give the same order ideal, or confirm a lifted number. An input can spoil
 * one prime for every 30 bits of its numbers' norms, so longer ones need more to agree.
 *
 * @param share of all primes that the draws come from.
 */
export function confirmationsFor<Element>(
  field: NumberField<Element>,
  numbers: readonly (readonly Element[])[],
  share: number,
): number {
  let bits = 0;
  for (const list of numbers) {
    for (const { n, d } of Array.from(field.toCoordinates(list)))
      if (n >= PRIME_FLOOR || d >= PRIME_FLOOR) bits += bitLength(n) + bitLength(d);
  }
  const spoiledShare = Math.min(0.5, (field.degree * (1 + bits / 30)) / (share * PRIME_COUNT));
  return Math.ceil(CONFIDENCE_BITS / -Math.log2(spoiledShare));
}

/** Fewer than one prime in a thousand or so are too few to search for. */
const SPLIT_SAMPLE = { primes: 3000, enough: 3 };

/**
 * About the share of primes that split completely, which is 1 over the order of the Galois group.
 * Undefined where they are too rare to lift from.
 */
export function splitShare(field: NumberField<unknown>, control: Control): number | undefined {
  const primes = new Primes();
  for (let drawn = 1, split = 0; drawn <= SPLIT_SAMPLE.primes; drawn++) {
    control.checkpoint();
    if (field.primeIdeals(primes.draw()).length === field.degree && ++split === SPLIT_SAMPLE.enough)
      return split / drawn;
  }
  return undefined;
}

/** Distinct random primes of 31 bits. */
export class Primes {
  private readonly drawn = new Set<number>();

  constructor(private readonly source = () => randomPrime(31)) {}

  draw(): SmallPrimeField {
    while (true) {
      const prime = this.source();
      if (this.drawn.has(prime)) continue;
      this.drawn.add(prime);
      return new SmallPrimeField(prime);
    }
  }

  /** The loop over primes: tries one after another that has prime ideals, until there is a result. */
  firstLucky<Element, Result>(
    field: NumberField<Element>,
    control: Control,
    attempt: (ideal: PrimeIdeal<Element>, conjugates: readonly PrimeIdeal<Element>[]) => Result | undefined,
  ): Result {
    while (true) {
      control.checkpoint();
      const ideals = field.primeIdeals(this.draw());
      const result = ideals.length > 0 ? attempt(ideals[0], ideals) : undefined;
      if (result !== undefined) return result;
    }
  }
}
