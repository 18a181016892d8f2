// Garner's Chinese remaindering for primes below 2^31. An integer is built as
// digit[0] + p[0] * (digit[1] + p[1] * (...)) with balanced digits, so its digits are zero from the
// point where the primes suffice: each further zero is a further prime that agrees.
// Addresses count 32-bit words.

function at(address: u32): usize {
  return (<usize>address) << 2;
}

function balanced(value: i64, prime: i64): i32 {
  let rest = value % prime;
  if (2 * rest > prime) rest -= prime;
  if (2 * rest < -prime) rest += prime;
  return <i32>rest;
}

/** Writes the products of the first 0, 1, ..., `index` primes modulo the prime at `index`. */
export function tabulate(primes: u32, index: u32, row: u32): void {
  const prime = <i64>load<i32>(at(primes + index));
  let product: i32 = 1;
  for (let earlier: u32 = 0; earlier <= index; earlier++) {
    store<i32>(at(row + earlier), product);
    product = balanced(<i64>product * <i64>load<i32>(at(primes + earlier)), prime);
  }
}

/** The sum of `count` products of balanced residues, up to a multiple of the prime. Below 2^62. */
function dot(left: usize, right: usize, count: u32, prime: i64): i64 {
  // The sum wraps around modulo 2^64, and a rough sum of the upper halves tells how often.
  let wrapped: i64 = 0;
  let upper: i64 = 0;
  let offset: usize = 0;
  for (const end = at(count & ~3); offset < end; offset += 16) {
    const four =
      <i64>load<i32>(left + offset) * <i64>load<i32>(right + offset) +
      <i64>load<i32>(left + offset, 4) * <i64>load<i32>(right + offset, 4) +
      <i64>load<i32>(left + offset, 8) * <i64>load<i32>(right + offset, 8) +
      <i64>load<i32>(left + offset, 12) * <i64>load<i32>(right + offset, 12);
    wrapped += four;
    upper += four >> 30;
  }
  let lower = wrapped - (upper << 30);
  for (; offset < at(count); offset += 4)
    lower += <i64>load<i32>(left + offset) * <i64>load<i32>(right + offset);
  return (((upper % prime) << 30) + lower) % prime;
}

/**
 * Finds the digits of the integer that is `scales[i] * residues[i * stride]` modulo each prime,
 * until `confirmations` in a row are zero. Returns the number of digits before those, or -1 if the
 * primes run out. `rows[i]` is the address of a row from `tabulate`, with its last entry inverted.
 */
export function findDigits(
  primes: u32,
  rows: u32,
  count: u32,
  scales: u32,
  residues: u32,
  stride: u32,
  confirmations: u32,
  digits: u32,
): i32 {
  let length: u32 = 0;
  for (let index: u32 = 0; index < count; index++) {
    const prime = <i64>load<i32>(at(primes + index));
    const row = load<u32>(at(rows + index));
    const wanted = <i64>load<i32>(at(scales + index)) * <i64>load<i32>(at(residues + index * stride));
    const missing = (wanted - dot(at(digits), at(row), length, prime)) % prime;
    const digit = balanced(missing * <i64>load<i32>(at(row + index)), prime);
    store<i32>(at(digits + index), digit);
    if (digit != 0) length = index + 1;
    else if (index + 1 - length == confirmations) return length;
  }
  return -1;
}

/**
 * Writes the absolute value of the integer with these digits at `target`, as `length` big-endian
 * words. Its sign is that of the last digit, which must not be zero.
 */
export function assemble(primes: u32, digits: u32, length: u32, target: u32): void {
  const sign: i64 = load<i32>(at(digits + length - 1)) < 0 ? -1 : 1;
  const end = at(target + length);
  let start = end;
  for (let index = <i32>length - 1; index >= 0; index--) {
    const prime = <i64>load<i32>(at(primes + index));
    let carry = sign * <i64>load<i32>(at(digits + index));
    for (let word = end; word > start;) {
      word -= 4;
      carry += <i64>load<u32>(word) * prime;
      store<u32>(word, <u32>carry);
      carry >>= 32;
    }
    start -= 4;
    store<u32>(start, <u32>carry);
  }
  for (; start < end; start += 4) store<u32>(start, bswap<u32>(load<u32>(start)));
}
