import type { Run } from '../packedFractions';

/** Chinese remaindering of a vector's entries, times a scale. The last primes only ever confirm. */
export interface Remaindering {
  /** The product of the primes that do more than confirm. */
  readonly modulus: bigint;
  /** Takes the vector: a list of residues for each prime. */
  load(residues: readonly Int32Array[]): void;
  scaleBy(scale: bigint): void;
  /**
   * The entries from this one downwards, while their multiples by the scale are integers on which
   * the confirming number of further primes agree. It may stop sooner, but gives one if it can.
   */
  fractionsFrom(entry: number): Run;
  /** The scaled entry, from 0 to `modulus` - 1. */
  residueAt(entry: number): bigint;
}
