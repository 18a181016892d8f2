import type Fraction from 'fraction.js';
import type { SmallPrimeField } from '../../../algebra/field';
import { monomialKey } from '../../../algebra/monomial';
import { tailOf } from '../groebner/f4';
import { replayTrace, type Trace } from '../groebner/trace';
import type { MonomialOrder } from '../monomialTable';
import type { BasisShape, Tails } from '../reducedBasis';
import { vanishingIdeal } from '../vanishingIdeal';
import type { SimdWorkspace } from '../workspace/simdWorkspace';

/**
 * What a thread needs to find an ideal's Gröbner basis modulo one more prime. It is plain data: a
 * thread sees its fractions without their methods.
 */
export interface Model {
  readonly order: MonomialOrder;
  readonly shape: BasisShape;
  /** The coefficients of each generator, or the coordinates of each point. */
  readonly numbers: readonly (readonly Fraction[])[];
  /** Points have none. */
  readonly trace?: Trace;
}

/** Undefined where the prime divides a denominator. */
export function reduceNumbers(
  field: SmallPrimeField,
  lists: readonly (readonly Fraction[])[],
): number[][] | undefined {
  const defined = lists.every((list) => list.every(({ d }) => d === 1n || d % field.characteristic !== 0n));
  return defined ? lists.map((list) => list.map((value) => field.fromRational(value))) : undefined;
}

/** Undefined where the prime divides a denominator or a leading coefficient. */
export function reduceGenerators(
  field: SmallPrimeField,
  coefficients: Model['numbers'],
): number[][] | undefined {
  const reduced = reduceNumbers(field, coefficients);
  return reduced?.every(([leading]) => leading !== 0) ? reduced : undefined;
}

/** The basis modulo the workspace's prime, or undefined if that prime does not fit the model. */
export function modularTails(
  { order, shape, numbers, trace }: Model,
  workspace: SimdWorkspace,
  follow = replayTrace,
): Tails<number> | undefined {
  const { field } = workspace;
  if (trace) {
    const tails = reduceGenerators(field, numbers)?.map((coefficients) => tailOf(field, coefficients));
    return tails && follow(trace, workspace, tails);
  }
  const points = reduceNumbers(field, numbers);
  const basis = points && vanishingIdeal(order, points, workspace);
  const text = ({ corners }: BasisShape) => corners.map(monomialKey).join();
  return basis && text(basis.shape) === text(shape) ? basis.tails : undefined;
}
