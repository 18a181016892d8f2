import type Fraction from 'fraction.js';
import { reducedFraction } from '../algebra/fields/rationals';

/** Up to this length a number is read in pieces; a longer one as text, which takes linear time. */
const SHORT_WORDS = 20;

/**
 * Fractions in lowest terms, as a kernel wrote them. Each is: the numerator's length with its sign, the
 * denominator's length, and the two numbers, the lowest word first.
 */
export class PackedFractions implements Iterable<Fraction> {
  constructor(
    readonly length: number,
    readonly words: Int32Array,
  ) {}

  *[Symbol.iterator](): Generator<Fraction> {
    const { words } = this;
    const view = new DataView(words.buffer, words.byteOffset, words.byteLength);
    for (let record = 0; record < words.length;) {
      const length = Math.abs(words[record]);
      const size = numberAt(view, record + 2, length);
      const denominator = numberAt(view, record + 2 + length, words[record + 1]);
      yield reducedFraction(words[record] < 0 ? -size : size, denominator);
      record += 2 + length + words[record + 1];
    }
  }
}

/** Consecutive entries of a vector, from the last downwards. */
export type Run = readonly Fraction[] | PackedFractions;

export function numberAt(view: DataView, start: number, length: number): bigint {
  if (length > SHORT_WORDS) {
    const bytes = Buffer.from(new Uint8Array(view.buffer, view.byteOffset + 4 * start, 4 * length));
    return BigInt(`0x${bytes.reverse().toString('hex')}`);
  }
  if (length === 0) return 0n;
  let word = start + length - (length % 2 === 1 ? 1 : 2);
  let value = length % 2 === 1 ? BigInt(view.getUint32(4 * word, true)) : view.getBigUint64(4 * word, true);
  for (word -= 2; word >= start; word -= 2) value = (value << 64n) | view.getBigUint64(4 * word, true);
  return value;
}
