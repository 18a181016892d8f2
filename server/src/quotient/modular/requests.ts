import { degree, type Monomial } from '../../algebra/monomial';
import { signatureOf } from '../../algebra/orderIdeal';
import type { SparseVector } from '../../algebra/vector';
import type { Control } from '../../control';
import type { Quotient } from '../quotient';

/** Splits a request so that the vectors of one part have at most about `entries` entries. */
export function* partsOf<Item>(
  items: readonly Item[],
  dimension: number,
  entries: number,
): Generator<Item[]> {
  const size = Math.max(256, Math.floor(entries / Math.max(1, dimension)));
  for (let first = 0; first < items.length; first += size) yield items.slice(first, first + size);
}

/** `Quotient.leadingCoordinates`, cut from the whole normal forms. */
export function leadingParts<Element>(
  quotient: Quotient<Element>,
  monomials: readonly Monomial[],
  control: Control,
): SparseVector<Element>[] {
  const starts = [0];
  for (const size of signatureOf(quotient.orderIdeal)) starts.push(starts[starts.length - 1] + size);
  const parts = monomials.map((): SparseVector<Element> => ({ indices: [], values: [] }));
  const wanted = [...monomials.keys()].filter((position) => degree(monomials[position]) < starts.length - 1);
  const polynomials = wanted.map((position) => quotient.ring.fromMonomial(monomials[position]));
  let next = 0;
  for (const form of quotient.coordinates(polynomials, control)) {
    const position = wanted[next++];
    const start = starts[degree(monomials[position])];
    const [indices, values]: [number[], Element[]] = [[], []];
    for (let entry = 0; entry < form.indices.length; entry++) {
      if (form.indices[entry] < start) continue;
      indices.push(form.indices[entry] - start);
      values.push(form.values[entry]);
    }
    parts[position] = { indices, values };
  }
  return parts;
}
