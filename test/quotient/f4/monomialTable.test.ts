import fc from 'fast-check';
import { expect, it } from 'vitest';
import { comparisons, divides, multiplyMonomials } from '../../../server/src/algebra/monomial';
import { MonomialTable } from '../../../server/src/quotient/f4/monomialTable';
import { monomials } from './monomials';

it('computes with packed monomials as with lists of exponents', () => {
  const samples = fc
    .constantFrom(1, 2, 4, 5, 31, 256)
    .chain((count) => fc.array(monomials(count), { minLength: 2, maxLength: 6 }));
  fc.assert(
    fc.property(samples, fc.constantFrom('degrevlex', 'deglex'), (sample, ordering) => {
      const table = new MonomialTable({ variableCount: sample[0].length, ordering });
      for (const left of sample) {
        for (const right of sample) {
          const [first, second] = [table.insert(left), table.insert(right)];
          const product = table.product(first, second);
          expect(table.monomial(product).join()).toBe(multiplyMonomials(left, right).join());
          expect(product).toBe(table.insert(multiplyMonomials(left, right)));
          expect(table.quotient(product, second)).toBe(first);
          expect(table.divides(first, product)).toBe(true);
          expect(table.divides(first, second)).toBe(divides(left, right));
          expect(Math.sign(table.compare(first, second))).toBe(Math.sign(comparisons[ordering](left, right)));
        }
      }
    }),
  );
});

it('refuses a degree that would overflow', () => {
  const table = new MonomialTable({ variableCount: 2, ordering: 'degrevlex' });
  const large = table.insert([2 ** 29, 0]);
  expect(() => table.product(large, large)).toThrow(expect.objectContaining({ reason: 'size' }));
  expect(() => table.insert([2 ** 32, 1])).toThrow(expect.objectContaining({ reason: 'size' }));
});
