import { checkLength } from '../algebra/scaledVector';
import type { Control } from '../control';
import { ImageList } from './imageList';
import { liftedVector, type LiftedVector } from './liftedVector';
import { Reconstruction } from './reconstruction';

/** Each failed reconstruction asks for this many times the primes. */
const GROWTH = 1.08;
/** A prime has 30 bits or more, which a numerator and its denominator share. */
const BITS_PER_PRIME = 15;

/** Refuses to go on once this many primes have not sufficed, and the numbers are past the limit. */
export function checkPrimeCount(count: number): void {
  checkLength(BITS_PER_PRIME * count);
}

/** Lifts vectors to Q from their images modulo as many primes as their size needs. */
export class Lifter {
  readonly images = new ImageList();
  private readonly reconstruction: Reconstruction;
  private wanted: number;

  /** @param confirmations are the primes that must agree with each number, having had no part in finding it. */
  constructor(confirmations: number) {
    this.reconstruction = new Reconstruction(confirmations);
    this.wanted = confirmations + 2;
  }

  /**
   * One of the vectors, or undefined while more images are needed.
   * @param accept gives it its final form, or turns it down after an exact check.
   */
  lift<Result>(
    position: number,
    control: Control,
    accept: (vector: LiftedVector) => Result | undefined,
  ): Result | undefined {
    const { primes } = this.images;
    if (primes.length < this.wanted) return undefined;
    const { indices, residues } = this.images.vectorAt(position);
    const runs = this.reconstruction.recover(primes, residues, control);
    const result = runs && accept(liftedVector(indices, runs));
    if (result === undefined) {
      checkPrimeCount(primes.length);
      this.wanted = Math.ceil(GROWTH * primes.length);
    }
    return result;
  }
}
