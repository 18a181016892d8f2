import type { Polynomial, Ring } from '../../algebra/ring';
import type { Control } from '../../control';
import { plainWorkspace } from '../../modular/workspace/choice';
import { withinBudget } from '../../modular/workspace/meter';
import { f4 } from '../f4/groebner/f4';
import { basisPolynomials } from '../f4/reducedBasis';
import { Remainders } from '../highDegrees/remainders';
import type { IdealPresentation } from '../quotient';
import { variableWithoutPurePower } from '../staircase';
import { shortProducts } from './products';

/** With more, F4's pairs among the inverses outweigh a small system. */
const FEW_INVERSES = 16;
const WORK_PER_INVERSE = 20_000;

/**
 * The same saturation by one polynomial, where there are many and the generators alone have a small
 * quotient: only the residue of their product matters.
 */
export function withExclusionsFolded<Element>(
  ring: Ring<Element>,
  ideal: IdealPresentation<Element>,
  control: Control,
): IdealPresentation<Element> {
  const factors = shortProducts(ring, ideal.excluded ?? []);
  if (factors.length <= FEW_INVERSES) return ideal;
  const product = withinBudget(WORK_PER_INVERSE * factors.length, control, (meter) => {
    const basis = f4(ring, ideal.generators, plainWorkspace(ring.field, meter));
    if (variableWithoutPurePower(ring, basis.shape.corners) !== undefined) return undefined;
    const remainders = new Remainders(ring, basisPolynomials(ring, basis), meter);
    const times = (left: Polynomial<Element>, right: Polynomial<Element>) =>
      remainders.ofProduct(left, remainders.of(right));
    return factors.reduce(times, ring.fromMonomial(ring.unit));
  });
  return product ? { ...ideal, excluded: [product] } : ideal;
}
