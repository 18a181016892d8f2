import { FREE, INSIDE, opposite, OUTSIDE, type Domain, type Side } from './domain';
import { Lagrangian, type Inequality, type Multipliers } from './lagrangian';
import { STEP, type Incumbent, type Problem } from './problem';

/** A part of the search space, with what has been learned about it. */
export interface Node {
  /** The parent's domain, and the decision that sets this node apart. */
  readonly sides: Uint8Array;
  readonly branch?: readonly [candidate: number, side: Side];
  multipliers: Multipliers;
  cuts: readonly Inequality[];
  /** No order ideal in the node that would beat the incumbent scores more. */
  bound: bigint;
}

/** The exact part of the search. Only what happens here lowers a bound or closes a node. */
export class NodeProver {
  constructor(
    private readonly problem: Problem,
    private readonly domain: Domain,
    private readonly incumbent: Incumbent,
  ) {}

  /**
   * Lowers the node's bound to what its prices prove, and decides each candidate that could not change
   * sides without the bound falling short. Undefined where the node is closed.
   */
  tighten(node: Node): Lagrangian | undefined {
    const { problem, domain, incumbent } = this;
    if (node.bound < incumbent.target) return undefined;
    const lagrangian = new Lagrangian(problem, domain, node.multipliers);
    while (true) {
      problem.control.checkpoint();
      const bound = lagrangian.bound();
      if (bound < node.bound) node.bound = bound;
      if (node.bound < incumbent.target) return undefined;
      const spare = bound - incumbent.target;
      const forced = lagrangian.penalties().filter(({ penalty }) => penalty > spare);
      if (!forced.every(({ candidate, side }) => domain.decide(candidate, side))) break;
      if (forced.length > 0) continue;
      if (!domain.fitsMatroids()) break;
      if (domain.sides.includes(FREE)) return lagrangian;
      incumbent.offer(domain.inside.flat());
      break;
    }
    this.close(node);
    return undefined;
  }

  /** As `tighten`, but first tries candidates on each side, with all that follows from it. */
  probe(node: Node, candidates: readonly number[]): Lagrangian | undefined {
    const { problem, domain, incumbent } = this;
    const lagrangian = new Lagrangian(problem, domain, node.multipliers);
    for (const candidate of candidates) {
      problem.control.checkpoint();
      for (const side of [INSIDE, OUTSIDE] as const) {
        if (domain.sides[candidate] !== FREE) continue;
        const { decided } = domain;
        const isPromising = domain.decide(candidate, side) && lagrangian.bound() >= incumbent.target;
        domain.undo(decided);
        if (isPromising || domain.decide(candidate, opposite(side))) continue;
        this.close(node);
        return undefined;
      }
    }
    return this.tighten(node);
  }

  private close(node: Node): void {
    node.bound = this.incumbent.target - STEP;
  }
}
