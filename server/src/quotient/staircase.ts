import { degree, monomialKey, type Monomial } from '../algebra/monomial';
import { supportedBy, type OrderIdeal } from '../algebra/orderIdeal';
import type { Ring } from '../algebra/ring';
import { Stopped, type Control } from '../control';
import { MAXIMUM_DIMENSION } from './quotient';

/**
 * A variable no power of which is a leading term, if there is one. One that occurs in no leading
 * term at all is preferred.
 */
export function variableWithoutPurePower(ring: Ring, leadingTerms: readonly Monomial[]): number | undefined {
  const free = [...ring.variables.keys()].filter(
    (variable) => !leadingTerms.some((monomial) => monomial[variable] === degree(monomial)),
  );
  return (
    free.findLast((variable) => leadingTerms.every((monomial) => monomial[variable] === 0)) ?? free.at(-1)
  );
}

/** The monomials that no leading term divides. Refuses more than `MAXIMUM_DIMENSION` of them. */
export function monomialsUnder(ring: Ring, leadingTerms: readonly Monomial[], control: Control): OrderIdeal {
  const excluded = new Set(leadingTerms.map(monomialKey));
  const orderIdeal: Monomial[] = [];
  for (let candidates: Iterable<Monomial> = [ring.unit]; ;) {
    const start = orderIdeal.length;
    for (const monomial of candidates) {
      control.checkpoint();
      if (!excluded.has(monomialKey(monomial)) && orderIdeal.push(monomial) > MAXIMUM_DIMENSION) {
        throw new Stopped('size', `The quotient's dimension is above the limit of ${MAXIMUM_DIMENSION}.`);
      }
    }
    if (orderIdeal.length === start) return orderIdeal.sort(ring.compare);
    candidates = supportedBy(orderIdeal.slice(start));
  }
}
