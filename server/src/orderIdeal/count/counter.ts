import type { Control } from '../../control';
import type { Minor } from './matroid/minor';
import type { Memo } from './memo';
import { product, sum, type Natural } from './naturals';
import { Pace } from './pace';
import type { State } from './state';
import type { Symmetries } from './symmetries';
import type { Terrain } from './terrain';
import { Walk } from './walk';

/** A state whose count is under way. */
interface Frame {
  readonly state: Readonly<State>;
  readonly representative: Readonly<State>;
  readonly walk: Walk;
  total: Natural;
  /** The step whose next state is being counted. */
  minor: Minor | undefined;
}

/** Counts the ways to complete a state, depth first and without recursion, remembering each. */
export class Counter {
  readonly pace: Pace;
  private readonly frames: Frame[] = [];
  /** While the last frame's minor is being counted, the count of its next state. */
  private completions: Natural = 0;

  constructor(
    readonly terrain: Terrain,
    private readonly memo: Memo,
    readonly symmetries: Symmetries,
    control: Control,
    atCheckpoint: (counter: Counter) => void,
  ) {
    this.pace = new Pace(control, () => atCheckpoint(this));
  }

  count(level: number, state: Readonly<State>): Natural {
    const { frames } = this;
    let count = this.enter(level, state);
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      if (count && frame.minor) {
        this.completions = count;
        frame.total = sum(frame.total, product(count, frame.minor.count()));
        this.completions = 0;
      }
      frame.minor = frame.walk.next();
      if (frame.minor) count = this.enter(level + frames.length, frame.walk.decisions.nextState());
      else {
        frames.pop();
        count = frame.total;
        this.memo.set(level + frames.length, frame.representative, count);
        this.memo.set(level + frames.length, frame.state, count);
      }
    }
    return count ?? 0;
  }

  /** A lower bound on the count under way, or stopped. Each unfinished minor has at least `found` bases. */
  get found(): Natural {
    return this.frames.reduceRight(
      (above, { total, minor }) => sum(total, product(above, minor?.found ?? 0)),
      this.completions,
    );
  }

  /** The estimated share of that count that is done. */
  get fraction(): number {
    return this.frames.reduceRight((above, { walk }) => Math.min(1, walk.finished + walk.share * above), 0);
  }

  /** The state's count if it is known. Otherwise its frame is pushed. */
  private enter(level: number, state: Readonly<State>): Natural | undefined {
    if (level === this.terrain.space.blocks.length) return 1;
    const known = this.memo.get(level, state);
    if (known !== undefined) return known;
    const representative = this.symmetries.representative(level, state);
    const shared = representative === state ? undefined : this.memo.get(level, representative);
    if (shared !== undefined) this.memo.set(level, state, shared);
    else {
      // The parent's walk rests until this frame is popped, so `state` is not overwritten.
      const walk = new Walk(this.terrain, level, state, this.pace);
      this.frames.push({ state, representative, walk, total: 0, minor: undefined });
    }
    return shared;
  }
}
