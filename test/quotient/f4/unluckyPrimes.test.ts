import { describe, expect, it } from 'vitest';
import { rationals } from '../../../server/src/algebra/fields/rationals';
import { leadingCoordinates } from '../../../server/src/quotient/leadingCoordinates';
import { modularImage } from '../../../server/src/quotient/modularImages';
import { NotZeroDimensional } from '../../../server/src/quotient/quotient';
import { systemOf } from '../../support/parse';
import { unlimited } from '../../support/randomSystems';
import {
  borderTexts,
  expectSameVerdict,
  fastOf,
  largestPrimes,
  oracleOf,
  productOf,
  ROUTES,
  vectorTexts,
  withFirstPrimes,
} from './routes';

const BAD_PRIMES = largestPrimes(2000);
const GOOD_PRIMES = [1073741827, 1073741831, 1073741833];

/** Modulo a prime that divides N, each of these has another answer than over Q. */
const TRAPS = {
  'a leading coefficient vanishes': 'ideal I = N*x^2 - x, y^2 - x',
  'a denominator vanishes': 'ideal I = x^2 - y/N, y^2 - 1',
  'a row vanishes that should not': 'ideal I = x^2 - 1, y^2 - 1, x^2 + N*x - N*y - 1',
  'a leading term of the basis vanishes': 'ideal I = x^2 + y^2 - 1, x^2 + (N + 1)*y^2 + x - 2',
  'a coefficient of the basis vanishes': 'ideal I = x^2 + y^2 + y, y^2 + (N + 1)*y - 1',
  'the unit ideal gains solutions': 'ideal I = x^2 - y, y^2 - 1, x^2 - y + N',
  'finitely many solutions become a curve': 'ideal I = x*y - 1, x^2*y - x + N*(x - y)',
  'a solution moves to infinity': 'ideal I = x*y - 1, x - N',
  'two points collide': 'points P = (0, 0), (N, 0), (1, 1)',
  'three points fall in line': 'points P = (0, 0), (1, 1), (2, 2 + N)',
};

const trap = (statement, primes) => systemOf(`ring Q[x, y]\nlet N = ${productOf(primes)}\n${statement}`);

describe.each(Object.entries(TRAPS))('where %s', (_, statement) => {
  it('an unlucky prime is outvoted, whether it learns, confirms or lifts', () => {
    const system = trap(statement, BAD_PRIMES.slice(0, 2));
    const expected = oracleOf(system);
    for (const route of [ROUTES.modular, ROUTES.chance]) {
      for (let place = 0; place <= GOOD_PRIMES.length; place++) {
        const tuning = withFirstPrimes(route, [...GOOD_PRIMES.slice(0, place), BAD_PRIMES[0]]);
        expectSameVerdict(fastOf(system, tuning), expected);
        if (!(expected instanceof NotZeroDimensional)) expect(tuning.waiting).toEqual([]);
      }
    }
  });
});

it('passes over a prime modulo which two points in one variable collide', () => {
  const system = systemOf(`ring Q[x]\npoints P = (0), (${BAD_PRIMES[0]}), (1)`);
  for (let place = 0; place <= GOOD_PRIMES.length; place++) {
    const tuning = withFirstPrimes(ROUTES.modular, [...GOOD_PRIMES.slice(0, place), BAD_PRIMES[0]]);
    expectSameVerdict(fastOf(system, tuning), oracleOf(system));
  }
});

describe('a coefficient that is a product of 2000 primes of the size in use', () => {
  const product = productOf(BAD_PRIMES);

  it('is lifted, and needs more primes to agree than a short one', () => {
    const system = trap('ideal I = x^2 - 1, y^2 - 1, x^2 + N*x - N*y - 1, x*y + x - y - 1', BAD_PRIMES);
    // With a short coefficient, three unlucky primes in a row would be a majority.
    expectSameVerdict(
      fastOf(system, withFirstPrimes(ROUTES.modular, BAD_PRIMES.slice(0, 3))),
      oracleOf(system),
    );
    const quotient = fastOf(trap('ideal I = N*x^2 - x - N - 1, y', BAD_PRIMES), ROUTES.modular);
    expect(borderTexts(quotient)).toEqual(['', '', `0: ${product + 1n}/${product}, 1: 1/${product}`]);
  });

  it('is not taken for zero in a polynomial to be reduced', () => {
    const { ring, presentation, reductions } = trap('ideal I = x^2 - 2, y\nreduce N*x', BAD_PRIMES);
    const quotient = fastOf({ ring, presentation }, withFirstPrimes(ROUTES.modular, BAD_PRIMES.slice(0, 3)));
    expect(vectorTexts(ring, quotient.coordinates([reductions[0].value], unlimited))).toEqual([
      `1: ${product}`,
    ]);
  });

  it('is not zero in a modular image', () => {
    const system = trap('ideal I = x^2 - N*y^2, x*y, y^3', BAD_PRIMES);
    for (const route of [ROUTES.plain, ROUTES.modular]) {
      const quotient = fastOf(system, route);
      const images = [0, 1, 2, 3, 4, 5].map(
        (index) => modularImage(quotient, rationals, index, unlimited).quotient,
      );
      const primes = images.map((image) => image.ring.field.description.characteristic);
      expect(new Set(primes).size).toBe(images.length);
      images.forEach((image, index) => {
        const expected = product % primes[index] === 0n ? [] : [Number(product % primes[index])];
        expect(leadingCoordinates(image, [[2, 0]], unlimited)[0].values).toEqual(expected);
      });
    }
  });
});

it('skips the primes modulo which the chosen order ideal is no basis', () => {
  const system = trap('ideal I = x - N*y - 1, y^2 - 3', BAD_PRIMES.slice(0, 2));
  const basis = [
    [0, 0],
    [1, 0],
  ];
  const quotient = fastOf(
    system,
    withFirstPrimes(ROUTES.modular, [...GOOD_PRIMES, ...BAD_PRIMES.slice(0, 2)]),
  );
  expect(borderTexts(quotient, basis)).toEqual(borderTexts(oracleOf(system), basis));
});

describe('when every prime asked is unlucky', () => {
  it.each([
    ['the ideal is too small', TRAPS['a row vanishes that should not']],
    ['the ideal is too large', TRAPS['a solution moves to infinity']],
  ])('and %s, the result never becomes proven', (_, statement) => {
    const system = trap(statement, BAD_PRIMES.slice(0, 2));
    const quotient = fastOf(system, withFirstPrimes(ROUTES.modular, BAD_PRIMES.slice(0, 2)));
    expect(quotient.orderIdeal).not.toEqual(oracleOf(system).orderIdeal);
    expect(() => quotient.certify(unlimited, 'full')).toThrow(/refuted/);
    expect(quotient.certainty.proven).toBe(false);
  });
});

it('calls no ideal positive-dimensional on the word of unlucky primes', () => {
  const system = trap(TRAPS['finitely many solutions become a curve'], BAD_PRIMES.slice(0, 2));
  expectSameVerdict(
    fastOf(system, withFirstPrimes(ROUTES.modular, BAD_PRIMES.slice(0, 2))),
    oracleOf(system),
  );
});
