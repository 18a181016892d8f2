import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import type { OrderIdeal } from '../../algebra/orderIdeal';
import { asStopped, type Control, type Stopped } from '../../control';
import type { SearchSpace } from '../searchSpace';
import { Containment } from './containment';
import { Counter } from './counter';
import { listOrderIdeals } from './listing';
import { Memo } from './memo';
import { Pace } from './pace';
import { Symmetries } from './symmetries';
import { SymmetrySearch } from './symmetrySearch';
import { Terrain } from './terrain';
import { orderIdealsAt } from './unranking';

/** These change the time and memory taken, never an answer. */
export interface CensusOptions {
  /** For remembered counts. `containment` takes up to half as much again. */
  readonly memoBytes?: number;
  /** The share of the time that may go to finding symmetries. With 1 they are all found first. */
  readonly symmetryShare?: number;
}

const MEMO_BYTES = 640 * 2 ** 20;
const SYMMETRY_SHARE = 0.4;
/** The draws of one batch together hold about this many monomials. */
const MONOMIALS_PER_BATCH = 2 ** 21;

/** Counts, lists and samples the order ideals of a search space. Later calls reuse earlier work. */
export class Census {
  private readonly terrain: Terrain;
  private readonly memoBytes: number;
  private readonly memo: Memo;
  private readonly symmetries: Symmetries;
  /** Falls to 0 once all symmetries are known. */
  private symmetryShare: number;

  constructor(
    private readonly space: SearchSpace,
    { memoBytes = MEMO_BYTES, symmetryShare = SYMMETRY_SHARE }: CensusOptions = {},
  ) {
    if (space.relaxation === 'closure') throw new RangeError('The relaxation `closure` has no count.');
    this.terrain = new Terrain(space);
    this.memoBytes = memoBytes;
    this.memo = new Memo(memoBytes);
    this.symmetries = new Symmetries(space);
    // Symmetries merge states, and a single block has only one.
    this.symmetryShare = space.blocks.length > 1 ? symmetryShare : 0;
  }

  /** With `stopped`, the count is a lower bound. */
  count(control: Control): { count: bigint; stopped?: Stopped } {
    const counter = this.counter(control);
    try {
      return { count: this.total(counter) };
    } catch (error) {
      const stopped = asStopped(error);
      if (!stopped) throw error;
      return { count: BigInt(counter.found || Number(this.admitsTermOrdering())), stopped };
    }
  }

  /** In a fixed order, which starts with the term ordering's order ideal where nothing is constrained. */
  *list(control: Control): Iterable<OrderIdeal> {
    if (!this.space.required) return;
    const pace = new Pace(control);
    for (const chosen of listOrderIdeals(this.terrain, this.memo, pace))
      yield this.orderIdealOf(chosen, pace);
  }

  /** Independent, exactly uniform draws; none where there is no order ideal. */
  *sample(size: number, seed: number, control: Control): Iterable<OrderIdeal> {
    const counter = this.counter(control);
    const total = this.total(counter);
    if (total === 0n) return;
    const random = mersenne(seed);
    const batch = Math.ceil(MONOMIALS_PER_BATCH / (this.space.quotient.orderIdeal.length + 8));
    for (let drawn = 0; drawn < size; drawn += batch) {
      const ranks = Array.from({ length: Math.min(batch, size - drawn) }, () =>
        uniformBigInt(random, 0n, total - 1n),
      );
      for (const chosen of orderIdealsAt(ranks, counter)) yield this.orderIdealOf(chosen, counter.pace);
    }
  }

  /** For each candidate, the number of order ideals that contain it. */
  containment(control: Control): bigint[] {
    const counter = this.counter(control);
    if (this.total(counter) === 0n) return this.space.candidates.map(() => 0n);
    return new Containment(counter, this.memoBytes / 2).run();
  }

  private total(counter: Counter): bigint {
    return this.space.required ? BigInt(counter.count(0, this.terrain.firstState())) : 0n;
  }

  /** Between its steps, it reports progress and gives the search for symmetries its share of time. */
  private counter(control: Control): Counter {
    const { terrain, symmetries } = this;
    const search = new SymmetrySearch(terrain, control).run(symmetries.generators, (found) =>
      symmetries.add(found),
    );
    const start = performance.now();
    let searched = 0;
    return new Counter(terrain, this.memo, symmetries, control, (counter) => {
      control.report(`at least ${counter.found} order ideals`, counter.fraction);
      const resumed = performance.now();
      const allowed =
        (this.symmetryShare / (1 - this.symmetryShare)) * (resumed - start - searched) - searched;
      while (this.symmetryShare > 0 && performance.now() - resumed < allowed) {
        control.checkpoint();
        if (search.next().done) this.symmetryShare = 0;
      }
      searched += performance.now() - resumed;
    });
  }

  private admitsTermOrdering(): boolean {
    const { quotient, required } = this.space;
    const { coordinates } = this.terrain.vectors;
    const allAreCandidates =
      coordinates.filter((coordinate) => coordinate >= 0).length === quotient.orderIdeal.length;
    return (
      allAreCandidates && required !== undefined && required.every((position) => coordinates[position] >= 0)
    );
  }

  private orderIdealOf(positions: number[], pace: Pace): OrderIdeal {
    pace.step(50 * positions.length);
    return positions.sort((left, right) => left - right).map((position) => this.space.candidates[position]);
  }
}
