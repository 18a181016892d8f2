import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { sizeOf, subtract } from '../../server/src/algebra/complex/ball';
import { clearanceFinder } from '../../server/src/algebra/complex/clearance';
import { rationals } from '../../server/src/algebra/fields/rationals';
import { randomPrime } from '../../server/src/algebra/integers';
import { solve as solveText } from '../../server/src/api';
import { Control } from '../../server/src/control';
import { Primes } from '../../server/src/modular/primes';
import { fastQuotient } from '../../server/src/quotient/f4/fastQuotient';
import { PrimePool } from '../../server/src/quotient/f4/lifting/primePool';
import { DEFAULT_TUNING } from '../../server/src/quotient/f4/tuning';
import { stableSpanQuotient } from '../../server/src/quotient/paper/stableSpanQuotient';
import { ScalarRestriction } from '../../server/src/solve/numberField/scalarRestriction';
import { mayHaveRationalRoots } from '../../server/src/solve/numeric/rationalRoots';
import { solutionsOf } from '../../server/src/solve/numeric/solution';
import { denseRepresentation } from '../../server/src/solve/rational/modularRepresentation';
import { Representation } from '../../server/src/solve/rational/representation';
import { TracedAlgebra } from '../../server/src/solve/rational/tracedImages';
import { solveSystem } from '../../server/src/solve/solve';
import { systemOf } from '../support/parse';
import { rings, unlimited, zeroDimensionalIdeals } from '../support/randomSystems';

const BY_PRIMES = { ...DEFAULT_TUNING, plainWork: 0, provenWork: 0 };
const ideals = rings({ characteristics: [0n] }).chain((ring) =>
  fc.record({ ring: fc.constant(ring), presentation: zeroDimensionalIdeals(ring) }),
);

const algebraOf = ({ ring, presentation }) =>
  new ScalarRestriction(fastQuotient(ring, presentation, unlimited, BY_PRIMES), rationals, unlimited);
const traced = ({ model, basis }) => new TracedAlgebra({ model, orderIdeal: basis });
const denseAt = (algebra, form, prime) =>
  denseRepresentation(algebra.reduce(new Primes(() => prime).draw()), form, unlimited);

test('the traced route gives what elimination does, and nothing for a form that does not separate', () => {
  const forms = fc.array(fc.bigInt(-2n, 2n), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(ideals, forms, (ideal, coefficients) => {
      fc.pre(stableSpanQuotient(ideal.ring, ideal.presentation, unlimited).orderIdeal.length > 0);
      const algebra = algebraOf(ideal);
      const form = coefficients.slice(0, algebra.variables.length);
      const prime = 2 ** 31 - 1;
      const solve = traced(algebra).solverFor(form);
      // The first prime records the steps, and the second repeats them.
      solve(2 ** 31 - 19, unlimited);
      const sparse = solve(prime, unlimited);
      const dense = denseAt(algebra, form, prime);
      const hasFatPoint = dense?.components.some(({ multiplicity }) => multiplicity > 1);
      if (sparse || !hasFatPoint) expect(sparse).toEqual(dense);
    }),
    { numRuns: 40 },
  );
});

test('unlucky primes on the traced route change nothing', () => {
  const unlucky = [1073741827, 1073741831, 1073741833];
  const [meet, vanish, lead] = unlucky;
  const algebra = algebraOf(
    systemOf(`ring Q[x, y]; ideal ${lead}*x = y^2 + ${vanish}, y^2*(y - ${meet})*(y^2 + 2)`),
  );
  const components = (primes) => new Representation(algebra, unlimited, undefined, primes).components;
  const draws = [randomPrime(31), ...unlucky];
  expect(components(new Primes(() => draws.shift() ?? randomPrime(31)))).toEqual(components());
  expect(draws).toEqual([]);
});

test('threads find the same images, and end with the lift', async () => {
  const algebra = algebraOf(systemOf('ring Q[x, y]; ideal x^3 = y + 1, y^2*(y^2 - x - 2)'));
  const form = [1n, 3n];
  const close = vi.spyOn(PrimePool.prototype, 'close');
  const { collect } = PrimePool.prototype;
  const fromThreads = new Set();
  vi.spyOn(PrimePool.prototype, 'collect').mockImplementation(function () {
    const answers = collect.call(this);
    for (const answer of answers) fromThreads.add(answer);
    return answers;
  });
  const images = traced(algebra).images(form, new Primes(), new Control({ threads: 2 }));
  let image;
  while (!fromThreads.has((image = images.next().value))) await setTimeout(1);
  images.return(undefined);
  expect(image).toEqual(denseAt(algebra, form, image.prime));
  expect(close).toHaveBeenCalledOnce();
  vi.restoreAllMocks();
});

test.each(['Q', 'Q(i)', 'GF(7)'])(
  'a double solution asks once for the proof of the quotient over %s',
  (field) => {
    const { ring, presentation } = systemOf(`ring ${field}[x, y]; ideal x^3 = y + 1, (y - x)^2`);
    const quotient = fastQuotient(ring, presentation, unlimited, BY_PRIMES);
    const coordinates = vi.spyOn(quotient, 'coordinates');
    const tryProof = vi.fn(() => {
      expect(coordinates).not.toHaveBeenCalled();
      quotient.certify(unlimited, 'full');
    });
    solveSystem(quotient, 15, unlimited, presentation, { tryProof });
    expect(tryProof).toHaveBeenCalledOnce();
  },
);

test('a coordinate lies in its ball, however unequal its values are', () => {
  // With f = (t^2 - a)(t^2 - b), this numerator gives the value u at two roots and v at the others.
  const values = fc.tuple(fc.bigInt(1n, 99n), fc.nat(300)).map(([value, bits]) => value << BigInt(bits));
  fc.assert(
    fc.property(values, values, fc.nat(200), fc.integer({ min: 8, max: 300 }), (u, v, closeness, bits) => {
      const a = 2n << BigInt(2 * closeness);
      const b = a + 3n;
      const polynomial = [a * b, 0n, -a - b, 0n, 1n];
      const numerators = [[0n, -2n * (u * b + v * a), 0n, 2n * (u + v)]];
      const holds = (ball, real) =>
        sizeOf(subtract(ball, { real, imaginary: 0n, exponent: 0 })) < ball.radius;
      const balls = solutionsOf({ multiplicity: 1, polynomial, numerators }, 0, unlimited).map((solution) =>
        solution.enclose(0, bits, unlimited),
      );
      expect(balls.map((ball) => holds(ball, u) || holds(ball, v))).toEqual([true, true, true, true]);
    }),
    { numRuns: 60 },
  );
});

test('a rational root is never ruled out, and an irreducible polynomial is', () => {
  const integers = fc.bigInt(-999n, 999n);
  fc.assert(
    fc.property(fc.array(integers), integers, fc.bigInt(1n, 999n), (rest, numerator, denominator) => {
      const factor = [...rest, 6n, 0n];
      const product = factor.map(
        (value, power) => denominator * (factor[power - 1] ?? 0n) - numerator * value,
      );
      expect(mayHaveRationalRoots(product, unlimited)).toBe(true);
    }),
  );
  expect(mayHaveRationalRoots([-2n, 0n, 0n, 1n], unlimited)).toBe(false);
});

test('clearances in doubles are those of exact differences', () => {
  const parts = fc.tuple(fc.bigInt(1n, 3n), fc.bigInt(-9n, 9n), fc.nat(80));
  const near = parts.map(([lead, offset, bits]) => (lead << 90n) + (offset << BigInt(bits)));
  const points = fc.record({ real: near, imaginary: near, exponent: fc.constantFrom(-90, -91, 900) });
  fc.assert(
    fc.property(fc.array(points, { minLength: 1, size: 'medium', maxLength: 30 }), ([point, ...others]) => {
      const items = [point, ...others].map((each) => ({ point: each }));
      const exact = Math.min(sizeOf(point), ...others.map((other) => sizeOf(subtract(point, other))));
      expect(clearanceFinder(items)(items[0])).toBeCloseTo(exact, 5);
    }),
  );
});

test('the real solutions are those among all', () => {
  fc.assert(
    fc.property(ideals, ({ ring, presentation }) => {
      const quotient = stableSpanQuotient(ring, presentation, unlimited);
      const all = solveSystem(quotient, 15, unlimited, presentation);
      expect(solveSystem(quotient, 15, unlimited, presentation, { wanted: 'real' })).toEqual({
        ...all,
        solutions: all.solutions.filter(({ real }) => real),
      });
    }),
    { numRuns: 30 },
  );
});

test.each([
  ['ring Q(sqrt(2))[x]; ideal x^4 = sqrt(2)', 4, ['-1.0905', '1.0905']],
  ['ring Q(i)[x]; ideal (x^2 - 2)*(x^2 - i)', 4, ['-1.4142', '1.4142']],
  ['ring Q(i)[x]; points (1), (i), (1/3)', 3, ['0.33333', '1']],
])('the option real lists the real solutions of %s', async (text, distinct, values) => {
  const [answer] = (await solveText(text, { real: true, digits: 5 })).systems;
  expect([answer.distinct, answer.real]).toEqual([distinct, values.length]);
  expect(answer.solutions.map(({ point }) => point[0][0])).toEqual(values);
});

test('a finite field has no real solutions to ask for', async () => {
  const [answer] = (await solveText('ring GF(7)[x]; ideal x^2 - 2', { real: true })).systems;
  expect(answer.message).toContain('GF(7) has no real numbers');
});
