import type Fraction from 'fraction.js';
import { leastCommonMultiple } from '../algebra/integers';
import type { Control } from '../control';

/** The values times their least common denominator. */
export function clearDenominators(values: readonly Fraction[]): { integers: bigint[]; denominator: bigint } {
  const denominator = values.reduce(
    (common, { d }) => (common % d === 0n ? common : leastCommonMultiple(common, d)),
    1n,
  );
  return { integers: values.map(({ s, n, d }) => s * n * (denominator / d)), denominator };
}

/**
 * The test for membership in the rational span of independent integer vectors. Bareiss's elimination
 * keeps every entry a minor of the input, so it needs no gcd.
 */
export function integerSpan(
  independent: readonly (readonly bigint[])[],
  control: Control,
): (vector: readonly bigint[]) => boolean {
  const rows: { pivot: number; entries: bigint[] }[] = [];
  const reduce = (vector: readonly bigint[]) => {
    let remainder = [...vector];
    let previous = 1n;
    for (const { pivot, entries } of rows) {
      const factor = remainder[pivot];
      if (factor === 0n) continue;
      control.checkpoint();
      const divisor = previous;
      previous = entries[pivot];
      remainder = remainder.map((value, index) => (value * previous - factor * entries[index]) / divisor);
    }
    return { remainder, previous };
  };

  const supportSize = (vector: readonly bigint[]) => vector.filter((value) => value !== 0n).length;
  const sparseFirst = independent
    .map((vector) => ({ vector, size: supportSize(vector) }))
    .sort((left, right) => left.size - right.size);
  let lastPivot = 1n;
  for (const { vector } of sparseFirst) {
    const { remainder, previous } = reduce(vector);
    // The steps that were skipped would only have scaled the vector.
    const entries = remainder.map((value) => (value * lastPivot) / previous);
    const pivot = entries.findLastIndex((value) => value !== 0n);
    rows.push({ pivot, entries });
    lastPivot = entries[pivot];
  }
  return (vector) => reduce(vector).remainder.every((value) => value === 0n);
}
