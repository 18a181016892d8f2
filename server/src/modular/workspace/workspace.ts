import type { Field } from '../../algebra/fields/field';
import type { Arena, Heap } from './heap';
import type { Meter } from './meter';

/** A list of columns in a workspace, by its address. */
export interface StoredColumns {
  readonly columns: number;
  readonly length: number;
}

/** A sparse vector, with the address of its values. */
export interface StoredVector extends StoredColumns {
  readonly values: number;
}

/** A rule replaces one column, its lead, by a vector on others. On the heap: lead, columns, values, length. */
export const RULE_WORDS = 4;

export function writeRule(words: Int32Array, address: number, lead: number, vector: StoredVector): void {
  words[address] = lead;
  words[address + 1] = vector.columns;
  words[address + 2] = vector.values;
  words[address + 3] = vector.length;
}

export function rightSideOf(words: Int32Array, rule: number): StoredVector {
  return { columns: words[rule + 1], values: words[rule + 2], length: words[rule + 3] };
}

/**
 * All the arithmetic of the fast method: a block of dense rows, the lanes, on which sparse rules
 * act at once. F4, normal forms, points and the change of basis are written against this alone, so
 * each runs in every field. They leave the lanes zero when they are done.
 */
export interface Workspace<Element> {
  readonly field: Field<Element>;
  readonly lanes: number;
  readonly heap: Heap;
  readonly meter: Meter;

  store(values: ArrayLike<Element>, arena: Arena): number;
  read(values: number, length: number): ArrayLike<Element>;

  /** Makes room for this many columns. The lanes must be zero. */
  widen(width: number): void;
  /** Zeroes the lanes after an interrupted computation. */
  wipe(): void;

  /** Writes a vector into a lane that is zero. */
  place(lane: number, vector: StoredVector): void;
  /** Writes -1 over an entry that is zero. */
  placeMinusOne(lane: number, column: number): void;
  /** Applies `count` rules, in order, to every lane. */
  substitute(rules: number, count: number): void;
  /** Adds to each lane its own random combination of the rules' right sides minus their leads. */
  addRandomCombination?(rules: number, count: number): void;

  /** Those of the candidate columns at which some lane may be non-zero. It spares each lane's `support` the rest. */
  occupied(candidates: number, count: number, arena: Arena): StoredColumns;
  /** Lists at `target` the candidate columns at which the lane is non-zero, and counts them. */
  support(lane: number, candidates: number, count: number, target: number): number;
  /** Moves the lane's entries at these columns into the arena. */
  take(lane: number, columns: number, length: number, arena: Arena): number;
  /** As `take`, but solves "lane = 0" for the column that follows the `length` listed ones. */
  takeSolved(lane: number, columns: number, length: number, arena: Arena): number;
}

/** The candidate columns at which a lane is non-zero, as a list in the arena. */
export function supportOf(
  workspace: Workspace<unknown>,
  lane: number,
  candidates: number,
  count: number,
  arena: Arena,
): StoredColumns {
  const columns = arena.allocate(count);
  const length = workspace.support(lane, candidates, count, columns);
  arena.shrink(count - length);
  return { columns, length };
}
