import { sum } from 'd3-array';
import type { Factor } from '../notation';

export const LABEL_SIZE = 16;
export const SCRIPT_SCALE = 0.7;
/** Of a character, in units of the font size. Measuring thousands of labels would take too long. */
export const CHARACTER_WIDTH = 0.52;

/** An estimate in pixels. An index and an exponent stand above each other. */
export function labelWidth(factors: readonly Factor[]): number {
  const characters = sum(
    factors,
    ({ stem, index, exponent }) =>
      stem.length + SCRIPT_SCALE * Math.max(index.length, exponent > 1 ? String(exponent).length : 0),
  );
  return LABEL_SIZE * CHARACTER_WIDTH * Math.max(1, characters);
}
