import { Decisions } from './decisions';
import type { Minor } from './matroid/minor';
import { Restriction } from './matroid/restriction';
import type { Pace } from './pace';
import type { State } from './state';
import type { Terrain } from './terrain';

/** An element that has been included, with all that is needed to try it excluded. */
interface Branch {
  readonly minor: Minor;
  readonly element: number;
  readonly trailLength: number;
  /** The estimated share of the walk that follows the exclusion. */
  readonly share: number;
}

/**
 * Visits, in a fixed order, the ways to decide those candidates of a state that have a multiple at
 * stake. Each leaves a minor, any basis of which completes the block, and one next state.
 */
export class Walk {
  readonly decisions: Decisions;
  /** Estimates: the shares of the walk that lie behind the present step, and within it. */
  finished = 0;
  share = 1;
  private readonly branches: Branch[] = [];
  /** Whether the block holds multiples of its own elements, so that one verdict brings others. */
  private readonly nested: boolean;
  private start: Minor | undefined;

  constructor(
    terrain: Terrain,
    level: number,
    state: Readonly<State>,
    private readonly pace: Pace,
    /** Offered each minor before it is branched on; true makes it a step as it is. */
    private readonly takesOver?: (minor: Minor) => boolean,
  ) {
    const decisions = (this.decisions = new Decisions(terrain, level, state));
    const { positions, size, verdicts } = decisions;
    this.nested = terrain.space.scope === 'all';
    pace.step(8 * positions.length);
    if (!decisions.viable) return;
    const restriction = new Restriction(terrain.matroid(level), positions, size, pace);
    if (terrain.space.relaxation) this.start = restriction.uniformMinor(verdicts);
    else if (!this.nested || restriction.forceBySupports(verdicts, decisions))
      this.start = restriction.tableau(verdicts);
  }

  /** The next step's minor, without loops and coloops; undefined at the end. */
  next(): Minor | undefined {
    const { decisions, branches } = this;
    let minor = this.start;
    this.start = undefined;
    while (true) {
      if (minor && this.settle(minor)) {
        const element = this.mostInfluential(minor);
        if (element < 0 || this.takesOver?.(minor)) return minor;
        const share = (this.share * minor.others.length) / (minor.basis.length + minor.others.length);
        this.share -= share;
        branches.push({ minor, element, trailLength: decisions.trail.length, share });
        decisions.include(element);
        minor = minor.copy();
        continue;
      }
      const branch = branches.pop();
      if (!branch) return undefined;
      this.finished += this.share;
      this.share = branch.share;
      decisions.undo(branch.trailLength);
      minor = decisions.exclude(branch.element) ? branch.minor : undefined;
    }
  }

  /** Brings the minor in line with the decisions. Returns false at a dead end. */
  private settle(minor: Minor): boolean {
    const { decisions } = this;
    let trailLength;
    do {
      this.pace.step(4 * (minor.basis.length + minor.others.length));
      if (!minor.apply(decisions.verdicts)) return false;
      trailLength = decisions.trail.length;
      if (!minor.removeForced(decisions)) return false;
      if (!this.nested) return true;
      if (decisions.trail.length > trailLength) continue;
      const open = Int32Array.from(minor.basis.concat(minor.others));
      if (!decisions.excludeUnreachable(open, minor.basis.length)) return false;
    } while (decisions.trail.length > trailLength);
    return true;
  }

  /** An element of the minor's basis is preferred: including it takes no arithmetic. -1 if none. */
  private mostInfluential({ basis, others }: Minor): number {
    const element = this.mostInfluentialOf(basis);
    return element >= 0 ? element : this.mostInfluentialOf(others);
  }

  private mostInfluentialOf(elements: readonly number[]): number {
    let best = -1;
    let bestInfluence = 0;
    for (let index = 0; index < elements.length; index++) {
      const influence = this.decisions.influence(elements[index]);
      if (influence <= bestInfluence) continue;
      best = elements[index];
      bestInfluence = influence;
    }
    return best;
  }
}
