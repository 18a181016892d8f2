import type { FiniteField } from '../../algebra/fields/field';
import { UnivariateRing } from '../../algebra/univariate/univariate';
import type { Meter } from '../../modular/workspace/meter';
import type { ReducedBasis } from '../f4/reducedBasis';

/** The product of x - a over the distinct points a: quadratic work, where an elimination's is cubic. */
export function productOfLinearFactors<Element>(
  field: FiniteField<Element>,
  points: readonly (readonly Element[])[],
  meter: Meter,
): ReducedBasis<Element> {
  const roots = new Map(points.map(([root]) => [field.indexOf(root), root]));
  const polynomials = new UnivariateRing(field, roots.size);
  let product = polynomials.one;
  for (const root of roots.values()) {
    meter.charge(product.length);
    product = polynomials.multiply(polynomials.linear(root), product);
  }
  const exponents = Int32Array.from({ length: roots.size }, (_, exponent) => exponent);
  return {
    shape: {
      corners: [[roots.size]],
      standard: Array.from(exponents, (power) => [power]),
      supports: [exponents],
    },
    tails: [product.slice(0, -1).map((coefficient) => field.negate(coefficient))],
  };
}
