import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, it } from 'vitest';
import { rationals } from '../../server/src/algebra/fields/rationals';

it('computes with long fractions as fraction.js does', () => {
  // Products of the same few factors, so that much cancels.
  const factors = fc.constantFrom(2n, 3n, 2n ** 127n - 1n, 10n ** 90n, 3n ** 200n + 2n);
  const products = fc
    .array(factors, { maxLength: 4 })
    .map((list) => list.reduce((all, one) => all * one, 1n));
  const fractions = fc
    .tuple(fc.bigInt(-3n, 3n), products, products)
    .map(([small, numerator, denominator]) => new Fraction(small * numerator, denominator));
  fc.assert(
    fc.property(fractions, fractions, (left, right) => {
      expect(rationals.add(left, right)).toEqual(left.add(right));
      expect(rationals.subtract(left, right)).toEqual(left.sub(right));
      expect(rationals.subtract(left.add(right), right)).toEqual(left);
      expect(rationals.subtract(left, left)).toEqual(rationals.zero);
      expect(rationals.multiply(left, right)).toEqual(left.mul(right));
    }),
    { numRuns: 300 },
  );
});
