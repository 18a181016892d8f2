import { fieldPower } from '../../algebra/fields/field';
import { SMALL_PRIME_BOUND, SmallPrimeField } from '../../algebra/fields/primeFields';
import { isSmallPrime } from '../../algebra/integers';
import type { ResidueKernel } from './kernel';

/** The primes of 31 bits with a root of unity of this order, descending. There are over 2^26 / order. */
export function* fourierPrimes(order: number): Generator<number, never> {
  for (let prime = SMALL_PRIME_BOUND - order + 1; 2 * prime > SMALL_PRIME_BOUND; prime -= order)
    if (isSmallPrime(prime)) yield prime;
  throw new Error('No prime with these roots of unity is left.');
}

/**
 * Polynomials modulo a prime by their values at the multiples of a shift by the roots of unity. Values are
 * kept times 2^32, so that the kernel's `multiplyEach` gives those of a product.
 */
export class FourierPoints {
  private readonly lists: Record<'roots' | 'inverseRoots' | 'shifts' | 'unshifts' | 'work' | 'spare', number>;

  /** @param count A power of 2, from 8 up. */
  constructor(
    private readonly kernel: ResidueKernel,
    readonly count: number,
  ) {
    const [roots, inverseRoots, shifts, unshifts, work, spare] = Array.from({ length: 6 }, () =>
      kernel.zeros(count),
    );
    this.lists = { roots, inverseRoots, shifts, unshifts, work, spare };
  }

  /** Sets the kernel's prime, one of `fourierPrimes`. The shift is not 0. */
  choose(prime: number, shift: number): void {
    const { count, lists } = this;
    const { functions } = this.kernel;
    const field = new SmallPrimeField(prime);
    let nonSquare = 2;
    while (fieldPower(field, nonSquare, (prime - 1) / 2) === 1) nonSquare++;
    const root = fieldPower(field, nonSquare, (prime - 1) / count);
    const word = 2 ** 32 % prime;
    functions.configure(prime);
    functions.writePowers(lists.roots, count / 2, word, root);
    functions.writePowers(lists.inverseRoots, count / 2, word, field.inverse(root));
    functions.writePowers(lists.shifts, count, field.multiply(word, word), shift);
    const scale = field.multiply(field.multiply(word, word), field.inverse(count));
    functions.writePowers(lists.unshifts, count, scale, field.inverse(shift));
  }

  /** @param length That of the coefficients: a multiple of 8. */
  evaluate(target: number, coefficients: number, length: number): void {
    const { count, lists } = this;
    const { functions, heap } = this.kernel;
    functions.multiplyEach(lists.work, coefficients, lists.shifts, length);
    heap.words.fill(0, lists.work + length, lists.work + count);
    functions.transform(target, lists.work, count, lists.roots, lists.spare);
  }

  /** Replaces values by the polynomial that has their quotients by others, given the kernel's inverses of those. */
  interpolateQuotient(values: number, inverses: number): void {
    const { count, lists } = this;
    const { functions } = this.kernel;
    functions.multiplyEach(values, values, inverses, count);
    functions.transform(lists.work, values, count, lists.inverseRoots, lists.spare);
    functions.multiplyEach(values, lists.work, lists.unshifts, count);
  }
}
