import { toPolynomial, type SparseVector } from '../algebra/linear/vector';
import type { Monomial } from '../algebra/monomial';
import { borderOf, type OrderIdeal } from '../algebra/orderIdeal';
import { formatMonomial } from '../algebra/print';
import type { Control } from '../control';
import type { BorderPolynomial } from '../quotient/borderBasis';
import type { Quotient } from '../quotient/quotient';
import type { BasisEntry } from '../results';
import { TailPrinter } from './tailPrinter';

function* borderVectors<Element>(
  quotient: Quotient<Element>,
  orderIdeal: OrderIdeal,
  border: readonly Monomial[],
  control: Control,
): Generator<[Monomial, SparseVector<Element>]> {
  const polynomials = border.map((monomial) => quotient.ring.fromMonomial(monomial));
  let done = 0;
  for (const vector of quotient.coordinates(polynomials, control, orderIdeal)) {
    control.checkpoint();
    control.report(`polynomial ${done + 1} of ${border.length}`, done / border.length);
    yield [border[done++], vector];
  }
}

/** The border basis on an order ideal, or the part of it that some border monomials lead. */
export function* borderPolynomials<Element>(
  quotient: Quotient<Element>,
  orderIdeal: OrderIdeal,
  control: Control,
  border: readonly Monomial[] = borderOf(quotient.ring, orderIdeal),
): Generator<BorderPolynomial<Element>> {
  for (const [monomial, vector] of borderVectors(quotient, orderIdeal, border, control)) {
    yield { border: monomial, normalForm: toPolynomial(vector, orderIdeal) };
  }
}

/** The same as text, without an object for each term. */
export function* basisText<Element>(
  quotient: Quotient<Element>,
  orderIdeal: OrderIdeal,
  border: readonly Monomial[],
  control: Control,
): Generator<BasisEntry> {
  const { field, variables } = quotient.ring;
  const names = orderIdeal.map((monomial) => formatMonomial(variables, monomial));
  const printer = new TailPrinter(field, names);
  for (const [monomial, normalForm] of borderVectors(quotient, orderIdeal, border, control)) {
    const head = formatMonomial(variables, monomial);
    yield { border: head, polynomial: head + printer.textOf(normalForm) };
  }
}
