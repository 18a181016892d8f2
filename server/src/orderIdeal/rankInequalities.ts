import { binomial } from '../algebra/integers';
import { Stopped, type Control } from '../control';
import { Domain, FREE, INSIDE, OUTSIDE } from './choose/domain';
import { matroidsOf, type Flat } from './matroid';
import type { SearchSpace } from './searchSpace';

/** Sifting out the rank inequalities that matter may take this many steps. */
export const MAXIMUM_SIFTING_STEPS = 300_000;

export function rankInequalities(space: SearchSpace, control: Control): Flat[] {
  const matroids = matroidsOf(space, control);
  if (!matroids || !space.required) return [];
  const domain = new Domain({
    space,
    matroids,
    weights: [],
    required: space.required,
    forbidden: [],
    control,
  });
  const flats = new Set<Flat>();
  const isIndependent = () =>
    matroids.every((matroid, block) => {
      const circuit = matroid.firstCircuit(domain.inside[block]);
      if (circuit) flats.add(matroid.closure(circuit.slice(0, -1)));
      return !circuit;
    });
  const path: { candidate: number; decided: number }[] = [];
  for (let alive = domain.start(), steps = 0; steps < MAXIMUM_SIFTING_STEPS; steps++) {
    control.checkpoint();
    const candidate = alive && isIndependent() ? domain.sides.indexOf(FREE) : -1;
    if (candidate >= 0) {
      path.push({ candidate, decided: domain.decided });
      alive = domain.decide(candidate, INSIDE);
      continue;
    }
    const branch = path.pop();
    if (!branch) return [...flats];
    domain.undo(branch.decided);
    alive = domain.decide(branch.candidate, OUTSIDE);
  }
  const count = space.blocks.reduce((sum, { start, end, rank }) => sum + binomial(end - start, rank), 0n);
  throw new Stopped('size', `The polytope has ${count} rank inequalities, too many to write.`);
}
