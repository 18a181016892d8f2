// Denominators are often powers of small primes for the most part. To find how often each of those
// divides a numerator takes a fraction of the time of Euclid's algorithm. Addresses count bytes.
import { divideByWord, inverseOf, shiftDown, trailingZeros } from './division';
import { copyWords, significantWords, word } from './naturals';

/** With moduli below 2^26, a sum of this many words times residues fits 64 bits. */
export const LONGEST: i32 = 64;
const MODULUS_BOUND: u64 = 1 << 26;
const PRIME_BOUND: u32 = 256;
/** The odd primes below that. */
const MOST_FACTORS: usize = 53;

/** An odd prime of the scale. Its modulus is its highest power below the bound. */
@unmanaged
class Factor {
  exponent: u32 = 0;
  modulusExponent: u32 = 0;
  /** `LONGEST` words: the powers of 2^32 modulo the modulus. */
  placeValues: usize = 0;
  /** A `Power` for each exponent up to 32; those past the modulus's divide nothing but 0. */
  powers: usize = 0;
}

/** A number of 64 bits is a multiple exactly when its wrapped product with `inverse` is at most `largestQuotient`. */
@unmanaged
class Power {
  value: u64 = 0;
  inverse: u64 = 0;
  largestQuotient: u64 = 0;
}

const POWER_COUNT: u32 = 32;
const FACTOR_BYTES: usize = 16 + 4 * LONGEST + 24 * POWER_COUNT;
export const TABLE_BYTES: usize = MOST_FACTORS * FACTOR_BYTES;

let factors: usize = 0;
let factorsEnd: usize = 0;
let twos: i32 = 0;

function powerOf(factor: Factor, exponent: u32): Power {
  return changetype<Power>(factor.powers + 24 * exponent);
}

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
    let exponent: u32 = 0;
    for (; remainder(rest, length, prime) == 0; exponent++)
      length = divideByWord(rest, length, prime, <u32>inverseOf(prime));
    if (exponent > 0) addFactor(prime, exponent);
  }
  return length;
}

function addFactor(prime: u64, exponent: u32): void {
  const factor = changetype<Factor>(factorsEnd);
  factor.exponent = exponent;
  factor.placeValues = factorsEnd + 16;
  factor.powers = factor.placeValues + 4 * LONGEST;
  factorsEnd += FACTOR_BYTES;
  let value: u64 = 1;
  for (let index: u32 = 0; index < POWER_COUNT; index++) {
    const power = powerOf(factor, index);
    const isBelowBound = value < MODULUS_BOUND;
    power.value = value;
    power.inverse = inverseOf(value);
    power.largestQuotient = isBelowBound ? u64.MAX_VALUE / value : 0;
    if (!isBelowBound) continue;
    factor.modulusExponent = index;
    value *= prime;
  }
  const modulus = powerOf(factor, factor.modulusExponent).value;
  value = 1;
  for (let index = 0; index < LONGEST; index++, value = (value << 32) % modulus)
    store<u32>(factor.placeValues + 4 * index, <u32>value);
}

/** How often the prime divides the number, up to the modulus's exponent. */
function valuation(number: usize, length: i32, factor: Factor): u32 {
  const placeValues = factor.placeValues;
  let sum: u64 = 0;
  for (let index = 0; index < length; index++) sum += word(number, index) * word(placeValues, index);
  // A binary search without branches, which a processor could not predict.
  let exponent: u32 = 0;
  for (let step: u32 = factor.modulusExponent > 7 ? 16 : 4; step > 0; step >>= 1) {
    const power = powerOf(factor, exponent + step);
    exponent += step & (0 - <u32>(sum * power.inverse <= power.largestQuotient ? 1 : 0));
  }
  return min(exponent, factor.modulusExponent);
}

/** Takes the common small primes out of a numerator that is not zero, and a copy of the scale. */
export function cancelSmallFactors(
  numerator: usize,
  numeratorLength: i32,
  denominator: usize,
  denominatorLength: i32,
): void {
  const commonTwos = min(twos, trailingZeros(numerator));
  numeratorLength = shiftDown(numerator, significantWords(numerator, numeratorLength), commonTwos);
  denominatorLength = shiftDown(denominator, denominatorLength, commonTwos);
  // Divisors are collected while they fit a word.
  let divisor: u64 = 1;
  let inverse: u64 = 1;
  for (let address = factors; address < factorsEnd; address += FACTOR_BYTES) {
    const factor = changetype<Factor>(address);
    let left = factor.exponent;
    let mayGoOn = true;
    while (mayGoOn) {
      const exponent = min(left, valuation(numerator, numeratorLength, factor));
      const power = powerOf(factor, exponent);
      left -= exponent;
      mayGoOn = exponent == factor.modulusExponent && left > 0;
      if (!mayGoOn && (divisor * power.value) >> 32 == 0) {
        divisor *= power.value;
        inverse *= power.inverse;
        break;
      }
      // Only a division lets the next valuation see further.
      const word = mayGoOn ? power.value : divisor;
      const wordInverse = mayGoOn ? power.inverse : inverse;
      numeratorLength = divideByWord(numerator, numeratorLength, <u32>word, <u32>wordInverse);
      denominatorLength = divideByWord(denominator, denominatorLength, <u32>word, <u32>wordInverse);
      if (mayGoOn) continue;
      divisor = power.value;
      inverse = power.inverse;
    }
  }
  divideByWord(numerator, numeratorLength, <u32>divisor, <u32>inverse);
  divideByWord(denominator, denominatorLength, <u32>divisor, <u32>inverse);
}
