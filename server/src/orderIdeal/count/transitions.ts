import { Bundles, MAXIMUM_AT_STAKE, type Bundling } from './bundles';
import type { Minor, Tally } from './matroid/minor';
import type { Natural } from './naturals';
import type { Pace } from './pace';
import type { State } from './state';
import type { Terrain } from './terrain';
import { Walk } from './walk';

/**
 * A walk for sums, where the order is of no account. It stops branching at a small minor, lists
 * the bases of that at once, and makes one step of each bundle of them.
 */
export class Transitions {
  readonly walk: Walk;
  /** The present step's next state. The next step overwrites it. */
  state: Readonly<State> = [];
  private minor: Minor | undefined;
  private bundles: Bundles | undefined;
  private index = 0;

  constructor(
    private readonly terrain: Terrain,
    level: number,
    state: Readonly<State>,
    pace: Pace,
    private readonly bundling: Bundling,
  ) {
    // Within a single block, most bases of a minor are not closed under division.
    const takesOver = terrain.space.scope === 'all' ? undefined : (minor: Minor) => this.bundle(minor);
    this.walk = new Walk(terrain, level, state, pace, takesOver);
  }

  /** A lower bound on `count`, for when that was stopped or never began. */
  get found(): Natural {
    return this.bundles?.sizes[this.index] ?? this.minor?.headway?.found ?? (this.minor ? 1 : 0);
  }

  /** Estimates the finished share of all steps, given that of the present step's next state. */
  fraction(ofNextState: number): number {
    const ofStep = this.minor?.headway?.fraction ?? ofNextState;
    const ofMinor = this.bundles ? (this.index + ofStep) / this.bundles.sizes.length : ofStep;
    return Math.min(1, this.walk.finished + this.walk.share * ofMinor);
  }

  /** Returns false at the end. */
  next(): boolean {
    this.index++;
    while (!this.bundles || this.index === this.bundles.sizes.length) {
      if (!this.advanceWalk()) return false;
      if (!this.bundles) break;
    }
    this.state = this.bundles?.nextState(this.index) ?? this.walk.decisions.nextState();
    return true;
  }

  /** The number of ways to take the present step. The tally leaves out what the walk has included. */
  count(tally?: Tally): Natural {
    if (!this.bundles) return this.minor?.count(tally) ?? 0;
    if (tally) this.bundles.tally(this.index, tally);
    return this.bundles.sizes[this.index];
  }

  private advanceWalk(): boolean {
    this.bundles = this.minor = undefined;
    this.index = 0;
    this.minor = this.walk.next();
    return this.minor !== undefined;
  }

  private bundle(minor: Minor): boolean {
    if (!minor.small) return false;
    const { decisions } = this.walk;
    const elements = [...minor.basis, ...minor.others];
    const stakes = decisions.stakes(elements);
    const list = stakes.offsets.length <= MAXIMUM_AT_STAKE && minor.listBases();
    if (!list) return false;
    this.bundles = new Bundles(elements, stakes.offsets, decisions.nextState());
    this.terrain.bundler.fill(this.bundles, list, stakes, this.bundling);
    return true;
  }
}
