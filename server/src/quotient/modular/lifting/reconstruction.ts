import type Fraction from 'fraction.js';
import type { Control } from '../../../control';
import { shortFractions } from './euclid';
import {
  GarnerRemaindering,
  MAXIMUM_GARNER_PRIMES,
  TreeRemaindering,
  type Remaindering,
} from './remaindering';
import { lowestTerms } from './scaledVector';

/**
 * Recovers rational vectors from their residues. Entries share most of their denominators, so the
 * residues are scaled by the denominator found so far, and few need a rational reconstruction.
 * Each entry must agree with `confirmations` primes that took no part in finding it.
 */
export class Reconstruction {
  private readonly garner: GarnerRemaindering;
  private tree: { count: number; remaindering: TreeRemaindering } | undefined;

  constructor(private readonly confirmations: number) {
    this.garner = new GarnerRemaindering(confirmations);
  }

  /** Undefined if more primes are needed. Later calls may only add primes to the list. */
  recover(
    primes: readonly number[],
    residues: readonly Int32Array[],
    control: Control,
  ): Fraction[] | undefined {
    const remaindering = this.remainderingFor(primes, control);
    remaindering.load(residues);
    const runs: { numerators: bigint[]; denominator: bigint }[] = [{ numerators: [], denominator: 1n }];
    remaindering.scaleBy(1n);
    // The terms of highest degree come last, and tend to have the shortest denominators.
    for (let entry = residues[0].length - 1; entry >= 0; entry--) {
      const run = runs[runs.length - 1];
      const numerator = remaindering.integerAt(entry);
      if (numerator !== undefined) run.numerators.push(numerator);
      else {
        const next = this.fractionAt(remaindering, entry, run.denominator);
        if (!next) return undefined;
        runs.push(next);
      }
      if (primes.length > 100 || entry % 256 === 0) control.checkpoint();
    }
    return runs.flatMap((run) => lowestTerms(run, control)).reverse();
  }

  /** Finds the factor that the scale lacks for this entry, and leaves the scale multiplied by it. */
  private fractionAt(remaindering: Remaindering, entry: number, scale: bigint) {
    for (const { numerator, denominator } of shortFractions(
      remaindering.residueAt(entry),
      remaindering.modulus,
    )) {
      remaindering.scaleBy(scale * denominator);
      if (remaindering.integerAt(entry) === numerator)
        return { numerators: [numerator], denominator: scale * denominator };
    }
    return undefined;
  }

  private remainderingFor(primes: readonly number[], control: Control): Remaindering {
    if (primes.length <= MAXIMUM_GARNER_PRIMES) return this.garner.usePrimes(primes);
    if (this.tree?.count !== primes.length) {
      this.tree = {
        count: primes.length,
        remaindering: new TreeRemaindering([...primes], this.confirmations, control),
      };
    }
    return this.tree.remaindering;
  }
}
