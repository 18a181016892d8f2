import { Stopped, type Control } from '../control';
import type { SolutionsView } from '../protocol';
import { ownGenerators, type Certainty, type Presentation, type Quotient } from '../quotient/quotient';
import { solveOverNumberField, viewOfExactPoints, type Wanted } from './complexNumbers';
import { solveOverFiniteField, viewOfFieldSolutions } from './finiteField';

export const MAXIMUM_DIGITS = 10_000;
/** The elimination keeps a few dense square matrices of this size. */
export const MAXIMUM_SOLVE_DIMENSION = 5000;

interface SolveSettings {
  /** The solutions to list. The counts are those of all. */
  readonly wanted?: Wanted;
  /** Tries to prove the quotient. It is called once at most, before all that rests on it.
   * Without it, no other proof is sought for a quotient that has none. */
  readonly tryProof?: () => void;
}

/**
 * The solutions with their multiplicities: over a number field all complex ones, rounded to `digits`
 * significant digits; over a finite field those in it. The answer is proven if the quotient is after `tryProof`,
 * or if it comes with a `certainty` of its own.
 *
 * @param presentation What the quotient was made from. It only makes the answer come sooner.
 */
export function solveSystem(
  quotient: Quotient,
  digits: number,
  control: Control,
  presentation?: Presentation,
  { wanted = 'all', tryProof }: SolveSettings = {},
): Omit<SolutionsView, 'generators'> & { certainty?: Certainty } {
  if (!Number.isInteger(digits) || digits < 1) throw new RangeError('The digits must be a positive integer.');
  if (digits > MAXIMUM_DIGITS)
    throw new Stopped('size', `${digits} digits are above the limit of ${MAXIMUM_DIGITS}.`);
  const dimension = quotient.orderIdeal.length;
  const points = presentation?.kind === 'points' ? presentation.points : dimension === 0 ? [] : undefined;
  const generators = presentation && ownGenerators(presentation);
  return quotient.ring.field.select({
    finite(field) {
      if (wanted === 'real')
        throw new Stopped(
          'size',
          `${field.name} has no real numbers. Real solutions need Q or an extension of it.`,
        );
      tryProof?.();
      if (points)
        return viewOfFieldSolutions(
          field,
          points.map((point) => ({ point, multiplicity: 1 })),
          0,
        );
      checkDimension(dimension, MAXIMUM_SOLVE_DIMENSION, '');
      return solveOverFiniteField(quotient, field, control);
    },
    numberField(field) {
      if (points) {
        tryProof?.();
        return viewOfExactPoints(field, points, { digits, wanted }, control);
      }
      // The matrices are over Q.
      const limit = Math.floor(MAXIMUM_SOLVE_DIMENSION / field.degree);
      checkDimension(dimension, limit, limit < MAXIMUM_SOLVE_DIMENSION ? ` over ${field.name}` : '');
      return solveOverNumberField(quotient, field, { digits, wanted }, control, generators, tryProof);
    },
  });
}

function checkDimension(dimension: number, limit: number, scope: string): void {
  if (dimension <= limit) return;
  throw new Stopped(
    'size',
    `The system has ${dimension} solutions, counted with multiplicity. Solving${scope} is limited to ${limit}.`,
  );
}
