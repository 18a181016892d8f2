import { Stopped } from '../control';
import {
  degree,
  immediateDivisors,
  indexMonomials,
  monomialKey,
  variablesOf,
  type Monomial,
} from './monomial';
import type { Ring } from './ring';

/** A finite set of monomials closed under division, in ascending term ordering. */
export type OrderIdeal = readonly Monomial[];

/** The number of monomials of each degree, from degree 0. */
export function signatureOf(orderIdeal: OrderIdeal): number[] {
  const signature: number[] = [];
  for (const layer of orderIdeal.map(degree)) signature[layer] = (signature.at(layer) ?? 0) + 1;
  return signature;
}

/** A longer border is refused; so is one whose monomials hold more exponents in all. */
const MAXIMUM_BORDER = { monomials: 2_000_000, exponents: 100_000_000 };

/** The border, in ascending term ordering. That of the empty order ideal is {1}. */
export function borderOf(ring: Ring, orderIdeal: OrderIdeal): Monomial[] {
  if (orderIdeal.length === 0) return [ring.unit];
  const limit = Math.min(
    MAXIMUM_BORDER.monomials,
    Math.floor(MAXIMUM_BORDER.exponents / ring.variables.length),
  );
  const met = new Set(orderIdeal.map(monomialKey));
  const border: Monomial[] = [];
  for (const monomial of orderIdeal) {
    // From the last variable, so that the products ascend and leave the sort long runs.
    const product = monomial.slice();
    for (let variable = monomial.length - 1; variable >= 0; variable--) {
      product[variable]++;
      if (met.size < met.add(monomialKey(product)).size) border.push(product.slice());
      product[variable]--;
    }
    if (border.length > limit)
      throw new Stopped('size', `The border has more than ${limit} monomials, the limit in this ring.`);
  }
  return border.sort(ring.compare);
}

/** The minimal monomials outside the order ideal: the border monomials with all divisors inside. */
export function cornersOf(ring: Ring, orderIdeal: OrderIdeal): Monomial[] {
  const corners: Monomial[] = [];
  for (const { monomial, isCorner } of withCorners(ring, orderIdeal)) if (isCorner) corners.push(monomial);
  return corners;
}

/** The monomials of an order ideal, given in any order, and its corners, in ascending term ordering. */
export function* withCorners(
  ring: Ring,
  orderIdeal: OrderIdeal,
): Generator<{ monomial: Monomial; isCorner: boolean }> {
  const ascending = orderIdeal.toSorted(ring.compare);
  let next = 0;
  for (let reached: Iterable<Monomial> = [ring.unit]; ;) {
    const first = next;
    for (const monomial of reached) {
      const isCorner = next === ascending.length || ring.compare(monomial, ascending[next]) !== 0;
      if (!isCorner) next++;
      yield { monomial, isCorner };
    }
    if (next === first) return;
    reached = supportedBy(ring, ascending.slice(first, next));
  }
}

/** The monomials that divide no other one: what `order ideal` has to list. */
export function maximalMonomials(orderIdeal: OrderIdeal): Monomial[] {
  const covered = new Set(orderIdeal.flatMap(immediateDivisors).map(monomialKey));
  return orderIdeal.filter((monomial) => !covered.has(monomialKey(monomial)));
}

/** The given monomials and their divisors, or undefined where these are more than `limit`. */
export function divisorClosure(
  ring: Ring,
  monomials: readonly Monomial[],
  limit: number,
): OrderIdeal | undefined {
  const closure = new Map(monomials.map((monomial) => [monomialKey(monomial), monomial]));
  for (const monomial of closure.values()) {
    if (closure.size > limit) return undefined;
    for (const divisor of immediateDivisors(monomial)) closure.set(monomialKey(divisor), divisor);
  }
  return [...closure.values()].sort(ring.compare);
}

/** For ascending monomials of one degree: those of the next whose immediate divisors all lie among them, ascending. */
export function* supportedBy(ring: Ring, layer: readonly Monomial[]): Generator<Monomial> {
  const present = indexMonomials(layer);
  const supports = layer.map(variablesOf);
  // A product is reached only through the variable by which the ordering first compares it.
  const isReverse = ring.ordering === 'degrevlex';
  for (let variable = ring.variables.length - 1; variable >= 0; variable--) {
    for (let index = 0; index < layer.length; index++) {
      const occurring = supports[index];
      if (
        occurring.length > 0 &&
        (isReverse ? variable < occurring[occurring.length - 1] : variable > occurring[0])
      )
        continue;
      const product = layer[index].slice();
      product[variable]++;
      const isSupported = occurring.every((other) => {
        if (other === variable) return true;
        product[other]--;
        const key = monomialKey(product);
        product[other]++;
        return present.has(key);
      });
      if (isSupported) yield product;
    }
  }
}

/** The same for a layer in any order. */
export function nextLayer(ring: Ring, layer: readonly Monomial[]): Monomial[] {
  return [...supportedBy(ring, layer.toSorted(ring.compare))];
}

export function sameOrderIdeal(left: OrderIdeal, right: OrderIdeal): boolean {
  return (
    left === right ||
    (left.length === right.length &&
      left.every((monomial, index) =>
        monomial.every((exponent, variable) => exponent === right[index][variable]),
      ))
  );
}
