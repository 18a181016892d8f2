// Exponent vectors, packed into fields of 8, 16 or 32 bits. The top bit of each field is a guard that
// stays 0, so that sums, differences, divisibility and the ordering work on many fields at once.

export let variableCount: u32 = 0;
/** A vector's length, a multiple of 16. */
export let vectorBytes: usize = 0;
export let fieldBits: u32 = 0;
let guardBits: u64 = 0;
let isDeglex: bool = false;

export function useOrdering(count: u32, deglex: bool): void {
  variableCount = count;
  isDeglex = deglex;
  useFields(8);
}

export function useFields(bits: u32): void {
  fieldBits = bits;
  vectorBytes = max<u32>(1, (variableCount * bits + 127) >> 7) << 4;
  guardBits = 0;
  for (let bit = bits - 1; bit < 64; bit += bits) guardBits |= (<u64>1) << bit;
}

/** The variable that decides the ordering has the last field. Its own inverse. */
export function fieldOf(variable: u32): u32 {
  return isDeglex ? variableCount - 1 - variable : variable;
}

export function fieldAt(vector: usize, field: u32, bits: u32): u32 {
  if (bits == 8) return load<u8>(vector + field);
  return bits == 16 ? load<u16>(vector + 2 * field) : load<u32>(vector + 4 * field);
}

export function setField(vector: usize, field: u32, exponent: u32): void {
  if (fieldBits == 8) store<u8>(vector + field, exponent);
  else if (fieldBits == 16) store<u16>(vector + 2 * field, exponent);
  else store<u32>(vector + 4 * field, exponent);
}

/** The first field from this one on that is not zero, or `variableCount`. */
export function nextField(vector: usize, field: u32): u32 {
  for (let bit = field * fieldBits; bit < 8 * <u32>vectorBytes; bit = (bit | 63) + 1) {
    const rest = load<u64>(vector + ((bit >> 6) << 3)) >> (bit & 63);
    if (rest != 0) return (bit + <u32>ctz(rest)) >> ctz(fieldBits);
  }
  return variableCount;
}

export function add(target: usize, left: usize, right: usize): void {
  for (let at: usize = 0; at < vectorBytes; at += 16)
    v128.store(target + at, i64x2.add(v128.load(left + at), v128.load(right + at)));
}

/** Fields that would go below zero become zero. */
export function subtract(target: usize, left: usize, right: usize): void {
  const guards = i64x2.splat(guardBits);
  for (let at: usize = 0; at < vectorBytes; at += 16) {
    const difference = i64x2.sub(v128.or(v128.load(left + at), guards), v128.load(right + at));
    // A field keeps its guard exactly when it did not go below zero.
    const kept = v128.and(difference, guards);
    v128.store(target + at, v128.and(difference, i64x2.sub(kept, i64x2.shr_u(kept, fieldBits - 1))));
  }
}

export function isAtMost(smaller: usize, larger: usize): bool {
  const guards = i64x2.splat(guardBits);
  for (let at: usize = 0; at < vectorBytes; at += 16) {
    const difference = i64x2.sub(v128.or(v128.load(larger + at), guards), v128.load(smaller + at));
    if (v128.any_true(v128.andnot(guards, difference))) return false;
  }
  return true;
}

export function haveCommonBits(left: usize, right: usize): bool {
  for (let at: usize = 0; at < vectorBytes; at += 16)
    if (v128.any_true(v128.and(v128.load(left + at), v128.load(right + at)))) return true;
  return false;
}

/** If the vector is a single variable, fills that field of `variables` with ones. */
export function noteVariable(variables: usize, vector: usize): void {
  const field = nextField(vector, 0);
  if (
    field < variableCount &&
    fieldAt(vector, field, fieldBits) == 1 &&
    nextField(vector, field + 1) == variableCount
  )
    setField(variables, field, u32.MAX_VALUE);
}

export function areEqual(left: usize, right: usize): bool {
  for (let at: usize = 0; at < vectorBytes; at += 16)
    if (v128.any_true(v128.xor(v128.load(left + at), v128.load(right + at)))) return false;
  return true;
}

/** For vectors of the same degree. Negative where `left` is the smaller. */
export function compareWithinDegree(left: usize, right: usize): i32 {
  for (let end = vectorBytes; end > 0; end -= 8) {
    const first = load<u64>(left + end - 8);
    const second = load<u64>(right + end - 8);
    if (first != second) return first > second == isDeglex ? 1 : -1;
  }
  return 0;
}
