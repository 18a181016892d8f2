// One degree's candidates, as orderIdeal/count/layerKernel.ts lays them out. A state is a set of them.
import { ENTRY, usePrimes } from './residues';
import {
  emptyRows,
  entryOf,
  lowest,
  only,
  release,
  remaining,
  replaceStandIns,
  rowAt,
  setColumn,
  top,
} from './tableau';

/** Lists have a word for each candidate, unless they say otherwise. */
@unmanaged
export class Block {
  /** The slots of `allowed` in the next block's window. */
  allowedSlots: u64 = 0;
  /** 0 for the last block. */
  next: Block = changetype<Block>(0);
  rank: u32 = 0;
  size: u32 = 0;
  /** A state's length, a multiple of 8. */
  stateBytes: usize = 0;
  /** The address for `usePrimes`. */
  primes: usize = 0;
  /** `rank` entries for each candidate. */
  vectors: usize = 0;
  /** The same in other coordinates, for the candidates that `rebase` was last given. */
  rebased: usize = 0;
  isRequired: usize = 0;
  divisorCounts: usize = 0;
  /** A candidate's multiples in the next block lie from its address here up to the next candidate's. */
  multiples: usize = 0;
  /** Whether its count is that of its state's members. */
  isSingleChoice: u32 = 0;
  /** For each candidate, the weights of its images: a multiple of 4, of which the first is its own. */
  moves: usize = 0;
  moveCount: u32 = 0;
  movesAreGroup: u32 = 0;
  /** Scratch space: all zero between uses. */
  marks: usize = 0;
  /** Scratch space for the state under way: its candidates, and those of the next block that they allow. */
  members: usize = 0;
  allowed: usize = 0;
  /** For each member, the set of those allowed candidates that are its multiples. */
  losses: usize = 0;
  allowedCount: u32 = 0;
  /** For each allowed candidate, two sets: its multiples in the two blocks after the next. */
  laterLosses: usize = 0;
  /** How many candidates those two blocks can do without. */
  secondSlack: i32 = 0;
  thirdSlack: i32 = 0;
  /** Next states whose counts are still to be added: their slots, representatives, and the hashes of those. */
  pending: usize = 0;
  representatives: usize = 0;
  hashes: usize = 0;
  pendingCount: u32 = 0;
  /** How many next states had to be counted for the state under way, and the vectors for the next one. */
  newStates: u32 = 0;
  nextVectors: usize = 0;
  /** The candidate in each slot, and for each candidate its slot plus 1, or 0. */
  window: usize = 0;
  slots: usize = 0;
  windowSize: u32 = 0;
  /** Changes whenever the window is emptied. */
  edition: u32 = 0;
  recent: usize = 0;
  /** Scratch space for two states. */
  states: usize = 0;
}

export function wordAt(list: usize, index: u32): u32 {
  return load<u32>(list + 4 * index);
}

/** The state of the first `count` of `members`. */
export function writeState(block: Block, count: u32, state: usize): void {
  for (let at: usize = 0; at < block.stateBytes; at += 8) store<u64>(state + at, 0);
  for (let index: u32 = 0; index < count; index++) {
    const member = wordAt(block.members, index);
    const word = state + 8 * (member >> 6);
    store<u64>(word, load<u64>(word) | only(member));
  }
}

/** Lists a state's candidates in `members`, and returns their number. */
export function listMembers(block: Block, state: usize): u32 {
  let count: u32 = 0;
  for (let at: usize = 0; at < block.stateBytes; at += 8) {
    for (let bits = load<u64>(state + at); bits; bits &= bits - 1)
      store<u32>(block.members + 4 * count++, 8 * <u32>at + lowest(bits));
  }
  return count;
}

/** The rows of the matroid on a list of candidates, whose columns are `remaining`. 0 if they hold no basis. */
export function tableauOf(block: Block, vectors: usize, members: usize, size: u32): usize {
  usePrimes(block.primes);
  const rows = emptyRows(block.rank, size);
  for (let element: u32 = 0; element < size; element++)
    setColumn(rows, block.rank, element, vectors + ENTRY * block.rank * wordAt(members, element));
  return replaceStandIns(rows, block.rank, size) ? rows : 0;
}

/**
 * The vectors of some candidates, in a basis from among them if there is one. Most of a large subset's
 * vectors are then units, so its tableau takes few pivots.
 */
export function rebase(block: Block, members: usize, size: u32): usize {
  const start = top;
  const rows = tableauOf(block, block.vectors, members, size);
  for (let element: u32 = 0; rows && element < size; element++) {
    const vector = block.rebased + ENTRY * block.rank * wordAt(members, element);
    for (let index: u32 = 0; index < block.rank; index++) {
      const row = rowAt(rows, index);
      const entry =
        remaining & only(element) ? entryOf(row, element) : i32x4.splat(i32(row.element == element));
      v128.store(vector + ENTRY * index, entry);
    }
  }
  release(start);
  return rows ? block.rebased : block.vectors;
}
