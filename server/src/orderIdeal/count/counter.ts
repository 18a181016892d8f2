import type { Meter } from '../../modular/workspace/meter';
import { product, sum, type Natural } from '../matroid/naturals';
import type { Equivalence } from './basisClasses';
import type { LayerKernel } from './layerKernel';
import type { Memo } from './memo';
import type { State } from './state';
import type { StateSpace } from './stateSpace';
import type { Symmetries } from './symmetries';
import { Transitions } from './transitions';

/** A state whose count is under way. */
interface Frame {
  readonly state: Readonly<State>;
  readonly representative: Readonly<State>;
  readonly transitions: Transitions;
  total: Natural;
}

/** Counts the ways to complete a state, depth first and without recursion, remembering each. */
export class Counter {
  private readonly frames: Frame[] = [];
  /** While the last frame's minor is being counted, the count of its next state. */
  private completions: Natural = 0;

  constructor(
    readonly states: StateSpace,
    private readonly memo: Memo,
    readonly symmetries: Symmetries,
    private readonly kernel: LayerKernel,
    readonly meter: Meter,
  ) {}

  count(level: number, state: Readonly<State>): Natural {
    const { frames } = this;
    let count = this.enter(level, state);
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      if (count) {
        this.completions = count;
        frame.total = sum(frame.total, product(count, frame.transitions.count()));
        this.completions = 0;
      }
      if (frame.transitions.next()) count = this.enter(level + frames.length, frame.transitions.state);
      else {
        frames.pop();
        count = frame.total;
        this.remember(level + frames.length, frame.state, frame.representative, count);
      }
    }
    return count ?? 0;
  }

  /** A lower bound on the count that is under way or was stopped. */
  get found(): Natural {
    return this.frames.reduceRight(
      (above, { total, transitions }) => sum(total, product(above, transitions.found)),
      this.completions,
    );
  }

  /** The estimated share of that count that is done. */
  get fraction(): number {
    return this.frames.reduceRight((above, { transitions }) => transitions.fraction(above), 0);
  }

  /** A last block is uniform under the relaxation, and where its rank is 1. */
  private equivalenceAt(level: number): Equivalence {
    const { blocks, relaxation } = this.states.space;
    return level === blocks.length - 2 && (relaxation || blocks[level + 1].rank === 1)
      ? 'loss-count'
      : 'loss';
  }

  /** The state's count if it is known. Otherwise its frame is pushed. */
  private enter(level: number, state: Readonly<State>): Natural | undefined {
    if (level === this.states.space.blocks.length) return 1;
    const known = this.memo.get(level, state);
    if (known !== undefined) return known;
    const representative = this.symmetries.representative(level, state, this.meter);
    const shared =
      (representative === state ? undefined : this.memo.get(level, representative)) ??
      // The kernel is faster on the state itself, which has much in common with the one before it.
      this.kernel.count(level, state, this.meter);
    if (shared !== undefined) this.remember(level, state, representative, shared);
    else {
      // The parent's branching rests until this frame is popped, so `state` is not overwritten.
      const transitions = new Transitions(this.states, level, state, this.meter, this.equivalenceAt(level));
      this.frames.push({ state, representative, transitions, total: 0 });
    }
    return shared;
  }

  private remember(
    level: number,
    state: Readonly<State>,
    representative: Readonly<State>,
    count: Natural,
  ): void {
    this.memo.set(level, representative, count);
    if (state !== representative) this.memo.set(level, state, count);
  }
}
