import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import type { OrderIdeal } from '../../algebra/orderIdeal';
import { asStopped, type Control, type Stopped } from '../../control';
import { Meter } from '../../modular/workspace/meter';
import type { PartialCount } from '../matroid/minor';
import type { Natural } from '../matroid/naturals';
import { standardMembers, type SearchSpace } from '../searchSpace';
import { ClosedBases } from './closedBases';
import { Containment } from './containment';
import { Counter } from './counter';
import { LayerKernel } from './layerKernel';
import { listOrderIdeals } from './listing';
import { Memo } from './memo';
import { keepsPoints, type Points } from './pointSymmetries';
import { findGenerators, type Permutation, type Steps } from './stabiliserChain';
import { StateSpace } from './stateSpace';
import { Symmetries } from './symmetries';
import { SymmetrySearch } from './symmetrySearch';
import { orderIdealsAt } from './unranking';
import { VariableSets } from './variableSets';
import { viableCandidates } from './viableCandidates';

/** These change the time and memory taken, never an answer. */
interface CountingOptions {
  /** For remembered counts. `containment` takes up to as much again. */
  readonly memoBytes?: number;
  /** When to look for symmetries; by default in a share of the count's time. */
  readonly symmetries?: 'first' | 'alongside' | 'never';
  /** When to turn to WebAssembly; by default once the count has proved to be long. */
  readonly kernel?: keyof typeof PATIENCE;
  /** Those whose ideal it is, if they are known. */
  readonly points?: Points;
}

/** The states that are counted before the kernel is asked. */
const PATIENCE = { first: 0, later: 300, never: Infinity };
/** Under `scope all`, a count that ends within this time would gain less than the search costs. */
const MILLISECONDS_BEFORE_SYMMETRIES = 500;
const MEMO_BYTES = 512 * 2 ** 20;
/** The draws of one batch together hold about this many monomials. */
const MONOMIALS_PER_BATCH = 2 ** 21;

/** Counts, lists and samples the order ideals of a search space. Later calls reuse earlier work. */
export class OrderIdealSet {
  private readonly states: StateSpace;
  private readonly memoBytes: number;
  private readonly memo: Memo;
  private readonly symmetries: Symmetries;
  private readonly kernel: LayerKernel;
  private readonly usesClosedBases: boolean;
  private readonly points: Points | undefined;
  private knownCount: bigint | undefined;
  /** Becomes `never` once all symmetries are known. */
  private symmetrySearch: CountingOptions['symmetries'];

  constructor(
    readonly space: SearchSpace,
    { memoBytes = MEMO_BYTES, symmetries = 'alongside', kernel = 'later', points }: CountingOptions = {},
  ) {
    if (space.relaxation === 'closure') throw new RangeError('The relaxation `closure` has no count.');
    this.states = new StateSpace(space);
    this.memoBytes = memoBytes;
    this.memo = new Memo(memoBytes);
    this.symmetries = new Symmetries(space);
    this.kernel = new LayerKernel(this.states, this.symmetries, this.memo, PATIENCE[kernel]);
    this.usesClosedBases = space.scope === 'all' && !space.relaxation && kernel !== 'never';
    this.points = points;
    this.symmetrySearch = symmetries;
  }

  /** With `stopped`, the count is a lower bound. */
  count(control: Control): { count: bigint; stopped?: Stopped } {
    if (!this.space.required) return { count: 0n };
    let progress: PartialCount = { found: 0, fraction: 0 };
    const report = () => control.report(`at least ${progress.found} order ideals`, progress.fraction);
    const complete = (): Natural => {
      const closedBases = this.closedBases(control, report);
      const count = closedBases && (progress = closedBases).count();
      return count ?? (progress = this.counter(control, report)).count(0, this.states.firstState());
    };
    try {
      return { count: (this.knownCount ??= BigInt(complete())) };
    } catch (error) {
      const stopped = asStopped(error);
      if (!stopped) throw error;
      return { count: BigInt(progress.found || (standardMembers(this.space) ? 1 : 0)), stopped };
    }
  }

  /** In a fixed order, which starts with the term ordering's order ideal where nothing is constrained. */
  *list(control: Control): Iterable<OrderIdeal> {
    if (!this.space.required) return;
    const meter = new Meter(control);
    for (const chosen of listOrderIdeals(this.states, this.memo, meter))
      yield this.orderIdealOf(chosen, meter);
  }

  /** Independent, exactly uniform draws; none where there is no order ideal. */
  *sample(size: number, seed: number, control: Control): Iterable<OrderIdeal> {
    const total = this.total(control);
    if (total === 0n) return;
    const counter = this.counter(control, () => control.report('drawing order ideals'));
    const random = mersenne(seed);
    const batch = Math.ceil(MONOMIALS_PER_BATCH / (this.space.quotient.orderIdeal.length + 8));
    for (let drawn = 0; drawn < size; drawn += batch) {
      const ranks = Array.from({ length: Math.min(batch, size - drawn) }, () =>
        uniformBigInt(random, 0n, total - 1n),
      );
      for (const chosen of orderIdealsAt(ranks, counter)) yield this.orderIdealOf(chosen, counter.meter);
    }
  }

  /** For each candidate, the number of order ideals that contain it. */
  containment(control: Control): bigint[] {
    if (this.total(control) === 0n) return this.space.candidates.map(() => 0n);
    const counter = this.counter(control, () =>
      control.report('counting for each monomial', containment.fraction),
    );
    const containment: Containment = new Containment(counter, this.memoBytes);
    return containment.run();
  }

  private total(control: Control): bigint {
    const { count, stopped } = this.count(control);
    if (stopped) throw stopped;
    return count;
  }

  private counter(control: Control, report: () => void): Counter {
    // Symmetries merge states, and a single block has only one.
    const meter =
      this.space.blocks.length > 1 ? this.searchingMeter(control, report) : new Meter(control, report);
    return new Counter(this.states, this.memo, this.symmetries, this.kernel, meter);
  }

  private closedBases(control: Control, report: () => void): ClosedBases | undefined {
    const candidates = this.usesClosedBases ? viableCandidates(this.states, control) : undefined;
    const variableSets = new VariableSets(this.space, this.symmetries.generators);
    return candidates && new ClosedBases(candidates, variableSets, this.searchingMeter(control, report));
  }

  private searchForSymmetries(control: Control): Steps<void> {
    const { states, symmetries, points, space } = this;
    const add = (found: Permutation) => symmetries.add(found);
    return points && space.scope === 'all'
      ? findGenerators(
          space.quotient.ring.variables.length,
          keepsPoints(states, points),
          symmetries.generators,
          add,
        )
      : new SymmetrySearch(states, control).run(symmetries.generators, add);
  }

  /** Between the steps of a count, it reports progress and gives the search for symmetries its turn. */
  private searchingMeter(control: Control, report: () => void): Meter {
    const search = this.searchForSymmetries(control);
    const start = performance.now() + (this.usesClosedBases ? MILLISECONDS_BEFORE_SYMMETRIES : 0);
    let searched = 0;
    return new Meter(control, () => {
      report();
      const resumed = performance.now();
      const allowed =
        this.symmetrySearch === 'first' ? Infinity : timeForSymmetries(resumed - start - searched);
      while (this.symmetrySearch !== 'never' && searched + performance.now() - resumed < allowed) {
        control.checkpoint();
        if (search.next().done) this.symmetrySearch = 'never';
      }
      searched += performance.now() - resumed;
    });
  }

  private orderIdealOf(positions: number[], meter: Meter): OrderIdeal {
    meter.step(50 * positions.length);
    return positions.sort((left, right) => left - right).map((position) => this.space.candidates[position]);
  }
}

/** In milliseconds: as long as the count itself at first, but little more where the search drags on. */
function timeForSymmetries(counting: number): number {
  return Math.min(counting, 2000 + counting / 10);
}
