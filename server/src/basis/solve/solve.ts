import type Fraction from 'fraction.js';
import { Stopped, type Control } from '../../control';
import type { SolutionsView } from '../../protocol';
import type { Quotient } from '../../quotient/quotient';
import { solveOverRationals } from './complexNumbers';
import { solveOverFiniteField } from './finiteField';

export const MAXIMUM_DIGITS = 10_000;
/** The elimination keeps a few dense square matrices of this size. */
export const MAXIMUM_SOLVE_DIMENSION = 5000;

/**
 * The solutions with their multiplicities: over Q all complex ones, rounded to `digits` significant
 * digits; over GF(p) those in the field. The answer is proven if the quotient is at the call.
 */
export function solveSystem(
  quotient: Quotient,
  digits: number,
  control: Control,
): Omit<SolutionsView, 'generators'> {
  if (!Number.isInteger(digits) || digits < 1) throw new RangeError('The digits must be a positive integer.');
  if (digits > MAXIMUM_DIGITS)
    throw new Stopped('size', `${digits} digits are above the limit of ${MAXIMUM_DIGITS}.`);
  const dimension = quotient.orderIdeal.length;
  if (dimension > MAXIMUM_SOLVE_DIMENSION) {
    throw new Stopped(
      'size',
      `The system has ${dimension} solutions, counted with multiplicity. Solving is limited to ${MAXIMUM_SOLVE_DIMENSION}.`,
    );
  }
  if (quotient.ring.field.characteristic !== 0n) {
    return dimension === 0
      ? { distinct: 0, inExtensions: 0, solutions: [] }
      : solveOverFiniteField(quotient, control);
  }
  return dimension === 0
    ? { distinct: 0, real: 0, solutions: [] }
    : solveOverRationals(quotient as Quotient<Fraction>, digits, control);
}
