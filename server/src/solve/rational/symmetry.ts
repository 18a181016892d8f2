import type Fraction from 'fraction.js';
import { monomialKey } from '../../algebra/monomial';
import type { Polynomial } from '../../algebra/ring';
import { permute } from '../../orderIdeal/count/symmetrySearch';

/** Equal only for multiples of one polynomial. */
function keyOf(terms: Polynomial<Fraction>): string {
  const sorted = terms
    .map(({ coefficient, monomial }) => ({ coefficient, key: monomialKey(monomial) }))
    .sort((left, right) => (left.key < right.key ? -1 : 1));
  return sorted
    .map(({ coefficient, key }) => `${coefficient.div(sorted[0].coefficient).toFraction()} ${key}`)
    .join();
}

/**
 * The last variable that is known to take the same values at the solutions as this one: a permutation of the
 * variables that takes each generator to a multiple of one permutes the solutions. Exchanges, rotations and
 * the reversal are tried.
 */
export function lastSymmetricVariable(generators: readonly Polynomial<Fraction>[], variable: number): number {
  const keys = new Set(generators.map(keyOf));
  const { length } = generators[0][0].monomial;
  const isSymmetry = (move: (index: number) => number) => {
    const permutation = Array.from({ length }, (_, index) => move(index));
    return generators.every((terms) =>
      keys.has(keyOf(terms.map((term) => ({ ...term, monomial: permute(term.monomial, permutation) })))),
    );
  };
  for (let other = length - 1; other > variable; other--) {
    const exchange = (index: number) => (index === variable ? other : index === other ? variable : index);
    const rotation = (index: number) => (index + other - variable) % length;
    const reversal = (index: number) => length - 1 - index;
    if ([rotation, exchange, reversal].some((move) => move(variable) === other && isSymmetry(move)))
      return other;
  }
  return variable;
}
