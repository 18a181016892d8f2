// Addresses here count bytes.
import { below, block, ceiling, RECORD_BYTES } from './sums';

/**
 * Adds four waiting rows on the same columns, with half the multiplications, by Winograd's identity
 * f v + g w = (f + w)(g + v) - f g - v w. Its f g is the same in each column, and its v w in each lane.
 * Factors and values are moved to within `half` of 0, so that sums fit 32 bits and four products the bound.
 */
export function addWideFour(records: usize, columns: usize, length: u32, prime: u32): void {
  const base = block;
  const bound = i64x2.splat((<u64>ceiling) << 32);
  const half = <i64>(prime >> 1);
  const constants = records + 4 * RECORD_BYTES;
  prepareLanes(records, constants, prime);
  const firstValues = load<usize>(records, 32);
  const secondValues = load<usize>(records + RECORD_BYTES, 32);
  const thirdValues = load<usize>(records + 2 * RECORD_BYTES, 32);
  const fourthValues = load<usize>(records + 3 * RECORD_BYTES, 32);
  for (let offset: usize = 0, end = (<usize>length) << 2; offset < end; offset += 4) {
    const at = base + ((<usize>load<u32>(columns + offset)) << 6);
    const surplus = i64x2.splat(
      (<i64>load<i32>(firstValues + offset) - half) * (<i64>load<i32>(secondValues + offset) - half) +
        (<i64>load<i32>(thirdValues + offset) - half) * (<i64>load<i32>(fourthValues + offset) - half),
    );
    const first = v128.load32_splat(firstValues + offset);
    const second = v128.load32_splat(secondValues + offset);
    const third = v128.load32_splat(thirdValues + offset);
    const fourth = v128.load32_splat(fourthValues + offset);
    inline.always(addToFourLanes(at, records, constants, first, second, third, fourth, surplus, bound));
    inline.always(
      addToFourLanes(at + 32, records + 16, constants + 32, first, second, third, fourth, surplus, bound),
    );
  }
}

/**
 * Balances the factors, and takes from each the `half` that a value is to lose. A lane's constant makes
 * up for that loss and for the products of factors, and lifts the sum above 0.
 */
function prepareLanes(records: usize, constants: usize, prime: u32): void {
  const half = <i64>(prime >> 1);
  for (let lane: usize = 0; lane < 8; lane++) {
    let sum: i64 = 0;
    let products: i64 = 0;
    let previous: i64 = 0;
    for (let row: usize = 0; row < 4; row++) {
      const address = records + row * RECORD_BYTES + 4 * lane;
      const residue = <i64>load<u32>(address);
      const factor = residue - (prime & ((half - residue) >> 63));
      store<i32>(address, <i32>(factor - half));
      sum += factor;
      products += factor * previous;
      previous = row % 2 == 0 ? factor : 0;
    }
    store<i64>(constants + 8 * lane, <i64>prime * prime + ((half * sum) % prime) - products);
  }
}

function addToFourLanes(
  at: usize,
  factors: usize,
  constants: usize,
  first: v128,
  second: v128,
  third: v128,
  fourth: v128,
  surplus: v128,
  bound: v128,
): void {
  const left = i32x4.add(v128.load(factors), second);
  const right = i32x4.add(v128.load(factors, RECORD_BYTES), first);
  const nextLeft = i32x4.add(v128.load(factors, 2 * RECORD_BYTES), fourth);
  const nextRight = i32x4.add(v128.load(factors, 3 * RECORD_BYTES), third);
  let low = i64x2.add(i64x2.extmul_low_i32x4_s(left, right), i64x2.extmul_low_i32x4_s(nextLeft, nextRight));
  let high = i64x2.add(
    i64x2.extmul_high_i32x4_s(left, right),
    i64x2.extmul_high_i32x4_s(nextLeft, nextRight),
  );
  low = i64x2.add(low, i64x2.sub(v128.load(constants), surplus));
  high = i64x2.add(high, i64x2.sub(v128.load(constants, 16), surplus));
  v128.store(at, below(i64x2.add(v128.load(at), low), bound));
  v128.store(at, below(i64x2.add(v128.load(at, 16), high), bound), 16);
}
