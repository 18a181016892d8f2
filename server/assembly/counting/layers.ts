// The count of a state's completions, degree by degree: see "Method" in docs/counting.md.
import { countBases } from './bases';
import { Block, listMembers, rebase, tableauOf, wordAt, writeState } from './block';
import { hashOf, prefetch, recall, remember } from './memo';
import { admitMultiples, isViable, lookAhead, lossOf, lostByAny, lostByOneAlone } from './multiples';
import { combination, negated, usePrimes } from './residues';
import { countSummit, isWorthSummit } from './summit';
import { writeRepresentative } from './symmetries';
import {
  allowance,
  begin,
  copyOf,
  copyRow,
  deleteRow,
  entryOf,
  giveUp,
  hasRoomForState,
  lowest,
  only,
  outcome,
  release,
  remaining,
  rowAt,
  spend,
  swapRows,
  top,
} from './tableau';
import { enterWindow, listSlots, rememberRecent, takeRecent } from './window';

const MOST_PENDING: u32 = 128;

/** The state is the first of the block's `states`. What was counted stays known, even where it gives up. */
export function countState(block: Block, steps: i32): f64 {
  begin(steps);
  const address = changetype<usize>(block);
  const bytes = block.stateBytes;
  const representative = block.states + bytes;
  writeRepresentative(block, listMembers(block, block.states), representative);
  const known = recall(address, representative, bytes, hashOf(address, representative, bytes));
  return outcome(known < 0 ? countAndRemember(block, block.vectors, representative) : known);
}

function countAndRemember(block: Block, vectors: usize, representative: usize): f64 {
  const before = allowance;
  const count = countAnew(block, vectors);
  if (allowance >= 0)
    remember(changetype<usize>(block), representative, block.stateBytes, count, before - allowance);
  return count;
}

function countAnew(block: Block, vectors: usize): f64 {
  const rank = block.rank;
  const size = listMembers(block, block.states);
  if (size < rank || allowance < 0) return 0;
  if (size > 64 || !hasRoomForState()) return giveUp();
  const isLast = !changetype<usize>(block.next);
  if (!isLast) {
    admitMultiples(block, block.members, size);
    if (block.allowedCount > 64) return giveUp();
    if (!lookAhead(block)) return 0;
  }

  const start = top;
  const rows = tableauOf(block, vectors, block.members, size);
  let count: f64 = 0;
  if (rows) {
    if (isLast) count = countBases(rows, rank, remaining, requiredAmong(block, size));
    else if (isWorthSummit(block, size)) count = countSummit(block, rows, remaining, size);
    else {
      enterWindow(block, size);
      block.newStates = 0;
      block.nextVectors = block.next.vectors;
      count = branch(block, rows, rank, remaining, block.allowedSlots) + settle(block);
    }
  }
  release(start);
  return count;
}

function requiredAmong(block: Block, size: u32): u64 {
  let required: u64 = 0;
  for (let element: u32 = 0; element < size; element++)
    if (wordAt(block.isRequired, wordAt(block.members, element))) required |= only(element);
  return required;
}

/** Owes the completions where the allowed candidates in these slots are kept, and returns what it has settled. */
function completions(block: Block, kept: u64): f64 {
  const next = block.next;
  if (next.isSingleChoice) return <f64>(<i32>popcnt(kept));
  if (!isViable(block, kept)) return 0;
  store<u64>(block.pending + 8 * block.pendingCount++, kept);
  return block.pendingCount == MOST_PENDING ? settle(block) : 0;
}

/** The sum of all that is owed. */
function settle(block: Block): f64 {
  const next = block.next;
  const bytes = next.stateBytes;
  spend(2 * block.pendingCount);
  let total = takeRecent(block);
  spend(8 * block.pendingCount);
  for (let index: u32 = 0; index < block.pendingCount; index++) {
    const representative = block.representatives + bytes * index;
    writeRepresentative(next, listSlots(next, load<u64>(block.pending + 8 * index)), representative);
    store<u32>(block.hashes + 4 * index, hashOf(changetype<usize>(next), representative, bytes));
  }
  prefetch(block.hashes, block.pendingCount, bytes);
  for (let index: u32 = 0; index < block.pendingCount; index++) {
    const kept = load<u64>(block.pending + 8 * index);
    const representative = block.representatives + bytes * index;
    let count = recall(changetype<usize>(next), representative, bytes, wordAt(block.hashes, index));
    if (count < 0) {
      if (++block.newStates == 2) block.nextVectors = rebase(next, block.allowed, block.allowedCount);
      writeState(next, listSlots(next, kept), next.states);
      count = countAndRemember(next, block.nextVectors, representative);
    }
    if (allowance >= 0) rememberRecent(next, kept, count);
    total += count;
  }
  block.pendingCount = 0;
  usePrimes(block.primes);
  return total;
}

/** The completions of a minor's bases, less what is still owed. It branches only while a multiple is at stake. */
function branch(block: Block, rows: usize, height: u32, columns: u64, kept: u64): f64 {
  const start = top;
  let total: f64 = 0;
  while (allowance >= 0) {
    spend(height);
    let met: u64 = 0;
    for (let index = height; index-- > 0;) {
      const support = rowAt(rows, index).support & columns;
      met |= support;
      if (!support) copyRow(rows, --height, index);
    }
    for (let loops = columns & ~met; loops; loops &= loops - 1) kept &= ~lossOf(block, lowest(loops));
    columns = met;
    if (height <= 1 || popcnt(columns) == 1) {
      if (height == 0) total += completions(block, kept);
      else if (height == 1) total += keepOne(block, columns | only(rowAt(rows, 0).element), kept);
      else total += leaveOne(block, rows, height, lowest(columns), kept);
      break;
    }
    let atStake: u64 = 0;
    for (let bits = columns; bits; bits &= bits - 1)
      atStake |= u64((lossOf(block, lowest(bits)) & kept) != 0) << ctz(bits);
    if (atStake && popcnt(columns) == 2) {
      total += leaveTwo(block, rows, height, columns, kept);
      break;
    }
    swapRows(rows, mostInfluential(block, rows, height, kept), height - 1);
    const loss = lossOf(block, rowAt(rows, height - 1).element) & kept;
    if (!loss && !atStake) {
      total += settle(block);
      const each = completions(block, kept) + settle(block);
      if (each > 0) total += each * countBases(rows, height, columns, 0);
      break;
    }
    const copy = copyOf(rows, height - 1);
    total += branch(block, copy, height - 1, columns, kept);
    release(copy);
    kept ^= loss;
    if (!isViable(block, kept)) break;
    columns = deleteRow(rows, height, height - 1, columns, atStake);
  }
  release(start);
  return total;
}

function mostInfluential(block: Block, rows: usize, height: u32, kept: u64): u32 {
  let best: u32 = 0;
  let most: u64 = 0;
  for (let index: u32 = 0; index < height; index++) {
    const influence = popcnt(lossOf(block, rowAt(rows, index).element) & kept);
    best = select(index, best, influence > most);
    most = max(influence, most);
  }
  return best;
}

/** Any one of the elements is a basis. */
function keepOne(block: Block, elements: u64, kept: u64): f64 {
  const sole = kept & lostByOneAlone(block, elements);
  const untouched = kept & ~lostByAny;
  let total: f64 = 0;
  for (let bits = elements; bits; bits &= bits - 1)
    total += completions(block, untouched | (sole & lossOf(block, lowest(bits))));
  return total;
}

/** All but any one of the elements are a basis. */
function leaveOne(block: Block, rows: usize, height: u32, column: u32, kept: u64): f64 {
  let total = completions(block, kept & ~lossOf(block, column));
  for (let index: u32 = 0; index < height; index++)
    total += completions(block, kept & ~lossOf(block, rowAt(rows, index).element));
  return total;
}

/** A basis lacks two elements: both columns, a column and a row that meets the other, or two rows that are not proportional. */
function leaveTwo(block: Block, rows: usize, height: u32, columns: u64, kept: u64): f64 {
  const first = lowest(columns);
  const second = lowest(columns & (columns - 1));
  let total = completions(block, kept & ~lossOf(block, first) & ~lossOf(block, second));
  for (let index: u32 = 0; index < height; index++) {
    const row = rowAt(rows, index);
    const left = kept & ~lossOf(block, row.element);
    if (!isViable(block, left)) continue;
    spend(index);
    if (row.support & only(first)) total += completions(block, left & ~lossOf(block, second));
    if (row.support & only(second)) total += completions(block, left & ~lossOf(block, first));
    const x = negated(entryOf(row, first));
    const y = entryOf(row, second);
    for (let before: u32 = 0; before < index; before++) {
      const other = rowAt(rows, before);
      if (v128.any_true(combination(x, entryOf(other, second), y, entryOf(other, first))))
        total += completions(block, left & ~lossOf(block, other.element));
    }
  }
  return total;
}
