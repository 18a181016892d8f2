import { heaviestClosure } from './closure';
import { enumerate } from './enumeration';
import { Incumbent, STEP, type Problem } from './problem';

export class Search {
  readonly incumbent: Incumbent;
  private finished = false;

  constructor(
    private readonly problem: Problem,
    onIncumbent?: (members: readonly number[]) => void,
  ) {
    this.incumbent = new Incumbent(problem.weights, () => onIncumbent?.(this.incumbent.members ?? []));
  }

  upperBound(): bigint {
    if (this.finished) return this.incumbent.target - STEP;
    return this.problem.weights.reduce((sum, weight) => (weight > 0n ? sum + weight : sum), 0n);
  }

  async run(): Promise<void> {
    await Promise.resolve();
    if (this.problem.space.relaxation === 'closure') this.incumbent.offer(heaviestClosure(this.problem));
    else enumerate(this.problem, this.incumbent);
    this.finished = true;
  }
}
