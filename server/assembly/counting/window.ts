// States that follow one another draw on nearly the same candidates. A block's window gives up to 64 of
// them a slot each, so that a state is a single word, and recent counts fit in the processor's cache.
import { Block, wordAt } from './block';
import { MULTIPLIER } from './memo';
import { lossOf } from './multiples';
import { lowest, only } from './tableau';

/** A recent count is a state, its window's edition, and the count, if that fits a word. */
const RECENT_BITS = 17;
const RECENT: usize = 16;
const SLOTS = memory.data(4 * 64);
const LATER_LOSSES = memory.data(16 * 64, 16);

/** Turns to the slots of the next block's window in all that is known of the allowed candidates. */
export function enterWindow(block: Block, size: u32): void {
  const next = block.next;
  let missing: u32 = 0;
  for (let index: u32 = 0; index < block.allowedCount; index++)
    missing += u32(!wordAt(next.slots, wordAt(block.allowed, index)));
  if (next.windowSize + missing > 64) emptyWindow(next);

  const looksAhead = block.secondSlack != 64;
  if (looksAhead) memory.copy(LATER_LOSSES, block.laterLosses, 16 * block.allowedCount);
  block.allowedSlots = 0;
  for (let index: u32 = 0; index < block.allowedCount; index++) {
    const slot = slotOf(next, wordAt(block.allowed, index));
    store<u32>(SLOTS + 4 * index, slot);
    block.allowedSlots |= only(slot);
    if (looksAhead) v128.store(block.laterLosses + 16 * slot, v128.load(LATER_LOSSES + 16 * index));
  }
  for (let member: u32 = 0; member < size; member++) {
    if (lossOf(block, member) == u64.MAX_VALUE) continue;
    let loss: u64 = 0;
    for (let bits = lossOf(block, member); bits; bits &= bits - 1) loss |= only(wordAt(SLOTS, lowest(bits)));
    store<u64>(block.losses + 8 * member, loss);
  }
}

function slotOf(block: Block, candidate: u32): u32 {
  if (!wordAt(block.slots, candidate)) {
    store<u32>(block.window + 4 * block.windowSize++, candidate);
    store<u32>(block.slots + 4 * candidate, block.windowSize);
  }
  return wordAt(block.slots, candidate) - 1;
}

function emptyWindow(block: Block): void {
  while (block.windowSize > 0) store<u32>(block.slots + 4 * wordAt(block.window, --block.windowSize), 0);
  if (++block.edition == 0) memory.fill(block.recent, 0, RECENT << RECENT_BITS);
}

/** Lists the candidates of some slots in `members`, and returns their number. */
export function listSlots(block: Block, slots: u64): u32 {
  let count: u32 = 0;
  for (let bits = slots; bits; bits &= bits - 1)
    store<u32>(block.members + 4 * count++, wordAt(block.window, lowest(bits)));
  return count;
}

function placeOf(block: Block, slots: u64): usize {
  return block.recent + RECENT * <usize>((slots * MULTIPLIER) >> (64 - RECENT_BITS));
}

/** Removes the pending states whose counts are recent, and returns the sum of those. No state is empty. */
export function takeRecent(block: Block): f64 {
  const next = block.next;
  const pending = block.pending;
  let total: i64 = 0;
  let left: u32 = 0;
  // Without branches, the cache misses overlap.
  for (let at = pending, end = pending + 8 * block.pendingCount; at < end; at += 8) {
    const slots = load<u64>(at);
    const place = placeOf(next, slots);
    const isKnown = u32(load<u64>(place) == slots) & u32(load<u32>(place, 8) == next.edition);
    total += load<u32>(place, 12) * isKnown;
    store<u64>(pending + 8 * left, slots);
    left += 1 - isKnown;
  }
  block.pendingCount = left;
  return <f64>total;
}

export function rememberRecent(block: Block, slots: u64, count: f64): void {
  if (count > <f64>i32.MAX_VALUE) return;
  const place = placeOf(block, slots);
  store<u64>(place, slots);
  store<u32>(place, block.edition, 8);
  store<i32>(place, <i32>count, 12);
}
