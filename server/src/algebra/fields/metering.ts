// What a field costs, for work whose size a file dictates. Costs are counted, and no cache changes them.
import { buildingCost } from './costs/building';
import { meteredFiniteField } from './costs/finiteFields';
import { meteredFunctionField } from './costs/functionFields';
import type { CostMeter, MeteredField } from './costs/meter';
import { meteredNumberField } from './costs/numberFields';
import { meteredRationals } from './costs/rationals';
import type { FieldDescription } from './description';
import type { Field } from './field';
import { fieldOf } from './fieldOf';
import { rationals } from './rationals';

export { meteredRationals, type CostMeter, type MeteredField };

export function metered<Element>(field: Field<Element>, meter: CostMeter): MeteredField<Element> {
  return field.select<MeteredField<unknown>>({
    finite: (finite) => meteredFiniteField(finite, meter),
    numberField: (numbers) =>
      numbers === rationals ? meteredRationals(meter) : meteredNumberField(numbers, meter),
    functionField: (functions) => meteredFunctionField(functions, metered(functions.base, meter), meter),
  }) as MeteredField<Element>;
}

/** Throws `FieldFault`, as `fieldOf` does. */
export function meteredFieldOf(description: FieldDescription, meter: CostMeter): Field<unknown> {
  meter.spend(buildingCost(description));
  return fieldOf(description);
}
