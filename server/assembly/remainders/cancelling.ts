// Brings fractions with one denominator, the scale, to lowest terms. Addresses count bytes.
import { divideExactly, shiftDown, trailingZeros } from './division';
import { greatestCommonDivisor } from './euclid';
import { copyWords, isOne, padWithZeros, significantWords } from './naturals';
import { cancelSmallFactors, LONGEST, splitScale, TABLE_BYTES } from './smallFactors';

let firstSpare: usize = 0;
let secondSpare: usize = 0;
let table: usize = 0;
/** The scale without its small primes, where it is short enough to be split. */
let rough: usize = 0;
let roughLength: i32 = 0;
export let scale: usize = 0;
export let scaleLength: i32 = 0;

/** How much `placeCancelling` needs, for numbers that take `numberBytes` with two words to spare. */
export function cancellingBytes(numberBytes: usize): usize {
  return 2 * numberBytes + TABLE_BYTES + 4 * LONGEST;
}

export function placeCancelling(address: usize, numberBytes: usize): void {
  firstSpare = address;
  secondSpare = firstSpare + numberBytes;
  table = secondSpare + numberBytes;
  rough = table + TABLE_BYTES;
}

export function setScale(address: usize, length: i32): void {
  scale = address;
  scaleLength = length;
  if (length <= LONGEST) roughLength = splitScale(scale, length, rough, table);
}

/** In place. The denominator is a copy of the scale. */
export function cancel(numerator: usize, length: i32, denominator: usize): void {
  if (length == 0 || max(length, scaleLength) > LONGEST)
    cancelWithin(denominator, scaleLength, numerator, length, denominator);
  else {
    cancelSmallFactors(numerator, length, denominator, scaleLength);
    cancelWithin(rough, roughLength, numerator, length, denominator);
  }
}

/** Cancels the greatest common divisor of the numerator and a part of the denominator. */
function cancelWithin(part: usize, partLength: i32, numerator: usize, length: i32, denominator: usize): void {
  if (isOne(part, partLength)) return;
  const longer = max(length, partLength);
  copyWords(firstSpare, numerator, length);
  copyWords(secondSpare, part, partLength);
  padWithZeros(firstSpare, length, longer + 2);
  padWithZeros(secondSpare, partLength, longer + 2);
  const common = greatestCommonDivisor(firstSpare, secondSpare, longer);
  let commonLength = significantWords(common, longer);
  if (isOne(common, commonLength)) return;
  const twos = trailingZeros(common);
  commonLength = shiftDown(common, commonLength, twos);
  divideExactly(numerator, shiftDown(numerator, length, twos), common, commonLength);
  divideExactly(denominator, shiftDown(denominator, scaleLength, twos), common, commonLength);
}
