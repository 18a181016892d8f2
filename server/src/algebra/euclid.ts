import type { Control } from '../control';
import { absolute, bitLength } from './integers';

/** Two consecutive terms of the remainder sequence, or of a sequence of cofactors. */
type Pair = [larger: bigint, smaller: bigint];
type Matrix = readonly [bigint, bigint, bigint, bigint];

/** A quotient of this many bits is rare by chance, and marks a fraction that fits with room to spare. */
const LARGE_QUOTIENT_BITS = 20;
const DOUBLE_BITS = 52;
const DOUBLE_BOUND = 2n ** 52n;
/** Fewer bits than these are removed faster by Lehmer's steps than by recursion. */
const RECURSION_BITS = 1500;
const GUARD_BITS = 64;

/** Of integers from 0 to 2^53. */
export function smallGreatestCommonDivisor(left: number, right: number): number {
  while (right !== 0) {
    const remainder = left - Math.floor(left / right) * right;
    left = right;
    right = remainder;
  }
  return left;
}

/** By Lehmer's method, and the half-gcd for long numbers. */
export function fastGreatestCommonDivisor(left: bigint, right: bigint, control?: Control): bigint {
  if (right === 0n) return absolute(left);
  const pairs: Pair[] = [[absolute(right), absolute(left % right)]];
  const [remainders] = pairs;
  while (remainders[1] !== 0n) {
    if (remainders[0] < DOUBLE_BOUND) {
      return BigInt(smallGreatestCommonDivisor(Number(remainders[0]), Number(remainders[1])));
    }
    descend(pairs, DOUBLE_BITS, control);
    if (remainders[1] !== 0n) divide(pairs);
  }
  return remainders[0];
}

/** Of positive numbers. */
export function leastCommonMultiple(left: bigint, right: bigint): bigint {
  return left * (right / fastGreatestCommonDivisor(left, right));
}

export function contentOf(values: readonly bigint[]): bigint {
  return values.reduce((content, value) => fastGreatestCommonDivisor(value, content), 0n);
}

/**
 * The fractions congruent to a residue whose numerator and denominator are together far shorter
 * than the modulus, by ascending denominator. Neither need be below the modulus's square root.
 */
export function* shortFractions(
  residue: bigint,
  modulus: bigint,
  control?: Control,
): Generator<{ numerator: bigint; denominator: bigint }> {
  const pairs: Pair[] = [
    [modulus, residue],
    [0n, 1n],
  ];
  const [remainders, cofactors] = pairs;
  while (true) {
    descend(pairs, 0, control);
    if (remainders[1] === 0n) return;
    yield {
      numerator: cofactors[1] < 0n ? -remainders[1] : remainders[1],
      denominator: absolute(cofactors[1]),
    };
    divide(pairs);
  }
}

/** Runs Euclid's algorithm on the first pair until it is below 2^floor or a large quotient is next. */
function descend(pairs: readonly Pair[], floor: number, control?: Control): void {
  const [remainders] = pairs;
  let bits = bitLength(remainders[0]);
  while (remainders[1] !== 0n) {
    let shift = BigInt(Math.max(0, bits - DOUBLE_BITS));
    const rough = Number(remainders[0] >> shift);
    bits = rough === 0 ? bitLength(remainders[0]) : Number(shift) + Math.floor(Math.log2(rough)) + 1;
    if (bits <= floor) return;
    shift = BigInt(Math.max(0, bits - DOUBLE_BITS));
    const [larger, smaller] = [Number(remainders[0] >> shift), Number(remainders[1] >> shift)];
    if (smaller * 2 ** LARGE_QUOTIENT_BITS <= larger) return;
    const gain = Math.min(bits - floor, bits >> 2);
    const matrix =
      gain > RECURSION_BITS ? halfStep(remainders, bits, gain, control) : lehmerStep(larger, smaller);
    if (matrix) transform(pairs, matrix);
    else divide(pairs);
    if (gain > RECURSION_BITS) bits = bitLength(remainders[0]);
  }
}

/** The steps that remove about `gain` bits depend on the leading 2 `gain` bits only. */
function halfStep(
  [larger, smaller]: Pair,
  bits: number,
  gain: number,
  control?: Control,
): Matrix | undefined {
  control?.checkpoint();
  const shift = BigInt(bits - 2 * gain - 2 * GUARD_BITS);
  const pairs: Pair[] = [
    [larger >> shift, smaller >> shift],
    [1n, 0n],
    [0n, 1n],
  ];
  descend(pairs, gain + 2 * GUARD_BITS, control);
  return pairs[2][0] === 0n ? undefined : [pairs[1][0], pairs[2][0], pairs[1][1], pairs[2][1]];
}

/** The steps that the leading bits decide, by Jebelean's condition. */
function lehmerStep(larger: number, smaller: number): Matrix | undefined {
  let first = 1;
  let second = 0;
  let nextFirst = 0;
  let nextSecond = 1;
  while (true) {
    const quotient = Math.floor(larger / smaller);
    const remainder = larger - quotient * smaller;
    const newFirst = first - quotient * nextFirst;
    const newSecond = second - quotient * nextSecond;
    if (quotient >= 2 ** LARGE_QUOTIENT_BITS || remainder < Math.abs(newSecond)) break;
    if (smaller - remainder < Math.abs(newSecond - nextSecond)) break;
    larger = smaller;
    smaller = remainder;
    first = nextFirst;
    second = nextSecond;
    nextFirst = newFirst;
    nextSecond = newSecond;
  }
  return second === 0 ? undefined : [BigInt(first), BigInt(second), BigInt(nextFirst), BigInt(nextSecond)];
}

/** The matrix is unimodular, so even where its last quotient was off, only signs and order need care. */
function transform(pairs: readonly Pair[], matrix: Matrix): void {
  for (const pair of pairs) {
    const larger = pair[0];
    pair[0] = matrix[0] * larger + matrix[1] * pair[1];
    pair[1] = matrix[2] * larger + matrix[3] * pair[1];
  }
  const [remainders] = pairs;
  if (remainders[0] < 0n) for (const pair of pairs) pair[0] = -pair[0];
  if (remainders[1] < 0n) for (const pair of pairs) pair[1] = -pair[1];
  if (remainders[0] < remainders[1]) for (const pair of pairs) pair.reverse();
}

function divide(pairs: readonly Pair[]): void {
  const quotient = pairs[0][0] / pairs[0][1];
  for (const pair of pairs) {
    const next = pair[0] - quotient * pair[1];
    pair[0] = pair[1];
    pair[1] = next;
  }
}
