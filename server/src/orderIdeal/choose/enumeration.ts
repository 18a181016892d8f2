import { Domain, FREE, INSIDE, OUTSIDE } from './domain';
import { Lagrangian } from './lagrangian';
import type { Incumbent, Problem } from './problem';

/** A depth-first search from the lowest degree up, with the sizes alone as its bound. */
export function enumerate(problem: Problem, incumbent: Incumbent): void {
  const domain = new Domain(problem);
  if (!domain.start()) return;
  const lagrangian = new Lagrangian(problem, domain);
  const path: { candidate: number; decided: number }[] = [];
  for (let alive = true; ;) {
    problem.control.checkpoint();
    if (alive && lagrangian.bound() >= incumbent.target && domain.fitsMatroids()) {
      const candidate = domain.sides.indexOf(FREE);
      if (candidate >= 0) {
        path.push({ candidate, decided: domain.decided });
        alive = domain.decide(candidate, INSIDE);
        continue;
      }
      incumbent.offer(domain.inside.flat());
    }
    const branch = path.pop();
    if (!branch) return;
    domain.undo(branch.decided);
    alive = domain.decide(branch.candidate, OUTSIDE);
  }
}
