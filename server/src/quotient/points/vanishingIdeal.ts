import type { SparseVector } from '../../algebra/linear/vector';
import type { Workspace } from '../../modular/workspace/workspace';
import type { MonomialOrder } from '../f4/monomialTable';
import type { ReducedBasis } from '../f4/reducedBasis';
import { checkDimension } from '../quotient';
import { relationsOf, type Candidate } from '../relations';
import { productOfLinearFactors } from './oneVariable';

/** The reduced Gröbner basis of the polynomials that vanish at the points. */
export function vanishingIdeal<Element>(
  order: MonomialOrder,
  points: readonly (readonly Element[])[],
  workspace: Workspace<Element>,
): ReducedBasis<Element> {
  checkDimension(points.length);
  const general = () => byElimination(order, points, workspace);
  if (order.variableCount > 1) return general();
  return workspace.field.select({
    finite: (field) => productOfLinearFactors(field, points, workspace.meter),
    numberField: general,
  });
}

function byElimination<Element>(
  order: MonomialOrder,
  points: readonly (readonly Element[])[],
  workspace: Workspace<Element>,
): ReducedBasis<Element> {
  const { field, meter } = workspace;
  const indices = Int32Array.from(points.keys());
  function valuesOf({ origin }: Candidate<Element>): SparseVector<Element> {
    if (!origin) return { indices, values: points.map(() => field.one) };
    meter.charge(points.length);
    const { variable, image } = origin;
    return {
      indices,
      values: points.map((point, index) => field.multiply(image.values[index], point[variable])),
    };
  }
  return relationsOf(
    order,
    { dimension: points.length, noun: 'points', imagesOf: (candidates) => candidates.map(valuesOf) },
    workspace,
  );
}
