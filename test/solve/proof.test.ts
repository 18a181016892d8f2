import { expect, test } from 'vitest';
import { rationals } from '../../server/src/algebra/fields/rationals';
import { isSmallPrime, randomPrime } from '../../server/src/algebra/integers';
import { Primes } from '../../server/src/modular/primes';
import { ScalarRestriction } from '../../server/src/solve/numberField/scalarRestriction';
import { ExactAlgebra } from '../../server/src/solve/rational/exactAlgebra';
import { coversAllSolutions, vanishesOnSquares } from '../../server/src/solve/rational/proof';
import { Representation } from '../../server/src/solve/rational/representation';
import { solveSystem } from '../../server/src/solve/solve';
import { unlimited } from '../support/randomSystems';
import { quotientOf, range } from './support';

const PRIMES = range(2000)
  .map((offset) => 2 ** 30 + offset)
  .filter(isSmallPrime);

const algebraOf = (quotient) => new ScalarRestriction(quotient, rationals, unlimited);
const textOver = (field, generators) => `ring ${field}[x, y]\nideal I = ${generators}`;

/** A quotient whose first images are modulo primes that divide the number U in the generators. */
function withUnluckyPrimes(template, count, proven) {
  const generators = template.replaceAll('U', `(${PRIMES.slice(0, count).join('*')})`);
  const quotient = quotientOf(textOver('Q', generators));
  const unlucky = imagesOf(generators, count);
  return Object.assign(Object.create(quotient), {
    certainty: { proven, reason: '' },
    reduceAt: (ideal, control) => unlucky.shift() ?? quotient.reduceAt(ideal, control),
  });
}

function imagesOf(generators, count) {
  return PRIMES.slice(0, count)
    .map((prime) => quotientOf(textOver(`GF(${prime})`, generators)))
    .map((quotient) => ({ quotient, field: quotient.ring.field }));
}

const TRAPS = [
  ['two solutions meet', 'x - 1, y * (y - U)'],
  ['two solutions meet, unseen by the form', 'x * (x - U), y'],
  ['a multiplicity grows', 'x, y^2 * (y - 1)^2 * (y - 1 - U)'],
  ['a coordinate vanishes', 'x - U, y^2 - 2'],
  ['a coefficient looks small', 'x - y - U, y^2 + 2 + U'],
];

test.each(TRAPS)('a proven answer survives many agreeing primes at which %s', (_, template) => {
  const generators = template.replaceAll('U', `(${PRIMES.slice(0, 12).join('*')})`);
  const expected = solveSystem(quotientOf(textOver('Q', generators)), 15, unlimited);
  expect(solveSystem(withUnluckyPrimes(template, 12, true), 15, unlimited)).toEqual(expected);
  // Without the exact check these primes do mislead, so the trap is a real one.
  expect(solveSystem(withUnluckyPrimes(template, 12, false), 15, unlimited)).not.toEqual(expected);
});

test.each(TRAPS)('an unproven answer survives two primes at which %s', (_, template) => {
  expect(solveSystem(withUnluckyPrimes(template, 2, false), 15, unlimited)).toEqual(
    solveSystem(withUnluckyPrimes(template, 2, true), 15, unlimited),
  );
});

test('squares are not called equal because they are modulo the primes', () => {
  const generators = `x - y - ${PRIMES.slice(0, 12).join('*')}, y^2 + 1`;
  const countSquares = (proven) => {
    const quotient = quotientOf(textOver('Q', generators));
    const unlucky = [];
    const representation = new Representation(
      algebraOf(Object.assign(quotient, { certainty: { proven } })),
      unlimited,
      undefined,
      new Primes(() => unlucky.pop() ?? randomPrime(31)),
    );
    unlucky.push(...PRIMES.slice(0, 12));
    return representation.countSquares(0);
  };
  expect([countSquares(true), countSquares(false)]).toEqual([2, 1]);
});

test('the exact check accepts the representation of a fat pair and no neighbour of it', () => {
  const algebra = new ExactAlgebra(algebraOf(quotientOf(textOver('Q', '(x - 3)^2, (y^2 - 2)^2'))), unlimited);
  const covers = (polynomial, ...numerators) =>
    coversAllSolutions(algebra, [0n, 1n], [{ multiplicity: 4, polynomial, numerators }], unlimited);
  expect(covers([-2n, 0n, 1n], [0n, 6n], [4n, 0n])).toBe(true);
  expect(covers([-3n, 0n, 1n], [0n, 6n], [4n, 0n])).toBe(false);
  expect(covers([-2n, 0n, 1n], [1n, 6n], [4n, 0n])).toBe(false);
  expect(vanishesOnSquares(algebra, [-9n, 1n], 0, 4)).toBe(true);
  expect(vanishesOnSquares(algebra, [-3n, 1n], 0, 4)).toBe(false);
});
