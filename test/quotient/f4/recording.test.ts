import { afterEach, expect, it, vi } from 'vitest';
import { rationals } from '../../../server/src/algebra/fields/rationals';
import { isSmallPrime } from '../../../server/src/algebra/integers';
import { borderOf } from '../../../server/src/algebra/orderIdeal';
import { RecordingWorkspace } from '../../../server/src/modular/workspace/recordingWorkspace';
import { ImageSolver } from '../../../server/src/quotient/f4/lifting/imageSolver';
import { systemOf } from '../../support/parse';
import { unlimited } from '../../support/randomSystems';
import { fastOf, largestPrimes, ROUTES } from './routes';
import { cyclic, eco, ideal, katsura } from './systems';

afterEach(() => vi.restoreAllMocks());

/** Modulo these, entries and pivots vanish by accident. The kernel has other lanes for the last two. */
const PRIMES = [...Array(400).keys()].filter(isSmallPrime).concat(largestPrimes(2));

function nonZeroEntries(image) {
  if (!image) return undefined;
  const { ends, indices, values } = image;
  const entries = (start, end) =>
    [...indices.keys()].slice(start, end).filter((entry) => values[entry] !== 0);
  return Array.from(ends, (end, vector) =>
    entries(ends[vector - 1] ?? 0, end).map((entry) => `${indices[entry]}: ${values[entry]}`),
  ).join(';');
}

/** The results of the replays, after checking one solver for all primes against a new one for each. */
function replaysOf(system, polynomialsOf) {
  const quotient = fastOf(system, ROUTES.modular);
  const { ring, orderIdeal } = quotient;
  const request = { kind: 'coordinates', orderIdeal, polynomials: polynomialsOf(ring, orderIdeal) };
  const newSolver = () => new ImageSolver(rationals, quotient.pruned(unlimited));
  const imagesBy = (solverOf) =>
    PRIMES.map((prime) => nonZeroEntries(solverOf().solve(request, { prime, known: [] }, unlimited)));
  const expected = imagesBy(newSolver);
  const replay = vi.spyOn(RecordingWorkspace.prototype, 'replay');
  const solver = newSolver();
  expect(imagesBy(() => solver)).toEqual(expected);
  return replay.mock.results.map(({ value }) => value);
}

const borderMonomials = (ring, orderIdeal) =>
  borderOf(ring, orderIdeal).map((monomial) => ring.fromMonomial(monomial));

it.each([
  ['katsura-4', ideal('Q', ...katsura(4))],
  ['cyclic-5', ideal('Q', ...cyclic(5))],
  ['eco-6', ideal('Q', ...eco(6))],
])('replays the border basis of %s as it would be computed, or declines', (_, system) => {
  const replays = replaysOf(system, borderMonomials);
  expect(replays.filter(Boolean).length).toBeGreaterThan(10);
  expect(replays.filter((replay) => !replay).length).toBeGreaterThan(3);
});

it('does not replay what a prime decides outside the kernel', () => {
  const twoEquations = systemOf('ring Q[x, y]; ideal x^2 - 3*y - 1, y^2 - x - 5');
  const term = (coefficient, monomial) => [[{ coefficient: rationals.fromInteger(coefficient), monomial }]];
  // A power this high is found by squaring, which reads coefficients and stores them again.
  expect(replaysOf(twoEquations, () => term(1n, [500, 0])).some(Boolean)).toBe(true);
  expect(replaysOf(twoEquations, () => term(-1n, [3, 0])).some(Boolean)).toBe(true);
});
