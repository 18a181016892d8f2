import type { NumberField } from '../../../algebra/fields/field';
import { degree, monomialKey, type Monomial } from '../../../algebra/monomial';
import type { Polynomial, Ring } from '../../../algebra/ring';
import type { Control } from '../../../control';
import { fastestWorkspace } from '../../../modular/workspace/choice';
import { withinBudget, type Meter } from '../../../modular/workspace/meter';
import { NumberFieldWorkspace } from '../../../modular/workspace/numberFieldWorkspace';
import type { Certainty, LeadingIdeal } from '../../quotient';
import { f4 } from '../groebner/f4';
import { replayTrace } from '../groebner/trace';
import type { Model } from '../lifting/model';
import { basisPolynomials, type BasisShape, type ReducedBasis } from '../reducedBasis';

// The next two proofs start from a run of F4, in the field or modulo a prime, with or without chance.
// Where no degree fell, each of its leading terms is one of the ideal of the generators' leading
// forms. Forms that have no common zero modulo a prime ideal have none over the number field.

/**
 * Whether each variable without a power among the corners is proven to be free. If the variables
 * with one are as many as the generators, the leading forms and the other variables have no common
 * zero. They are then a regular sequence, and no polynomial in the other variables is in the ideal.
 */
export function isInNoetherPosition(
  generators: readonly unknown[],
  { corners }: BasisShape,
  degreeFell: boolean,
): boolean {
  return !degreeFell && corners.filter(isPurePower).length === generators.length;
}

const isPurePower = (monomial: Monomial) => monomial.includes(degree(monomial));

/** In Noether position, the Hilbert series is that of any regular sequence of the generators' degrees. */
export function completeIntersection(
  generators: readonly Polynomial<unknown>[],
  { corners }: BasisShape,
): LeadingIdeal {
  const powers = corners
    .filter(isPurePower)
    .map((corner, index) => corner.map((exponent) => exponent && degree(generators[index][0].monomial)));
  return { generators: powers, proven: true };
}

/**
 * Whether the run's dimension is the true one. It ended with a power of each variable, so the
 * leading forms have no common zero. By Bézout's theorem, as many generators as variables then give
 * the product of their degrees.
 */
export function meetsBezoutBound(
  ring: Ring,
  generators: readonly Polynomial<unknown>[],
  { degreeFell, dimension }: { degreeFell: boolean; dimension: number },
): boolean {
  const bound = generators.reduce((product, [{ monomial }]) => product * degree(monomial), 1);
  return !degreeFell && generators.length === ring.variables.length && dimension === bound;
}

/**
 * The Gröbner basis of the ideal that a candidate basis and the generators span, without chance.
 * If the candidate is right, this only reduces its S-polynomials and the generators to zero.
 */
export function completed<Element>(
  ring: Ring<Element>,
  candidate: ReducedBasis<Element>,
  generators: readonly Polynomial<Element>[],
  meter: Meter,
): ReducedBasis<Element> {
  return f4(ring, [...generators, ...basisPolynomials(ring, candidate)], fastestWorkspace(ring.field, meter));
}

/** Throws unless the candidate is a Gröbner basis by which the generators reduce to zero. */
export function checkBuchberger<Element>(
  ring: Ring<Element>,
  candidate: ReducedBasis<Element>,
  generators: readonly Polynomial<Element>[],
  meter: Meter,
): void {
  const corners = ({ shape }: ReducedBasis<Element>) => shape.corners.map(monomialKey).join();
  if (corners(completed(ring, candidate, generators, meter)) !== corners(candidate)) throw refuted();
}

/**
 * The proven basis, or undefined if it takes more than the budget. Replaying the trace in
 * exact arithmetic builds the basis from the generators, so it lies in their ideal. That it spans
 * the whole ideal follows from Bézout's theorem, from a proof that there are as many solutions
 * as the dimension, or else from Buchberger's criterion.
 */
export function exactBasis<Element>(
  ring: Ring<Element>,
  field: NumberField<Element>,
  generators: readonly Polynomial<Element>[],
  learned: { model: Model<Element>; degreeFell: boolean; dimension: number; isCounted?: boolean },
  budget: number,
  control: Control,
): { basis: ReducedBasis<Element>; certainty: Certainty } | undefined {
  const { trace, shape } = learned.model;
  return withinBudget(budget, control, (meter) => {
    control.report(`certifying: exact replay over ${field.name}`);
    const tails = trace && replayTrace(trace, new NumberFieldWorkspace(field, meter), learned.model.numbers);
    if (!tails) throw refuted();
    const basis = { shape, tails };
    const proven = (reason: string) => ({
      basis,
      certainty: { proven: true, reason: `Recomputed exactly in ${field.name}${reason}.` },
    });
    if (learned.dimension === 0) return proven('');
    if (meetsBezoutBound(ring, generators, learned))
      return proven("; the dimension is that of Bézout's theorem");
    if (learned.isCounted) return proven('; as many solutions as the dimension were checked exactly');
    checkBuchberger(ring, basis, generators, meter);
    return proven(", and checked by Buchberger's criterion");
  });
}

export function refuted(): Error {
  return new Error('The exact check refuted the result of the random choices. Compute it again.');
}
