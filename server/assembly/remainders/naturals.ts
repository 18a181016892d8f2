// Natural numbers as lists of 32-bit words, the lowest first. Addresses here count bytes.

export function word(start: usize, index: i32): u64 {
  return <u64>load<u32>(start + ((<usize>index) << 2));
}

export function setWord(start: usize, index: i32, value: u64): void {
  store<u32>(start + ((<usize>index) << 2), <u32>value);
}

/** The number of binary digits of a number that has at most `length` words. */
export function bitLength(start: usize, length: i32): i32 {
  length = significantWords(start, length);
  return length == 0 ? 0 : 32 * length - clz<u32>(<u32>word(start, length - 1));
}

/** The 64 bits from `position` up. Two zero words must follow the number. */
export function bitsFrom(start: usize, position: i32): u64 {
  const index = position >> 5;
  const shift = <u64>(position & 31);
  const low = (word(start, index) | (word(start, index + 1) << 32)) >> shift;
  return shift == 0 ? low : low | (word(start, index + 2) << (64 - shift));
}

/** The number of words without the leading zeros. */
export function significantWords(start: usize, length: i32): i32 {
  while (length > 0 && word(start, length - 1) == 0) length--;
  return length;
}

export function isOne(start: usize, length: i32): bool {
  return length == 1 && word(start, 0) == 1;
}

/** Returns the address after the copy. For short numbers, a loop is faster than `memory.copy`. */
export function copyWords(target: usize, source: usize, length: i32): usize {
  for (let index = 0; index < length; index++) setWord(target, index, word(source, index));
  return target + 4 * length;
}

export function padWithZeros(start: usize, from: i32, length: i32): void {
  for (let index = from; index < length; index++) setWord(start, index, 0);
}
