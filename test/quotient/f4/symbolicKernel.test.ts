import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  comparisons,
  degree,
  divideMonomials,
  divides,
  leastCommonMultipleOfMonomials as lcm,
  multiplyMonomials,
} from '../../../server/src/algebra/monomial';
import { Meter } from '../../../server/src/modular/workspace/meter';
import { SymbolicKernel } from '../../../server/src/quotient/f4/groebner/symbolicKernel';
import { unlimited } from '../../support/randomSystems';
import { monomials } from './monomials';

const lend = (order, task) => SymbolicKernel.lend(order, new Meter(unlimited), task);

const samples = fc.constantFrom(1, 2, 5, 16, 17, 33, 256).chain((variableCount) =>
  fc.record({
    order: fc.record({
      variableCount: fc.constant(variableCount),
      ordering: fc.constantFrom('degrevlex', 'deglex'),
      eliminated: fc.constantFrom(0, 0, 1),
    }),
    list: fc.uniqueArray(monomials(variableCount), { minLength: 2, maxLength: 24, selector: String }),
  }),
);

function comparisonOf({ ordering, eliminated }) {
  const head = (monomial) => degree(monomial.slice(0, eliminated));
  return (left, right) => head(left) - head(right) || comparisons[ordering](left, right);
}

const minimalOf = (list) =>
  list.filter((lead) => degree(lead) > 0 && list.every((other) => other === lead || !divides(other, lead)));

function join(kernel, lead, tail) {
  const support = kernel.addSupport(
    tail.map((monomial) => kernel.insert(monomial)),
    false,
  );
  kernel.joinBasis(kernel.addPolynomial(kernel.insert(lead), support, tail.length));
}

it('sorts the columns, and frees those that no lead divides', () => {
  fc.assert(
    fc.property(samples, ({ order, list }) => {
      const ascending = list.toSorted(comparisonOf(order));
      const leads = minimalOf(list.slice(0, list.length >> 1));
      lend(order, (kernel) => {
        const ids = ascending.map((monomial) => kernel.insert(monomial));
        kernel.addPolynomial(ids.at(-1), kernel.addSupport(ids, false), ids.length - 1);
        kernel.queueGenerators();
        for (const lead of leads) join(kernel, lead, []);
        const { matrix, monomials } = kernel.matrixOfDegree(kernel.nextDegree);
        expect([...monomials].map((id) => kernel.monomial(id).join())).toEqual(ascending.map(String));
        const isFree = (column) => !leads.some((lead) => divides(lead, ascending[column]));
        expect([...matrix.free]).toEqual([...ascending.keys()].filter(isFree));
      });
    }),
  );
});

it('multiplies the terms of a pair, while the fields widen', () => {
  fc.assert(
    fc.property(samples, ({ order, list: [first, second] }) => {
      // The first variable is common to both leads, and the tails are constants.
      const leads = [first, second].map((lead) => lead.with(0, lead[0] + 1));
      fc.pre(minimalOf(leads).length === 2);
      const multiple = lcm(...leads);
      lend(order, (kernel) => {
        for (const lead of leads) join(kernel, lead, [lead.map(() => 0)]);
        expect(kernel.nextDegree).toBe(degree(multiple));
        const { matrix, monomials } = kernel.matrixOfDegree(degree(multiple));
        const [lead, offset, polynomial] = matrix.rows;
        const ids = [monomials[lead], monomials[matrix.columns[offset]]];
        const [head, tail] = ids.map((id) => kernel.monomial(id));
        expect(head.join()).toBe(multiple.join());
        expect(tail.join()).toBe(divideMonomials(multiple, leads[polynomial]).join());
      });
    }),
  );
});

it('drops only pairs that are coprime or joined by a chain of pairs under their multiple', () => {
  fc.assert(
    fc.property(samples, ({ order, list }) => {
      const leads = minimalOf(list);
      const kept = lend(order, (kernel) => {
        for (const lead of leads) join(kernel, lead, [lead.map(() => 0)]);
        const pairs = [];
        while (kernel.nextDegree < Infinity) pairs.push(...kernel.takePairs(kernel.nextDegree));
        expect(kernel.minimal).toEqual([...leads.keys()]);
        return pairs;
      });
      for (const { first, second, multiple } of kept)
        expect(multiple.join()).toBe(lcm(leads[first], leads[second]).join());
      const isSettled = (left, right) =>
        lcm(leads[left], leads[right]).join() === multiplyMonomials(leads[left], leads[right]).join() ||
        kept.some(({ first, second }) => [first, second].includes(left) && [first, second].includes(right));
      for (const right of leads.keys()) {
        for (let left = 0; left < right; left++) {
          const multiple = lcm(leads[left], leads[right]);
          const under = [...leads.keys()].filter((index) => divides(leads[index], multiple));
          const reached = new Set([left]);
          for (const from of reached)
            for (const to of under) if (to !== from && isSettled(from, to)) reached.add(to);
          expect(reached).toContain(right);
        }
      }
    }),
    { numRuns: 50 },
  );
});

it('refuses a degree that would overflow, and works again afterwards', () => {
  const order = { variableCount: 3, ordering: 'degrevlex' };
  const tooHigh = expect.objectContaining({ reason: 'size' });
  expect(() => lend(order, (kernel) => kernel.insert([2 ** 32, 1, 0]))).toThrow(tooHigh);
  const pairUp = (power) => (kernel) => {
    join(kernel, [1, power, 0], [[0, 0, 0]]);
    join(kernel, [1, 0, power], [[0, 0, 0]]);
    return kernel.nextDegree;
  };
  expect(() => lend(order, pairUp(2 ** 29))).toThrow(tooHigh);
  expect(lend(order, pairUp(2))).toBe(5);
});

it('reports an allocation that it cannot make as a lack of memory', () => {
  const order = { variableCount: 1, ordering: 'degrevlex' };
  expect(() => lend(order, (kernel) => kernel.addSupport({ length: 2 ** 28 + 1 }, false))).toThrow(
    expect.objectContaining({ reason: 'memory' }),
  );
});
