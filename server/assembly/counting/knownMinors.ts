// The minors that one count has met. Where a matroid is made of loosely linked parts, many choices
// among its first elements leave the same minor of the others.
import { MULTIPLIER } from './memo';
import { combination, ENTRY, negated } from './residues';
import { allocate, entryOf, lowest, only, rowAt } from './tableau';

/** Its rows follow it. Each is its support and element, and then its entries that are not zero. */
@unmanaged
export class KnownMinor {
  /** -1 until it is known. */
  count: f64 = 0;
  /** The last record before it in its bucket. */
  earlier: usize = 0;
  height: u32 = 0;
}

const HEADER: usize = 16;
const RECORD_BYTES: usize = 1 << 20;
const BUCKET_BITS = 10;
/** The hash is of the supports alone, which all minors of a generic matroid may share. */
const MOST_TRIES = 4;
/** Stands in for a record once there is no room. No search finds it. */
const SPARE = memory.data(16, 16);

let buckets: usize = 0;
let end: usize = 0;
let limit: usize = 0;

/** Takes its room from the stack. */
export function beginMinors(): void {
  buckets = allocate(4 << BUCKET_BITS);
  memory.fill(buckets, 0, 4 << BUCKET_BITS);
  end = allocate(RECORD_BYTES);
  limit = end + RECORD_BYTES;
}

/** Finds or makes the record of a minor without loops and coloops. */
export function recordOf(rows: usize, height: u32, columns: u64): KnownMinor {
  let hash: u64 = 0;
  for (let index: u32 = 0; index < height; index++)
    hash =
      (hash ^ (hash >> 32) ^ (rowAt(rows, index).support & columns) ^ only(rowAt(rows, index).element)) *
      MULTIPLIER;
  const bucket = buckets + 4 * <usize>(hash >> (64 - BUCKET_BITS));
  let known = load<usize>(bucket);
  for (let tries = 0; known && tries < MOST_TRIES; tries++) {
    if (matches(known, rows, height, columns)) return changetype<KnownMinor>(known);
    known = changetype<KnownMinor>(known).earlier;
  }
  const hasRoom = end + HEADER + ENTRY * height * (1 + <usize>popcnt(columns)) <= limit;
  const record = changetype<KnownMinor>(hasRoom ? end : SPARE);
  record.count = -1;
  if (!hasRoom) return record;
  record.earlier = load<usize>(bucket);
  record.height = height;
  store<usize>(bucket, end);
  end += HEADER;
  for (let index: u32 = 0; index < height; index++) {
    const row = rowAt(rows, index);
    store<u64>(end, row.support & columns);
    store<u32>(end, row.element, 8);
    end += ENTRY;
    for (let bits = row.support & columns; bits; bits &= bits - 1, end += ENTRY)
      v128.store(end, entryOf(row, lowest(bits)));
  }
  return record;
}

/** Whether each row is, modulo each prime, a non-zero multiple of the known one. */
function matches(known: usize, rows: usize, height: u32, columns: u64): bool {
  if (changetype<KnownMinor>(known).height != height) return false;
  let at = known + HEADER;
  for (let index: u32 = 0; index < height; index++) {
    const row = rowAt(rows, index);
    let bits = row.support & columns;
    if (load<u64>(at) != bits || load<u32>(at, 8) != row.element) return false;
    const own = entryOf(row, lowest(bits));
    const other = v128.load(at, ENTRY);
    if (!i32x4.all_true(i32x4.min_u(own, other))) return false;
    at += 2 * ENTRY;
    for (bits &= bits - 1; bits; bits &= bits - 1, at += ENTRY)
      if (v128.any_true(combination(own, v128.load(at), negated(other), entryOf(row, lowest(bits)))))
        return false;
  }
  return true;
}
