import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { SmallPrimeField } from '../../server/src/algebra/fields/primeFields';
import { rationals } from '../../server/src/algebra/fields/rationals';
import { isSmallPrime, residue } from '../../server/src/algebra/integers';
import { UnivariateRing } from '../../server/src/algebra/univariate/univariate';
import { fastQuotient } from '../../server/src/quotient/f4/fastQuotient';
import { PrimePool } from '../../server/src/quotient/f4/lifting/primePool';
import { DEFAULT_TUNING } from '../../server/src/quotient/f4/tuning';
import { stableSpanQuotient } from '../../server/src/quotient/paper/stableSpanQuotient';
import { ScalarRestriction } from '../../server/src/solve/numberField/scalarRestriction';
import { Representation } from '../../server/src/solve/rational/representation';
import { homogenized, Substitution } from '../../server/src/solve/rational/substitution';
import { ThreadedCheck } from '../../server/src/solve/rational/substitutionCheck';
import { FourierPoints, fourierPrimes } from '../../server/src/solve/residues/fourier';
import { ResidueKernel } from '../../server/src/solve/residues/kernel';
import { areShortIntegers, storeIntegers } from '../../server/src/solve/residues/longIntegers';
import { solveSystem } from '../../server/src/solve/solve';
import { eco, katsura, noon } from '../bench/families';
import { systemOf } from '../support/parse';
import { rings, unlimited, zeroDimensionalIdeals } from '../support/randomSystems';
import { range } from './support';

const vanishes = (component, generators) =>
  new Substitution(component, generators.map(homogenized)).vanishes(unlimited);
const componentsOf = (quotient) =>
  new Representation(new ScalarRestriction(quotient, rationals, unlimited), unlimited).components;

function firstPrimes(order, count) {
  const primes = fourierPrimes(order);
  return range(count).map(() => primes.next().value);
}

test('values at the Fourier points multiply and divide as the polynomials do', () => {
  const kernel = new ResidueKernel();
  const lists = fc.array(fc.oneof(fc.constant(-1), fc.nat()), { minLength: 64, maxLength: 64 });
  fc.assert(
    fc.property(
      fc.constantFrom(16, 32, 64, 128),
      lists,
      lists,
      fc.integer({ min: 1, max: 99 }),
      (count, ...rest) => {
        const [prime] = firstPrimes(count, 1);
        const [left, right] = rest
          .slice(0, 2)
          .map((list) => list.slice(0, count / 2).map((value) => (value + prime) % prime));
        const points = new FourierPoints(kernel, count);
        points.choose(prime, rest[2]);
        const [first, second, one] = [left, right, [1]].map((list) => {
          const values = kernel.zeros(count);
          points.evaluate(values, kernel.store(list, count), count / 2);
          return values;
        });
        kernel.functions.multiplyEach(first, first, second, count);
        expect(kernel.functions.invertEach(second, one, count)).toBe(1);
        points.interpolateQuotient(first, second);
        const product = new UnivariateRing(new SmallPrimeField(prime), count).multiply(left, right);
        expect(kernel.read(first, count)).toEqual([...product, 0]);
      },
    ),
    { numRuns: 40 },
  );
});

test('stored integers have their residues, which pass for short ones only if they are', () => {
  const primes = firstPrimes(8, 7);
  const modulus = primes.slice(0, 4).reduce((product, prime) => product * BigInt(prime), 1n);
  const kernel = new ResidueKernel();
  function pass(integers) {
    const reduce = storeIntegers(kernel, integers);
    const images = primes.map((prime) => {
      const values = kernel.zeros(integers.length);
      kernel.functions.configure(prime);
      reduce(values, prime);
      expect(kernel.read(values, integers.length)).toEqual(
        integers.map((value) => Number(residue(value, BigInt(prime)))),
      );
      return { prime, values };
    });
    return areShortIntegers(kernel, images.slice(0, 4), images.slice(4), integers.length, unlimited);
  }
  const short = fc.array(fc.bigInt(-modulus / 4n, modulus / 4n));
  fc.assert(
    fc.property(short, fc.bigInt(modulus + 1n, modulus << 80n), (integers, long) => {
      expect([[], [long], [-long]].map((last) => pass([...integers, ...last]))).toEqual([true, false, false]);
    }),
    { numRuns: 40 },
  );
});

test('substitution accepts each component, and rejects it against a changed generator', () => {
  const ideals = rings({ characteristics: [0n] }).chain((ring) =>
    fc.tuple(fc.constant(ring), zeroDimensionalIdeals(ring)),
  );
  fc.assert(
    fc.property(ideals, ([ring, presentation]) => {
      const quotient = stableSpanQuotient(ring, presentation, unlimited);
      fc.pre(quotient.orderIdeal.length > 0);
      const { generators } = presentation;
      const changed = generators.with(0, ring.add(generators[0], ring.constant(ring.field.one)));
      for (const component of componentsOf(quotient)) {
        expect(vanishes(component, generators)).toBe(true);
        expect(vanishes(component, changed)).toBe(false);
      }
    }),
    { numRuns: 40 },
  );
});

test('substitution rejects any changed coefficient, even by a multiple of its first primes', () => {
  const { ring, presentation } = systemOf(katsura(3));
  const component = componentsOf(stableSpanQuotient(ring, presentation, unlimited)).at(-1);
  const lists = [component.polynomial, ...component.numerators];
  const hidden = firstPrimes(16, 20).reduce((product, prime) => product * BigInt(prime), 1n);
  expect(vanishes(component, presentation.generators)).toBe(true);
  for (const change of [1n, hidden]) {
    lists.forEach((list, index) =>
      list.forEach((value, power) => {
        const [polynomial, ...numerators] = lists.with(index, list.with(power, value + change));
        expect(vanishes({ ...component, polynomial, numerators }, presentation.generators)).toBe(false);
      }),
    );
  }
});

test.each([
  ['accepts a component', 0n, true],
  ['rejects a changed one', 1n, false],
])('a thread %s, as does a caller that cannot wait for it', async (_, change, expected) => {
  const { ring, presentation } = systemOf(katsura(3));
  const component = componentsOf(stableSpanQuotient(ring, presentation, unlimited)).at(-1);
  const polynomial = component.polynomial.with(0, component.polynomial[0] + change);
  const candidates = {
    components: [{ ...component, polynomial }],
    generators: presentation.generators.map(homogenized),
  };
  expect(new ThreadedCheck(candidates).verdict(unlimited)).toBe(expected);
  const pool = new PrimePool(1, { script: 'solveWorker.js', setup: candidates });
  pool.supply(() => null, 1);
  await expect.poll(() => pool.collect(), { timeout: 30_000 }).toEqual([expected]);
  pool.close();
});

describe('the proof by count', () => {
  function solved(text, tuning = {}) {
    const { ring, presentation } = systemOf(text);
    const settings = { ...DEFAULT_TUNING, plainWork: 0, provenWork: 0, ...tuning };
    const quotient = fastQuotient(ring, presentation, unlimited, settings);
    const tryProof = vi.fn(() => quotient.certify(unlimited, 'moderate'));
    return { quotient, tryProof, ...solveSystem(quotient, 15, unlimited, presentation, { tryProof }) };
  }

  test.each([
    ['no degree falls', katsura(5)],
    ['degrees fall', eco(7)],
  ])('needs no proof of the quotient where %s', (_, text) => {
    const { certainty, tryProof, quotient, solutions } = solved(text);
    expect([certainty.proven, quotient.certainty.proven]).toEqual([true, false]);
    expect(tryProof).not.toHaveBeenCalled();
    quotient.certify(unlimited, 'full');
    expect(solveSystem(quotient, 15, unlimited).solutions).toEqual(solutions);
  });

  test('is not claimed where the bound is past the budget', () => {
    const { certainty, quotient } = solved(eco(7), { moderateWork: 100 });
    expect([certainty, quotient.certainty.proven]).toEqual([undefined, false]);
  });

  test('does not cover a part that is zero, for which it shortens the proof of the quotient', () => {
    const { certainty, quotient } = solved(noon(4));
    expect(certainty).toBeUndefined();
    expect(quotient.certainty.reason).toContain('as many solutions as the dimension');
  });

  test('refutes a quotient from which unlucky primes have dropped solutions', () => {
    const primes = range(2000)
      .map((offset) => 2 ** 30 + offset)
      .filter(isSmallPrime);
    // Modulo these primes, the generators differ by one of lower degree.
    const text = `ring Q[x, y]; ideal x^5 + y^4 - 3, x^5 + ${primes.slice(0, 4).join('*')}*y^5 + y^3 + x`;
    const { ring, presentation } = systemOf(text);
    const tuning = { ...DEFAULT_TUNING, plainWork: 0, provenWork: 0, randomPrime: () => primes.shift() };
    const quotient = fastQuotient(ring, presentation, unlimited, tuning);
    expect(quotient.orderIdeal).toHaveLength(20);
    expect(() => quotient.boundsDimension(unlimited)).toThrow('refuted');
  });
});
