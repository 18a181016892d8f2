import { absolute } from '../algebra/integers';
import type { Heap } from '../modular/workspace/heap';

/** The kernels take long integers as digits of this many bits. */
export const DIGIT_BITS = 24;
const DIGIT_BYTES = DIGIT_BITS / 8;
const HEX_PER_DIGIT = DIGIT_BITS / 4;
/** The zeros after each integer, over which a kernel's loop may run. */
const PADDING = 7;

/** The digits of an absolute value, from the lowest up. */
interface StoredInteger {
  readonly address: number;
  readonly length: number;
  readonly isNegative: boolean;
}

export function storeDigits(heap: Heap, values: readonly bigint[]): StoredInteger[] {
  const texts = values.map((value) => (value === 0n ? '' : absolute(value).toString(16)));
  const lengthOf = (text: string) => Math.ceil(text.length / HEX_PER_DIGIT);
  const total = texts.reduce((sum, text) => sum + lengthOf(text) + PADDING, 0);
  const first = heap.claim(total);
  // All of them as one big-endian number.
  const bytes = Buffer.alloc(DIGIT_BYTES * total);
  let offset = 0;
  const stored = texts.map((text, index) => {
    const whole = text.length % 2 === 0 ? text : `0${text}`;
    bytes.write(whole, DIGIT_BYTES * (total - offset) - whole.length / 2, 'hex');
    const integer = { address: first + offset, length: lengthOf(text), isNegative: values[index] < 0n };
    offset += integer.length + PADDING;
    return integer;
  });
  spread(bytes, heap.view(first, total));
  return stored;
}

function spread(bytes: Uint8Array, digits: Int32Array): void {
  for (let digit = 0, at = bytes.length - DIGIT_BYTES; at >= 0; digit++, at -= DIGIT_BYTES)
    digits[digit] = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
}
