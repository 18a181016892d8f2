// Between long integers and their residues, for whole lists at once.
import { SmallPrimeField } from '../../algebra/fields/primeFields';
import type { Control } from '../../control';
import { DIGIT_BITS, storeDigits } from '../digits';
import type { ResidueKernel } from './kernel';

/**
 * Stores the integers. The function that it returns writes their residues modulo the kernel's prime: their
 * digits are rows, which it applies to the powers of the base and to the negatives of those.
 */
export function storeIntegers(
  kernel: ResidueKernel,
  integers: readonly bigint[],
): (target: number, prime: number) => void {
  const digits = storeDigits(kernel.heap, integers);
  const longest = digits.reduce((most, { length }) => Math.max(most, length), 0);
  const rows = kernel.store(
    digits.flatMap(({ address, length, isNegative }) => [1, address, isNegative ? longest : 0, length]),
  );
  const powers = kernel.zeros(2 * longest);
  return (target, prime) => {
    const base = 2 ** DIGIT_BITS % prime;
    kernel.functions.writePowers(powers, longest, 1, base);
    kernel.functions.writePowers(powers + longest, longest, prime - 1, base);
    kernel.functions.applyRows(rows, integers.length, powers, target);
  };
}

/** Residues in the kernel's memory. */
export interface StoredImage {
  readonly prime: number;
  readonly values: number;
}

/**
 * True only if, at each of `length` places, all images are residues of one integer that is no larger than
 * the product M of the primes of `base`. Always true if those integers are below M / 4. Changes the images.
 *
 * With y the residue over M / p, the sum of the y M / p over the base has the right residues. So has its
 * distance from the nearest multiple of M, which the sum of the y / p tells well enough in doubles.
 */
export function areShortIntegers(
  kernel: ResidueKernel,
  base: readonly StoredImage[],
  others: readonly StoredImage[],
  length: number,
  control: Control,
): boolean {
  const { functions, heap } = kernel;
  const shares = new Float64Array(length);
  const scaled = kernel.zeros(length);
  base.forEach(({ prime, values }, index) => {
    control.checkpoint();
    const field = new SmallPrimeField(prime);
    functions.configure(prime);
    heap.view(scaled, length).fill(0);
    functions.addMultiple(scaled, values, length, field.inverse(cofactorsOf(base, field).each[index]));
    const digits = heap.view(scaled, length);
    heap.words.set(digits, values);
    addShares(shares, digits, prime);
  });
  const multiples = kernel.store(shares.map(Math.round));
  return others.every(({ prime, values }) => {
    control.checkpoint();
    const field = new SmallPrimeField(prime);
    const { each, product } = cofactorsOf(base, field);
    functions.configure(prime);
    functions.addMultiple(values, multiples, length, product);
    base.forEach((image, index) =>
      functions.addMultiple(values, image.values, length, field.negate(each[index])),
    );
    return kernel.isZero(values, length);
  });
}

function addShares(shares: Float64Array, digits: Int32Array, prime: number): void {
  for (let place = 0; place < shares.length; place++) shares[place] += digits[place] / prime;
}

/** The residues of M / p for each prime p of the base, and of M. */
function cofactorsOf(base: readonly StoredImage[], field: SmallPrimeField) {
  const each = new Int32Array(base.length);
  let product = 1;
  for (let index = 0; index < base.length; index++) {
    each[index] = product;
    product = field.multiply(product, base[index].prime % field.modulus);
  }
  for (let index = base.length - 1, later = 1; index >= 0; index--) {
    each[index] = field.multiply(each[index], later);
    later = field.multiply(later, base[index].prime % field.modulus);
  }
  return { each, product };
}
