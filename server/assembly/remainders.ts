// Garner's Chinese remaindering for primes below 2^31. An integer is built as
// digit[0] + p[0] * (digit[1] + p[1] * (...)) with balanced digits, so its digits are zero from the
// point where the primes suffice: each further zero is a further prime that agrees.
// Addresses count bytes.

import { cancel, cancellingBytes, placeCancelling, scale, scaleLength } from './remainders/cancelling';
import { copyWords, significantWords } from './remainders/naturals';

export { setScale } from './remainders/cancelling';

/** Its numbers are balanced residues. */
@unmanaged
class Prime {
  value: i32 = 0;
  /** 2^32. */
  wordResidue: i32 = 0;
  /** Of the product of the earlier primes. */
  inverse: i32 = 0;
  /** The scale times `inverse`. */
  scale: i32 = 0;
  /** The address of a weight for each earlier digit: minus its place value, times `inverse`. */
  weights: usize = 0;
}

const PRIME_BYTES: usize = 32;

let primes: usize = 0;
let digits: usize = 0;
let numerator: usize = 0;
let denominator: usize = 0;

/** Lays out its lists from `address` on, for this many primes and numbers of this many words. Returns their end. */
export function configure(address: usize, mostPrimes: u32, numberWords: u32): usize {
  const numberBytes: usize = 4 * numberWords;
  primes = address;
  digits = primes + PRIME_BYTES * mostPrimes;
  numerator = digits + 4 * (mostPrimes + 4);
  denominator = numerator + numberBytes;
  placeCancelling(denominator + numberBytes, numberBytes);
  return denominator + numberBytes + cancellingBytes(numberBytes);
}

function primeAt(index: u32): Prime {
  return changetype<Prime>(primes + PRIME_BYTES * index);
}

function balanced(value: i64, prime: i64): i32 {
  const rest = value % prime;
  const half = prime >> 1;
  return <i32>(rest - (prime & ((half - rest) >> 63)) + (prime & ((rest + half) >> 63)));
}

/** Returns the product of the earlier primes modulo this one, for the host to invert. */
export function addPrime(index: u32, value: i32, weights: usize): i32 {
  const prime = primeAt(index);
  prime.value = value;
  prime.wordResidue = balanced(0x100000000, value);
  prime.weights = weights;
  let product: i32 = 1;
  for (let earlier: u32 = 0; earlier < index; earlier++) {
    store<i32>(weights + 4 * earlier, product);
    product = balanced(<i64>product * primeAt(earlier).value, value);
  }
  return product < 0 ? product + value : product;
}

export function setInverse(index: u32, inverse: i32): void {
  const prime = primeAt(index);
  prime.inverse = balanced(inverse, prime.value);
  for (let weight = prime.weights, end = weight + 4 * index; weight < end; weight += 4)
    store<i32>(weight, balanced(-(<i64>load<i32>(weight)) * inverse, prime.value));
}

export function setScaleResidue(index: u32, residue: i32): void {
  const prime = primeAt(index);
  prime.scale = balanced(<i64>residue * prime.inverse, prime.value);
}

function productAt(left: usize, right: usize): i64 {
  return <i64>load<i32>(left) * <i64>load<i32>(right);
}

/**
 * Finds the digits of the integer that is the scale times the word at `residues + i * stride` modulo
 * prime i, and returns their number. With `confirmations` above 0 it stops once that many in a row are
 * zero, and returns -1 if the primes run out first.
 */
function findDigits(count: u32, confirmations: u32, residues: usize, stride: usize): i32 {
  const start = digits;
  let length: u32 = 0;
  for (let index: u32 = 0; index < count; index++, residues += stride) {
    const prime = primeAt(index);
    // The sum runs over four digits at a time, and so up to three past the last.
    v128.store(start + 4 * index, i32x4.splat(0));
    let sum = <i64>prime.scale * load<i32>(residues);
    for (let digit = start, weight = prime.weights; digit < start + 4 * length; digit += 16, weight += 16) {
      // The folded sum stays below 2^61 + 2^32, and the four products below 2^62.
      sum = (sum >> 32) * prime.wordResidue + <i64>(<u32>sum);
      sum += productAt(digit, weight) + productAt(digit + 4, weight + 4);
      sum += productAt(digit + 8, weight + 8) + productAt(digit + 12, weight + 12);
    }
    const digit = balanced(sum, prime.value);
    store<i32>(start + 4 * index, digit);
    if (digit != 0) length = index + 1;
    else if (index + 1 - length == confirmations) return length;
  }
  return confirmations == 0 ? length : -1;
}

/** Writes the absolute value of the digits' integer, in `length` words. Returns its sign. */
function assemble(length: i32, target: usize): i32 {
  // The last digit is not zero, and outweighs the others.
  const sign = length > 0 && load<i32>(digits + 4 * (length - 1)) < 0 ? -1 : 1;
  for (let index = length - 1, end = target; index >= 0; index--, end += 4) {
    const prime = <i64>primeAt(index).value;
    let carry = <i64>(sign * load<i32>(digits + 4 * index));
    for (let word = target; word < end; word += 4) {
      carry += <i64>load<u32>(word) * prime;
      store<u32>(word, <u32>carry);
      carry >>= 32;
    }
    store<u32>(end, <u32>carry);
  }
  return sign;
}

/** Writes the absolute value of the least integer that fits. Returns its length, with its sign. */
export function writeResidue(count: u32, residues: usize, stride: usize, target: usize): i32 {
  const length = findDigits(count, 0, residues, stride);
  return assemble(length, target) * length;
}

/**
 * Writes the entries from `residues` downwards, until one is not confirmed, as modular/packedFractions.ts
 * reads them. They follow two words: their number, and the number of their words.
 */
export function writeFractions(
  count: u32,
  confirmations: u32,
  residues: usize,
  stride: usize,
  entries: u32,
  target: usize,
): void {
  let record = target + 8;
  let entry: u32 = 0;
  for (; entry < entries; entry++) {
    const length = findDigits(count, confirmations, residues - 4 * entry, stride);
    if (length < 0) break;
    const sign = assemble(length, numerator);
    copyWords(denominator, scale, scaleLength);
    cancel(numerator, length, denominator);
    const numeratorLength = significantWords(numerator, length);
    const denominatorLength = significantWords(denominator, scaleLength);
    store<i32>(record, sign * numeratorLength);
    store<i32>(record + 4, denominatorLength);
    record = copyWords(copyWords(record + 8, numerator, numeratorLength), denominator, denominatorLength);
  }
  store<u32>(target, entry);
  store<usize>(target + 4, (record - target - 8) >> 2);
}
