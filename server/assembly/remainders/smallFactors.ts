// Denominators are often powers of small primes for the most part. To find how often each of those
// divides a numerator takes a fraction of the time of Euclid's algorithm. Addresses count bytes.
import { divideByWord, inverseOf, shiftDown, trailingZeros } from './division';
import { copyWords, setWord, word } from './naturals';

/** With moduli below 2^26, a sum of this many words times residues fits 64 bits. */
export const LONGEST: i32 = 64;
const MODULUS_BOUND: u64 = 1 << 26;
/** That of 3. */
const HIGHEST_EXPONENT: i32 = 16;
const PRIME_BOUND: u32 = 256;
/** The odd primes below that. */
const MOST_FACTORS: usize = 53;

/** An odd prime of the scale. Its modulus is its highest power below the bound. Its lists follow it. */
@unmanaged
class Factor {
  exponent: i32 = 0;
  modulus: u32 = 0;
  modulusExponent: i32 = 0;
  /** In the current numerator. */
  valuation: i32 = 0;
}

/** By exponent. A word is a multiple exactly when its wrapped product with the inverse is at most the quotient. */
const POWERS: usize = 16;
const INVERSES: usize = POWERS + 4 * (HIGHEST_EXPONENT + 1);
const LARGEST_QUOTIENTS: usize = INVERSES + 4 * (HIGHEST_EXPONENT + 1);
/** The powers of 2^32 modulo the modulus. */
const PLACE_VALUES: usize = LARGEST_QUOTIENTS + 4 * (HIGHEST_EXPONENT + 1);
const FACTOR_BYTES: usize = PLACE_VALUES + 4 * LONGEST;
export const TABLE_BYTES: usize = MOST_FACTORS * FACTOR_BYTES;

let factors: usize = 0;
let factorsEnd: usize = 0;
let twos: i32 = 0;

function remainder(number: usize, length: i32, divisor: u64): u64 {
  let rest: u64 = 0;
  while (length > 0) rest = ((rest << 32) | word(number, --length)) % divisor;
  return rest;
}

/** Tabulates the scale's small primes, writes what is left of it to `rest`, and returns that number's length. */
export function splitScale(scale: usize, length: i32, rest: usize, table: usize): i32 {
  factors = factorsEnd = table;
  copyWords(rest, scale, length);
  twos = trailingZeros(rest);
  length = shiftDown(rest, length, twos);
  // A composite divides nothing once its primes are out.
  for (let prime: u32 = 3; prime < PRIME_BOUND; prime += 2) {
    let exponent = 0;
    for (; remainder(rest, length, prime) == 0; exponent++)
      length = divideByWord(rest, length, prime, inverseOf(prime));
    if (exponent > 0) addFactor(prime, exponent);
  }
  return length;
}

function addFactor(prime: u64, exponent: i32): void {
  const address = factorsEnd;
  const factor = changetype<Factor>(address);
  factorsEnd += FACTOR_BYTES;
  factor.exponent = exponent;
  let power: u64 = 1;
  for (let index = 0; index <= HIGHEST_EXPONENT; index++) {
    const isBelowBound = power < MODULUS_BOUND;
    setWord(address + POWERS, index, power);
    setWord(address + INVERSES, index, inverseOf(<u32>power));
    // Past the modulus, only 0 is to pass for a multiple.
    setWord(address + LARGEST_QUOTIENTS, index, isBelowBound ? <u64>u32.MAX_VALUE / power : 0);
    if (!isBelowBound) continue;
    factor.modulus = <u32>power;
    factor.modulusExponent = index;
    power *= prime;
  }
  power = 1;
  for (let index = 0; index < LONGEST; index++, power = (power << 32) % factor.modulus)
    setWord(address + PLACE_VALUES, index, power);
}

/** Four lanes, each -1 where the power with that exponent, counted from `first`, divides the residue. */
function dividingPowers(residue: v128, factor: usize, first: usize): v128 {
  const quotients = i32x4.mul(residue, v128.load(factor + INVERSES + 4 * first));
  return i32x4.le_u(quotients, v128.load(factor + LARGEST_QUOTIENTS + 4 * first));
}

/** How often the prime divides the number, up to the modulus's exponent. It has no branch to mispredict. */
function valuation(number: usize, length: i32, address: usize): i32 {
  const factor = changetype<Factor>(address);
  let sum: u64 = 0;
  for (let index = 0; index < length; index++)
    sum += word(number, index) * word(address + PLACE_VALUES, index);
  const residue = i32x4.splat(<u32>(sum % factor.modulus));
  const low = i16x8.narrow_i32x4_s(dividingPowers(residue, address, 1), dividingPowers(residue, address, 5));
  const high = i16x8.narrow_i32x4_s(
    dividingPowers(residue, address, 9),
    dividingPowers(residue, address, 13),
  );
  return min(popcnt(i8x16.bitmask(i8x16.narrow_i16x8_s(low, high))), factor.modulusExponent);
}

/** The fraction under way. */
let numerator: usize = 0;
let numeratorLength: i32 = 0;
let denominator: usize = 0;
let denominatorLength: i32 = 0;

function divideBoth(divisor: u32, inverse: u32): void {
  numeratorLength = inline.always(divideByWord(numerator, numeratorLength, divisor, inverse));
  denominatorLength = inline.always(divideByWord(denominator, denominatorLength, divisor, inverse));
}

/** Takes the common small primes out of a numerator that is not zero, and a copy of the scale. */
export function cancelSmallFactors(top: usize, topLength: i32, bottom: usize, bottomLength: i32): void {
  const commonTwos = min(twos, trailingZeros(top));
  numerator = top;
  denominator = bottom;
  numeratorLength = shiftDown(top, topLength, commonTwos);
  denominatorLength = shiftDown(bottom, bottomLength, commonTwos);
  for (let address = factors; address < factorsEnd; address += FACTOR_BYTES)
    changetype<Factor>(address).valuation = inline.always(valuation(top, numeratorLength, address));
  // Divisors are collected while they fit a word.
  let divisor: u64 = 1;
  let inverse: u32 = 1;
  for (let address = factors; address < factorsEnd; address += FACTOR_BYTES) {
    const exponent = remainingExponent(address);
    const power = word(address + POWERS, exponent);
    if ((divisor * power) >> 32 != 0) {
      divideBoth(<u32>divisor, inverse);
      divisor = inverse = 1;
    }
    divisor *= power;
    inverse *= <u32>word(address + INVERSES, exponent);
  }
  divideBoth(<u32>divisor, inverse);
}

/** Cancels the modulus while the prime may divide more often than that, and returns how often it then does. */
function remainingExponent(address: usize): i32 {
  const factor = changetype<Factor>(address);
  const step = factor.modulusExponent;
  let left = factor.exponent;
  let exponent = factor.valuation;
  for (; exponent == step && left > step; left -= step) {
    divideBoth(factor.modulus, <u32>word(address + INVERSES, step));
    exponent = valuation(numerator, numeratorLength, address);
  }
  return min(exponent, left);
}
