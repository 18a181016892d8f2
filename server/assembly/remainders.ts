// Garner's Chinese remaindering for primes below 2^31. An integer is built as
// digit[0] + p[0] * (digit[1] + p[1] * (...)) with balanced digits, so its digits are zero from the
// point where the primes suffice: each further zero is a further prime that agrees.
// Addresses count 32-bit words.

import { copyReversed, greatestCommonDivisor, padWithZeros, significantWords } from './remainders/naturals';

let primes: u32 = 0;
/** For each prime, the address of its row from `tabulate`, with the last entry inverted. */
let rows: u32 = 0;
/** For each prime, the residue of the scale. */
let scales: u32 = 0;
let digits: u32 = 0;
let numerator: usize = 0;
let denominator: usize = 0;

/** `numbers` has room for two numbers of `capacity` words. */
export function configure(
  primeList: u32,
  rowList: u32,
  scaleList: u32,
  digitList: u32,
  numbers: u32,
  capacity: u32,
): void {
  primes = primeList;
  rows = rowList;
  scales = scaleList;
  digits = digitList;
  numerator = at(numbers);
  denominator = at(numbers + capacity);
}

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
export function tabulate(index: u32, row: u32): void {
  const prime = <i64>load<i32>(at(primes + index));
  let product: i32 = 1;
  for (let earlier: u32 = 0; earlier <= index; earlier++) {
    store<i32>(at(row + earlier), product);
    product = balanced(<i64>product * <i64>load<i32>(at(primes + earlier)), prime);
  }
}

/** The sum of `count` products of balanced residues, up to a multiple of the prime, and smaller than it. */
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
 * Finds the digits of the integer that is the scale times `residues[i * stride]` modulo prime i,
 * and returns their number. With `confirmations` above 0 it stops once that many in a row are zero,
 * and returns -1 if the primes run out first.
 */
function findDigits(count: u32, confirmations: u32, residues: u32, stride: u32): i32 {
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
  return confirmations == 0 ? length : -1;
}

/** Leaves the absolute value of the digits' integer in `numerator`. Returns `length` with its sign. */
function assemble(length: i32): i32 {
  // The last digit is not zero, and outweighs the others.
  const sign = length > 0 && load<i32>(at(digits + length - 1)) < 0 ? -1 : 1;
  for (let index = length - 1, end = numerator; index >= 0; index--, end += 4) {
    const prime = <i64>load<i32>(at(primes + index));
    let carry = <i64>(sign * load<i32>(at(digits + index)));
    for (let word = numerator; word < end; word += 4) {
      carry += <i64>load<u32>(word) * prime;
      store<u32>(word, <u32>carry);
      carry >>= 32;
    }
    store<u32>(end, <u32>carry);
  }
  return sign * length;
}

/** Writes the big-endian absolute value of the least integer that fits. Returns its signed length. */
export function writeResidue(count: u32, residues: u32, stride: u32, target: u32): i32 {
  const length = assemble(findDigits(count, 0, residues, stride));
  copyReversed(at(target), numerator, abs(length));
  return length;
}

/**
 * Writes a record for each entry from `residues` downwards, until one is not confirmed, and returns
 * the end of the last. A record is: the integer's signed length, the length of its greatest common
 * divisor with the scale (0 for the divisor 1), and the two numbers. Numbers are big-endian.
 */
export function writeFractions(
  count: u32,
  confirmations: u32,
  residues: u32,
  stride: u32,
  entries: u32,
  scale: u32,
  scaleLength: i32,
  target: u32,
): u32 {
  for (let entry: u32 = 0; entry < entries; entry++) {
    const length = findDigits(count, confirmations, residues - entry, stride);
    if (length < 0) break;
    store<i32>(at(target), assemble(length));
    copyReversed(at(target + 2), numerator, length);

    const longer = max(length, scaleLength);
    copyReversed(denominator, at(scale), scaleLength);
    padWithZeros(numerator, length, longer + 2);
    padWithZeros(denominator, scaleLength, longer + 2);
    const common = greatestCommonDivisor(numerator, denominator, longer);
    let commonLength = significantWords(common, longer);
    if (commonLength == 1 && load<u32>(common) == 1) commonLength = 0;
    store<i32>(at(target + 1), commonLength);
    copyReversed(at(target + 2 + length), common, commonLength);
    target += 2 + length + commonLength;
  }
  return target;
}
