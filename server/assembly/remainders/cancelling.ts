import { greatestCommonDivisor } from './euclid';
import { copyWords, padWithZeros, setWord, significantWords, word } from './naturals';

/**
 * Divides a fraction's two numbers, in place, by their greatest common divisor. The denominator is not
 * zero. Each of the two spare numbers has room for two words more than the longer.
 */
export function cancel(
  numerator: usize,
  numeratorLength: i32,
  denominator: usize,
  denominatorLength: i32,
  firstSpare: usize,
  secondSpare: usize,
): void {
  if (denominatorLength == 1 && word(denominator, 0) == 1) return;
  const longer = max(numeratorLength, denominatorLength);
  copyWords(firstSpare, numerator, numeratorLength);
  copyWords(secondSpare, denominator, denominatorLength);
  padWithZeros(firstSpare, numeratorLength, longer + 2);
  padWithZeros(secondSpare, denominatorLength, longer + 2);
  const common = greatestCommonDivisor(firstSpare, secondSpare, longer);
  let commonLength = significantWords(common, longer);
  if (commonLength == 1 && word(common, 0) == 1) return;
  const twos = trailingZeros(common);
  commonLength = shiftDown(common, commonLength, twos);
  divideExactly(numerator, shiftDown(numerator, numeratorLength, twos), common, commonLength);
  divideExactly(denominator, shiftDown(denominator, denominatorLength, twos), common, commonLength);
}

function trailingZeros(number: usize): i32 {
  let index = 0;
  while (word(number, index) == 0) index++;
  return 32 * index + <i32>ctz(word(number, index));
}

/** The words that it leaves become zero. Returns the new length. */
function shiftDown(number: usize, length: i32, bits: i32): i32 {
  for (let index = 0, from = bits >> 5; index < length; index++, from++) {
    const low = from < length ? word(number, from) : 0;
    const high = from + 1 < length ? word(number, from + 1) : 0;
    setWord(number, index, (low | (high << 32)) >> (bits & 31));
  }
  return significantWords(number, length);
}

/** By an odd divisor that leaves no remainder: from the lowest word up, as Jebelean does. */
function divideExactly(number: usize, length: i32, divisor: usize, divisorLength: i32): void {
  const lowest = <u32>word(divisor, 0);
  // Newton's iteration doubles the five correct bits of this inverse modulo 2^32.
  let inverse = (3 * lowest) ^ 2;
  for (let step = 0; step < 3; step++) inverse *= 2 - lowest * inverse;
  const quotientLength = max(0, length - divisorLength + 1);
  for (let index = 0; index < quotientLength; index++) {
    const quotient = <u64>(<u32>word(number, index) * inverse);
    let borrow = (quotient * lowest) >> 32;
    setWord(number, index, quotient);
    for (let at = index + 1; at < quotientLength; at++) {
      const amount = (at - index < divisorLength ? quotient * word(divisor, at - index) : 0) + borrow;
      const before = word(number, at);
      setWord(number, at, before - amount);
      borrow = (amount >> 32) + (before < (amount & 0xffffffff) ? 1 : 0);
    }
  }
  padWithZeros(number, quotientLength, length);
}
