// F4 reduces x^n with a row for each degree below n. Squaring takes log n steps, so it goes first.
import type { FunctionField } from '../../algebra/fields/field';
import { dependsOnParameters } from '../../algebra/fields/parameters';
import { toPolynomial } from '../../algebra/linear/vector';
import { degree } from '../../algebra/monomial';
import type { OrderIdeal } from '../../algebra/orderIdeal';
import type { Polynomial, Ring } from '../../algebra/ring';
import { asStopped, type Control } from '../../control';
import { fastestWorkspace } from '../../modular/workspace/choice';
import { Meter, withinBudget } from '../../modular/workspace/meter';
import { f4 } from '../f4/groebner/f4';
import { orderIdealUnder } from '../f4/layers';
import { orderOf } from '../f4/monomialTable';
import { Coordinates } from '../f4/normalForms/coordinates';
import { Staircase } from '../f4/normalForms/staircase';
import { basisPolynomials, type ReducedBasis } from '../f4/reducedBasis';
import { variableWithoutPurePower } from '../staircase';
import { Remainders } from './remainders';

const HIGHEST_LOW_DEGREE = 1000;
/** About the least that F4 spends on a generator, so that a failure at most doubles the work. */
const WORK_PER_DEGREE = 20;
/** For work that may grow with the degree itself: in a number field, or in an infinite quotient. */
const MOST_UNBOUNDED_WORK = 5_000_000;

export const leadingDegree = ([{ monomial }]: Polynomial<unknown>): number => degree(monomial);

/** Generators of the same ideal: those of high degree are reduced by the others, as far as that is cheap. */
export function withLowerDegrees<Element>(
  ring: Ring<Element>,
  generators: readonly Polynomial<Element>[],
  control: Control,
  highestLow = HIGHEST_LOW_DEGREE,
): readonly Polynomial<Element>[] {
  const isLow = (generator: Polynomial<Element>) => leadingDegree(generator) <= highestLow;
  if (generators.length < 2 || generators.every(isLow)) return generators;
  const degrees = [HIGHEST_LOW_DEGREE, ...new Set(generators.map(leadingDegree))];
  const budget = WORK_PER_DEGREE * degrees.reduce((sum, each) => sum + each);
  let lowered = generators;
  withinBudget(Math.min(budget, MOST_UNBOUNDED_WORK), control, (meter) => {
    const boundedMeter = ring.field.select({
      finite: () => new Meter(control, undefined, budget),
      numberField: () => meter,
    });
    // As in Euclid's algorithm, a remainder with a new leading term may reduce its divisors.
    for (let hasFallen = true; hasFallen && !lowered.every(isLow);) {
      const low = lowered.filter(isLow);
      const high = lowered
        .filter((generator) => !isLow(generator))
        .sort(([left], [right]) => ring.compare(left.monomial, right.monomial));
      const basis = f4(ring, low, fastestWorkspace(ring.field, boundedMeter));
      const reduced = normalForms(ring, high, basis, boundedMeter) ?? remaindersOf(ring, high, basis, meter);
      hasFallen = reduced.some(
        (terms, index) => terms.length > 0 && ring.compare(terms[0].monomial, high[index][0].monomial) < 0,
      );
      lowered = [...low, ...reduced.filter((terms) => terms.length > 0)];
    }
  });
  return lowered;
}

/** Undefined unless the basis has a finite quotient. */
function normalForms<Element>(
  ring: Ring<Element>,
  polynomials: readonly Polynomial<Element>[],
  basis: ReducedBasis<Element>,
  meter: Meter,
): Polynomial<Element>[] | undefined {
  const orderIdeal = finiteOrderIdeal(ring, basis, meter.control);
  if (!orderIdeal) return undefined;
  const staircase = new Staircase(orderOf(ring), orderIdeal, basis.shape);
  const coordinates = new Coordinates(fastestWorkspace(ring.field, meter), staircase, basis.tails);
  return coordinates.of(polynomials, false).map((form) => toPolynomial(coordinates.read(form), orderIdeal));
}

/** Each is divided by the basis and by the remainders before its own. */
function remaindersOf<Element>(
  ring: Ring<Element>,
  ascending: readonly Polynomial<Element>[],
  basis: ReducedBasis<Element>,
  meter: Meter,
): Polynomial<Element>[] {
  const remainders = new Remainders(ring, basisPolynomials(ring, basis), meter);
  return ascending.map((polynomial) => {
    const remainder = remainders.of(polynomial);
    if (remainder.length > 0) remainders.addDivisor(remainder);
    return remainder;
  });
}

/** Undefined too where it is past the limit, which the high generators may yet bring it under. */
function finiteOrderIdeal(
  ring: Ring,
  { shape: { corners } }: ReducedBasis<unknown>,
  control: Control,
): OrderIdeal | undefined {
  if (variableWithoutPurePower(ring, corners) !== undefined) return undefined;
  try {
    return orderIdealUnder(orderOf(ring), corners, control);
  } catch (error) {
    if (asStopped(error)?.reason !== 'size') throw error;
    return undefined;
  }
}

/** The same for the generators that hold no parameter, which keeps the ideal at all values. */
export function withLowerNumericDegrees<Element>(
  ring: Ring<Element>,
  field: FunctionField<Element>,
  generators: readonly Polynomial<Element>[],
  control: Control,
): readonly Polynomial<Element>[] {
  const isNumeric = (terms: Polynomial<Element>) =>
    terms.every(({ coefficient }) => !dependsOnParameters(field, coefficient));
  const numeric = generators
    .filter(isNumeric)
    .map((terms) =>
      terms.map(({ coefficient, monomial }) => ({ coefficient: field.toBase(coefficient), monomial })),
    );
  const lowered = withLowerDegrees(ring.over(field.base), numeric, control);
  if (lowered === numeric) return generators;
  return [
    ...lowered.map((terms) =>
      terms.map(({ coefficient, monomial }) => ({ coefficient: field.fromBase(coefficient), monomial })),
    ),
    ...generators.filter((terms) => !isNumeric(terms)),
  ];
}
