import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SmallPrimeField } from '../../server/src/algebra/fields/primeFields';
import { toDense, toSparse } from '../../server/src/algebra/linear/vector';
import { UnivariateRing } from '../../server/src/algebra/univariate/univariate';
import { packImage } from '../../server/src/modular/imageList';
import { Powers } from '../../server/src/solve/algebra/powers';
import { VectorSpace } from '../../server/src/solve/algebra/vectorSpace';
import { ResidueKernel } from '../../server/src/solve/residues/kernel';
import { ResiduePolynomials } from '../../server/src/solve/residues/polynomials';
import { minimalPolynomialModulo } from '../../server/src/solve/residues/powerProjection';
import { storeRows } from '../../server/src/solve/residues/rows';
import { generatedBy } from '../../server/src/solve/residues/wiedemann';
import { unlimited } from '../support/randomSystems';

/** The largest prime that the kernel takes gives its largest sums. */
const PRIME = 2 ** 31 - 1;
const field = new SmallPrimeField(PRIME);
const plain = new UnivariateRing(field, 200);
const fast = new ResiduePolynomials(field, unlimited);

const residues = fc.oneof(fc.constantFrom(0, 1, PRIME - 1), fc.integer({ min: 0, max: PRIME - 1 }));
const lists = (maxLength) => fc.array(residues, { maxLength, size: 'max' });
const polynomials = lists(40).map((values) => plain.trim(values));
const monic = (maxLength) => fc.tuple(residues, lists(maxLength)).map(([first, rest]) => [first, ...rest, 1]);

test('products, divisions, common divisors and inverses are those of the plain ring', () => {
  fc.assert(
    fc.property(polynomials, polynomials, polynomials, (first, second, common) => {
      const [left, right] = [first, second].map((factor) => plain.multiply(factor, common));
      expect(fast.multiply(first, common)).toEqual(left);
      expect(fast.multiply(first, common, 7)).toEqual(left.slice(7));
      if (right.length === 0) return;
      expect(fast.quotient(left, second)).toEqual(plain.quotient(left, second));
      expect(fast.remainder(left, second)).toEqual(plain.remainder(left, second));
      expect(fast.greatestCommonDivisor(right, left)).toEqual(plain.greatestCommonDivisor(right, left));
      if (second.length === 1) return;
      if (plain.greatestCommonDivisor(second, first).length > 1)
        expect(() => fast.inverseModulo(first, second)).toThrow('Division by zero');
      else expect(fast.inverseModulo(first, second)).toEqual(plain.inverseModulo(first, second));
    }),
    { numRuns: 200 },
  );
});

test('rows with gaps, in any order, give the plain products', () => {
  const rows = fc.array(fc.uniqueArray(fc.tuple(fc.nat(99), residues), { selector: ([index]) => index }));
  const vectors = fc.array(residues, { minLength: 100, maxLength: 100 });
  fc.assert(
    fc.property(rows, vectors, fc.boolean(), (entries, vector, ascending) => {
      const sparse = entries
        .map((row) => (ascending ? row.toSorted(([left], [right]) => left - right) : row))
        .map((row) => ({ indices: row.map(([index]) => index), values: row.map(([, value]) => value) }));
      const kernel = ResidueKernel.modulo(PRIME);
      const [stored, target] = [storeRows(kernel, packImage(PRIME, sparse)), kernel.zeros(entries.length)];
      kernel.functions.applyRows(stored, entries.length, kernel.store(vector), target);
      expect(kernel.read(target, entries.length)).toEqual(
        entries.map((row) =>
          row.reduce((sum, [index, value]) => field.add(sum, field.multiply(value, vector[index])), 0),
        ),
      );
    }),
  );
});

/** Repeated factors, and powers of the variable, give elements that generate nothing. */
const elementsModulo = fc
  .tuple(monic(12), monic(6), fc.nat(2), polynomials, fc.boolean())
  .map(([simple, repeated, times, element, isEven]) => {
    const modulus = plain.product([simple, ...Array(times).fill(repeated)]);
    const spread = (values) => (isEven ? plain.trim(values.flatMap((value) => [value, 0])) : values);
    return { modulus: spread(modulus), element: plain.remainder(spread(element), spread(modulus)) };
  });

/** The multiplication by an element modulo a polynomial, and its powers by elimination. */
function multiplication({ modulus, element }) {
  const space = new VectorSpace(field, modulus.length - 1, unlimited);
  const matrix = Array.from({ length: space.dimension }, (_, power) =>
    toSparse(field, plain.remainder([...Array(power).fill(0), ...element], modulus)),
  );
  return { space, matrix, powers: new Powers(space, (vector) => space.apply(matrix, vector)) };
}

test('power projection finds the minimal polynomial that elimination does', () => {
  fc.assert(
    fc.property(elementsModulo, (given) => {
      const { minimalPolynomial } = multiplication(given).powers;
      expect(minimalPolynomialModulo(given.element, given.modulus, fast)).toEqual(minimalPolynomial);
    }),
    { numRuns: 60 },
  );
});

test("Wiedemann's method answers exactly for generators, and as elimination does", () => {
  const answered = new Set();
  fc.assert(
    fc.property(elementsModulo, polynomials, (given, other) => {
      const { space, matrix, powers } = multiplication(given);
      const wanted = toSparse(field, plain.remainder(other, given.modulus));
      const found = generatedBy(packImage(PRIME, [...matrix, wanted]), space.dimension, fast, unlimited);
      answered.add(found !== undefined);
      expect(found !== undefined).toBe(powers.minimalPolynomial.length > space.dimension);
      if (!found) return;
      const { minimalPolynomial, numerators, denominator } = found;
      expect(minimalPolynomial).toEqual(powers.minimalPolynomial);
      const product = plain.multiply(numerators[0], plain.inverseModulo(denominator, minimalPolynomial));
      const expressed = toSparse(field, plain.remainder(product, minimalPolynomial));
      expect(toDense(field, expressed, space.dimension)).toEqual(powers.express(wanted));
    }),
    { numRuns: 60 },
  );
  expect(answered.size).toBe(2);
});
