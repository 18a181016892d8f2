import { Arena, withRoom } from '../../../modular/workspace/heap';
import {
  RULE_WORDS,
  supportOf,
  writeRule,
  type StoredVector,
  type Workspace,
} from '../../../modular/workspace/workspace';

/** Vectors this much shorter than the dimension are followed entry by entry, not by scanning it. */
const SPARSITY = 4;

/** Rewrites vectors in the first `dimension` columns, by substituting for all later ones. */
export class Substitution {
  private readonly scratch: Arena;
  private readonly allColumns: number;
  /** By column: the latest batch that met it. */
  private visits: Int32Array = new Int32Array(0);
  private batch = 0;

  constructor(
    private readonly workspace: Workspace<unknown>,
    private readonly dimension: number,
  ) {
    this.scratch = new Arena(workspace.heap);
    this.allColumns = new Arena(workspace.heap).storeRange(dimension);
  }

  /**
   * @param width bounds the vectors' columns.
   * @param valueOf gives the rewritten vector that a later column stands for.
   * @param leads are columns that the vectors themselves stand for. Each may use those before it.
   */
  rewrite(
    vectors: readonly StoredVector[],
    width: number,
    valueOf: (column: number) => StoredVector,
    arena: Arena,
    leads: readonly number[] = [],
  ): StoredVector[] {
    const { workspace, scratch } = this;
    workspace.widen(width);
    this.visits = withRoom(this.visits, width);
    const rewritten: StoredVector[] = [];
    for (let first = 0; first < vectors.length; first += workspace.lanes) {
      const batch = vectors.slice(first, first + workspace.lanes);
      scratch.release();
      this.batch++;
      const chained = leads.slice(first, first + workspace.lanes).reverse();
      for (const lead of chained) this.visits[lead] = this.batch;
      const later: number[] = [];
      for (const vector of batch) this.collect(vector, this.dimension, later);
      // The kernel applies neighbours with the same list of columns at once.
      const sides = later
        .map((lead) => ({ lead, side: valueOf(lead) }))
        .sort(
          ({ side: left }, { side: right }) => left.columns - right.columns || left.length - right.length,
        );
      const rules = scratch.allocate(RULE_WORDS * (chained.length + later.length));
      const { words } = workspace.heap;
      chained.forEach((lead, index) =>
        writeRule(words, rules + RULE_WORDS * index, lead, batch[batch.length - 1 - index]),
      );
      sides.forEach(({ lead, side }, index) =>
        writeRule(words, rules + RULE_WORDS * (chained.length + index), lead, side),
      );

      batch.forEach((vector, lane) => workspace.place(lane, vector));
      workspace.substitute(rules, chained.length + later.length);
      const candidates = this.reachable([...batch, ...sides.map(({ side }) => side)]);
      for (let lane = 0; lane < batch.length; lane++) {
        const { columns, length } = supportOf(workspace, lane, candidates.columns, candidates.length, arena);
        // Full vectors share one list of columns, on which the kernel applies several at once.
        const isFull = length > 0 && workspace.heap.words[columns + length - 1] === length - 1;
        if (isFull) arena.shrink(length);
        const listed = isFull ? this.allColumns : columns;
        rewritten.push({ columns: listed, values: workspace.take(lane, listed, length, arena), length });
      }
      workspace.meter.charge(8 * batch.length);
    }
    return rewritten;
  }

  /** Appends the vector's columns from `lowest` on that this batch has not met yet. */
  private collect({ columns, length }: StoredVector, lowest: number, found: number[]): void {
    const { visits, batch } = this;
    const { words } = this.workspace.heap;
    for (let entry = columns; entry < columns + length; entry++) {
      const column = words[entry];
      if (column < lowest || visits[column] === batch) continue;
      visits[column] = batch;
      found.push(column);
    }
  }

  /** An ascending list that holds every column where a sum of the vectors can be left non-zero. */
  private reachable(vectors: readonly StoredVector[]): { columns: number; length: number } {
    const entries = vectors.reduce((sum, vector) => sum + vector.length, 0);
    if (SPARSITY * entries >= this.dimension) return { columns: this.allColumns, length: this.dimension };
    const found: number[] = [];
    for (const vector of vectors) this.collect(vector, 0, found);
    return { columns: this.scratch.store(found.sort((left, right) => left - right)), length: found.length };
  }
}

/** The vector with each column replaced by its image. The values are shared. */
export function movedVector(
  workspace: Workspace<unknown>,
  { columns, values, length }: StoredVector,
  images: Int32Array,
  arena: Arena,
): StoredVector {
  const moved = arena.allocate(length);
  const { words } = workspace.heap;
  for (let entry = 0; entry < length; entry++) words[moved + entry] = images[words[columns + entry]];
  return { columns: moved, values, length };
}
