// Lehmer's form of Euclid's algorithm.
import { bitLength, bitsFrom, setWord, word } from './naturals';

/** Takes the steps of Euclid's algorithm that the leading 62 bits decide. False if there are none. */
function lehmerStep(larger: usize, smaller: usize, bits: i32): bool {
  let top = <i64>bitsFrom(larger, bits - 62);
  let next = <i64>bitsFrom(smaller, bits - 62);
  let first: i64 = 1;
  let second: i64 = 0;
  let nextFirst: i64 = 0;
  let nextSecond: i64 = 1;
  // Jebelean's condition makes each quotient the true one, and keeps the cofactors below 2^31.
  while (next != 0) {
    const quotient = <i64>(<u64>top / <u64>next);
    const remainder = top - quotient * next;
    const newFirst = first - quotient * nextFirst;
    const newSecond = second - quotient * nextSecond;
    if (remainder < abs<i64>(newSecond) || next - remainder < abs<i64>(newSecond - nextSecond)) break;
    top = next;
    next = remainder;
    first = nextFirst;
    second = nextSecond;
    nextFirst = newFirst;
    nextSecond = newSecond;
  }
  if (second == 0) return false;
  let carry: i64 = 0;
  let nextCarry: i64 = 0;
  for (let index = 0; 32 * index < bits; index++) {
    const upper = <i64>word(larger, index);
    const lower = <i64>word(smaller, index);
    carry += first * upper + second * lower;
    nextCarry += nextFirst * upper + nextSecond * lower;
    setWord(larger, index, carry);
    setWord(smaller, index, nextCarry);
    carry >>= 32;
    nextCarry >>= 32;
  }
  return true;
}

/** Subtracts one word's worth of the quotient, rounded down, times the smaller number. */
function divisionStep(larger: usize, largerBits: i32, smaller: usize, smallerBits: i32): void {
  const offset = max(0, (largerBits - smallerBits - 2) >> 5);
  const cut = max(0, smallerBits - 30);
  const estimate = bitsFrom(larger, cut + 32 * offset) / (bitsFrom(smaller, cut) + (cut > 0 ? 1 : 0));
  const quotient = min<u64>(max<u64>(estimate, 1), 0xffffffff);
  let borrow: u64 = 0;
  for (let index = 0; 32 * (index + offset) < largerBits; index++) {
    const amount = quotient * word(smaller, index) + borrow;
    const before = word(larger, index + offset);
    setWord(larger, index + offset, before - amount);
    borrow = (amount >> 32) + (before < (amount & 0xffffffff) ? 1 : 0);
  }
}

function isBelow(left: usize, right: usize, length: i32): bool {
  let index = length - 1;
  while (index > 0 && word(left, index) == word(right, index)) index--;
  return word(left, index) < word(right, index);
}

/**
 * Replaces one of two numbers by their greatest common divisor and returns its address. Both must
 * be padded with zeros to `length` + 2 words, and one must not be zero.
 */
export function greatestCommonDivisor(larger: usize, smaller: usize, length: i32): usize {
  while (true) {
    if (isBelow(larger, smaller, length)) {
      const other = larger;
      larger = smaller;
      smaller = other;
    }
    const largerBits = bitLength(larger, length);
    length = (largerBits + 31) >> 5;
    const smallerBits = bitLength(smaller, length);
    if (smallerBits == 0) return larger;
    if (largerBits <= 64) break;
    if (!lehmerStep(larger, smaller, largerBits)) divisionStep(larger, largerBits, smaller, smallerBits);
  }
  let divisor = load<u64>(larger);
  for (let rest = load<u64>(smaller); rest != 0;) {
    const remainder = divisor % rest;
    divisor = rest;
    rest = remainder;
  }
  store<u64>(larger, divisor);
  return larger;
}
