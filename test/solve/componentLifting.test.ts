import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contentOf } from '../../server/src/algebra/euclid';
import { Primes } from '../../server/src/modular/primes';
import { liftComponents } from '../../server/src/solve/rational/componentLifting';
import { unlimited } from '../support/randomSystems';

const integers = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(2n ** 400n), 2n ** 400n));
const primitiveComponents = fc.integer({ min: 1, max: 6 }).chain((degree) => {
  const lists = fc.array(integers, { minLength: degree, maxLength: degree });
  const numerators = fc.array(fc.oneof(lists, fc.constant([])), { maxLength: 3 });
  return fc
    .tuple(lists, fc.bigInt(1n, 2n ** 300n), numerators)
    .map(([lower, leading, numerators]) => ({ multiplicity: 1, polynomial: [...lower, leading], numerators }))
    .filter(({ polynomial, numerators }) => contentOf([...polynomial, ...numerators.flat()]) === 1n);
});

function* monicImages(components) {
  for (const primes = new Primes(); ;) {
    const field = primes.draw();
    const monic = ({ polynomial, numerators }) => {
      const inverse = field.inverse(field.fromInteger(polynomial.at(-1)));
      const reduce = (list) => list.map((value) => field.multiply(field.fromInteger(value), inverse));
      return { multiplicity: 1, polynomial: reduce(polynomial), numerators: numerators.map(reduce) };
    };
    if (components.every(({ polynomial }) => field.fromInteger(polynomial.at(-1)) !== 0))
      yield { prime: field.modulus, components: components.map(monic) };
  }
}

test('components come back from their monic images', () => {
  fc.assert(
    fc.property(fc.array(primitiveComponents, { minLength: 1, maxLength: 3 }), (components) => {
      expect(liftComponents('', monicImages(components), unlimited)).toEqual(components);
    }),
    { numRuns: 40 },
  );
});
