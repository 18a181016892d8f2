import type Fraction from 'fraction.js';
import { degree, monomialKey } from '../../../algebra/monomial';
import type { Polynomial, Ring } from '../../../algebra/ring';
import type { Control } from '../../../control';
import type { Certainty } from '../../quotient';
import { f4, generatorTails } from '../groebner/f4';
import { replayTrace } from '../groebner/trace';
import type { Model } from '../lifting/model';
import { basisPolynomials, type ReducedBasis } from '../reducedBasis';
import { fastestWorkspace } from '../workspace/choice';
import { withinBudget, type Meter } from '../workspace/meter';
import { RationalWorkspace } from '../workspace/rationalWorkspace';

/**
 * Whether the dimension is proven by Bézout's theorem, given a run of F4 in the field or modulo a
 * prime that ended on this dimension. Where no degree fell, each leading term of the run is one of
 * the ideal of the generators' leading forms, so these have no common zero, modulo the prime or
 * over Q. With as many generators as variables, the dimension is then the product of their degrees.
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
 * The proven basis over Q, or undefined if it takes more than the budget. Replaying the trace in
 * exact arithmetic builds the basis from the generators, so it lies in their ideal. That it spans
 * the whole ideal follows from Bézout's theorem, or else from Buchberger's criterion.
 */
export function exactBasis(
  ring: Ring<Fraction>,
  generators: readonly Polynomial<Fraction>[],
  learned: { model: Model; degreeFell: boolean; dimension: number },
  budget: number,
  control: Control,
): { basis: ReducedBasis<Fraction>; certainty: Certainty } | undefined {
  const { trace, shape } = learned.model;
  return withinBudget(budget, control, (meter) => {
    control.report('certifying: exact replay over Q');
    const tails =
      trace && replayTrace(trace, new RationalWorkspace(meter), generatorTails(ring.field, generators));
    if (!tails) throw refuted();
    const basis = { shape, tails };
    const proven = (reason: string) => ({
      basis,
      certainty: { proven: true, reason: `Recomputed exactly in Q${reason}.` },
    });
    if (learned.dimension === 0) return proven('');
    if (meetsBezoutBound(ring, generators, learned))
      return proven("; the dimension is that of Bézout's theorem");
    checkBuchberger(ring, basis, generators, meter);
    return proven(", and checked by Buchberger's criterion");
  });
}

function refuted(): Error {
  return new Error('The exact check refuted the result of the random choices. Compute it again.');
}
