// The kernel's inner loops: a row's values, times each lane's factor, are added at the row's columns.
// Addresses here count bytes.

/** Eight factors of 32 bits, and then the address of their row's values. */
export const RECORD_BYTES: usize = 48;

export let block: usize = 0;
/** A multiple of the prime, subtracted from every lane (or its upper half) that reaches it. */
export let ceiling: u32 = 0;

export function configureSums(address: usize, multiple: u32): void {
  block = address;
  ceiling = multiple;
}

/** Unsigned subtraction wraps, so the minimum is the difference exactly when the sum reaches `bound`. */
export function below(sum: v128, bound: v128): v128 {
  return i32x4.min_u(sum, i32x4.sub(sum, bound));
}

export function addNarrow(factors: usize, columns: usize, values: usize, length: u32): void {
  const base = block;
  const bound = i32x4.splat(ceiling);
  const first = v128.load(factors);
  const second = v128.load(factors, 16);
  const third = v128.load(factors, 32);
  const fourth = v128.load(factors, 48);
  for (const end = columns + ((<usize>length) << 2); columns < end; columns += 4, values += 4) {
    const at = base + ((<usize>load<u32>(columns)) << 6);
    const value = v128.load32_splat(values);
    v128.store(at, below(i32x4.add(v128.load(at), i32x4.mul(first, value)), bound));
    v128.store(at, below(i32x4.add(v128.load(at, 16), i32x4.mul(second, value)), bound), 16);
    v128.store(at, below(i32x4.add(v128.load(at, 32), i32x4.mul(third, value)), bound), 32);
    v128.store(at, below(i32x4.add(v128.load(at, 48), i32x4.mul(fourth, value)), bound), 48);
  }
}

export function addWide(factors: usize, columns: usize, values: usize, length: u32): void {
  const base = block;
  const bound = i64x2.splat((<u64>ceiling) << 32);
  const first = v128.load(factors);
  const second = v128.load(factors, 16);
  for (const end = columns + ((<usize>length) << 2); columns < end; columns += 4, values += 4) {
    const at = base + ((<usize>load<u32>(columns)) << 6);
    const value = v128.load32_splat(values);
    v128.store(at, below(i64x2.add(v128.load(at), i64x2.extmul_low_i32x4_u(first, value)), bound));
    v128.store(at, below(i64x2.add(v128.load(at, 16), i64x2.extmul_high_i32x4_u(first, value)), bound), 16);
    v128.store(at, below(i64x2.add(v128.load(at, 32), i64x2.extmul_low_i32x4_u(second, value)), bound), 32);
    v128.store(at, below(i64x2.add(v128.load(at, 48), i64x2.extmul_high_i32x4_u(second, value)), bound), 48);
  }
}

/** Adds two waiting rows on the same columns. Each column is loaded and stored once. */
export function addWidePair(records: usize, columns: usize, length: u32): void {
  const base = block;
  const bound = i64x2.splat((<u64>ceiling) << 32);
  const values = load<usize>(records, 32);
  const nextValues = load<usize>(records + RECORD_BYTES, 32);
  for (let offset: usize = 0, end = (<usize>length) << 2; offset < end; offset += 4) {
    const at = base + ((<usize>load<u32>(columns + offset)) << 6);
    const value = v128.load32_splat(values + offset);
    const next = v128.load32_splat(nextValues + offset);
    // Two products stay below the bound, and so the sum below 2^64.
    let factors = v128.load(records);
    let others = v128.load(records, RECORD_BYTES);
    v128.store(at, below(i64x2.add(v128.load(at), lowProducts(factors, value, others, next)), bound));
    v128.store(
      at,
      below(i64x2.add(v128.load(at, 16), highProducts(factors, value, others, next)), bound),
      16,
    );
    factors = v128.load(records, 16);
    others = v128.load(records, RECORD_BYTES + 16);
    v128.store(at, below(i64x2.add(v128.load(at, 32), lowProducts(factors, value, others, next)), bound), 32);
    v128.store(
      at,
      below(i64x2.add(v128.load(at, 48), highProducts(factors, value, others, next)), bound),
      48,
    );
  }
}

function lowProducts(factors: v128, value: v128, others: v128, next: v128): v128 {
  return i64x2.add(i64x2.extmul_low_i32x4_u(factors, value), i64x2.extmul_low_i32x4_u(others, next));
}

function highProducts(factors: v128, value: v128, others: v128, next: v128): v128 {
  return i64x2.add(i64x2.extmul_high_i32x4_u(factors, value), i64x2.extmul_high_i32x4_u(others, next));
}
