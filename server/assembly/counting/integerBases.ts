// Counts the bases among vectors of integers by trying every subset, for matroids with small minors and
// little structure. An entry is four floats, each of another minor. By Bareiss's division every entry
// is a maximal minor of the whole, and while none exceeds LARGEST, all arithmetic is exact.
import { countTriples, isExact, LARGEST, noteExcess, resetExcess } from './integerPlane';
import { ENTRY } from './residues';
import { allocate, begin, release } from './tableau';

/** Minors of one rank and about one length, which wait until all lanes are taken. */
@unmanaged
class Batch {
  divisor: v128 = f32x4.splat(0);
  vectors: usize = 0;
  length: u32 = 0;
  lanes: u32 = 0;
}

const BATCH: usize = 32;
const BATCHES = memory.data(65 * 32, 16);
/** For each coordinate of an axis: the lanes in which it is the pivot's, and its value once that is swapped to the end. */
const AXIS = memory.data(64 * 32, 16);
let batchRank: u32 = 0;
/** A batch takes the lengths that agree but for so many low bits. */
let slackBits: u32 = 0;

/**
 * Takes up to 64 vectors of `rank` floats, with a rank from 4 on. They must be a tableau of maximal minors,
 * where `divisor` is that of its basis. Returns -1 where some minor is too large.
 */
export function countIntegerBases(floats: usize, length: u32, rank: u32, divisor: f32): f64 {
  begin(0);
  resetExcess();
  const vectors = allocate(ENTRY * length * rank);
  let largest = f32x4.splat(divisor);
  for (let index: u32 = 0; index < length * rank; index++) {
    const entry = v128.load32_splat(floats + 4 * index);
    largest = f32x4.pmax(largest, f32x4.abs(entry));
    v128.store(vectors + ENTRY * index, entry);
  }
  noteExcess(largest, f32x4.splat(LARGEST));
  // Three choices above a batch give enough minors of each length. One choice gives a single one.
  batchRank = min(max(rank - 3, 3), 7);
  slackBits = rank == 4 ? 2 : 0;
  for (let index: u32 = 0; index <= length; index++) {
    const batch = batchAt(index);
    batch.vectors = allocate(ENTRY * batchRank * (length + 1));
    batch.length = batch.lanes = 0;
  }
  let total = distribute(vectors, length, rank, f32x4.splat(divisor));
  for (let index: u32 = 0; index <= length; index++) total += runBatch(batchAt(index));
  return isExact() ? total : -1;
}

function batchAt(index: u32): Batch {
  return changetype<Batch>(BATCHES + BATCH * index);
}

/** All lanes hold the same minor. Returns what the full batches have counted. */
function distribute(vectors: usize, length: u32, rank: u32, divisor: v128): f64 {
  if (rank == batchRank) return enqueue(vectors, length, divisor);
  const target = allocate(ENTRY * length * rank);
  let total: f64 = 0;
  for (let last = length - 1; last >= rank - 1 && isExact(); last--) {
    const pivot = contractLast(vectors, last, rank, divisor, target);
    if (f32x4.extract_lane(pivot, 0) != 0) total += distribute(target, last, rank - 1, pivot);
  }
  release(target);
  return total;
}

function enqueue(vectors: usize, length: u32, divisor: v128): f64 {
  const batch = batchAt(length >> slackBits);
  const stride = ENTRY * batchRank;
  // A shorter minor is filled up with zero vectors.
  if (length > batch.length)
    memory.fill(batch.vectors + stride * batch.length, 0, stride * (length - batch.length));
  batch.length = max(batch.length, length);
  const lane = 4 * batch.lanes++;
  for (let at: usize = 0; at < stride * length; at += ENTRY)
    store<f32>(batch.vectors + at + lane, load<f32>(vectors + at));
  store<f32>(changetype<usize>(batch) + lane, f32x4.extract_lane(divisor, 0));
  return batch.lanes == 4 ? runBatch(batch) : 0;
}

function runBatch(batch: Batch): f64 {
  if (batch.lanes == 0) return 0;
  const counts = countInLanes(batch.vectors, batch.length, batchRank, batch.divisor);
  batch.length = batch.lanes = 0;
  const halves = i64x2.add(i64x2.extend_low_i32x4_u(counts), i64x2.extend_high_i32x4_u(counts));
  return <f64>(i64x2.extract_lane(halves, 0) + i64x2.extract_lane(halves, 1));
}

function countInLanes(vectors: usize, length: u32, rank: u32, divisor: v128): v128 {
  if (rank == 3) return countTriples(vectors, length, divisor);
  const target = allocate(ENTRY * length * rank);
  let counts = i32x4.splat(0);
  for (let last = length - 1; last >= rank - 1; last--) {
    const pivot = contractLast(vectors, last, rank, divisor, target);
    counts = i32x4.add(counts, countInLanes(target, last, rank - 1, pivot));
  }
  release(target);
  return counts;
}

/**
 * Writes the first `length` vectors modulo the one after them, and returns the pivot. Where that vector
 * is zero, so are the pivot and all results; the next division then gives NaN, which counts as zero too.
 */
function contractLast(vectors: usize, length: u32, rank: u32, divisor: v128, target: usize): v128 {
  const end: usize = ENTRY * (rank - 1);
  const axis = vectors + ENTRY * rank * length;
  const zero = f32x4.splat(0);
  let pivot = v128.load(axis + end);
  for (let at: usize = 0; at < end; at += ENTRY) {
    const entry = v128.load(axis + at);
    const takes = v128.and(f32x4.eq(pivot, zero), f32x4.ne(entry, zero));
    pivot = v128.bitselect(entry, pivot, takes);
    v128.store(AXIS + 2 * at, takes);
    v128.store(AXIS + 2 * at, v128.andnot(entry, takes), 16);
  }
  let largest = zero;
  for (let vector = vectors; vector < axis; vector += end + ENTRY) {
    const last = v128.load(vector + end);
    let factor = last;
    for (let at: usize = 0; at < end; at += ENTRY)
      factor = v128.bitselect(v128.load(vector + at), factor, v128.load(AXIS + 2 * at));
    for (let at: usize = 0; at < end; at += ENTRY, target += ENTRY) {
      const own = v128.bitselect(last, v128.load(vector + at), v128.load(AXIS + 2 * at));
      const entry = f32x4.div(
        f32x4.sub(f32x4.mul(own, pivot), f32x4.mul(factor, v128.load(AXIS + 2 * at, 16))),
        divisor,
      );
      largest = f32x4.pmax(largest, f32x4.abs(entry));
      v128.store(target, entry);
    }
  }
  noteExcess(largest, f32x4.splat(LARGEST));
  return pivot;
}
