import { degree } from '../../algebra/monomial';
import type { Polynomial, Ring } from '../../algebra/ring';
import type { Control } from '../../control';
import { plainWorkspace } from '../../modular/workspace/choice';
import { withinBudget } from '../../modular/workspace/meter';
import { f4 } from '../f4/groebner/f4';
import { checkDimension, MAXIMUM_DIMENSION } from '../quotient';
import { variableWithoutPurePower } from '../staircase';
import { leadingDegree, withLowerDegrees } from './lowering';

const WORK = 40_000;

/**
 * Refuses a square system that plainly has too many solutions. Where the generators' forms of top degree
 * vanish together only at 0, the dimension is the product of the degrees, by Bézout's theorem.
 */
export function checkBezoutNumber<Element>(
  ring: Ring<Element>,
  generators: readonly Polynomial<Element>[],
  control: Control,
): void {
  if (generators.length !== ring.variables.length) return;
  const product = generators.reduce((count, generator) => count * leadingDegree(generator), 1);
  if (!(product > MAXIMUM_DIMENSION)) return;
  const forms = generators.map((terms) =>
    terms.filter(({ monomial }) => degree(monomial) === leadingDegree(terms)),
  );
  const basis = withinBudget(WORK, control, (meter) =>
    f4(ring, withLowerDegrees(ring, forms, control), plainWorkspace(ring.field, meter)),
  );
  if (basis && variableWithoutPurePower(ring, basis.shape.corners) === undefined) checkDimension(product);
}
