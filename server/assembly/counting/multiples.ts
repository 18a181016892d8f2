// What a state's members decide about the next three blocks. Looking further up prunes little more.
import { Block, wordAt } from './block';
import { firstElements, lowest } from './tableau';

export function lossOf(block: Block, element: u32): u64 {
  return load<u64>(block.losses + 8 * element);
}

/** Fills `allowed` and `losses` from a list of the block's candidates. Past 64 allowed ones they are unusable. */
export function admitMultiples(block: Block, members: usize, count: u32): void {
  const marks = block.next.marks;
  const divisorCounts = block.next.divisorCounts;
  const multiples = block.multiples;
  let admitted: u32 = 0;
  for (let index: u32 = 0; index < count; index++) {
    const member = wordAt(members, index);
    for (let at = wordAt(multiples, member), end = wordAt(multiples, member + 1); at < end; at += 4) {
      const multiple = load<u32>(at);
      const mark = wordAt(marks, multiple) + 1;
      const isAdmitted = mark == wordAt(divisorCounts, multiple);
      store<u32>(block.allowed + 4 * admitted, multiple);
      store<u32>(marks + 4 * multiple, select(~admitted, mark, isAdmitted));
      admitted += u32(isAdmitted);
    }
  }
  for (let index: u32 = 0; index < count; index++) {
    const member = wordAt(members, index);
    // To leave out a required candidate loses everything.
    let loss: u64 = wordAt(block.isRequired, member) ? u64.MAX_VALUE : 0;
    for (let at = wordAt(multiples, member), end = wordAt(multiples, member + 1); at < end; at += 4) {
      const mark = <i32>wordAt(marks, load<u32>(at));
      loss |= u64(mark < 0) << ~mark;
    }
    store<u64>(block.losses + 8 * index, loss);
  }
  memory.fill(marks, 0, 4 * block.next.size);
  block.allowedCount = admitted;
}

/** Goes on from `admitMultiples`, in the scratch space of the higher blocks. False if one has too few candidates. */
export function lookAhead(block: Block): bool {
  const next = block.next;
  const second = next.next;
  block.secondSlack = block.thirdSlack = 64;
  if (block.allowedCount < next.rank) return false;
  if (!changetype<usize>(second)) return true;
  admitMultiples(next, block.allowed, block.allowedCount);
  if (next.allowedCount < second.rank) return false;
  if (next.allowedCount > 64) return true;
  block.secondSlack = next.allowedCount - second.rank;
  let third: u64 = 0;
  if (changetype<usize>(second.next)) {
    admitMultiples(second, next.allowed, next.allowedCount);
    if (second.allowedCount < second.next.rank) return false;
    if (second.allowedCount <= 64) {
      block.thirdSlack = second.allowedCount - second.next.rank;
      third = firstElements(second.allowedCount);
    }
  }
  for (let element: u32 = 0; element < block.allowedCount; element++) {
    const loss = lossOf(next, element) & firstElements(next.allowedCount);
    let later: u64 = 0;
    for (let bits = third ? loss : 0; bits; bits &= bits - 1) later |= lossOf(second, lowest(bits));
    store<u64>(block.laterLosses + 16 * element, loss);
    store<u64>(block.laterLosses + 16 * element, later & third, 8);
  }
  return true;
}

/** Whether the blocks in view have enough candidates, where the allowed ones in these slots are kept. */
export function isViable(block: Block, kept: u64): bool {
  if (<u32>popcnt(kept) < block.next.rank) return false;
  if (block.secondSlack == 64) return true;
  let lost = i64x2.splat(0);
  for (let bits = block.allowedSlots & ~kept; bits; bits &= bits - 1)
    lost = v128.or(lost, v128.load(block.laterLosses + 16 * lowest(bits)));
  return (
    <i32>popcnt(i64x2.extract_lane(lost, 0)) <= block.secondSlack &&
    <i32>popcnt(i64x2.extract_lane(lost, 1)) <= block.thirdSlack
  );
}

/** What the elements last given to `lostByOneAlone` lose together. */
export let lostByAny: u64 = 0;

/** The allowed candidates that are multiples of exactly one of the elements. */
export function lostByOneAlone(block: Block, elements: u64): u64 {
  let once: u64 = 0;
  let twice: u64 = 0;
  for (let bits = elements; bits; bits &= bits - 1) {
    twice |= once & lossOf(block, lowest(bits));
    once |= lossOf(block, lowest(bits));
  }
  lostByAny = once;
  return once & ~twice;
}
