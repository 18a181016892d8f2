import type { Field } from '../../algebra/fields/field';
import { FiniteFieldWorkspace } from './finiteFieldWorkspace';
import type { Meter } from './meter';
import { NumberFieldWorkspace } from './numberFieldWorkspace';
import { hasKernel, SimdWorkspace } from './simdWorkspace';
import type { Workspace } from './workspace';

/** A workspace in JavaScript, for any field. */
export function plainWorkspace<Element>(field: Field<Element>, meter: Meter): Workspace<Element> {
  return field.select<Workspace<Element>>({
    finite: (field) => new FiniteFieldWorkspace(field, meter),
    numberField: (field) => new NumberFieldWorkspace(field, meter),
  });
}

export function fastestWorkspace<Element>(field: Field<Element>, meter: Meter): Workspace<Element> {
  return field.select({
    finite: (field) => (hasKernel(field) ? new SimdWorkspace(field, meter) : plainWorkspace(field, meter)),
    numberField: (field) => plainWorkspace(field, meter),
  });
}
