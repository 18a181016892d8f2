import { absolute } from '../algebra/integers';

/** The kernels take long integers as digits of this many bits. */
export const DIGIT_BITS = 24;
const HEX_PER_DIGIT = DIGIT_BITS / 4;

/** Those of the absolute value, from the lowest up. */
export function digitsOf(value: bigint): Int32Array {
  const text = value === 0n ? '' : absolute(value).toString(16);
  const digits = new Int32Array(Math.ceil(text.length / HEX_PER_DIGIT));
  const bytes = Buffer.from(text.padStart(HEX_PER_DIGIT * digits.length, '0'), 'hex');
  for (let digit = 0, at = bytes.length - 3; at >= 0; digit++, at -= 3)
    digits[digit] = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
  return digits;
}
