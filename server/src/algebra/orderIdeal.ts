import {
  degree,
  immediateDivisors,
  indexMonomials,
  monomialKey,
  timesVariable,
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

/** The border, in ascending term ordering. That of the empty order ideal is {1}. */
export function borderOf(ring: Ring, orderIdeal: OrderIdeal): Monomial[] {
  if (orderIdeal.length === 0) return [ring.unit];
  const inside = indexMonomials(orderIdeal);
  const border = new Map<string, Monomial>();
  for (const monomial of orderIdeal) {
    for (let variable = 0; variable < monomial.length; variable++) {
      const product = timesVariable(monomial, variable);
      const key = monomialKey(product);
      if (!inside.has(key)) border.set(key, product);
    }
  }
  return [...border.values()].sort(ring.compare);
}

/** The minimal monomials outside the order ideal: the border monomials with all divisors inside. */
export function cornersOf(ring: Ring, orderIdeal: OrderIdeal): Monomial[] {
  const inside = indexMonomials(orderIdeal);
  return borderOf(ring, orderIdeal).filter((monomial) =>
    immediateDivisors(monomial).every((divisor) => inside.has(monomialKey(divisor))),
  );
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

/**
 * The monomials of the next degree whose immediate divisors all lie in `layer`, which holds
 * monomials of one degree. They come in ascending term ordering.
 */
export function nextLayer(ring: Ring, layer: readonly Monomial[]): Monomial[] {
  const products = new Map<string, { monomial: Monomial; divisorsSeen: number }>();
  for (const divisor of layer) {
    for (let variable = 0; variable < divisor.length; variable++) {
      const monomial = timesVariable(divisor, variable);
      const key = monomialKey(monomial);
      products.set(key, { monomial, divisorsSeen: (products.get(key)?.divisorsSeen ?? 0) + 1 });
    }
  }
  return [...products.values()]
    .filter(
      ({ monomial, divisorsSeen }) => divisorsSeen === monomial.filter((exponent) => exponent > 0).length,
    )
    .map(({ monomial }) => monomial)
    .sort(ring.compare);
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
