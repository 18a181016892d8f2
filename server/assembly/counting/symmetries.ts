// States that a symmetry maps to one another have the same count, and share a record in the memo.
import { Block, wordAt, writeState } from './block';

/** A candidate's weight is its number, shifted by this, plus noise that breaks ties. */
const NOISE_BITS = 15;
/** The weight of the state's image under each move. */
const WEIGHTS = memory.data(4 * 68, 16);

/** Writes a state of the same orbit as the first `count` of `members`, which no move makes lighter. Uses them up. */
export function writeRepresentative(block: Block, count: u32, state: usize): void {
  const members = block.members;
  const stride: usize = 4 * block.moveCount;
  for (
    let move = lightestMove(block, count);
    move;
    move = block.movesAreGroup ? 0 : lightestMove(block, count)
  ) {
    const images = block.moves + 4 * move;
    for (let at = members; at < members + 4 * count; at += 4)
      store<u32>(at, load<u32>(images + stride * load<u32>(at)) >> NOISE_BITS);
  }
  writeState(block, count, state);
}

function lightestMove(block: Block, count: u32): u32 {
  const members = block.members;
  const stride: usize = 4 * block.moveCount;
  for (let offset: usize = 0; offset < stride; offset += 16) {
    const images = block.moves + offset;
    let sums = i32x4.splat(0);
    for (let at = members; at < members + 4 * count; at += 4)
      sums = i32x4.add(sums, v128.load(images + stride * load<u32>(at)));
    v128.store(WEIGHTS + offset, sums);
  }
  let least = u64.MAX_VALUE;
  for (let move: u32 = 0; move < block.moveCount; move++)
    least = min(least, ((<u64>wordAt(WEIGHTS, move)) << 32) | move);
  return block.moveCount ? <u32>least : 0;
}
