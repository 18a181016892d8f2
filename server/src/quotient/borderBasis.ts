import type { Monomial } from '../algebra/monomial';
import type { OrderIdeal } from '../algebra/orderIdeal';
import type { Polynomial } from '../algebra/ring';

/** The polynomial `border - normalForm`, whose normal form is supported on the order ideal. */
export interface BorderPolynomial<Element> {
  readonly border: Monomial;
  readonly normalForm: Polynomial<Element>;
}

export interface BorderBasis<Element> {
  readonly orderIdeal: OrderIdeal;
  /** One for each border monomial, in ascending term ordering. */
  readonly polynomials: readonly BorderPolynomial<Element>[];
}
