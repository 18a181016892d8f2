// Divisions that leave no remainder, in place. The words that a number loses become zero.
import { padWithZeros, setWord, significantWords, word } from './naturals';

export function trailingZeros(number: usize): i32 {
  let index = 0;
  while (word(number, index) == 0) index++;
  return 32 * index + <i32>ctz(word(number, index));
}

/** Returns the new length. */
export function shiftDown(number: usize, length: i32, bits: i32): i32 {
  for (let index = 0, from = bits >> 5; index < length; index++, from++) {
    const low = from < length ? word(number, from) : 0;
    const high = from + 1 < length ? word(number, from + 1) : 0;
    setWord(number, index, (low | (high << 32)) >> (bits & 31));
  }
  return significantWords(number, length);
}

/** Of an odd number, modulo 2^32. Newton's iteration doubles the five correct bits of the first guess. */
export function inverseOf(odd: u32): u32 {
  let inverse = (3 * odd) ^ 2;
  for (let step = 0; step < 3; step++) inverse *= 2 - odd * inverse;
  return inverse;
}

/** By an odd word, of a number that is not zero and has no leading zero. Returns the new length. */
export function divideByWord(number: usize, length: i32, divisor: u32, inverse: u32): i32 {
  let borrow: u64 = 0;
  let quotient: u32 = 0;
  for (let index = 0; index < length; index++) {
    const rest = word(number, index) - borrow;
    quotient = <u32>rest * inverse;
    setWord(number, index, quotient);
    borrow = ((<u64>quotient * divisor) >> 32) + (rest >> 63);
  }
  return length - (quotient == 0 ? 1 : 0);
}

/** By an odd divisor: from the lowest word up, as Jebelean does. */
export function divideExactly(number: usize, length: i32, divisor: usize, divisorLength: i32): void {
  const lowest = word(divisor, 0);
  const inverse = inverseOf(<u32>lowest);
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
