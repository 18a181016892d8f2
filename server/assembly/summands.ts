// Prints the fractions of modular/packedFractions.ts as terms of a sum, in UTF-8. Addresses count bytes.

import { isOne, significantWords } from './remainders/naturals';

const BILLION: u64 = 1_000_000_000;
const ZERO: u32 = 0x30;
const EIGHT_ZEROS: u64 = ((<u64>0x30303030) << 32) | 0x30303030;
const MINUS: u32 = 0x202d20;
const PLUS: u32 = 0x202b20;
const SLASH: u32 = 0x2f;
const STAR: u32 = 0x2a;

/** Eight digits, the first in the lowest byte: each step splits every field in two, by a multiplication. */
function eightDigits(value: u32): u64 {
  const fours = (<u64>(value / 10_000)) | ((<u64>(value % 10_000)) << 32);
  const hundreds = ((fours * 10_486) >> 20) & 0x0000007f0000007f;
  const twos = hundreds | ((fours - hundreds * 100) << 16);
  const tens = ((twos * 103) >> 10) & 0x000f000f000f000f;
  return tens | ((twos - tens * 10) << 8);
}

function writeNineDigits(target: usize, value: u32): void {
  store<u8>(target, ZERO + value / 100_000_000);
  store<u64>(target + 1, eightDigits(value % 100_000_000) + EIGHT_ZEROS);
}

/** For a positive value. It may write eight bytes past the end that it returns. */
function writeLeadingDigits(target: usize, value: u32): usize {
  if (value >= 100_000_000) {
    writeNineDigits(target, value);
    return target + 9;
  }
  const digits = eightDigits(value);
  const zeros = ctz(digits) >> 3;
  store<u64>(target, (digits + EIGHT_ZEROS) >> (8 * zeros));
  return target + 8 - <usize>zeros;
}

/** Uses the number up. `groups` has room for its digits in the base of a billion. */
function writeNumber(target: usize, number: usize, length: i32, groups: usize): usize {
  if (length == 0) {
    store<u8>(target, ZERO);
    return target + 1;
  }
  let group = groups;
  for (; length > 0; length = significantWords(number, length), group += 4) {
    let rest: u64 = 0;
    for (let end = number + 4 * length; end > number; end -= 4) {
      const part = (rest << 32) | load<u32>(end - 4);
      const quotient = part / BILLION;
      store<u32>(end - 4, <u32>quotient);
      rest = part - quotient * BILLION;
    }
    store<u32>(group, <u32>rest);
  }
  target = writeLeadingDigits(target, load<u32>(group - 4));
  for (group -= 4; group > groups; group -= 4, target += 9) writeNineDigits(target, load<u32>(group - 4));
  return target;
}

/**
 * Subtracts each fraction times its monomial, and uses the fractions up. The monomials' indices run
 * downwards from `indices`. Name i lies between the addresses i and i + 1 of `names`, and 1 has none.
 * Returns the end of the text, past which it may write 16 bytes.
 */
export function writeSubtracted(
  record: usize,
  count: u32,
  indices: usize,
  names: usize,
  groups: usize,
  target: usize,
): usize {
  for (; count > 0; count--, indices -= 4) {
    const numerator = record + 8;
    const numeratorLength = abs(load<i32>(record));
    const denominator = numerator + 4 * numeratorLength;
    const denominatorLength = load<i32>(record + 4);
    const name = load<usize>(names + 4 * load<u32>(indices));
    const nameBytes = load<usize>(names + 4 * load<u32>(indices) + 4) - name;
    store<u32>(target, load<i32>(record) > 0 ? MINUS : PLUS);
    target += 3;
    const isInteger = isOne(denominator, denominatorLength);
    if (!isInteger || !isOne(numerator, numeratorLength) || nameBytes == 0) {
      target = writeNumber(target, numerator, numeratorLength, groups);
      if (!isInteger) {
        store<u8>(target, SLASH);
        target = writeNumber(target + 1, denominator, denominatorLength, groups);
      }
      if (nameBytes > 0) store<u8>(target++, STAR);
    }
    for (let at: usize = 0; at < nameBytes; at += 16) v128.store(target + at, v128.load(name + at));
    target += nameBytes;
    record = denominator + 4 * denominatorLength;
  }
  return target;
}
