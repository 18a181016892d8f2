import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Control } from '../../../server/src/control';
import { OrderIdealSet } from '../../../server/src/orderIdeal/count/orderIdealSet';
import { keepsPoints } from '../../../server/src/orderIdeal/count/pointSymmetries';
import { findGenerators } from '../../../server/src/orderIdeal/count/stabiliserChain';
import { StateSpace } from '../../../server/src/orderIdeal/count/stateSpace';
import { viableCandidates } from '../../../server/src/orderIdeal/count/viableCandidates';
import { countBasesInKernel } from '../../../server/src/orderIdeal/matroid/countingKernel';
import { fastQuotient } from '../../../server/src/quotient/f4/fastQuotient';
import { caseText } from '../../support/cases';
import { systemOf } from '../../support/parse';
import { unlimited } from '../../support/randomSystems';
import { gridSystems, keyOf, matrices, matroidSystem, orderOfGroup, plainSearch, spaceOf } from './support';

const fastSpace = (text, options = {}) => spaceOf(text, { ...options, method: fastQuotient });
const countOf = (space, options) => new OrderIdealSet(space, options).count(unlimited).count;
const design = (runs) =>
  readFileSync(join(import.meta.dirname, `../../bench/systems/count-plackett-burman-${runs}.bb`), 'utf8');

const clauses = fc
  .subarray(['require x1', 'require x2*x3', 'require x1^2*x2', 'forbid x3', 'forbid x1*x2'], { maxLength: 2 })
  .map((lines) => `\n${lines.join('\n')}`);

describe('the count of bases', () => {
  const prime = 2 ** 31 - 1;

  it('agrees with a plain search, in one lane or in several', () => {
    const cases = fc.tuple(
      matrices([0, 0, 1, 1, -1, 2], 5, 8),
      fc.constantFrom([prime], [1009, 1013, prime]),
    );
    fc.assert(
      fc.property(cases, ([columns, primes]) => {
        const units = columns[0].map((_, row) => columns[0].map((_, other) => +(row === other)));
        const rows = units.map((_, row) => columns.flatMap((column) => primes.map(() => column[row])));
        const slots = columns.map((_, column) => column * primes.length);
        const expected = plainSearch(spaceOf(matroidSystem('Q', [...units, ...columns]))).length;
        expect(countBasesInKernel(rows, slots, primes)).toBe(expected);
      }),
      { numRuns: 25 },
    );
  });

  it('is the same outside the kernel where loosely linked parts leave equal minors, or nearly equal ones', () => {
    const vector = fc.array(fc.constantFrom(1, -1, 2, 3), { minLength: 5, maxLength: 5 });
    const part = fc.noBias(fc.array(vector, { minLength: 9, maxLength: 9 }));
    fc.assert(
      fc.property(part, part, (lower, upper) => {
        // The parts have two of the eight coordinates in common. No minor reaches either prime.
        const columns = [...lower.map((own) => [...own, 0, 0, 0]), ...upper.map((own) => [0, 0, 0, ...own])];
        const countOver = (modulus) =>
          countOf(fastSpace(matroidSystem(`GF(${modulus})`, columns)), { kernel: 'first' });
        expect(countOver(prime)).toBe(countOver(2n ** 89n - 1n));
      }),
      { numRuns: 4 },
    );
  });

  it('takes an entry for zero only if all lanes do, and gives up where no pivot is safe', () => {
    const count = (matrix) =>
      countBasesInKernel(
        matrix.map((row) => row.flatMap((entry) => [entry % 3, entry % prime])),
        [0, 2, 4],
        [3, prime],
      );
    const totallyPositive = [
      [1, 1, 1],
      [1, 2, 4],
      [1, 3, 9],
    ];
    expect(count(totallyPositive)).toBe(20);
    expect(count(totallyPositive.map((row) => row.map((entry) => 3 * entry)))).toBeUndefined();
  });
});

describe('the count degree by degree', () => {
  const options = fc.record({
    kernel: fc.constant('first'),
    symmetries: fc.constantFrom('first', 'never'),
    memoBytes: fc.constantFrom(0, 2 ** 20),
  });

  it('is the same in the kernel as outside it', () => {
    fc.assert(
      fc.property(gridSystems(['Q', 'GF(3)', 'GF(7)']), clauses, options, (text, clause, chosen) => {
        const space = fastSpace(text + clause);
        expect(countOf(space, chosen)).toBe(countOf(space, { kernel: 'never' }));
      }),
      { numRuns: 40 },
    );
  });

  const INTERSECTION =
    'ring GF(5)[x1..x4]\nideal x1^2 + x2*x3, x2^2 + x3*x4 - x1*x4, x3^2 + 2*x1*x2, x4^2 - x1*x3';

  it.each(['', 'require x1', 'require x1*x2', 'require x1^2*x2', 'require x3*x4^3', 'forbid x1*x2^2'])(
    'is the same where the last degree has one monomial, with %j',
    (clause) => {
      const space = fastSpace(`${INTERSECTION}\n${clause}`);
      const expected = countOf(space, { kernel: 'never' });
      expect(expected).toBeGreaterThan(0n);
      expect(countOf(space, { kernel: 'first' })).toBe(expected);
    },
  );

  it('is the same where the candidates of a degree outnumber its window', () => {
    const forms =
      'x4 - x1 - x2, x5 - x1 - 2*x3, x6 - x2 + x3, x7 - x1 - x2 - x3, x8 - x1 + x2 - 2*x3, x9 - x2 - 2*x3';
    const space = fastSpace(`ring GF(5)[x1..x9]\nideal ${forms}, x1*x2 - x3^2, x4*x5 + x6^2, monomials(4)`);
    expect(space.blocks[3].end - space.blocks[3].start).toBeGreaterThan(64);
    expect(countOf(space, { kernel: 'first' })).toBe(countOf(space, { kernel: 'never' }));
  });

  it('changes no sample and no containment', () => {
    const space = fastSpace(caseText('katsura-4'));
    const [within, without] = ['first', 'never'].map((kernel) => {
      const all = new OrderIdealSet(space, { kernel });
      return [[...all.sample(10, 3, unlimited)].map(keyOf), all.containment(unlimited)];
    });
    expect(within).toEqual(without);
  });
});

describe('the count of scope all', () => {
  const points = fc
    .uniqueArray(fc.array(fc.constantFrom(0, 0, 1, 1, 2), { minLength: 4, maxLength: 4 }), {
      minLength: 1,
      maxLength: 11,
      selector: String,
    })
    .chain((some) =>
      fc.constantFrom(some, [...some, ...some.map(([x, y, z, w]) => [y, x, w, z])].slice(0, 12)),
    )
    .map((all) => [...new Set(all.map((point) => `(${point})`))].join(', '));

  it('is the same in the kernel as outside it, with the symmetries of points or of the matroid', () => {
    const fields = fc.constantFrom('Q', 'GF(3)');
    fc.assert(
      fc.property(fields, points, clauses, fc.boolean(), (field, list, clause, knowsPoints) => {
        const text = `ring ${field}[x1..x4]\npoints ${list}\nscope all${clause}`;
        const space = fastSpace(text);
        const known = knowsPoints ? systemOf(text).presentation.points : undefined;
        expect(countOf(space, { symmetries: 'first', points: known })).toBe(
          countOf(space, { kernel: 'never' }),
        );
      }),
      { numRuns: 30 },
    );
  });

  it.each(['first', 'never'])(
    'is known for the Plackett-Burman design of 12 runs: symmetries %s',
    (symmetries) => {
      const space = fastSpace(design(12));
      const { points } = systemOf(design(12)).presentation;
      // No square is viable, and 12 points leave no room for the 16 divisors of a fourth degree.
      expect(viableCandidates(new StateSpace(space), unlimited).positions).toHaveLength(1 + 11 + 55 + 165);
      expect(countOf(space, { symmetries, points })).toBe(2_106_952n);
    },
  );

  it('is a lower bound when it is stopped', () => {
    const space = fastSpace(design(12));
    const countUntil = (isCancelled) =>
      new OrderIdealSet(space, { symmetries: 'never' }).count(new Control({ isCancelled }));
    let checkpoints = 0;
    countUntil(() => ++checkpoints < 0);
    const { count, stopped } = countUntil(() => --checkpoints < 100);
    expect(stopped.reason).toBe('cancelled');
    expect(count).toBeGreaterThan(1n);
    expect(count).toBeLessThan(2_106_952n);
  });

  it.each([
    ['', 660],
    ['require x1', 60],
    ['forbid x1, x2', 12],
  ])('finds the group of that design, PSL(2, 11), or its part that keeps %j', (clause, order) => {
    const text = design(12) + clause;
    const admits = keepsPoints(new StateSpace(fastSpace(text)), systemOf(text).presentation.points);
    const generators = [];
    Array.from(findGenerators(11, admits, [], (found) => generators.push(found)));
    expect(orderOfGroup(generators, 11)).toBe(order);
  });
});
