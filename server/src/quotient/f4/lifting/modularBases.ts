import type { PrimeIdeal } from '../../../algebra/fields/field';
import type { Meter } from '../../../modular/workspace/meter';
import { RecordingWorkspace } from '../../../modular/workspace/recordingWorkspace';
import { reduceGenerators } from '../coefficients';
import { replayTrace } from '../groebner/trace';
import type { Tails } from '../reducedBasis';
import { modularTails, type Model } from './model';

/** As `modularTails`, for one prime ideal after another. */
export class ModularBases<Element> {
  private workspace: RecordingWorkspace | undefined;

  constructor(
    private readonly model: Model<Element>,
    private readonly meter: Meter,
  ) {}

  at(ideal: PrimeIdeal<Element>): Tails<number> | undefined {
    const { numbers, shape, trace } = this.model;
    const { residueField: field } = ideal;
    const workspace = (this.workspace ??= new RecordingWorkspace(field, this.meter));
    if (!trace) return modularTails(this.model, ideal, workspace);
    const generators = reduceGenerators(ideal, numbers);
    if (!generators) return undefined;
    const joined = workspace.replay(field, generators);
    if (!joined) return workspace.record(field, generators, () => replayTrace(trace, workspace, generators));
    let end = 0;
    return shape.supports.map(({ length }) => joined.subarray(end, (end += length)));
  }
}
