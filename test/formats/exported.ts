import { borderOf } from '../../server/src/algebra/orderIdeal';
import { toPolynomial } from '../../server/src/algebra/vector';
import { exportSystem } from '../../server/src/formats/export';
import { stableSpanQuotient } from '../../server/src/quotient/stableSpan/stableSpanQuotient';
import { unlimited } from '../support/randomSystems';

/** The border basis of a system, by default for the term ordering's order ideal. */
export function basisOf({ ring, presentation }, chosen = undefined) {
  const quotient = stableSpanQuotient(ring, presentation, unlimited);
  const orderIdeal = chosen ?? quotient.orderIdeal;
  const border = borderOf(ring, orderIdeal);
  const monomials = border.map((monomial) => ring.fromMonomial(monomial));
  const polynomials = [...quotient.coordinates(monomials, unlimited, orderIdeal)].map((vector, index) => ({
    border: border[index],
    normalForm: toPolynomial(vector, orderIdeal),
  }));
  return { orderIdeal, polynomials, certainty: quotient.certainty };
}

export const exported = (format, system, basis = basisOf(system)) =>
  [...exportSystem(format, system, basis)].join('');
