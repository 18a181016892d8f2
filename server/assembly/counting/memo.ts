// Remembered counts. A record is a count, its block's address, the state's length, the bit length of
// the steps that it took, and the state. Records lie in a row, and an index with open addressing points to them.

const HEADER: usize = 16;
export const MULTIPLIER: u64 = ((<u64>0x2545f491) << 32) | 0x4f6cdd1d;
/** `prefetch` may read this far past a shorter record. */
const MOST_STATE_BYTES: usize = 256;
const FIRST_SLOTS: u32 = 16;
/** A slot's highest bits are of the hash: most other records are passed over without a cache miss. */
const TAG: u32 = 0xfc000000;
/** A sum is written here, so that the compiler keeps its reads. */
const UNUSED = memory.data(4);
const RECORDS_BY_COST = memory.data(4 * 33);

let index: usize = 0;
let slots: u32 = 0;
let mostSlots: u32 = 0;
let size: u32 = 0;
let first: usize = 0;
let end: usize = 0;
let limit: usize = 0;

/** From 4,096 bytes to 512 MB. */
export function placeMemo(start: usize, bytes: u32): void {
  index = start;
  mostSlots = (<u32>1) << (31 - clz(bytes / 16));
  first = start + 4 * mostSlots;
  limit = start + bytes - HEADER - MOST_STATE_BYTES;
  end = first;
  reindex(FIRST_SLOTS);
}

function lengthOf(record: usize): usize {
  return load<u16>(record, 12);
}

/** Keeps the costliest records, and at most half of all. */
function forget(): void {
  memory.fill(RECORDS_BY_COST, 0, 4 * 33);
  for (let record = first; record < end; record += HEADER + lengthOf(record)) {
    const tally = RECORDS_BY_COST + 4 * <usize>load<u16>(record, 14);
    store<u32>(tally, load<u32>(tally) + 1);
  }
  const most = size / 2;
  let least: u32 = 33;
  size = 0;
  while (size + load<u32>(RECORDS_BY_COST + 4 * (least - 1)) <= most)
    size += load<u32>(RECORDS_BY_COST + 4 * --least);
  const last = end;
  end = first;
  for (let record = first; record < last;) {
    const bytes = HEADER + lengthOf(record);
    if (<u32>load<u16>(record, 14) >= least) {
      memory.copy(end, record, bytes);
      end += bytes;
    }
    record += bytes;
  }
  reindex(slots);
}

function reindex(count: u32): void {
  slots = count;
  memory.fill(index, 0, 4 * slots);
  for (let record = first; record < end; record += HEADER + lengthOf(record)) enter(record);
}

export function hashOf(block: usize, state: usize, bytes: usize): u32 {
  let hash = <u64>block;
  for (let at: usize = 0; at < bytes; at += 8) {
    hash = (hash ^ load<u64>(state + at)) * MULTIPLIER;
    hash ^= hash >> 32;
  }
  return <u32>((hash * MULTIPLIER) >> 32);
}

function slotAt(place: u32): usize {
  return index + 4 * (place & (slots - 1));
}

function enter(record: usize): void {
  const hash = hashOf(load<usize>(record, 8), record + HEADER, lengthOf(record));
  let place = hash;
  while (load<u32>(slotAt(place))) place++;
  store<u32>(slotAt(place), (hash & TAG) | ((<u32>(record - index)) >> 3));
}

/** Reads the first slot and record for each of some hashes. Their cache misses overlap, as those of `recall` cannot. */
export function prefetch(hashes: usize, count: u32, bytes: usize): void {
  let sum: u32 = 0;
  for (let at = hashes; at < hashes + 4 * count; at += 4) {
    const record = index + <usize>((load<u32>(slotAt(load<u32>(at))) & ~TAG) << 3);
    sum += load<u32>(record) + load<u32>(record + bytes, HEADER - 4);
  }
  store<u32>(UNUSED, sum);
}

/** -1 for an unknown state. */
export function recall(block: usize, state: usize, bytes: usize, hash: u32): f64 {
  for (let place = hash; load<u32>(slotAt(place)); place++) {
    const slot = load<u32>(slotAt(place));
    const record = index + <usize>((slot & ~TAG) << 3);
    if ((slot ^ hash) & TAG || load<usize>(record, 8) != block) continue;
    let difference: u64 = 0;
    for (let at: usize = 0; at < bytes; at += 8)
      difference |= load<u64>(record + at, HEADER) ^ load<u64>(state + at);
    if (!difference) return load<f64>(record);
  }
  return -1;
}

export function remember(block: usize, state: usize, bytes: usize, count: f64, steps: i32): void {
  while (end + HEADER + bytes > limit || size >= mostSlots - mostSlots / 4) forget();
  if (size++ >= slots - slots / 4) reindex(2 * slots);
  store<f64>(end, count);
  store<usize>(end, block, 8);
  store<u16>(end, bytes, 12);
  store<u16>(end, 32 - clz(steps), 14);
  for (let at: usize = 0; at < bytes; at += 8) store<u64>(end + at, load<u64>(state + at), HEADER);
  enter(end);
  end += HEADER + bytes;
}
