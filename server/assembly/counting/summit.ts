// The last three blocks at once, where the last has rank 1, as in a complete intersection. A basis of the
// middle block fits over many of the lowest: it is met once, and weighed by how many hold its divisors.
import { Block, tableauOf } from './block';
import { lossOf, lostByAny, lostByOneAlone } from './multiples';
import {
  allocate,
  allowance,
  copyOf,
  deleteRow,
  firstElements,
  lowest,
  only,
  release,
  remaining,
  rowAt,
  spend,
  subsets,
  top,
} from './tableau';

/** The table has a word for each set of the lowest block's members. */
const MOST_MEMBERS: u32 = 20;
/** About how many bases of the middle block can be met for the price of one next state. */
const BASES_PER_STATE: f64 = 60;

/** For each element, the members of the lowest block that it needs. */
const NEEDS = memory.data(4 * 64, 16);
/** For each set of those members, the number of bases that hold it. */
let table: usize = 0;
let isFilling = false;

/** For a state of `size` members, after `lookAhead`. */
export function isWorthSummit(block: Block, size: u32): bool {
  const next = block.next;
  if (!changetype<usize>(next.next) || !next.next.isSingleChoice || next.allowedCount > 64) return false;
  if (size < 2 || size > MOST_MEMBERS) return false;
  // A required member's loss does not tell its multiples.
  for (let member: u32 = 0; member < size; member++) if (lossOf(block, member) == u64.MAX_VALUE) return false;
  const work = subsets(block.allowedCount, next.rank) + <f64>only(size) / 8;
  return work < BASES_PER_STATE * subsets(size, block.rank);
}

/** The completions of the state whose tableau this is. */
export function countSummit(block: Block, rows: usize, columns: u64, size: u32): f64 {
  const length = (<usize>4) << size;
  table = allocate(length);
  memory.fill(table, 0, length);
  for (let member: u32 = 0; member < size; member++) store<u32>(NEEDS + 4 * member, <u32>only(member));
  isFilling = true;
  visit(block, rows, block.rank, columns, 0, u64.MAX_VALUE);
  isFilling = false;
  sumOverSupersets(length);

  memory.fill(NEEDS, 0, 4 * 64);
  for (let member: u32 = 0; member < size; member++) {
    for (let bits = lossOf(block, member); bits; bits &= bits - 1)
      store<u32>(NEEDS + 4 * lowest(bits), needsOf(lowest(bits)) | (<u32>only(member)));
  }
  const next = block.next;
  const nextRows = tableauOf(next, next.vectors, block.allowed, block.allowedCount);
  return nextRows ? visit(next, nextRows, next.rank, remaining, 0, firstElements(next.allowedCount)) : 0;
}

function needsOf(element: u32): u32 {
  return load<u32>(NEEDS + 4 * element);
}

function sumOverSupersets(length: usize): void {
  spend(<i32>(length >> 5));
  const zero = i32x4.splat(0);
  for (let at = table; at < table + length; at += 16) {
    let sums = v128.load(at);
    sums = i32x4.add(sums, i32x4.shuffle(sums, zero, 1, 4, 3, 4));
    v128.store(at, i32x4.add(sums, i32x4.shuffle(sums, zero, 2, 3, 4, 4)));
  }
  for (let half: usize = 16; half < length; half *= 2) {
    for (let start = table; start < table + length; start += half << 1) {
      for (let at = start; at < start + half; at += 16)
        v128.store(at, i32x4.add(v128.load(at), v128.load(at + half)));
    }
  }
}

/** One basis, with the members that it needs and the candidates of the last block that it keeps. */
function meet(needed: u32, kept: u64): i32 {
  if (!isFilling) return load<i32>(table + 4 * needed) * <i32>popcnt(kept);
  store<i32>(table + 4 * needed, 1);
  return 0;
}

/** The sum of `meet` over a minor's bases. */
function visit(block: Block, rows: usize, height: u32, columns: u64, needed: u32, kept: u64): f64 {
  const start = top;
  let total: f64 = 0;
  while (allowance >= 0 && (kept != 0 || isFilling)) {
    spend(height);
    const last = rowAt(rows, height - 1);
    const support = last.support & columns;
    const withLast = needed | needsOf(last.element);
    if (height == 1) {
      for (let loops = columns & ~support; loops; loops &= loops - 1) kept &= ~lossOf(block, lowest(loops));
      total += <f64>meetEach(block, support | only(last.element), needed, kept);
      break;
    }
    if (!support) {
      needed = withLast;
      height--;
      continue;
    }
    if (isFilling || load<i32>(table + 4 * withLast)) {
      const copy = copyOf(rows, height - 1);
      total += visit(block, copy, height - 1, columns, withLast, kept);
      release(copy);
    }
    kept &= ~lossOf(block, last.element);
    columns = deleteRow(rows, height, height - 1, columns, 0);
  }
  release(start);
  return total;
}

/** Any one of the elements completes the basis. */
function meetEach(block: Block, elements: u64, needed: u32, kept: u64): i32 {
  const sole = lostByOneAlone(block, elements);
  let total = 0;
  for (let bits = elements; bits; bits &= bits - 1)
    total += meet(needed | needsOf(lowest(bits)), kept & (~lostByAny | (sole & lossOf(block, lowest(bits)))));
  return total;
}
