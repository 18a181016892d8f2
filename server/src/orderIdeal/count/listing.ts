import type { Minor } from './matroid/minor';
import type { Memo } from './memo';
import type { Pace } from './pace';
import type { State } from './state';
import type { Terrain } from './terrain';
import { Walk } from './walk';

/** One block's part of some order ideals: these candidates, and any basis of the minor. */
interface Step {
  readonly included: readonly number[];
  readonly minor: Minor;
  readonly positions: readonly number[];
}

/** Each order ideal's candidates, in no particular order. The order of the order ideals is fixed. */
export function* listOrderIdeals(terrain: Terrain, memo: Memo, pace: Pace): Generator<number[]> {
  for (const steps of paths(terrain, memo, pace)) {
    const fixed = steps.flatMap((step) => step.included);
    const free = steps.filter((step) => step.minor.basis.length > 0);
    const wheels = free.map(({ minor }) => new Bases(minor, pace));
    for (let turned = 0; turned >= 0;) {
      yield fixed.concat(
        wheels.flatMap(({ basis }, wheel) => basis.map((element) => free[wheel].positions[element])),
      );
      for (turned = wheels.length - 1; turned >= 0 && !wheels[turned].advance(); turned--) {
        wheels[turned] = new Bases(free[turned].minor, pace);
      }
    }
  }
}

/** The sequences of one step for each block. States that lead nowhere are remembered as counting 0. */
function* paths(terrain: Terrain, memo: Memo, pace: Pace): Generator<readonly Step[]> {
  const frames: { state: Readonly<State>; walk: Walk; pathsBefore: number }[] = [];
  const steps: Step[] = [];
  let pathCount = 0;
  for (let state: Readonly<State> | undefined = terrain.firstState(); state || frames.length > 0;) {
    if (state && frames.length === terrain.space.blocks.length) {
      pathCount++;
      yield steps;
    } else if (state && memo.get(frames.length, state) !== 0) {
      frames.push({ state, walk: new Walk(terrain, frames.length, state, pace), pathsBefore: pathCount });
    }
    state = undefined;
    const frame = frames.at(-1);
    if (!frame) return;
    const { decisions } = frame.walk;
    const minor = frame.walk.next();
    if (minor) {
      steps[frames.length - 1] = { included: decisions.included(), minor, positions: decisions.positions };
      state = decisions.nextState();
    } else {
      frames.pop();
      if (pathCount === frame.pathsBefore) memo.set(frames.length, frame.state, 0);
    }
  }
}

/** Runs through the bases of a minor, starting with its own. */
class Bases {
  basis: number[] = [];
  /** For each element of `basis`, the minor in which it was chosen. */
  private readonly minors: Minor[] = [];

  constructor(
    minor: Minor,
    private readonly pace: Pace,
  ) {
    this.descend(minor.copy());
  }

  /** Returns false after the last basis. */
  advance(): boolean {
    for (let minor = this.minors.pop(); minor; minor = this.minors.pop()) {
      this.basis.pop();
      if (!minor.deleteLast()) continue;
      this.descend(minor);
      return true;
    }
    return false;
  }

  private descend(minor: Minor): void {
    while (minor.basis.length > 0) {
      this.pace.step(minor.basis.length + minor.others.length);
      this.basis.push(minor.basis[minor.basis.length - 1]);
      this.minors.push(minor.copy());
      minor.contractLast();
    }
  }
}
