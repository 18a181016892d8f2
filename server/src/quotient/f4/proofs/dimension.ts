import type { NumberField } from '../../../algebra/fields/field';
import type { Control } from '../../../control';
import { withinBudget } from '../../../modular/workspace/meter';
import { NumberFieldWorkspace } from '../../../modular/workspace/numberFieldWorkspace';
import { MatrixReducer } from '../groebner/matrixReducer';
import type { Model } from '../lifting/model';
import { refuted } from './generators';

/**
 * Whether, within the budget, the quotient's dimension is proven to be at most that of a run of F4 modulo a
 * prime ideal. The model must be pruned.
 *
 * Where no degree fell, the run's leading terms are ones of the ideal of the generators' leading forms.
 * That ideal is no smaller over the number field, in any degree, since ranks can only drop modulo a prime.
 * Elsewhere, an exact replay gives members of the ideal with those leading terms. Their tails do not matter.
 */
export function boundsDimension<Element>(
  field: NumberField<Element>,
  { model: { trace, numbers }, degreeFell }: { model: Model<Element>; degreeFell: boolean },
  budget: number,
  control: Control,
): boolean {
  if (!trace) return false;
  if (!degreeFell) return true;
  const fits = withinBudget(budget, control, (meter) => {
    control.report(`certifying: exact replay over ${field.name}`);
    const reducer = new MatrixReducer(new NumberFieldWorkspace(field, meter), numbers);
    return trace.steps.every(({ matrix, layout }) => reducer.keep(reducer.reduceRows(matrix).rules, layout));
  });
  if (fits === false) throw refuted();
  return fits ?? false;
}
