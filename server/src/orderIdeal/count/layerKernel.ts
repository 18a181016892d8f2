import type { Meter } from '../../modular/workspace/meter';
import {
  CountingKernel,
  LANES,
  MAXIMUM_ELEMENTS,
  primeWords,
  type FaithfulVectors,
} from '../matroid/countingKernel';
import { faithfulVectors } from '../matroid/faithfulVectors';
import { elementsOf } from '../matroid/vectors';
import type { Memo } from './memo';
import type { State } from './state';
import type { StateSpace } from './stateSpace';
import { MAXIMUM_MOVES, type Symmetries } from './symmetries';

/** The words of a `Block` of server/assembly/counting/block.ts, in order. Those that are not given start at 0. */
const FIELDS = [
  'allowedSlotsLow',
  'allowedSlotsHigh',
  'next',
  'rank',
  'size',
  'stateBytes',
  'primes',
  'vectors',
  'rebased',
  'isRequired',
  'divisorCounts',
  'multiples',
  'isSingleChoice',
  'moves',
  'moveCount',
  'movesAreGroup',
  'marks',
  'members',
  'allowed',
  'losses',
  'allowedCount',
  'laterLosses',
  'secondSlack',
  'thirdSlack',
  'pending',
  'representatives',
  'hashes',
  'pendingCount',
  'newStates',
  'nextVectors',
  'window',
  'slots',
  'windowSize',
  'edition',
  'recent',
  'states',
] as const;
type Field = (typeof FIELDS)[number];
type Layout = Record<'address' | 'size' | 'moves' | 'states' | 'stateBytes', number>;

const MAXIMUM_BLOCKS = 32;
const MAXIMUM_BLOCK_SIZE = 2048;
const MOST_PENDING = 128;
/** As in window.ts and symmetries.ts of server/assembly/counting. */
const RECENT_WORDS = 4 << 17;
const NOISE_BITS = 15;
const MEMO_BYTES = { least: 4096, most: 2 ** 29 };
/** About a tenth of a second. */
const STEPS_PER_CALL = 16_000_000;
/** What the meter is charged for a call, which has no cheap way to tell. */
const WORK_PER_CALL = 4000;

/**
 * Counts the completions of states in the highest blocks, in WebAssembly and with a memo of its own.
 * It declines a state that is too wide or takes too long; that one's next states are offered in turn.
 */
export class LayerKernel {
  /** By level, for the blocks that it can count. */
  private layouts: Map<number, Layout> | undefined;
  private kernel: CountingKernel | undefined;
  private knownGenerators = 0;

  /** @param patience How many states to decline first: a short count is not worth the preparation. */
  constructor(
    private readonly states: StateSpace,
    private readonly symmetries: Symmetries,
    private readonly memo: Memo,
    private patience: number,
  ) {}

  count(level: number, state: Readonly<State>, meter: Meter): number | undefined {
    if (this.patience-- > 0) return undefined;
    const layout = (this.layouts ??= this.layOut(meter)).get(level);
    const { kernel } = this;
    if (!layout || !kernel) return undefined;
    meter.charge(WORK_PER_CALL);
    if (this.knownGenerators < this.symmetries.generators.length) this.writeMoves(kernel, meter);
    kernel.words
      .fill(0, layout.states / 4, (layout.states + layout.stateBytes) / 4)
      .set(state, layout.states / 4);
    const count = kernel.functions.countState(layout.address, STEPS_PER_CALL);
    if (count >= 0) return count;
    meter.control.checkpoint();
    return undefined;
  }

  private layOut(meter: Meter): Map<number, Layout> {
    const layouts = new Map<number, Layout>();
    const { blocks, relaxation, scope } = this.states.space;
    if (relaxation || scope === 'all') return layouts;
    let kernel: CountingKernel | undefined;
    for (let level = blocks.length - 1; level > 0 && layouts.size < MAXIMUM_BLOCKS; level--) {
      const vectors = this.vectorsAt(level, meter);
      if (!vectors) break;
      kernel ??= new CountingKernel();
      layouts.set(level, this.writeBlock(kernel, level, vectors, layouts.get(level + 1)?.address ?? 0));
    }
    if (kernel) {
      // Blocks of degree 2 and less have few states.
      const bytes = this.memo.cede(layouts.has(3) ? 7 / 8 : 1 / 2);
      const words = Math.floor(Math.min(Math.max(bytes, MEMO_BYTES.least), MEMO_BYTES.most) / 4);
      kernel.functions.placeMemo(kernel.reserve(words), 4 * words);
    }
    this.kernel = kernel;
    return layouts;
  }

  private vectorsAt(level: number, { control }: Meter): FaithfulVectors | undefined {
    const block = this.states.space.blocks[level];
    const size = block.end - block.start;
    if (size > MAXIMUM_BLOCK_SIZE || block.rank > MAXIMUM_ELEMENTS) return undefined;
    // No candidate's vector is zero, so at rank 1 all are alike.
    if (block.rank === 1) return { primes: [3], residues: new Int32Array(size * LANES).fill(1) };
    return faithfulVectors(this.states.vectors, elementsOf(block), block.rank, control);
  }

  private writeBlock(kernel: CountingKernel, level: number, vectors: FaithfulVectors, next: number): Layout {
    const { space, isRequired } = this.states;
    const { start, end, rank } = space.blocks[level];
    const size = end - start;
    const stateBytes = 8 * Math.ceil(size / 64);
    const multiples = space.multiples.slice(start, end);
    const starts = [kernel.store(multiples.flat().map((position) => position - end))];
    for (const { length } of multiples) starts.push(starts[starts.length - 1] + 4 * length);
    const required = isRequired.subarray(start, end);
    const fields = {
      next,
      rank,
      size,
      stateBytes,
      primes: kernel.store(primeWords(vectors.primes)),
      vectors: kernel.store(vectors.residues),
      rebased: kernel.reserve(vectors.residues.length),
      isRequired: kernel.store(required),
      divisorCounts: kernel.store(space.divisors.slice(start, end).map(({ length }) => length)),
      multiples: kernel.store(starts),
      isSingleChoice: Number(next === 0 && rank === 1 && !required.includes(1)),
      moves: kernel.reserve(size * (MAXIMUM_MOVES + LANES)),
      marks: kernel.reserve(size),
      members: kernel.reserve(size),
      allowed: kernel.reserve(MAXIMUM_BLOCK_SIZE + 1),
      losses: kernel.reserve(2 * MAXIMUM_ELEMENTS),
      laterLosses: kernel.reserve(4 * MAXIMUM_ELEMENTS),
      pending: kernel.reserve(2 * MOST_PENDING),
      representatives: kernel.reserve((MOST_PENDING * MAXIMUM_BLOCK_SIZE) / 32),
      hashes: kernel.reserve(MOST_PENDING),
      window: kernel.reserve(MAXIMUM_ELEMENTS),
      slots: kernel.reserve(size),
      recent: kernel.reserve(RECENT_WORDS),
      states: kernel.reserve((2 * stateBytes) / 4),
    };
    const given: Partial<Record<Field, number>> = fields;
    return { ...fields, address: kernel.store(FIELDS.map((field) => given[field] ?? 0)) };
  }

  private writeMoves({ words }: CountingKernel, meter: Meter): void {
    // A generator may be added at any checkpoint, and is then written by the next call.
    const known = this.symmetries.generators.length;
    for (const [level, { address, size, moves }] of this.layouts ?? []) {
      const { movesAreGroup } = this.symmetries;
      const actions = this.symmetries.actionsAt(level, meter).slice(0, MAXIMUM_MOVES);
      // The identity comes first, and fills the last lanes.
      const width = LANES * Math.ceil((actions.length + 1) / LANES);
      for (let offset = 0; offset < size; offset++) {
        const at = moves / 4 + width * offset;
        words.fill(weightOf(offset), at, at + width).set(
          actions.map((action) => weightOf(action[offset])),
          at + 1,
        );
      }
      words.set([width, Number(movesAreGroup)], address / 4 + FIELDS.indexOf('moveCount'));
    }
    this.knownGenerators = known;
  }
}

/** The noise is far from linear, so that sums over different sets rarely agree. */
function weightOf(offset: number): number {
  return (
    (offset << NOISE_BITS) |
    (Math.imul((offset + 1) ** 2, 0x9e3779b1 * (2 * offset + 1)) >>> (32 - NOISE_BITS))
  );
}
