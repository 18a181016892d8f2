import type { Polynomial, Ring } from '../../../algebra/ring';
import type { Control } from '../../../control';
import { plainWorkspace } from '../../../modular/workspace/choice';
import { withinBudget } from '../../../modular/workspace/meter';
import { reduceGenerators, withCoefficients } from '../coefficients';
import { f4 } from '../groebner/f4';
import type { Consensus } from '../lifting/learning';
import { basisPolynomials } from '../reducedBasis';
import { meetsBezoutBound } from './generators';

/**
 * True only if the proof needs Buchberger's criterion and that takes more than the budget. Modulo a prime
 * the check makes the same products, each charged no more and done far sooner. It is rehearsed only after
 * a long run of F4, since a proof that succeeds pays for it in vain.
 */
export function isBeyondBudget<Element>(
  ring: Ring<Element>,
  generators: readonly Polynomial<Element>[],
  learned: Consensus<Element> & { dimension: number; isCounted?: boolean },
  budget: number,
  control: Control,
): boolean {
  const { model, witnesses, work, isCounted } = learned;
  if (work < 2 * budget || isCounted || meetsBezoutBound(ring, generators, learned)) return false;
  const [{ ideal, tails }] = witnesses;
  const coefficients = reduceGenerators(ideal, model.numbers);
  if (!coefficients) return false;
  const modular = ring.over(ideal.residueField);
  const basis = basisPolynomials(modular, { shape: model.shape, tails });
  const polynomials = [...withCoefficients(generators, coefficients), ...basis];
  return !withinBudget(budget, control, (meter) =>
    f4(modular, polynomials, plainWorkspace(modular.field, meter)),
  );
}
